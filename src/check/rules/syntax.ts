import { mayHoldComment } from '../../comment/scan';
import type { Entry } from '../../entries/model';
import type { Fault, FileContext, Rule } from '../rule';

export function unparsedMessage({ signature: { name } }: Entry): string {
  return name ? `syntax error in the signature of "${name}"` : 'syntax error';
}

/** Whether a definition's file goes through a preprocessor, so that what does not parse is probably valid code. */
function isPreprocessed({ source }: Entry): boolean {
  return !!source.language.recovery.preprocessed?.test(source.text);
}

/** Whether a definition that was not read holds a comment with tags, which were then not checked. */
function mayHideTags({ source, site, end }: Entry): boolean {
  return /(?:^|\s)(?:[@\\](?:t?param|returns?)\b|@\w+:)/.test(
    source.text.slice(site.comments[0]?.start ?? site.start, end),
  );
}

/** Under `drift`, code that is probably valid is worth a warning of its own only if it hides something to check. */
function isWorthWarning(entry: Entry): boolean {
  return !isPreprocessed(entry) || mayHideTags(entry);
}

/** The first error that has no warning of its own. Code that is probably valid counts if nothing else warns. */
function firstUnreported({ syntaxErrors, unparsedDefinitions }: FileContext): number | undefined {
  const unparsed = unparsedDefinitions();
  const worthWarning = unparsed.filter(({ entry }) => isWorthWarning(entry));
  const isSilent = syntaxErrors.length + worthWarning.length === 0;
  const unreported = isSilent ? unparsed : worthWarning.filter(({ hasComment }) => !hasComment);
  return [...syntaxErrors, ...unreported.map(({ entry }) => entry.start)].sort((a, b) => a - b)[0];
}

/** Whether a file may have a doc comment. Only its text can tell, since a part of its tree is wrong. */
function mayHaveDocs({ source, convention }: FileContext): boolean {
  return !!convention.opaque || mayHoldComment(source.text, convention.frames);
}

/** Under `drift`, one warning says that a file was not read whole. In an editor, broken code is only unfinished. */
function firstError(file: FileContext): Fault[] {
  const start = file.isAtRest ? firstUnreported(file) : undefined;
  if (start === undefined) return [];
  const message = 'syntax error, so a part of this file was not checked';
  return [{ start, end: start + 1, message, hidesNoComment: !mayHaveDocs(file) }];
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
      : file.syntaxErrors.map((start) => ({ start, end: start + 1, message: 'syntax error' })),
};
