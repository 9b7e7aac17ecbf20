import { diffArrays } from 'diff';
import type { Mark } from '../contract/processors';
import { type Span, splitLines } from './lines';
import { type Line, sliceLine } from './marked';

/** Replaces a span of the text. Marks are offsets into the new `text`. */
export interface Edit extends Span {
  readonly text: string;
  readonly marks: readonly Mark[];
}

export function replace(span: Span, { content, marks }: Line): Edit {
  return { start: span.start, end: span.end, text: content, marks };
}

export function insert(offset: number, line: Line): Edit {
  return replace({ start: offset, end: offset }, line);
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** The lengths of what two texts share at their start and at their end. Neither splits a surrogate pair. */
export function sharedEnds(a: string, b: string): { prefix: number; suffix: number } {
  const limit = Math.min(a.length, b.length);
  const isLow = (char: string | undefined): boolean => /[\udc00-\udfff]/.test(char ?? '');
  let [prefix, suffix] = [0, 0];
  while (prefix < limit && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix += 1;
  if (isLow(a[prefix])) prefix -= 1;
  while (suffix < limit - prefix && a.charCodeAt(a.length - suffix - 1) === b.charCodeAt(b.length - suffix - 1))
    suffix += 1;
  return { prefix, suffix: isLow(a[a.length - suffix]) ? suffix - 1 : suffix };
}

/** The fewest whole-line edits that turn a span into new text. */
export function editLines(text: string, span: Span, next: Line): Edit[] {
  const edits: Edit[] = [];
  let [from, to] = [span.start, 0];
  for (const change of diffArrays(splitLines(text.slice(span.start, span.end)), splitLines(next.content))) {
    const { length } = change.value.join('');
    const [end, nextTo] = [change.added ? from : from + length, change.removed ? to : to + length];
    if (change.added || change.removed) {
      const previous = edits.at(-1)?.end === from ? edits.pop() : undefined;
      edits.push(
        replace({ start: previous?.start ?? from, end }, sliceLine(next, to - (previous?.text.length ?? 0), nextTo)),
      );
    }
    [from, to] = [end, nextTo];
  }
  return edits;
}
