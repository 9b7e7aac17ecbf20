import type { Scope } from '../contract/config';
import type { Span } from '../text/lines';
import { collect, type Collection } from './collect';
import type { Entry, Source } from './model';
import { isSkipped } from './skips';

/** Whether an entry is a definition at all, where it stands. */
export function isDefinition(entry: Entry): boolean {
  const isLocal = entry.nestedIn && entry.isPlain && entry.has('top_level');
  return !entry.has('group') && (!isLocal || !!entry.source.language.signatures.declaresMember?.(entry));
}

/** A body under the signatures that callers see, as a TypeScript overload has. */
export function implementsOverloads(entry: Entry, { entries }: Collection, index: number): boolean {
  if (!entry.has('body') || !entry.callable) return false;
  let previous = entries[index - 1];
  while (previous && previous.parent !== entry.parent) previous = previous.parent;
  return (
    !!previous &&
    previous !== entry.parent &&
    previous.has('prototype') &&
    previous.signature.name === entry.signature.name
  );
}

/** Tells whether other files can use a definition. Each owner is judged once, however many members it has. */
export function exportTest(
  names: ReadonlySet<string>,
  isKnownToBe?: (entry: Entry) => boolean,
): (entry: Entry) => boolean {
  const known = new Map<Entry | undefined, boolean>([[undefined, true]]);
  return (entry) => {
    const unjudged: Entry[] = [];
    for (let at: Entry | undefined = entry; at && !known.has(at); at = at.owner) unjudged.push(at);
    for (const each of unjudged.reverse()) {
      const reachable = !!known.get(each.owner);
      const hidden = !!each.nestedIn || each.has('private');
      const { exported } = each.source.language.signatures;
      known.set(each, !hidden && (isKnownToBe?.(each) || (exported?.(each, { names, reachable }) ?? reachable)));
    }
    return !!known.get(entry);
  };
}

function isInScope(entry: Entry, scope: Scope, isExported: (entry: Entry) => boolean): boolean {
  if (entry.nestedIn && entry.isPlain) return entry.owner?.kind === 'class';
  return ((scope === 'top' || scope === 'all') && entry.kind !== 'variable') || isExported(entry);
}

function isOptional(entry: Entry): boolean {
  return entry.has('on_request') && !entry.callable && entry.kind !== 'class';
}

/** The definitions that a whole-file run takes. For the scope `public`, the caller tells which are exported. */
export function inScope(
  collection: Collection,
  scope: Scope,
  isExported = exportTest(collection.exportedNames),
): Entry[] {
  return collection.entries.filter(
    (entry, index) =>
      (scope === 'all' || !entry.nestedIn) &&
      isDefinition(entry) &&
      !isOptional(entry) &&
      !entry.has('import') &&
      !entry.has('stub') &&
      isInScope(entry, scope, isExported) &&
      !implementsOverloads(entry, collection, index) &&
      !isSkipped(entry),
  );
}

/** The entries that touch a span, with those that start in it complete. */
export function collectAround(source: Source, span: Span): Collection {
  const touching = collect(source, span);
  const end = touching.entries.reduce(
    (furthest, entry) => (entry.site.signatureEnd >= span.start ? Math.max(furthest, entry.end) : furthest),
    span.end,
  );
  return end > span.end ? collect(source, { start: span.start, end }) : touching;
}

/** The outermost definitions that start in a selection, and their members. */
export function inSelection({ entries }: Collection, span: Span): Entry[] {
  const taken = new Set<Entry>();
  for (const entry of entries) {
    const member = entry.owner !== undefined && taken.has(entry.owner);
    const startsInside = [entry.site.start, entry.properties.get('name')?.start ?? entry.start].some(
      (start) => start >= span.start && start < span.end,
    );
    const outermost =
      startsInside &&
      !(entry.nestedIn && entry.nestedIn.start >= span.start) &&
      !(entry.parent && taken.has(entry.parent));
    // An optional entry is asked for only by a selection that lies within the table or object that holds it.
    const wanted = !isOptional(entry) || (!member && (entry.node.parent?.startIndex ?? 0) < span.start);
    if ((member || outermost) && wanted) taken.add(entry);
  }
  return [...taken].filter(
    (entry) => isDefinition(entry) && entry.kind !== 'module' && !entry.has('import') && !isSkipped(entry),
  );
}
