import { type Trivia, triviaBefore, triviaFrom } from '../syntax/trivia';
import { countBreaks, indentBefore, indentOfLine, lineStart, skipSpace, skipSpaceBack } from '../text/lines';
import type { Entry, Site } from './model';

function signatureEnd({ properties, end, callable }: Entry): number {
  const value = callable ? undefined : properties.get('initial_value');
  return properties.get('end_point')?.point('end') ?? (properties.get('body') ?? value)?.start ?? end;
}

export function siteOf(entry: Entry): Site {
  const { source, properties } = entry;
  const { text, language } = source;
  const first = Math.min(entry.start, properties.get('start_point')?.point('start') ?? Infinity);
  // What was masked directly before a definition is part of it.
  const captured = source.masked === undefined ? first : skipSpace(text, skipSpaceBack(source.masked, first));
  const before = triviaBefore(source, captured);
  const start = before.find(({ comment }) => !comment)?.start ?? captured;
  const trivia: Trivia[] = language.comments.prefixNodes ? [...before, ...triviaFrom(source, captured)] : before;
  const comments = trivia.filter((item) => item.comment && indentBefore(text, item.start) !== undefined);
  const indent = indentBefore(text, start);

  let above = indent === undefined ? lineStart(text, start) : start - indent.length;
  for (const comment of comments.toReversed()) {
    if (comment.start > start) continue;
    if (countBreaks(text, comment.end, above) !== 1 || !language.comments.directives?.test(source.slice(comment)))
      break;
    above = lineStart(text, comment.start);
  }
  // After a backslash, a new line would become part of the line above.
  const previous = skipSpaceBack(text, above);
  const continued =
    text[previous - 1] === '\\' &&
    countBreaks(text, previous, above) === 1 &&
    !before.some(({ end }) => end === previous);

  return {
    start,
    signatureEnd: signatureEnd(entry),
    indent: indent ?? indentOfLine(text, start),
    startsLine: indent !== undefined && !continued,
    above,
    comments,
    prefixes: trivia.filter(({ comment }) => !comment),
  };
}
