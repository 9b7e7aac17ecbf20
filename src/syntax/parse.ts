import { type Language as Grammar, type Node, Parser, type Range, type Tree } from 'web-tree-sitter';
import { UserError } from '../errors';
import type { LineIndex, Span } from '../text/lines';

/** A tree takes up to 100 bytes a character, and WebAssembly has 2 GB in all. */
export const MAX_SIZE = 16 * 1024 * 1024;
/** A query's time grows with the square of the depth. */
export const MAX_DEPTH = 10_000;
/** The parser's time on text that is not the language can grow faster than the text. */
const BASE_PARSE_MS = 10_000;
const PARSE_MS_PER_CHARACTER = 0.005;
/** The parser copies all that it is handed, and an incremental parse reads only a little at each place. */
const CHUNK = 2048;

export function checkSize(size: number): void {
  if (size > MAX_SIZE)
    throw new UserError(
      `the text is larger than the limit of ${MAX_SIZE / 1024 / 1024} MiB. Split it, or list it under "ignore".`,
    );
}

/** Only a node with enough descendants can hold a path past the limit, so this visits few. */
function isTooDeep(root: Node): boolean {
  let level = root.descendantCount > MAX_DEPTH ? [root] : [];
  for (let depth = 1; level.length > 0; depth += 1) {
    if (depth > MAX_DEPTH) return true;
    level = level.flatMap((node) => node.children.filter((child) => child.descendantCount > MAX_DEPTH - depth));
  }
  return false;
}

/** The text from an index on, never ending between the halves of a surrogate pair. */
function chunkAt(text: string, index: number): string {
  const end = index + CHUNK;
  const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(index, splitsPair ? end + 1 : end);
}

function rangeOf(lines: LineIndex, { start, end }: Span): Range {
  return { startIndex: start, endIndex: end, startPosition: lines.pointAt(start), endPosition: lines.pointAt(end) };
}

export interface ParseOptions {
  /** The tree of an earlier text, already edited to fit this one. */
  readonly previous?: Tree | undefined;
  /** Parses these spans alone. Offsets stay those of the whole text. */
  readonly only?: { readonly lines: LineIndex; readonly spans: readonly Span[] };
}

let parser: Parser | undefined;

/** The caller deletes the tree, which lives outside the JavaScript heap. */
export function parse(grammar: Grammar, text: string, { previous, only }: ParseOptions = {}): Tree {
  checkSize(text.length);
  parser ??= new Parser();
  parser.setLanguage(grammar);
  const allowed = BASE_PARSE_MS + text.length * PARSE_MS_PER_CHARACTER;
  const deadline = Date.now() + allowed;
  const tree = parser.parse((index) => chunkAt(text, index), previous, {
    progressCallback: () => Date.now() > deadline,
    ...(only && { includedRanges: only.spans.map((span) => rangeOf(only.lines, span)) }),
  });
  if (!tree) {
    parser.reset();
    throw new UserError(
      `parsing took longer than the limit of ${Math.round(allowed / 1000)} s. ` +
        `Check that the text is source code, or list it under "ignore".`,
    );
  }
  if (!previous && isTooDeep(tree.rootNode)) {
    tree.delete();
    throw new UserError(
      `the syntax nests deeper than the limit of ${MAX_DEPTH} levels. Flatten it, or list the file under "ignore".`,
    );
  }
  return tree;
}
