import { isLicence } from '../comment/find';
import type { Convention } from '../comment/model';
import type { Source } from '../entries/model';
import { commentAt } from '../syntax/trivia';
import { type Edit, insert } from '../text/edits';
import { countBreaks, lineEnd, lineEnding, lineStart, nextLineStart, skipSpace, type Span } from '../text/lines';
import { build } from '../text/marked';
import { joinLines, type Rendered } from './template';

/** The comment at an offset, with the line comments directly below it. */
function paragraphAt(source: Source, offset: number): Span | undefined {
  const first = commentAt(source, offset);
  let end = first?.end ?? offset;
  while (first && countBreaks(source.text, first.start, first.end) === 0 && !source.slice(first).endsWith('*/')) {
    const start = skipSpace(source.text, end);
    const next = countBreaks(source.text, end, start) === 1 ? commentAt(source, start) : undefined;
    if (!next || source.text.slice(start, start + 2).trim()[1] !== source.text.slice(offset, offset + 2).trim()[1])
      break;
    end = next.end;
  }
  return first && { start: first.start, end };
}

/** The first offset below the shebang, the language's preamble and any licence. */
function belowPreamble(source: Source): number {
  const { text, language, span } = source;
  for (let at = skipSpace(text, span.start); ;) {
    const line = text.slice(at, lineEnd(text, at));
    const comment = paragraphAt(source, at);
    if (at < span.end && ((at === 0 && /^#!(?!\[)/.test(line)) || language.comments.preamble?.test(line)))
      at = skipSpace(text, nextLineStart(text, at));
    else if (comment && isLicence(source.slice(comment)) && !HEADER_TAG.test(source.slice(comment)))
      at = skipSpace(text, comment.end);
    else return Math.min(at, span.end);
  }
}

const HEADER_TAG = /[@\\](?:module|file|fileoverview|packageDocumentation)\b|^\/\/!/;

export function hasHeader(source: Source, convention: Convention): boolean {
  const at = belowPreamble(source);
  const isDoc = (text: string): boolean =>
    convention.frames.some(({ matches, starts }) => matches.test(text) && (starts?.test(text) ?? true));
  if (source.language.comments.inBody) return isDoc(source.text.slice(at, at + 4));
  const comment = paragraphAt(source, at);
  if (!comment) return false;
  const text = source.slice(comment);
  const next = skipSpace(source.text, comment.end);
  return (
    HEADER_TAG.test(text) ||
    (isDoc(text) && (next === source.text.length || countBreaks(source.text, comment.end, next) > 1))
  );
}

/** Puts a file's header below its preamble, with a blank line that keeps it off the first definition. */
export function placeHeader(source: Source, lines: readonly Rendered[]): Edit {
  const { text } = source;
  const at = belowPreamble(source);
  const ending = lineEnding(text, at);
  const start = lineStart(text, at);
  const before = text.slice(start, at);
  if (before.trim() !== '') return insert(at, build(ending, joinLines(lines, '', ending)));
  return insert(start, build(joinLines(lines, before, ending), at < text.length && ending));
}
