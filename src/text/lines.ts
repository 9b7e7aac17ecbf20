/** A half-open range of UTF-16 offsets, the unit of both JavaScript strings and web-tree-sitter. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A row and a column, both from 0. */
export interface Point {
  readonly row: number;
  readonly column: number;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** What is left of a span without some others, which are in order and inside it. */
export function without(span: Span, holes: readonly Span[]): Span[] {
  const edges = [span.start, ...holes.flatMap(({ start, end }) => [start, end]), span.end];
  return edges.flatMap((start, index) =>
    index % 2 === 0 && start < (edges[index + 1] ?? 0) ? [{ start, end: edges[index + 1] ?? start }] : [],
  );
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Where the line's own characters end, before any `\r\n` or `\n`. */
export function lineEnd(text: string, offset: number): number {
  const feed = text.indexOf('\n', offset);
  if (feed < 0) return text.length;
  return feed > offset && text[feed - 1] === '\r' ? feed - 1 : feed;
}

export function nextLineStart(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

export function lineAround(text: string, offset: number): Span {
  const start = lineStart(text, offset);
  return { start, end: lineEnd(text, start) };
}

/** The ending of the line at an offset; for a last line that has none, that of the line before. */
export function lineEnding(text: string, offset: number): string {
  let feed = text.indexOf('\n', offset);
  if (feed < 0) feed = text.lastIndexOf('\n');
  return text[feed - 1] === '\r' ? '\r\n' : '\n';
}

const isBlank = (char: string | undefined): boolean =>
  char === ' ' || char === '\t' || char === '\f' || char === '\u00a0';
const isSpace = (char: string | undefined): boolean => isBlank(char) || char === '\n' || char === '\r';

/** The indent before an offset, or nothing when something else precedes it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (isBlank(text[start - 1])) start -= 1;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : undefined;
}

export function indentOfLine(text: string, offset: number): string {
  const start = lineStart(text, offset);
  let end = start;
  while (isBlank(text[end])) end += 1;
  return text.slice(start, end);
}

/** The first offset from here that holds no white space. */
export function skipSpace(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text[at])) at += 1;
  return at;
}

/** The offset just past the last character before here that is not white space. */
export function skipSpaceBack(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text[at - 1])) at -= 1;
  return at;
}

export function countBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

/** Splits after each line feed, so that joining the parts gives the text again. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The index of the last item that starts at or before an offset, or -1. */
export function lastStartingBy(count: number, startOf: (index: number) => number, offset: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(middle) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function rowStarts(text: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** Converts between offsets and rows. */
export class LineIndex {
  readonly #starts: Int32Array;

  constructor(
    readonly text: string,
    starts?: Int32Array,
  ) {
    this.#starts = starts ?? Int32Array.from([0, ...rowStarts(text)]);
  }

  /** The index after whole lines are replaced, without reading the rest of the text again. */
  replaced({ start, end }: Span, lines: string): LineIndex {
    const [kept, added, rest] = [
      this.pointAt(start).row + 1,
      rowStarts(lines),
      this.#starts.subarray(this.pointAt(end).row + 1),
    ];
    const starts = new Int32Array(kept + added.length + rest.length);
    starts.set(this.#starts.subarray(0, kept));
    starts.set(
      added.map((offset) => start + offset),
      kept,
    );
    const shift = lines.length - (end - start);
    for (let row = 0; row < rest.length; row += 1) starts[kept + added.length + row] = (rest[row] ?? 0) + shift;
    return new LineIndex(this.text.slice(0, start) + lines + this.text.slice(end), starts);
  }

  /** The number of rows, counting the empty one after a final line feed. */
  get count(): number {
    return this.#starts.length;
  }

  /** Where a row starts; the end of the text for rows past it. */
  startOf(row: number): number {
    return this.#starts[row] ?? this.text.length;
  }

  pointAt(offset: number): Point {
    const row = lastStartingBy(this.count, (index) => this.startOf(index), offset);
    return { row, column: offset - this.startOf(row) };
  }

  /** The span of the rows from `first` to `last`, both included. */
  rows(first: number, last: number): Span {
    return { start: this.startOf(first), end: this.startOf(last + 1) };
  }
}
