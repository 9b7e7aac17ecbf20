import {
  basename,
  dirname,
  type Entry,
  type Outline,
  type Source,
  type StandingFacts,
  type Surroundings,
} from '../../src/kit';
import { lineage, membersNamed } from '../common/ancestry';
import { indexBy, memo } from '../common/memo';
import { parts } from '../common/nodes';

const MAX_BESIDE = 200;
const TYPE_KINDS = ['class', 'interface'];
/** `partial class Crate`, `partial record struct Crate` */
const PARTIAL_TYPE = /(?<=\bpartial\s+(?:(?:class|struct|record|interface)\s+)+)\w+/g;
/** `#pragma warning disable CS1591`, `#pragma warning restore` */
const MISSING_DOC_PRAGMA = /^[ \t]*#pragma warning (disable|restore)(?:[^/\n]*\b(?:CS)?1591\b|(?<=restore)\s*$)/gm;

const nameOf = ({ signature }: Entry): string => signature.name;
const stemOf = (path: string): string | undefined => /^\w+/.exec(basename(path))?.[0];
const typesByName = memo(({ entries }: Outline) =>
  indexBy(entries, (entry) => (TYPE_KINDS.includes(entry.kind) ? nameOf(entry) : undefined)),
);

/** The nearest folder that has a project file. */
const projectFolder = memo((around: Surroundings) => {
  for (let folder = dirname(around.path); folder !== dirname(folder); folder = dirname(folder)) {
    if (around.namesIn(folder).some((name) => name.endsWith('.csproj'))) return folder;
    if (folder === around.root) break;
  }
  return dirname(around.path);
});

/** A type's file is named for it, as `Crate.cs` and `Crate.Loading.cs` are. */
function filesByStem(folderOf: (around: Surroundings) => string): (around: Surroundings) => Map<string, string[]> {
  return memo((around) => indexBy(around.filesUnder(folderOf(around), ['.cs']), stemOf));
}
const inProject = filesByStem(projectFolder);
const inRepository = filesByStem((around) => around.root ?? projectFolder(around));

function namespaceOf({ source, parent }: Entry): string {
  const names = [/^namespace\s+([\w.]+)\s*;/m.exec(source.text)?.[1]];
  for (let at = parent; at; at = at.parent) names.splice(1, 0, nameOf(at));
  return names.filter(Boolean).join('.');
}

/** All the parts of a partial type. Those in the file named for it come first. */
function partsOfType(type: Entry, around: Surroundings): Entry[] {
  const name = nameOf(type);
  const beside = around.filesUnder(dirname(around.path), ['.cs']).slice(0, MAX_BESIDE);
  const declaring = [...(inProject(around).get(name) ?? []), ...beside].filter((path) =>
    around.digest(path, 'partial types', (text) => new Set(text.match(PARTIAL_TYPE)))?.has(name),
  );
  const isMain = (path: string): number => Number(basename(path) === `${name}.cs`);
  const paths = [...new Set([around.path, ...declaring])].sort().sort((a, b) => isMain(b) - isMain(a));
  const outlines = paths.flatMap(
    (path) => (path === around.path ? around.outlineOf(type) : around.outline(path, type)) ?? [],
  );
  return outlines
    .flatMap((outline) => typesByName(outline).get(name) ?? [])
    .filter((other) => other.signature.generics?.length === type.signature.generics?.length)
    .filter((other) => namespaceOf(other) === namespaceOf(type));
}

/** Whether two members take the same types. A type parameter of either's type stands for any. */
function isSameMember(member: Entry, other: Entry): boolean {
  const generics = other.owner?.signature.generics?.map(({ name }) => name) ?? [];
  const [own, theirs] = [member.signature.parameters, other.signature.parameters];
  const fits = (type = '', index: number): boolean =>
    type.replaceAll('?', '') === (own[index]?.type ?? '').replaceAll('?', '') ||
    (type.match(/\w+/g) ?? []).some((word) => generics.includes(word));
  return (
    member.callable === other.callable &&
    own.length === theirs.length &&
    theirs.every(({ type }, index) => fits(type, index))
  );
}

function twinsIn(type: Entry, member: Entry): Entry[] {
  return membersNamed(type, nameOf(member)).filter((other) => isSameMember(member, other));
}

function declarations(entry: Entry, around: Surroundings): Entry[] {
  if (!entry.has('partial')) return [];
  if (TYPE_KINDS.includes(entry.kind)) return partsOfType(entry, around);
  const halves = entry.owner ? partsOfType(entry.owner, around).flatMap((type) => twinsIn(type, entry)) : [];
  return halves.sort((a, b) => Number(a.has('body')) - Number(b.has('body')));
}

function baseNames({ node }: Entry): string[] {
  const bases = parts(parts(node).find(({ type }) => type === 'base_list'));
  return bases.flatMap(({ text }) => /\w+(?=[<(]|$)/.exec(text) ?? []);
}

function typesNamed(name: string, from: Entry, around: Surroundings): Entry[] {
  const near = (typesByName(around.outlineOf(from)).get(name) ?? []).filter(({ start }) => start !== from.start);
  if (near.length > 0) return near;
  const paths = inProject(around).get(name) ?? inRepository(around).get(name) ?? [];
  const outlines = paths.slice(0, 4).flatMap((path) => around.outline(path, from) ?? []);
  return outlines.flatMap((outline) => typesByName(outline).get(name) ?? []);
}

const ancestors = lineage((type, around) => baseNames(type).flatMap((name) => typesNamed(name, type, around)));

/** The members that it overrides or implements, nearest first. Editors show their text for it. */
function overridden(member: Entry, around: Surroundings): Entry[] {
  const { owner, node, source, start, properties } = member;
  const head = source.text.slice(start, properties.get('name')?.start ?? start);
  const isOverride = member.has('doc_inherited');
  const canImplement = /\bpublic\b/.test(head) && !/constructor|^field/.test(node.type);
  if (!owner || TYPE_KINDS.includes(member.kind) || !(isOverride || canImplement)) return [];
  return ancestors(owner, around).flatMap((base) =>
    isOverride || base.kind === 'interface' ? twinsIn(base, member) : [],
  );
}

const pragmas = memo(({ text }: Source) => [...text.matchAll(MISSING_DOC_PRAGMA)]);

function optedOut({ source, start, kind, properties }: Entry): boolean {
  const at = properties.get('name')?.start ?? start;
  const pragma = pragmas(source).findLast(({ index }) => index < at);
  return kind !== 'namespace' && pragma?.[1] === 'disable';
}

export const standing: StandingFacts = { declarations, overridden, optedOut };
