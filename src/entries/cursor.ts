import { triviaFrom } from '../syntax/trivia';
import { indentBefore, lineAround, lineEnd, lineStart, skipSpace, skipSpaceBack, type Span } from '../text/lines';
import { collect } from './collect';
import type { Entry, Source } from './model';
import { isDefinition } from './select';

/** Up to this size, one query over the whole top-level node is cheaper than two narrow ones. */
const SMALL_NODE = 1500;

export interface CursorRequest {
  readonly offset: number;
  /** Takes only an entry of this kind. */
  readonly kind?: string | undefined;
  /** Where an entry's doc comment stands. */
  readonly docOf: (entry: Entry) => Span | undefined;
}

export interface Found {
  readonly entry: Entry;
  /** The cursor is on its comment, decorators or signature, not merely in its body. */
  readonly direct: boolean;
}

/** The cursor's line and, if a comment or decorator holds it, the lines down to the code that follows. */
function probe(source: Source, line: Span): Span {
  const { text } = source;
  const trivia = triviaFrom(source, line.start, true).at(-1);
  return { start: line.start, end: Math.max(line.end, trivia ? lineEnd(text, skipSpace(text, trivia.end)) : 0) };
}

/** The entries that touch a span, innermost last, and the span within which they are complete. */
function candidates(source: Source, span: Span): { entries: readonly Entry[]; complete: Span } {
  const top = source.root.firstChildForIndex(skipSpaceBack(source.text, span.end) - 1);
  const small = top && top.endIndex - top.startIndex < SMALL_NODE;
  const range = small ? { start: Math.min(top.startIndex, span.start), end: Math.max(top.endIndex, span.end) } : span;
  const { entries, reach } = collect(source, range);
  // A wrapper on the cursor's line, such as a template header, may hold a definition that starts below it.
  const wrapped = reach > range.end && !entries.some((entry) => entry.start >= range.start);
  return {
    entries: wrapped ? collect(source, { start: range.start, end: reach + 1 }).entries : entries,
    complete: range,
  };
}

function completed(entry: Entry, complete: Span): Entry {
  if (entry.site.start >= complete.start && entry.end <= complete.end) return entry;
  const { entries } = collect(entry.source, { start: entry.site.start, end: entry.end });
  return entries.find((other) => other.node.id === entry.node.id) ?? entry;
}

/** Where several functions on a line can have a comment, the cursor is on the one that has begun. */
function isAheadWithinAnother(entry: Entry, offset: number): boolean {
  const { site, source, parent } = entry;
  const isOnOwnLine = indentBefore(source.text, site.start) !== undefined;
  return offset < site.start && !isOnOwnLine && entry.has('mid_line') && !!parent?.callable;
}

function holdsDirectly(entry: Entry, line: Span, doc: Span | undefined): boolean {
  const { site, properties, source } = entry;
  const start = Math.min(
    site.above,
    doc?.start ?? Infinity,
    properties.get('edit_start_point')?.point('start') ?? Infinity,
  );
  const end = Math.max(site.signatureEnd, doc?.end ?? 0, properties.get('edit_end_point')?.point('end') ?? 0);
  return lineStart(source.text, start) <= line.start && line.start <= end;
}

/**
 * The definition whose comment, decorators or signature lines hold the cursor; else the innermost function or
 * type around it.
 */
export function atCursor(source: Source, { offset, kind, docOf }: CursorRequest): Found | undefined {
  const { text } = source;
  const line = lineAround(text, offset);
  const span = probe(source, line);
  const { entries, complete } = candidates(source, span);
  for (const partial of entries.toReversed()) {
    if (partial.end < line.start || partial.site.start > span.end) continue;
    const { startsLine, start, comments } = partial.site;
    const afterComment =
      indentBefore(text, start) === undefined && comments.some(({ end }) => skipSpace(text, end) === start);
    if (!startsLine && !afterComment) continue;
    if (isAheadWithinAnother(partial, offset)) continue;
    const entry = completed(partial, complete);
    const doc = docOf(entry);
    if (!isDefinition(entry) || !(startsLine || doc)) continue;
    if (kind !== undefined && entry.kind !== kind && !(kind === 'function' && entry.callable)) continue;
    if (holdsDirectly(entry, line, doc)) return { entry, direct: true };
    if (entry.site.start <= line.end && (!entry.isPlain || kind !== undefined)) return { entry, direct: false };
  }
  return undefined;
}
