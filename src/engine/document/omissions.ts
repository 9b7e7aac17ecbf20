/** Finds the parameters that a file's comments leave out by habit, such as a trailing `options = {}`. */
import { bare, rootOf } from '../../compare/matching';
import { collect } from '../../entries/collect';
import type { Entry, Source } from '../../entries/model';
import { isDefinition } from '../../entries/select';
import { indexBy } from '../../text/index-by';
import type { Document } from './document';

/** Fewer omissions than this are no habit. */
const MIN_OMISSIONS = 3;

/** Whether a comment lists one of its definition's parameters. With an empty `name`: whether a tag has a name. */
export interface ParameterListing {
  readonly name: string;
  readonly isListed: boolean;
}

export function listingsOf(document: Document, entry: Entry): ParameterListing[] {
  const comment = entry.callable && isDefinition(entry) ? document.commentOf(entry) : undefined;
  if (!comment || comment.complete) return [];
  const names = comment.tags.flatMap((tag) => (tag.role === 'param' ? tag.names : []));
  const listed = new Set(names.map(({ text }) => rootOf(bare(text))));
  const tags = comment.tags.filter(({ role }) => role === 'param');
  return [
    ...entry.signature.parameters.map(({ name }) => ({ name, isListed: listed.has(bare(name)) })),
    ...tags.map((tag) => ({ name: '', isListed: tag.names.length > 0 })),
  ];
}

const listingsBySource = new WeakMap<Source, ReadonlyMap<string, readonly ParameterListing[]>>();

/**
 * Whether most comments that could list a parameter of this name do not. With an empty name: whether several tags have
 * no name. The whole file counts, in any request.
 */
export function isOmittedByHabit(document: Document, source: Source, name: string): boolean {
  let byName = listingsBySource.get(source);
  if (!byName) {
    const all = collect(source).entries.flatMap((entry) => listingsOf(document, entry));
    byName = indexBy(all, (listing) => listing.name);
    listingsBySource.set(source, byName);
  }
  const listings = byName.get(name) ?? [];
  const omissions = listings.filter(({ isListed }) => !isListed).length;
  return omissions >= MIN_OMISSIONS && (name === '' || omissions > listings.length / 2);
}
