import { mayHoldComment, scanComments } from '../../comment/scan';
import type { Entry } from '../../entries/model';
import { countBreaks, type Span } from '../../text/lines';
import type { Fault, FileContext, Rule } from '../rule';

export function unparsedMessage({ signature: { name } }: Entry): string {
  return name ? `syntax error in the signature of "${name}"` : 'syntax error';
}

/** Whether a definition's file goes through a preprocessor, so that what does not parse is probably valid code. */
function isPreprocessed({ source }: Entry): boolean {
  return !!source.language.recovery.preprocessed?.test(source.text);
}

const TAG = /(?:^|\s)(?:[@\\](?:t?param|returns?)\b|@\w+:|<param\b)/;

/** Whether a definition that was not read holds a comment with tags, which were then not checked. */
function mayHideTags({ source, site, end }: Entry): boolean {
  return TAG.test(source.text.slice(site.comments[0]?.start ?? site.start, end));
}

/** Under `drift`, code that is probably valid is worth a warning of its own only if it hides something to check. */
function isWorthWarning(entry: Entry): boolean {
  return !isPreprocessed(entry) || mayHideTags(entry);
}

/** Tests whether an error may have kept a doc comment from its definition. It reads the text: the tree is wrong. */
function hidingTest({ source: { text }, convention, isAttached }: FileContext): (error: Span) => boolean {
  const { frames, opaque } = convention;
  const comments = frames.flatMap((frame) => [...scanComments(text, frame)].map((span) => ({ ...span, frame })));
  const unscanned = frames.filter((frame) => !frame.endFrom);
  const isBeside = (from: number, to: number): boolean => from <= to && countBreaks(text, from, to) <= 1;
  return ({ start, end }) => {
    const isHidden = (comment: (typeof comments)[number]): boolean => {
      // Most line comments within a stretch of code are remarks, and document nothing.
      const isDoc = (): boolean => !comment.frame.perLine || TAG.test(text.slice(comment.start, comment.end));
      const isWithin = comment.start >= start && (comment.start < end || isBeside(end, comment.start));
      return (isBeside(comment.end, start) || (isWithin && isDoc())) && !isAttached(comment.start);
    };
    const code = text.slice(start, end);
    const holdsOpaque = !!opaque && code.split('\n').some((line) => opaque.test(line.trimStart()));
    return holdsOpaque || mayHoldComment(code, unscanned) || comments.some(isHidden);
  };
}

/**
 * Under `drift`, one warning says that a file was not read whole. It is for the first error that hides a comment, or
 * else for the first of all, unless a comment has a warning of its own. In an editor, broken code is only unfinished.
 */
function firstError(file: FileContext): Fault[] {
  if (!file.isAtRest) return [];
  const unparsed = file.unparsedDefinitions();
  const hiding = [
    ...(file.syntaxErrors.length > 0 ? file.syntaxErrors.filter(hidingTest(file)) : []),
    ...unparsed.filter(({ entry, hasComment }) => !hasComment && mayHideTags(entry)).map(({ entry }) => entry),
  ];
  const hasOwnWarning = unparsed.some(({ entry, hasComment }) => hasComment && isWorthWarning(entry));
  const harmless = hasOwnWarning ? [] : [...file.syntaxErrors, ...unparsed.map(({ entry }) => entry)];
  const [start] = (hiding.length > 0 ? hiding : harmless).map((each) => each.start).sort((a, b) => a - b);
  if (start === undefined) return [];
  const message = 'syntax error, so a part of this file was not checked';
  return [{ start, end: start + 1, message, hidesNoComment: hiding.length === 0 }];
}

export const syntax: Rule = {
  severity: 'warn',
  drift: 'warn',
  finds: 'A syntax error in a signature or between definitions.',
  why: 'The definitions there cannot be checked or documented.',
  example: 'function stop(code,, force) {}',
  checkUnparsed: ({ entry, hasComment, untruthsOnly }) =>
    untruthsOnly && !(hasComment && isWorthWarning(entry))
      ? []
      : [{ start: entry.start, end: entry.start + 1, message: unparsedMessage(entry) }],
  checkFile: (file) =>
    file.untruthsOnly
      ? firstError(file)
      : file.syntaxErrors.map(({ start }) => ({ start, end: start + 1, message: 'syntax error' })),
};
