import type { Mark, MarkedText, Part } from '../contract/processors';

/** A line of a comment. A `gap` is a blank line that prints only between two others. */
export interface Line extends MarkedText {
  readonly gap?: boolean;
}

/** Text that becomes a tab stop. */
export function stop(content: string): Part {
  return { content, mark: 'tabstop' };
}

/** Joins parts into one line and keeps the marks of each. */
export function build(...parts: readonly Part[]): Line {
  let content = '';
  const marks: Mark[] = [];
  for (const part of parts) {
    if (!part) continue;
    if (typeof part === 'string') {
      content += part;
      continue;
    }
    const start = content.length;
    content += part.content;
    if ('marks' in part) {
      for (const mark of part.marks)
        marks.push({ kind: mark.kind, start: start + mark.start, stop: start + mark.stop });
    } else if (part.mark) {
      marks.push({ kind: part.mark === true ? 'tabstop' : part.mark, start, stop: content.length });
    }
  }
  return { content, marks };
}

export function gap(content: string): Line {
  return { content, marks: [], gap: true };
}

/** The part of a line between two offsets, with the marks that lie in it. */
export function sliceLine(line: Line, start: number, end: number): Line {
  const marks = line.marks
    .filter((mark) => mark.start >= start && mark.start <= end)
    .map((mark) => ({ ...mark, start: mark.start - start, stop: Math.min(mark.stop, end) - start }));
  return { content: line.content.slice(start, end), marks };
}

export function trimEnd(line: Line): Line {
  const { length } = line.content.trimEnd();
  return length === line.content.length ? line : sliceLine(line, 0, length);
}
