/** The comments of a file that the engine does not read: opaque ones, the header, and those that define something. */
import { frameOf, isLicence } from '../comment/find';
import type { Comment, Convention, Frame, Row } from '../comment/model';
import { readComment } from '../comment/read';
import { rowsOf } from '../comment/rows';
import type { Source } from '../entries/model';
import type { ModuleFacts } from '../spec/markup';
import { commentAt } from '../syntax/trivia';
import { countBreaks, indentBefore, lineEnd, skipSpace, skipSpaceBack, type Span } from '../text/lines';

/** What a text without delimiters says in a convention. */
export function readBare(text: string, convention: Convention): Comment {
  const span = { start: 0, end: text.length };
  const rows = rowsOf(text, span, () => 0);
  return { ...span, rows, margin: '', ...convention.read(rows), convention };
}

/** A comment with the line comments of its form directly above it. */
export function extendedUp(source: Source, comment: Span): Span {
  const { text } = source;
  const marker = text.slice(comment.start, comment.start + 2);
  let { start } = comment;
  while (indentBefore(text, start) !== undefined && marker !== '/*') {
    const end = skipSpaceBack(text, start);
    const above = end > 0 && countBreaks(text, end, start) === 1 ? commentAt(source, end - 1) : undefined;
    if (!above || !text.startsWith(marker, above.start) || indentBefore(text, above.start) === undefined) break;
    ({ start } = above);
  }
  return { start, end: comment.end };
}

/** The comment of one of some forms that starts at an offset. */
function readAt(source: Source, start: number, frames: readonly Frame[], convention: Convention): Comment | undefined {
  const { text } = source;
  const line = text.slice(start, lineEnd(text, start));
  const frame = frameOf(line, { ...convention, frames });
  if (!frame?.endFrom || frame.starts?.test(line) === false) return undefined;
  const end = Math.min(frame.endFrom(text, start), source.span.end);
  return readComment(text, { start, end }, frame, convention);
}

/** The comments at the top of a file that speak of the file. `isTaken` tells those of a definition. */
export function headersOf(
  source: Source,
  convention: Convention,
  { headerFrames = convention.frames, headerTag }: ModuleFacts,
  isTaken: (comment: Span) => boolean,
): Comment[] {
  const { text, span, language } = source;
  const headers: Comment[] = [];
  for (let at = skipSpace(text, span.start); at < span.end;) {
    const line = text.slice(at, lineEnd(text, at));
    const plain = commentAt(source, at);
    const isPreamble = line.startsWith('#!') || !!language.comments.preamble?.test(line);
    const comment = isPreamble ? undefined : readAt(source, at, headerFrames, convention);
    if (!isPreamble && !comment && !plain) break;
    const written = comment ? source.slice(comment) : '';
    // A string is no licence header, whatever it mentions.
    const isForeign = !!comment && (isTaken(comment) || (!!plain && isLicence(written)));
    if (comment && (headerTag?.test(written) || !isForeign)) headers.push(comment);
    at = skipSpace(text, Math.max(comment?.end ?? plain?.end ?? at + line.length, at + 1));
  }
  return headers;
}

/** A comment that defines several things, as a comment for each. */
export function declarationsIn(comment: Comment, { declaring, nextDeclaration }: ModuleFacts): Comment[] {
  const { rows, convention } = comment;
  if (!declaring || !nextDeclaration) return [comment];
  const parts = rows
    .map(({ text }) => `${text}\n`)
    .join('')
    .split(nextDeclaration);
  const groups: Row[][] = [];
  let [first, end] = [0, 0];
  for (const part of parts) {
    end += countBreaks(part, 0, part.length);
    if (part.search(declaring) < 0 && end < rows.length) continue;
    groups.push(rows.slice(first, end));
    first = end;
  }
  if (groups.length < 2) return [comment];
  return groups.map((group, index) => ({
    ...comment,
    ...convention.read(group),
    rows: group,
    start: group[0]?.at ?? comment.start,
    end: groups[index + 1]?.[0]?.at ?? comment.end,
  }));
}

/** The doc comments in which a global pattern matches. */
export function commentsWith(source: Source, pattern: RegExp, convention: Convention): Comment[] {
  const comments: Comment[] = [];
  for (const { index } of source.slice(source.span).matchAll(pattern)) {
    const at = source.span.start + index;
    const line = at < (comments.at(-1)?.end ?? 0) ? undefined : commentAt(source, at);
    // One that is indented or follows code annotates what stands there.
    if (!line || indentBefore(source.text, line.start) !== '') continue;
    const comment = [extendedUp(source, line), line]
      .map(({ start }) => readAt(source, start, convention.frames, convention))
      .find((found) => found && found.end > at);
    if (comment) comments.push(comment);
  }
  return comments;
}
