import type { Finding } from '../../check/findings';
import { automaticChanges, type Change, changesOfKind, needsPruning } from '../../check/fix';
import { type Severities, severitiesOf } from '../../check/severities';
import { LIST_OF, type Role } from '../../comment/model';
import { withPrefix } from '../../comment/placeholder-prefix';
import { readLines } from '../../comment/read';
import { bare } from '../../compare/matching';
import type { Fact } from '../../entries/facts';
import type { Entry } from '../../entries/model';
import { skippedRules } from '../../entries/skips';
import { hasBrokenSignature } from '../../recovery/index';
import { createContext, type Subject } from '../../render/context';
import { slotFor } from '../../render/slots';
import { buildSlot } from '../../render/template';
import type { Span } from '../../text/lines';
import { type Line, sliceLine } from '../../text/marked';
import { commentEdits, replacementsOf, type WriteTag } from '../../update/comment-edits';
import { harmOf, readEdited } from '../../update/guard';
import { fileFindings } from '../check/file-findings';
import { brokenSignature, collectionsOf } from '../document/collections';
import { type Comparison, comparisonOf, documented } from '../document/comparisons';
import type { Document } from '../document/document';
import { dottedName } from '../document/history';
import { type Outcome, skipping, together, unchanged } from '../outcome';

/** One tag as the user's own processor writes it, provided that it reads back as that tag. */
async function customTag(subject: Subject, slot: string, role: Role, fact: Fact): Promise<Line[] | undefined> {
  const { convention } = subject.spec;
  const alone = { ...subject, signature: { ...subject.signature, [LIST_OF[role]]: [fact] } };
  const built = await buildSlot(alone, createContext(alone), slotFor(subject.spec, slot), {
    name: slot,
    index: 1,
    processors: [slot],
  });
  const lines = built.map((line) =>
    sliceLine(line, line.content.startsWith(convention.margin) ? convention.margin.length : 0, line.content.length),
  );
  const { tags } = readLines(
    lines.map(({ content }) => content),
    convention,
  );
  const [tag] = tags;
  return tag?.role === role &&
    tag.first === 0 &&
    (role === 'returns' || bare(tag.names[0]?.text ?? '') === bare(fact.name))
    ? lines
    : undefined;
}

export interface UpdateRequest {
  readonly pruning: boolean;
  /** Nobody is there to fill in what is added. */
  readonly unattended: boolean;
  /** The rules whose findings are to be fixed. */
  readonly severities: Severities;
}

/** Makes some changes to a definition's comment, unless they would harm it. */
export async function changeComment(
  document: Document,
  comparison: Comparison,
  changes: readonly Change[],
  unattended: boolean,
): Promise<Outcome> {
  const { entry, doc } = comparison;
  const { spec, comment, signature, difference } = comparison;
  const { convention, options, configured } = spec;
  const write: WriteTag = async (role, fact, like) => {
    const slot = convention.slots[role] ?? '';
    const subject = { kind: entry.kind, entry, signature, spec, bufnr: document.options.bufnr, unattended };
    const custom =
      spec.customised.has(slot) && !convention.heading ? await customTag(subject, slot, role, fact) : undefined;
    const { placeholderPrefix } = convention;
    const look = { options, configured, entry, unattended, placeholderPrefix, comment, like };
    return (custom ?? convention.write(role, fact, look)).map((line) => withPrefix(line, convention));
  };

  const { text } = entry.source;
  const edits = changes.length > 0 ? await commentEdits(text, comment, difference.lists, { spec, write, changes }) : [];
  if (edits.length === 0) return unchanged('the comment is up to date');
  const harm = harmOf(comment, readEdited(text, doc, doc.frame, convention, edits), changes);
  const dropped = changesOfKind(changes, 'drop-name').map((change) => change.documented.name);
  if (harm === undefined) return { edits, count: 1, skipped: [], inOneComment: true, dropped };
  const message = `the comment of "${signature.name}" needs a person: ${harm}`;
  return { edits: [], count: 0, skipped: [{ offset: doc.start, message }] };
}

/** The findings that the project's baseline has not accepted. */
function unaccepted({ options }: Document, findings: readonly Finding[], entry?: Entry): readonly Finding[] {
  if (!options.withoutAccepted || findings.length === 0) return findings;
  return options.withoutAccepted(findings.map((finding) => ({ ...finding, definition: dottedName(entry) })));
}

/** Brings one definition's comment in line with its code, by making the fixes of its findings. */
export async function updateEntry(document: Document, entry: Entry, request: UpdateRequest): Promise<Outcome> {
  const comparison = comparisonOf(document, entry, request.severities, !request.unattended);
  if (!comparison) return unchanged('the comment has a form that is never changed');
  const wanted = automaticChanges(unaccepted(document, comparison.findings, entry));
  const isHeldBack = (change: Change): boolean =>
    !request.pruning && (request.unattended ? needsPruning(change) : change.kind === 'drop-name');
  const changes = wanted.filter((change) => !isHeldBack(change));
  const stale = changesOfKind(wanted, 'drop-name').filter(isHeldBack).length;
  const outcome = await changeComment(document, comparison, changes, request.unattended);
  return outcome.skipped.length > 0 ? outcome : { ...outcome, stale };
}

/** Updates every comment of the file, or those whose lines or signatures a selection touches. */
export async function updateMany(document: Document, pruning: boolean, span?: Span): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const part of collectionsOf(document)) {
    const { collection, faults } = part;
    if (!span) outcomes.push(skipping(...faults));
    for (const [entry, doc] of documented(document, collection)) {
      const [start, end] = [Math.min(doc.start, entry.site.start), Math.max(entry.site.signatureEnd, doc.end)];
      if (span && (end < span.start || start >= span.end)) continue;
      const severities = severitiesOf(document.project.config, skippedRules(entry));
      if (hasBrokenSignature(entry)) outcomes.push(skipping(brokenSignature(entry)));
      else outcomes.push(await updateEntry(document, entry, { pruning, unattended: !span, severities }));
    }
    const found = fileFindings(document, part).filter(
      ({ start }) => !span || (span.start <= start && start < span.end),
    );
    const taken = outcomes.flatMap(({ edits }) => edits);
    for (const edit of replacementsOf(automaticChanges(unaccepted(document, found))))
      if (!taken.some(({ start, end }) => start < edit.end && edit.start < end))
        outcomes.push({ edits: [edit], count: 1, skipped: [] });
  }
  return together(outcomes);
}
