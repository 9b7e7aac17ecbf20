import { unparsedMessage } from '../../check/rules/syntax';
import { collect, type Collection, collectOutermost } from '../../entries/collect';
import type { Entry, Source } from '../../entries/model';
import { collectAround } from '../../entries/select';
import { skipsFile } from '../../entries/skips';
import { soundSource, strayFaults } from '../../recovery/index';
import { skipSpace, type Span } from '../../text/lines';
import type { Note } from '../outcome';
import type { Document } from './document';

export interface SourceCollection {
  readonly source: Source;
  readonly collection: Collection;
  /** Syntax errors that hide definitions from the query. */
  readonly faults: readonly (Note & { readonly end: number })[];
}

export function brokenSignature(entry: Entry): Note {
  return { offset: entry.start, message: unparsedMessage(entry) };
}

function touchesAny({ start, end }: Span, spans: readonly Span[] | undefined): boolean {
  return !spans || spans.some((span) => span.start <= end && span.end > start);
}

/**
 * Whether a definition touches the spans that the request is limited to. A function's body is part of it. A type's
 * members are definitions of their own, except for the constructor, which the type's comment may describe.
 */
export function isWithin(document: Document, entry: Entry): boolean {
  const { within } = document.options;
  if (!within) return true;
  const { site, children, callable } = entry;
  const doc = document.docOf(entry);
  const end = callable || children.length === 0 ? entry.end : site.signatureEnd;
  const own = { start: Math.min(site.above, doc?.start ?? Infinity), end: Math.max(end, doc?.end ?? 0) };
  const constructors = children.filter((child) => child.has('initializer'));
  const heads = constructors.map((child) => ({ start: child.start, end: child.site.signatureEnd }));
  return [own, ...heads].some((span) => touchesAny(span, within));
}

/** Of the definitions that a request takes, those that can have a comment: the first on each line that they start. */
export function commentable(document: Document, entries: readonly Entry[]): Entry[] {
  let lastStart = -1;
  return entries.filter((entry) => {
    const { startsLine, start } = entry.site;
    if (start === lastStart || !(startsLine || document.docOf(entry))) return false;
    lastStart = start;
    return isWithin(document, entry);
  });
}

function touches({ start, end }: Span, selection: Span | undefined): boolean {
  return !selection || (start < selection.end && end >= selection.start);
}

/** Some entries of a source, with the syntax errors that lie outside them. */
export function sourceCollection(
  document: Document,
  source: Source,
  collection: Collection,
  span?: Span,
): SourceCollection {
  const faults = [...source.holes, ...strayFaults(source, collection)]
    .filter((fault) => touches(fault, span) && touchesAny(fault, document.options.within))
    .map(({ start, end }) => ({ offset: skipSpace(source.text, start), end, message: 'syntax error' }));
  return { source, collection, faults };
}

/** The entries of each source of a file, or of a selection in it. A file marked to be skipped has none. */
export function collectionsOf(document: Document, span?: Span, outermostOnly = false): SourceCollection[] {
  if (document.sources.some(skipsFile)) return [];
  return document.sources
    .filter((source) => touches(source.span, span))
    .map((original) => {
      const source = soundSource(document.trees, original);
      if (span) return sourceCollection(document, source, collectAround(source, span), span);
      const collection = outermostOnly ? collectOutermost(source) : collect(source);
      document.neighbours.know(source, () => collection);
      return sourceCollection(document, source, collection);
    });
}
