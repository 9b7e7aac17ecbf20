import { faultsIn } from '../syntax/faults';
import { type Trivia, triviaBefore, triviaFrom } from '../syntax/trivia';
import { countBreaks, indentBefore, indentOfLine, lineStart, skipSpace, skipSpaceBack, type Span } from '../text/lines';
import type { Entry } from './entry';

/** Where a definition stands in the text. */
export interface Site {
  /** Its first character, counting `export`, decorators and attributes. */
  readonly start: number;
  readonly signatureEnd: number;
  readonly indent: string;
  readonly startsLine: boolean;
  /** The start of the line that a new comment goes above. */
  readonly above: number;
  /** The comments that start a line above it or among its decorators, in source order. */
  readonly comments: readonly Span[];
  /** Its decorators and attributes. */
  readonly prefixes: readonly Span[];
}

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
  const trivia: Trivia[] = language.prefixNodes ? [...before, ...triviaFrom(source, captured)] : before;
  const comments = trivia.filter((item) => item.comment && indentBefore(text, item.start) !== undefined);
  const indent = indentBefore(text, start);

  let above = indent === undefined ? lineStart(text, start) : start - indent.length;
  for (const comment of comments.toReversed()) {
    if (comment.start > start) continue;
    if (countBreaks(text, comment.end, above) !== 1 || !language.directives?.test(source.slice(comment))) break;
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

/** Whether a syntax error makes the definition's name or parameters doubtful. */
export function hasBrokenSignature(entry: Entry): boolean {
  const { properties, site, source } = entry;
  if (source.holes.some(({ start }) => start > entry.start && start < site.signatureEnd)) return true;
  if (!entry.node.hasError) return false;
  const [name, parameters] = [properties.get('name'), properties.get('parameter_list')];
  if (name?.syntax.isMissing) return true;
  const essential =
    source.language.macros && name && parameters ? { start: name.start, end: parameters.end } : undefined;
  return faultsIn(entry.node, essential ?? { start: entry.start, end: site.signatureEnd }).length > 0;
}
