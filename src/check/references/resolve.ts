/** Looks up what the references in a comment lead to. */
import type { Row } from '../../comment/model';
import type { Link, LinkResolution } from '../../spec/links';
import type { LinkContext } from '../rule';
import { type Reference, referencesIn } from './find';

/** Each reference in some rows, with where it is looked up from. */
export function linksIn(
  rows: readonly Row[],
  context: LinkContext,
  place: Pick<Link, 'entry' | 'source'>,
  more: readonly Reference[] = [],
): [Reference, Link][] {
  const { text, references } = referencesIn(rows, context.links()?.forms ?? []);
  return [...references, ...more].map((reference) => {
    const around = context.aroundFor(place.entry);
    const scope = place.entry ? around.symbols.scopeOf(place.entry) : around.symbols.moduleOf(place.source);
    return [reference, { ...place, name: reference.field.text, form: reference.form, text, scope, around }];
  });
}

export function targetOf(link: Link, { links }: LinkContext): LinkResolution {
  return links()?.resolve?.(link) ?? link.around.symbols.resolve(link.name, link.scope);
}
