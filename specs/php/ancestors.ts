import { basename, dirname, type Entry, join, type Outline, type Surroundings } from '../../src/kit';
import { lineage, membersNamed, words } from '../common/ancestry';
import { indexBy, memo } from '../common/memo';
import { parts, unqualified } from '../common/nodes';

/** The methods of PHP's own interfaces, whose comments and types the analysers bring with them. */
const STANDARD: Readonly<Record<string, string>> = {
  ArrayAccess: 'offsetExists offsetGet offsetSet offsetUnset',
  Countable: 'count',
  Iterator: 'current key next rewind valid',
  IteratorAggregate: 'getIterator',
  JsonSerializable: 'jsonSerialize',
  Serializable: 'serialize unserialize',
  Stringable: '__toString',
};

/** `use A\B;`, `use A\{B, C as D};` at the margin, where a class's `use` of a trait never stands. */
const IMPORT = /(?:^|(?<=<\?php\s|;[ \t]))use\s+(?!function\b|const\b)(?:([^\s;{]*)\{)?([^;}(]*)/gm;
const NAMESPACE = /(?:^|<\?php)[ \t]*namespace\s+([^\s;{]+)/m;

const namesOf = memo(({ source: { text }, entries }: Outline) => {
  const aliases = new Map<string, string>();
  for (const [, prefix = '', list = ''] of text.matchAll(IMPORT)) {
    for (const [, name = '', alias] of list.matchAll(/\\?([^\s,]+)(?:\s+as\s+([^\s,]+))?/g))
      aliases.set(alias ?? unqualified(name), prefix.replace(/^\\/, '') + name);
  }
  const types = entries.filter(({ callable, isPlain }) => !callable && !isPlain);
  return {
    namespace: NAMESPACE.exec(text)?.[1]?.split('\\') ?? [],
    aliases,
    types: indexBy(types, ({ signature }) => signature.name),
  };
});

function fullName(written: string, outline: Outline): string[] {
  const { namespace, aliases } = namesOf(outline);
  const [head = '', ...rest] = written.split('\\');
  if (head === '') return rest;
  return [...(aliases.get(head)?.split('\\') ?? [...namespace, head]), ...rest];
}

/** The names of its traits, its parent and its interfaces, in the order in which PHP looks for a method. */
function supertypeNames({ node }: Entry): string[] {
  return [...parts(node.childForFieldName('body')), ...parts(node)]
    .filter(({ type }) => /^(?:use_declaration|base_clause|class_interface_clause)$/.test(type))
    .flatMap((clause) => parts(clause))
    .filter(({ type }) => type.endsWith('name'))
    .map(({ text }) => text);
}

const projectFiles = memo((around: Surroundings) => {
  const manifest = around.findUp(['composer.json']);
  const root = manifest ? dirname(manifest) : (around.root ?? dirname(around.path));
  return indexBy(around.filesUnder(root, ['.php']), (path) => basename(path, '.php'));
});

/** The files that may hold a type: the one that names it, the one that PSR-4 implies, and any of the type's name. */
function* homesOf(name: readonly string[], from: Outline, around: Surroundings): Generator<string> {
  yield from.path;
  const { namespace } = namesOf(from);
  const apart = namespace.findIndex((segment, index) => segment !== name[index]);
  const shared = apart < 0 ? namespace.length : apart;
  if (shared > 0)
    yield `${join(dirname(from.path), '../'.repeat(namespace.length - shared), ...name.slice(shared))}.php`;
  yield* projectFiles(around).get(name.at(-1) ?? '') ?? [];
}

function resolve(written: string, type: Entry, around: Surroundings): Entry | undefined {
  const from = around.outlineOf(type);
  const name = fullName(written, from);
  if (name.length === 1 && Object.hasOwn(STANDARD, name.join())) return undefined;
  for (const path of homesOf(name, from, around)) {
    const outline = path === from.path ? from : around.outline(path, type);
    const { namespace, types } = outline ? namesOf(outline) : {};
    const found = namespace?.join() === name.slice(0, -1).join() ? types?.get(name.at(-1) ?? '')?.[0] : undefined;
    if (found) return found;
  }
  return undefined;
}

const ancestors = lineage((type, around) => supertypeNames(type).flatMap((name) => resolve(name, type, around) ?? []));

const parameterNames = ({ signature }: Entry): string => signature.parameters.map(({ name }) => name).join();

/**
 * Properties and constants inherit too. A constructor takes single tags from any ancestor's, but a whole comment only
 * from one with the same parameters.
 */
export function overridden(entry: Entry, around: Surroundings): Entry[] {
  const { owner, kind, signature } = entry;
  if (!owner || entry.has('private')) return [];
  const takesAny = signature.name !== '__construct' || entry.site.comments.length > 0;
  return ancestors(owner, around)
    .flatMap((type) => membersNamed(type, signature.name))
    .filter((other) => other.kind === kind && !other.has('private'))
    .filter((other) => takesAny || parameterNames(other) === parameterNames(entry));
}

export function overridesStandard({ owner, callable, signature }: Entry, around: Surroundings): boolean {
  const holders = Object.keys(STANDARD).filter((type) => words(STANDARD[type] ?? '').has(signature.name));
  if (!owner || !callable || holders.length === 0) return false;
  return [owner, ...ancestors(owner, around)]
    .flatMap(supertypeNames)
    .some((name) => holders.includes(unqualified(name)));
}
