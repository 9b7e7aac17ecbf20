import { type Doc, readComment } from '../comment/find';
import type { Comment } from '../comment/model';
import { compare, type Difference } from '../compare/difference';
import type { Collection } from '../entries/collect';
import type { Signature } from '../entries/facts';
import type { Entry } from '../entries/model';
import { implementsOverloads, isDefinition, isSkipped } from '../entries/select';
import type { ResolvedSpec } from '../spec/spec';
import type { Document } from './document';

export interface Comparison {
  readonly spec: ResolvedSpec;
  readonly comment: Comment;
  readonly signature: Signature;
  readonly difference: Difference;
}

export function commentOf(document: Document, entry: Entry, doc = document.docOf(entry)): Comment | undefined {
  return doc && readComment(entry, doc, document.specOfDoc(entry, doc).convention);
}

const listsParameters = (comment: Comment | undefined): boolean => !!comment?.tags.some(({ role }) => role === 'param');

/** Whether the entry is a constructor whose parameters are documented on its class. */
export function isDocumentedOnClass(document: Document, entry: Entry): boolean {
  const { owner } = entry;
  return (
    entry.has('initializer') && owner?.signature.parameters.length === 0 && listsParameters(commentOf(document, owner))
  );
}

/**
 * The signature that a comment speaks of: a class's may speak of its constructor's parameters, which frees the
 * constructor's.
 */
function signatureFor(document: Document, entry: Entry, comment: Comment): Signature {
  const { signature } = entry;
  if (!listsParameters(comment))
    return isDocumentedOnClass(document, entry) ? { ...signature, parameters: [] } : signature;
  const initializers =
    entry.callable || signature.parameters.length > 0
      ? []
      : entry.children.filter((child) => child.has('initializer') && !child.has('stub'));
  const made = initializers.length === 1 ? initializers[0]?.signature : undefined;
  return made
    ? { ...signature, parameters: made.parameters, isOpen: made.isOpen, tolerated: made.tolerated }
    : signature;
}

export function comparisonOf(document: Document, entry: Entry, doc: Doc): Comparison | undefined {
  const comment = commentOf(document, entry, doc);
  if (!comment) return undefined;
  const spec = document.specOfDoc(entry, doc);
  const signature = signatureFor(document, entry, comment);
  return { spec, comment, signature, difference: compare(entry, signature, comment, spec) };
}

/**
 * The entries whose comments update and check look at, at any depth. The comment above an overload's
 * implementation describes the overloads, not the signature below it.
 */
export function documented(document: Document, collection: Collection): Map<Entry, Doc> {
  const found = new Map<Entry, Doc>();
  const claimed = new Set<number>();
  collection.entries.forEach((entry, index) => {
    const doc = isDefinition(entry) ? document.docOf(entry) : undefined;
    if (!doc || claimed.has(doc.start)) return;
    claimed.add(doc.start);
    if (!isSkipped(entry) && !implementsOverloads(entry, collection, index)) found.set(entry, doc);
  });
  return found;
}
