import type { Entry, Outline, StandingFacts, Surroundings } from '../../src/kit';
import { indexBy, memo } from '../common/memo';

/** Editors and doc generators show a bare member with the comment of the one that it overrides or implements. */

/** The declarations of a type that a file takes from another, given the parts of its dotted name. */
export type Importer = (names: readonly string[], user: Entry, around: Surroundings) => readonly Entry[];

const TYPE_KINDS = ['class', 'interface', 'namespace'];
const MAX_ANCESTORS = 24;

function dottedName({ owner, properties }: Entry): string {
  return `${owner ? `${dottedName(owner)}.` : ''}${properties.text('name') ?? ''}`;
}

const typesOf = memo(({ entries }: Outline) =>
  indexBy(entries, (entry) => (TYPE_KINDS.includes(entry.kind) ? dottedName(entry) : undefined)),
);

/** A file's classes, interfaces and namespaces of a dotted name. */
export function typesNamed(outline: Outline, name: string): readonly Entry[] {
  return typesOf(outline).get(name) ?? [];
}

/** A static member overrides only a static one. */
function memberKey({ source, start, properties }: Entry): string {
  const name = properties.get('name');
  const isStatic = /\bstatic\s/.test(source.text.slice(start, name?.start ?? start));
  return `${isStatic ? 'static ' : ''}${name?.text ?? ''}`;
}

const membersOf = memo(({ children }: Entry) => indexBy(children, memberKey));

/** `Base`, `Widget.IOptions` for `extends Base<T> implements Widget.IOptions` */
const heritageOf = memo(({ properties }: Entry): string[] =>
  [...properties.list('extensions'), ...properties.list('implementations')].flatMap(
    (item) => /^[\p{ID_Continue}$.]+(?=<|$)/u.exec(item.text('name') ?? '') ?? [],
  ),
);

function parentsOf(type: Entry, around: Surroundings, imported: Importer | undefined): Entry[] {
  return heritageOf(type).flatMap((name) => {
    const outline = around.outlineOf(type);
    for (let scope = type.owner; scope; scope = scope.owner) {
      const found = typesNamed(outline, `${dottedName(scope)}.${name}`).filter(({ start }) => start !== type.start);
      if (found.length > 0) return found;
    }
    const found = typesNamed(outline, name);
    return found.length > 0 ? found : (imported?.(name.split('.'), type, around) ?? []);
  });
}

/** With an importer, ancestors in other files count too. */
export function ancestry(imported?: Importer): StandingFacts {
  return {
    *overridden(entry, around) {
      const { owner } = entry;
      if (!owner || heritageOf(owner).length === 0) return;
      if (entry.has('initializer') || entry.has('private') || entry.signature.name.startsWith('#')) return;
      const types = new Set(parentsOf(owner, around, imported));
      for (const type of types) {
        if (type.kind === 'namespace') continue;
        yield* membersOf(type).get(memberKey(entry)) ?? [];
        if (types.size < MAX_ANCESTORS) for (const parent of parentsOf(type, around, imported)) types.add(parent);
      }
    },
  };
}

/** TypeScript merges the interfaces and namespaces of one name with its class, and joins all their comments. */
export function mergedWith(entry: Entry, around: Surroundings): readonly Entry[] {
  if (entry.nestedIn || entry.kind === 'class' || !TYPE_KINDS.includes(entry.kind)) return [];
  const all = typesNamed(around.outlineOf(entry), dottedName(entry));
  return [...all.filter(({ kind }) => kind === 'class'), ...all.filter(({ kind }) => kind !== 'class')];
}
