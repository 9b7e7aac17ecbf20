import { applyEdits, type Edit } from './edits';
import { countBreaks, lineStart, nextLineStart, splitLines } from './lines';

/** Whole lines that go and come at a row. Each line keeps its ending. */
export interface LineChange {
  readonly row: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Widens edits to whole lines, and joins those that then touch the same line. */
export function lineChanges(text: string, edits: readonly Edit[]): LineChange[] {
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const start = lineStart(text, edit.start);
    const endsLine =
      edit.end === lineStart(text, edit.end) &&
      (edit.text.endsWith('\n') || (edit.text === '' && start === edit.start));
    const end = endsLine ? edit.end : nextLineStart(text, edit.end);
    const last = groups.at(-1);
    if (last && start < last.end)
      groups[groups.length - 1] = { start: last.start, end: Math.max(end, last.end), edits: [...last.edits, edit] };
    else groups.push({ start, end, edits: [edit] });
  }

  let [row, counted] = [0, 0];
  return groups.map(({ start, end, edits: own }) => {
    row += countBreaks(text, counted, start);
    counted = start;
    const old = text.slice(start, end);
    const next = applyEdits(
      old,
      own.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    );
    return { row, removed: splitLines(old), added: splitLines(next) };
  });
}
