import { type Finding, findingsOf } from '../../check/findings';
import type { FileContext } from '../../check/rule';
import { severitiesOf } from '../../check/severities';
import { implementsOverloads, isDefinition } from '../../entries/select';
import { isSkipped, skippedRules } from '../../entries/skips';
import { hasBrokenSignature } from '../../recovery/index';
import { isWithin, type SourceCollection } from '../document/collections';
import type { Document } from '../document/document';
import { commentTest, linkContext } from '../document/removed-names';

/** What the rules find in a file apart from its definitions. */
export function fileFindings(document: Document, { source, collection, faults }: SourceCollection): Finding[] {
  const severities = severitiesOf(document.project.config);
  const { isAtRest = false, within, earlierText = () => undefined } = document.options;
  let attached: ReadonlySet<number | undefined> | undefined;
  const context: FileContext = {
    source,
    convention: document.specOf(source).convention,
    around: document.neighbours,
    ...linkContext(document, source),
    isInComment: commentTest(document, source),
    syntaxErrors: faults.map(({ offset, end }) => ({ start: offset, end })),
    isAttached: (offset) =>
      (attached ??= new Set(collection.entries.map((entry) => document.docOf(entry)?.start))).has(offset),
    entryAround: (offset) => collection.entries.findLast(({ start, end }) => start <= offset && offset < end),
    uncomparedComments: () =>
      collection.entries.flatMap((entry, index) => {
        const isUncompared = isDefinition(entry) ? implementsOverloads(entry, collection, index) : entry.has('group');
        const comment = isUncompared && document.commentOf(entry);
        return comment ? { entry, rows: comment.rows } : [];
      }),
    unparsedDefinitions: () =>
      source.root.hasError
        ? collection.entries
            .filter((entry) => isDefinition(entry) && !entry.nestedIn && hasBrokenSignature(entry))
            .filter((entry) => !isSkipped(entry) && isWithin(document, entry))
            .map((entry) => ({ entry, hasComment: !!document.docOf(entry) }))
        : [],
    untruthsOnly: severities.untruthsOnly,
    isAtRest,
    earlierText,
  };
  const isSkippedAbove = ({ start, rule }: Finding): boolean =>
    collection.entries.some((entry) => {
      const isInComment = entry.site.comments.some((comment) => comment.start <= start && start < comment.end);
      return isInComment && (isSkipped(entry) || skippedRules(entry).includes(rule));
    });
  const isInRange = ({ start, end, isBeyondChange }: Finding): boolean =>
    !!isBeyondChange || (within?.some((span) => span.start <= end && span.end > start) ?? true);
  // Syntax errors are limited already, by their whole extent.
  return findingsOf(severities, (rule) => rule.checkFile?.(context)).filter(
    (finding) => finding.rule === 'syntax' || (isInRange(finding) && !isSkippedAbove(finding)),
  );
}
