import { byteLength } from '../text/bytes';
import { type Edit, sharedEnds } from '../text/edits';
import { countBreaks, type LineIndex, lineStart, type Span } from '../text/lines';
import type { BufferEdit, Range } from './protocol';

function position(lines: LineIndex, offset: number): [number, number] {
  const { row, column } = lines.pointAt(offset);
  return [row, byteLength(lines.text.slice(offset - column, offset))];
}

export function rangeOf(lines: LineIndex, { start, end }: Span): Range {
  return [...position(lines, start), ...position(lines, end)];
}

/**
 * Whole lines where an edit only adds or removes some; otherwise only the characters that differ, so that marks
 * on the rest stay.
 */
export function bufferEdit(lines: LineIndex, { start, end, text }: Edit): BufferEdit {
  const old = lines.text.slice(start, end);
  if ((old === '' || text === '') && start === lineStart(lines.text, start) && (old + text).endsWith('\n')) {
    return { range: rangeOf(lines, { start, end }), lines: text.split('\n').slice(0, -1), whole: true };
  }
  // A buffer has no position past its last line feed.
  const cut = Number(old.endsWith('\n') && text.endsWith('\n'));
  const { prefix, suffix } = sharedEnds(old.slice(0, old.length - cut), text.slice(0, text.length - cut));
  return {
    range: rangeOf(lines, { start: start + prefix, end: end - cut - suffix }),
    lines: text.slice(prefix, text.length - cut - suffix).split('\n'),
    whole: false,
  };
}

/**
 * Where the edits' tab stops lie once the edits are made. Those of a second comment are left out: a snippet
 * over both would rewrite the code between.
 */
export function tabStops(lines: LineIndex, edits: readonly Edit[], oneComment: boolean): Range[] {
  const stops: Range[] = [];
  let shift = 0;
  for (const edit of edits) {
    if (stops.length > 0 && !oneComment) break;
    const [row, column] = position(lines, edit.start);
    for (const { start, stop } of edit.marks.toSorted((a, b) => a.start - b.start)) {
      const own = lineStart(edit.text, start);
      const at = row + shift + countBreaks(edit.text, 0, start);
      const from = (own === 0 ? column : 0) + byteLength(edit.text.slice(own, start));
      const last = stops.at(-1);
      if (stop >= start && !(last?.[0] === at && from < last[3]))
        stops.push([at, from, at, from + byteLength(edit.text.slice(start, stop))]);
    }
    shift += countBreaks(edit.text, 0, edit.text.length) - countBreaks(lines.text, edit.start, edit.end);
  }
  return stops;
}
