import { lastStartingBy, type Span } from '../text/lines';
import type { Field, Layout, Row } from './model';

export const isBlank = (row: { readonly text: string } | undefined): boolean => row?.text === '';

export function indentOf(row: { readonly text: string } | undefined): string {
  return /^\s*/.exec(row?.text ?? '')?.[0] ?? '';
}

/** The last row up to `last` that is not blank. */
export function lastFilled(rows: readonly Row[], last: number): number {
  let index = last;
  while (isBlank(rows[index])) index -= 1;
  return index;
}

/** Some rows as one text, whose offsets map back to the source. */
export class Passage {
  readonly text: string;
  readonly #starts: number[] = [];

  constructor(private readonly rows: readonly Row[]) {
    let start = 0;
    for (const { text } of rows) {
      this.#starts.push(start);
      start += text.length + 1;
    }
    this.text = rows.map(({ text }) => text).join('\n');
  }

  /** The field between two offsets of the passage, less the white space around it. */
  field(from: number, to = this.text.length): Field | undefined {
    const raw = this.text.slice(from, to);
    const text = raw.trim();
    if (text === '') return undefined;
    const start = from + raw.length - raw.trimStart().length;
    return { text, start: this.#inSource(start), end: this.#inSource(start + text.length) };
  }

  /** The field that a named group of a match with indices covers. */
  group(match: RegExpExecArray | null, name: string): Field | undefined {
    const range = match?.indices?.groups?.[name];
    return range && this.field(...range);
  }

  #inSource(offset: number): number {
    const index = lastStartingBy(this.#starts.length, (row) => this.#starts[row] ?? 0, offset);
    return (this.rows[index]?.at ?? 0) + offset - (this.#starts[index] ?? 0);
  }
}

/** The parts of a one-line field that match a pattern, such as the names in `a, b`. */
export function partsOf(field: Field | undefined, pattern: RegExp): Field[] {
  if (!field) return [];
  return [...field.text.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    start: field.start + index,
    end: field.start + index + text.length,
  }));
}

/** For each row, whether it lies inside a code fence, where nothing is a tag or a heading. */
export function fenced(rows: readonly Row[]): boolean[] {
  const inside = rows.map(() => false);
  let opened: number | undefined;
  rows.forEach(({ text }, index) => {
    const fences = text.match(/```+|^\s*~~~+|[@\\](?:end)?(?:code|verbatim)\b(?<!\{@code)|<\/?(?:pre|code)>/g) ?? [];
    if (fences.length % 2 === 0) return;
    if (opened !== undefined) inside.fill(true, opened + 1, index + 1);
    opened = opened === undefined ? index : undefined;
  });
  return inside;
}

/** The source's lines in a span, each split by a function that gives the length of its prefix. */
export function rowsOf(
  text: string,
  { start, end }: Span,
  prefixLength: (line: string, index: number) => number,
): Row[] {
  let at = start;
  return text
    .slice(start, end)
    .split(/(?<=\n)/)
    .map((line, index) => {
      const filled = line.trimEnd();
      const length = Math.min(prefixLength(filled, index), filled.length);
      const row = {
        prefix: filled.slice(0, length),
        text: filled.slice(length),
        tail: line.slice(filled.length),
        at: at + length,
        joined: false,
      };
      at += line.length;
      return row;
    });
}

/** Gives each further tag on a line a row of its own. */
export function splitInlineTags(layout: Layout, boundary: RegExp | undefined): Layout {
  if (!boundary) return layout;
  const rows = layout.rows.flatMap((row) => {
    const starts = [
      0,
      ...[...row.text.matchAll(boundary)]
        .map(({ index }) => index)
        .filter((index) => row.text.slice(0, index).trim() !== ''),
    ];
    return starts.map((start, index): Row => {
      const part = row.text.slice(start, starts[index + 1]);
      const text = part.trimEnd();
      const tail = index === starts.length - 1 ? row.tail : part.slice(text.length);
      return { prefix: index === 0 ? row.prefix : '', text, tail, at: row.at + start, joined: index > 0 || row.joined };
    });
  });
  return { ...layout, rows };
}
