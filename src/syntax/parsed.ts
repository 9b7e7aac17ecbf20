import type { Language as Grammar, Node, Tree } from 'web-tree-sitter';
import type { DocsQuery } from '../query/compile';
import { LineIndex, type Span, without } from '../text/lines';
import type { Notation } from './notation';
import { parse } from './parse';

/** A language that is loaded and ready to use. */
export interface Loaded<L extends Notation = Notation> {
  readonly language: L;
  readonly grammar: Grammar;
  readonly query: DocsQuery;
}

interface ParsedOptions {
  /** The part of the text that the tree covers. */
  readonly span?: Span;
  readonly lines?: LineIndex;
  readonly masked?: string | undefined;
  readonly holes?: readonly Span[];
}

/** A text and its tree. For an embedded script, the text is the whole file and the tree covers the script. */
export class Parsed<L extends Notation = Notation> {
  readonly language: L;
  readonly root: Node;
  readonly span: Span;
  /** What the parser read in place of the text, if the language masked parts of it. */
  readonly masked: string | undefined;
  /** Parts of the span that the parser did not read. */
  readonly holes: readonly Span[];
  #lines: LineIndex | undefined;

  constructor(
    readonly syntax: Loaded<L>,
    readonly text: string,
    readonly tree: Tree,
    { span = { start: 0, end: text.length }, lines, masked, holes = [] }: ParsedOptions = {},
  ) {
    this.language = syntax.language;
    this.root = tree.rootNode;
    this.span = span;
    this.masked = masked;
    this.holes = holes;
    this.#lines = lines;
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The same text, parsed without some spans. The caller deletes its tree. */
  except(holes: readonly Span[]): Parsed<L> {
    const { syntax, text, span, lines, masked } = this;
    return new Parsed(syntax, text, this.narrow(without(span, holes)).tree, { span, lines, masked, holes });
  }

  /** The same text, parsed only within some spans. The caller deletes its tree. */
  narrow(spans: readonly Span[], syntax = this.syntax, masked = this.masked): Parsed<L> {
    const { lines, text } = this;
    const tree = parse(syntax.grammar, masked ?? text, { only: { lines, spans } });
    return new Parsed(syntax, text, tree, {
      span: { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 },
      lines,
      masked,
    });
  }
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}
