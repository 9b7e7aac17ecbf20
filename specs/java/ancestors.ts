import { dirname, type Entry, type Fact, join, type Node, type Outline, type Surroundings } from '../../src/kit';
import { lineage, membersNamed, words } from '../common/ancestry';
import { indexBy, memo } from '../common/memo';
import { parts, unqualified } from '../common/nodes';

/** Methods of the JDK's types, each as its name and its number of parameters. */
const STANDARD: Readonly<Record<string, string>> = {
  Object: 'toString/0 hashCode/0 equals/1 clone/0 finalize/0',
  Runnable: 'run/0',
  Thread: 'run/0',
  Callable: 'call/0',
  AutoCloseable: 'close/0',
  Closeable: 'close/0',
  Comparable: 'compareTo/1',
  Comparator: 'compare/2',
  Iterable: 'iterator/0',
  Iterator: 'hasNext/0 next/0 remove/0',
  CharSequence: 'length/0 charAt/1 subSequence/2',
  Function: 'apply/1',
  Supplier: 'get/0',
  Consumer: 'accept/1',
  Predicate: 'test/1',
};

const isType = ({ callable, isPlain }: Entry): boolean => !callable && !isPlain;

const typesIn = memo(({ entries }: Outline) => indexBy(entries.filter(isType), ({ signature }) => signature.name));

/** `a.b.C` and `a.b.*`, with the file's own package as if it were imported whole. */
const importsOf = memo(({ source }: Outline) => {
  const nameIn = ({ text }: Node): string => /(?:package|import(?: +static)?)\s+([^\s;]+)/.exec(text)?.[1] ?? '';
  const all = (type: string): string[] => source.root.children.filter((node) => node.type === type).map(nameIn);
  const [own] = all('package_declaration');
  return { depth: own?.split('.').length ?? 0, names: [own ? `${own}.*` : '*', ...all('import_declaration')] };
});

/** The dotted names after `extends` and `implements`, without type arguments. */
function supertypeNames({ node }: Entry): string[] {
  return parts(node)
    .filter(({ type }) => /^(?:superclass|super_interfaces|extends_interfaces)$/.test(type))
    .flatMap((clause) => parts(clause))
    .flatMap((child) => (child.type === 'type_list' ? parts(child) : child))
    .map(({ text }) => text.replace(/@\w+\s+|<[^]*/g, ''));
}

/** The type that a full name such as `a.b.Outer.Inner` has under a source folder. */
function typeUnder(root: string, fullName: string, like: Entry, around: Surroundings): Entry | undefined {
  const segments = fullName.split('.');
  const at = segments.findIndex((segment) => /^\p{Lu}/u.test(segment));
  const [folder, file] = [join(root, ...segments.slice(0, at)), `${segments[at] ?? ''}.java`];
  const outline = around.namesIn(folder).includes(file) ? around.outline(join(folder, file), like) : undefined;
  return outline && typesIn(outline).get(unqualified(fullName))?.[0];
}

function resolve(name: string, type: Entry, around: Surroundings): Entry | undefined {
  const outline = around.outlineOf(type);
  const [head = ''] = name.split('.');
  const local = typesIn(outline).has(head) ? typesIn(outline).get(unqualified(name)) : undefined;
  if (local) return local.find(({ start }) => start !== type.start);

  const { depth, names } = importsOf(outline);
  const single = names.find((each) => each.endsWith(`.${head}`));
  const patterns = single
    ? [`${single.slice(0, -head.length)}*`]
    : [...names.filter((each) => each.endsWith('*')), '*'];
  const root = join(dirname(outline.path), '../'.repeat(depth));
  // Maven's and Gradle's tests see the main sources.
  for (const folder of new Set([root, root.replace(/(?<=[\\/]src[\\/])test(?=[\\/])/, 'main')])) {
    for (const pattern of patterns) {
      const found = typeUnder(folder, pattern.slice(0, -1) + name, type, around);
      if (found) return found;
    }
  }
  return undefined;
}

const ancestors = lineage((type, around) => supertypeNames(type).flatMap((name) => resolve(name, type, around) ?? []));

function canOverride(entry: Entry): boolean {
  return entry.has('return_type') && !/\b(?:private|static)\b/.test(entry.properties.text('modifiers') ?? '');
}

/** A type variable of the ancestor's stands for any type. */
function hasSameParameters({ signature }: Entry, ancestor: Entry): boolean {
  const { parameters, generics = [] } = ancestor.signature;
  const variables = [...generics, ...(ancestor.owner?.signature.generics ?? [])].map(({ name }) => name);
  const erased = (fact: Fact | undefined): string => unqualified(fact?.type ?? '');
  const isSame = (fact: Fact, index: number): boolean =>
    variables.includes(erased(fact)) || erased(fact) === erased(signature.parameters[index]);
  return parameters.length === signature.parameters.length && parameters.every(isSame);
}

export function overridden(entry: Entry, around: Surroundings): Entry[] {
  if (!entry.owner || !canOverride(entry)) return [];
  return ancestors(entry.owner, around)
    .flatMap((type) => membersNamed(type, entry.signature.name))
    .filter((other) => canOverride(other) && hasSameParameters(entry, other));
}

/** Whether it overrides a well-known method of the JDK, with or without `@Override`. */
export function overridesStandard(entry: Entry, around: Surroundings): boolean {
  const { owner, signature } = entry;
  const key = `${signature.name}/${signature.parameters.length}`;
  const holders = Object.keys(STANDARD).filter((type) => words(STANDARD[type] ?? '').has(key));
  if (!owner || holders.length === 0 || !canOverride(entry)) return false;
  if (holders.includes('Object')) return signature.parameters.every(({ type = '' }) => unqualified(type) === 'Object');
  return [owner, ...ancestors(owner, around)]
    .flatMap(supertypeNames)
    .some((name) => holders.includes(unqualified(name)));
}
