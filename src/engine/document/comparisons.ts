import { type Finding, findingsOf } from '../../check/findings';
import type { CommentContext } from '../../check/rule';
import type { Severities } from '../../check/severities';
import { type Doc, mayHoldDoc } from '../../comment/find';
import type { Comment } from '../../comment/model';
import { compare, type Difference } from '../../compare/difference';
import type { Collection } from '../../entries/collect';
import type { Signature } from '../../entries/facts';
import type { Entry, Source } from '../../entries/model';
import { implementsOverloads, isDefinition } from '../../entries/select';
import { isSkipped } from '../../entries/skips';
import { remembered } from '../../neighbours/files';
import type { ResolvedSpec } from '../../spec/spec';
import { commentAt } from '../../syntax/trivia';
import type { Span } from '../../text/lines';
import { escapeRegExp } from '../../text/patterns';
import { isWithin } from './collections';
import type { Document } from './document';
import { earlierEntry } from './history';
import { isOmittedNearby, isOverriddenWith } from './nearby-evidence';
import { isOmittedByHabit } from './omissions';
import { linkContext } from './removed-names';
import { listsParameters } from './standings';

export interface Comparison {
  readonly entry: Entry;
  readonly doc: Required<Doc>;
  readonly spec: ResolvedSpec;
  readonly comment: Comment;
  readonly signature: Signature;
  readonly difference: Difference;
  /** What the rules that are on find in it. */
  readonly findings: readonly Finding[];
}

/** The signature of a function whose comment may serve other definitions too, such as the other methods of its name. */
function sharedSignature(document: Document, entry: Entry): Signature {
  const { signature, source } = entry;
  const sharers = source.language.standing.sharers?.(entry, document.neighbours.about(entry)) ?? [];
  const others = sharers.filter((other) => other.source !== source || other.start !== entry.start);
  if (others.length === 0) return signature;
  const taken = new Set(others.flatMap((other) => other.signature.parameters.map(({ name }) => name)));
  const tags = others.flatMap((other) => document.commentOf(other)?.tags ?? []);
  const listed = new Set(tags.flatMap(({ role, names }) => (role === 'param' ? names.map(({ text }) => text) : [])));
  return {
    ...signature,
    parameters: signature.parameters.map((fact) => (listed.has(fact.name) ? { ...fact, implied: true } : fact)),
    tolerates: (name) => taken.has(name) || signature.tolerates(name),
  };
}

/**
 * The signature that a comment speaks of: a class's may speak of its constructor's parameters, which frees the
 * constructor's.
 */
function signatureFor(document: Document, entry: Entry, comment: Comment): Signature {
  const signature = entry.callable ? sharedSignature(document, entry) : entry.signature;
  if (!listsParameters(comment))
    return document.standings.isDocumentedOnClass(entry) ? { ...signature, parameters: [] } : signature;
  const initializers =
    entry.callable || signature.parameters.length > 0
      ? []
      : entry.children.filter((child) => child.has('initializer') && !child.has('stub'));
  const made = initializers.length === 1 ? initializers[0]?.signature : undefined;
  return made
    ? {
        ...signature,
        parameters: made.parameters,
        isOpen: made.isOpen,
        tolerates: (name) => made.tolerates(name) || signature.tolerates(name),
        ownsParameters: true,
      }
    : signature;
}

/** Whether a word stands in a source outside its comments. */
function isUsedInCode(source: Source, name: string): boolean {
  const uses = source.text.matchAll(new RegExp(String.raw`(?<!\w)${escapeRegExp(name)}(?!\w)`, 'g'));
  return [...uses].some(({ index }) => !commentAt(source, index));
}

/** Whether a name means something where a definition stands, perhaps in another file. */
function isDefinedNear(document: Document, entry: Entry, name: string): boolean {
  const { symbols } = document.neighbours.about(entry);
  const isDefined = (spelling: string): boolean =>
    ['found', 'ambiguous'].includes(symbols.resolve(spelling, symbols.scopeOf(entry)).status);
  return isDefined(name) || isDefined(`#${name}`);
}

/** How a definition's comment differed from its code at the `--since` revision. */
function earlierDifference(document: Document, entry: Entry): Difference | undefined {
  const old = document.options.earlierText && earlierEntry(document, entry);
  const [doc, comment] = [old && document.docOf(old), old && document.commentOf(old)];
  if (!old || !doc || !comment) return undefined;
  const evidence = { isWatched: false, earlier: () => undefined };
  return compare(old, signatureFor(document, old, comment), comment, document.specOfDoc(old, doc), evidence);
}

/** How a definition's comment differs from its code, and what the rules make of that. */
export function comparisonOf(
  document: Document,
  entry: Entry,
  severities: Severities,
  isWatched = false,
): Comparison | undefined {
  const [doc, comment] = [document.docOf(entry), document.commentOf(entry)];
  if (!doc?.frame || !comment) return undefined;
  const spec = document.specOfDoc(entry, doc);
  const signature = signatureFor(document, entry, comment);
  let past: { readonly difference: Difference | undefined } | undefined;
  const earlier = (): Difference | undefined =>
    (past ??= { difference: earlierDifference(document, entry) }).difference;
  const difference = compare(entry, signature, comment, spec, { isWatched, earlier });
  const context: CommentContext = {
    entry,
    comment,
    difference,
    isWatched,
    earlier,
    earlierSignature: () => (document.options.earlierText && earlierEntry(document, entry))?.signature,
    ...linkContext(document, entry.source),
    untruthsOnly: severities.untruthsOnly,
    inherits: (parameter) => document.standings.inherits(entry, parameter),
    parametersOfParents: () => document.standings.parametersOfParents(entry),
    isOmittedByHabit: (name) => isOmittedByHabit(document, entry.source, name),
    isOmittedNearby: (parameter) => isOmittedNearby(document, entry, parameter),
    isOverriddenWith: (names) => isOverriddenWith(document, entry, names),
    isNameInUse: (name) => isUsedInCode(entry.source, name) || isDefinedNear(document, entry, name),
  };
  const findings = findingsOf(severities, (rule) => rule.checkComment?.(context));
  return { entry, doc: { ...doc, frame: doc.frame }, spec, comment, signature, difference, findings };
}

/**
 * Tells whether an entry lies in a function whose text shows that no doc comment is in it. Most entries of a file are
 * such locals, and their comments need not be looked for in the tree.
 */
function bareFunctionTest(document: Document): (entry: Entry) => boolean {
  const known = new Map<Span, boolean>();
  return ({ source, nestedIn }) =>
    !!nestedIn && !remembered(known, nestedIn, () => mayHoldDoc(source, nestedIn, document.specOf(source).convention));
}

/**
 * The entries whose comments update and check look at, at any depth. The comment above an overload's
 * implementation describes the overloads, not the signature below it.
 */
export function documented(document: Document, collection: Collection): Map<Entry, Doc> {
  const found = new Map<Entry, Doc>();
  const claimed = new Set<number>();
  const isInBareFunction = bareFunctionTest(document);
  collection.entries.forEach((entry, index) => {
    const doc = !isInBareFunction(entry) && isDefinition(entry) ? document.docOf(entry) : undefined;
    if (!doc || claimed.has(doc.start)) return;
    claimed.add(doc.start);
    if (!isSkipped(entry) && !implementsOverloads(entry, collection, index) && isWithin(document, entry))
      found.set(entry, doc);
  });
  return found;
}
