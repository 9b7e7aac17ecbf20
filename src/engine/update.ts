import type { Doc } from '../comment/find';
import { LIST_OF, type Role } from '../comment/model';
import { bare } from '../compare/matching';
import type { Fact } from '../entries/facts';
import type { Entry } from '../entries/model';
import { hasBrokenSignature } from '../recovery/index';
import { createContext, type Subject } from '../render/context';
import { slotFor } from '../render/slots';
import { buildSlot } from '../render/template';
import { type Edit, inOrder } from '../text/edits';
import type { Span } from '../text/lines';
import { type Line, sliceLine } from '../text/marked';
import { commentEdits, type WriteTag } from '../update/comment-edits';
import { brokenSignature, collectionsOf } from './collections';
import { comparisonOf, documented } from './comparisons';
import type { Document } from './document';
import type { Note, Outcome } from './outcome';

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
  const { tags } = convention.read(
    lines.map(({ content }) => ({ prefix: '', text: content, tail: '', at: 0, joined: false })),
  );
  const [tag] = tags;
  return tag?.role === role &&
    tag.first === 0 &&
    (role === 'returns' || bare(tag.names[0]?.text ?? '') === bare(fact.name))
    ? lines
    : undefined;
}

export async function updateEntry(document: Document, entry: Entry, doc: Doc, pruning: boolean): Promise<Edit[]> {
  const comparison = comparisonOf(document, entry, doc);
  if (!comparison) return [];
  const { spec, comment, signature, difference } = comparison;
  const write: WriteTag = async (role, fact, look) => {
    const slot = spec.convention.slots[role] ?? '';
    const subject = { kind: entry.kind, entry, signature, spec, bufnr: document.options.bufnr };
    const custom =
      spec.customised.has(slot) && !spec.convention.heading ? await customTag(subject, slot, role, fact) : undefined;
    return custom ?? spec.convention.write(role, fact, look);
  };
  return commentEdits(entry.source.text, comment, difference, { spec, write, pruning });
}

/** Updates every comment of the file, or those whose lines or signatures a selection touches. */
export async function updateMany(document: Document, pruning: boolean, span?: Span): Promise<Outcome> {
  const edits: Edit[] = [];
  const skipped: Note[] = [];
  let count = 0;
  for (const { collection, faults } of collectionsOf(document)) {
    if (!span) skipped.push(...faults);
    for (const [entry, doc] of documented(document, collection)) {
      if (
        span &&
        (Math.max(entry.site.signatureEnd, doc.end) < span.start || Math.min(doc.start, entry.site.start) >= span.end)
      )
        continue;
      if (hasBrokenSignature(entry)) {
        skipped.push(brokenSignature(entry));
        continue;
      }
      const changes = await updateEntry(document, entry, doc, pruning);
      edits.push(...changes);
      count += Math.sign(changes.length);
    }
  }
  return { edits: inOrder(edits), count, skipped };
}
