import { atCursor, type CursorRequest, type Found } from '../entries/cursor';
import type { Source } from '../entries/model';
import { parse } from '../syntax/parse';
import { Parsed } from '../syntax/parsed';
import { commentAt, triviaBefore, triviaFrom } from '../syntax/trivia';
import { lineAround, lineEnding, lineStart, nextLineStart, skipSpace, type Span } from '../text/lines';
import { startsInToken } from './broken-blocks';
import { hasBrokenSignature } from './broken-signatures';
import { faultsIn } from './faults';
import { blockAt, continuesBlock, headAbove, openingOf } from './indent-blocks';
import { Trees } from './trees';

/** How many enclosing blocks of the cursor are tried. */
const LEVELS = 6;

export interface Located extends Found {
  /** Text past this offset was made up to complete the definition, so no edit may lie beyond it. */
  readonly limit?: number;
}

/** Parses one block alone, inside its head if it is given one, with an ending added. Offsets stay the same. */
function parseAlone(source: Source, block: Span, head: Span | undefined, ending: string): Source {
  const { closer, opener } = source.language.recovery;
  const added = (ending + (head && closer ? `\n${closer}` : '')).replaceAll('\n', lineEnding(source.text, block.end));
  const complete = (text: string): string => text.slice(0, block.end) + added;
  const [text, masked] = [complete(source.text), source.masked && complete(source.masked)];
  const tag = opener?.exec(text.slice(0, (head ?? block).start));
  const spans = [
    ...(tag ? [{ start: tag.index, end: tag.index + tag[0].length }] : []),
    ...(head ? [{ start: head.start, end: nextLineStart(text, head.end) }] : []),
    { start: block.start, end: text.length },
  ];
  const tree = parse(source.syntax.grammar, masked ?? text, { only: { lines: source.lines, spans } });
  return new Parsed(source.syntax, text, tree, { span: { start: spans[0]?.start ?? 0, end: text.length }, masked });
}

/** What a block may lack: nothing, one of the language's endings, or the closers of blocks that are open within it. */
function endingsOf({ language }: Source): string[] {
  const { closer, endings = [] } = language.recovery;
  return ['', ...endings, ...(closer ? [2, 3].map((depth) => `\n${closer}`.repeat(depth)) : [])];
}

/** The definition that starts a block, as it reads with the rest of the file out of the way. */
function readAlone(trees: Trees, source: Source, start: number, request: CursorRequest): Located | undefined {
  const { text } = source;
  const trivia = triviaBefore(source, start).filter(
    (item) => text.slice(lineStart(text, item.start), item.start).trim() === '',
  );
  const block = {
    start: lineStart(text, trivia[0]?.start ?? start),
    end: Math.min(blockAt(text, start).end, source.span.end),
  };
  const head = headAbove(text, start);
  let flawed: Located | undefined;
  for (const context of head && head.start >= source.span.start ? [openingOf(text, head), undefined] : [undefined]) {
    for (const ending of endingsOf(source)) {
      const alone = trees.keep(parseAlone(source, block, context, ending));
      const found = atCursor(alone, { ...request, offset: Math.min(request.offset, block.end) });
      const fits =
        found && found.entry.start >= block.start && !hasBrokenSignature(found.entry)
          ? { ...found, limit: block.end }
          : undefined;
      if (!alone.root.hasError) return fits;
      flawed ??= fits;
    }
  }
  return flawed;
}

/** Whether a syntax error may have changed how the cursor's line reads. Text inside a string is never in doubt. */
function isInDoubt(source: Source, line: Span, found: Found | undefined): boolean {
  if (!source.root.hasError) return false;
  const first = Math.min(skipSpace(source.text, line.start), line.end);
  if (startsInToken(source, first) && !commentAt(source, first)) return false;
  // An unclosed function may read as an expression that takes in all below it, whose fault is at the file's end.
  if (!found) return true;
  const { start, end } = found.entry;
  return faultsIn(source.root, { start: Math.min(start, line.start) - 1, end: Math.max(end, line.end) }).length > 0;
}

/** The definition at the cursor, even if its body is not typed yet or an error elsewhere has swallowed it. */
export function completedDefinition(trees: Trees, source: Source, request: CursorRequest): Located | undefined {
  const { text } = source;
  const found = atCursor(source, request);
  const line = lineAround(text, request.offset);
  if (!isInDoubt(source, line, found)) return found;

  let start: number | undefined = skipSpace(text, triviaFrom(source, line.start, true).at(-1)?.end ?? line.start);
  if (continuesBlock(text, start)) start = headAbove(text, start)?.start;
  for (let level = 0; start !== undefined && level < LEVELS; level += 1) {
    const completed = readAlone(trees, source, skipSpace(text, start), request);
    if (completed) return completed;
    start = headAbove(text, start)?.start;
  }
  return found;
}
