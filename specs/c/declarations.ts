import { type Entry, type Fact, type Outline, type Surroundings } from '../../src/kit';
import { lineage, membersNamed } from '../common/ancestry';
import { indexBy, memo } from '../common/memo';
import { parts } from '../common/nodes';
import { nameIn } from './declarators';
import { followsKerneldoc, kerneldocAbove } from './kerneldoc-form';
import { isMember, outermostType } from './members';
import { includedHeaders, isHeader, namesakes, sourcesBeside } from './related-files';
import { scopeName } from './signature';

/** The other declarations of a function or variable, and the methods that one overrides. */

/** A doc comment, and the code after it up to the end of a signature. */
const DOCUMENTED = /(?:\/\*[*!][^]*?\*\/|\/\/[/!].*(?!\s*\/\/))([^;{/]*)/g;
/** `class API Pen final :`, `struct Pen {` */
const CLASS_HEAD = /\b(?:class|struct)\s[\w\s]*[:{]/g;

const wordsOf = (text: string): Set<string> => new Set(text.match(/\w+/g));
const codeWords = (text: string): Set<string> => wordsOf(text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''));
const documentedWords = (text: string): Set<string> =>
  wordsOf([...text.matchAll(DOCUMENTED)].map(([, code]) => code).join(' '));
const classWords = (text: string): Set<string> => wordsOf(text.match(CLASS_HEAD)?.join(' ') ?? '');

const nameOf = ({ properties }: Entry): string => properties.text('name')?.replace(/\s+/g, '') ?? '';
const scopedName = (entry: Entry): string => `${scopeName(entry)}::${nameOf(entry)}`;
const classesByName = memo(({ entries }: Outline) =>
  indexBy(
    entries.filter(({ kind }) => kind === 'class'),
    nameOf,
  ),
);
const declarationsByName = memo(({ entries }: Outline) => indexBy(entries.filter(isRedeclarable), scopedName));

interface Related {
  readonly headers: readonly string[];
  /** These matter only to a header, and only if they hold the comment. */
  readonly sources: readonly string[];
}

const relatedTo = memo((around: Surroundings) =>
  memo((outline: Outline): Related => {
    const twins = namesakes(around);
    const headers = [...includedHeaders(outline, around), ...twins.filter(isHeader)];
    const sources = isHeader(around.path) ? [...twins.filter((path) => !isHeader(path)), ...sourcesBeside(around)] : [];
    return { headers: [...new Set(headers)], sources: [...new Set(sources)] };
  }),
);

/** The words before a definition's name. */
function headOf({ source, site, properties }: Entry): string {
  return source.text.slice(site.start, properties.get('name')?.start ?? site.start);
}

const isLocalToFile = (entry: Entry): boolean =>
  entry.has('macro') ||
  (entry.owner?.kind !== 'class' && (/\bstatic\b/.test(headOf(entry)) || (!!entry.owner && !entry.owner.has('name'))));

/** A parameter's type, without what two declarations may spell differently. */
function typeOf({ item, name }: Fact): string {
  const [type = ''] = (item?.text('definition') ?? '').replace(/\/\*[^]*?\*\/|\[\[.*?\]\]/g, '').split('=');
  const at = name === '' || name === '...' ? -1 : type.lastIndexOf(name);
  const bare = at < 0 ? type : type.slice(0, at) + type.slice(at + name.length);
  return bare.replace(/\b(?:const|struct|enum|class|typename)\b|\w*::|\s+/g, '');
}

/** What tells overloads apart. */
const overloadOf = memo(({ signature, subject }: Entry) => {
  const qualifiers = parts(subject).filter(({ type }) => type === 'type_qualifier' || type === 'ref_qualifier');
  return [...signature.parameters.map(typeOf), ...qualifiers.map(({ text }) => text)].join();
});

function isRedeclarable(entry: Entry): boolean {
  const { type } = entry.node;
  return (
    !entry.nestedIn &&
    ['declaration', 'function_definition', 'field_declaration', 'preproc_function_def'].includes(type)
  );
}

/** Of two definitions with one name in one scope. A class declares each of its members only once. */
function isSameThing(entry: Entry, other: Entry, overloads: boolean): boolean {
  if (isMember(entry) && isMember(other)) return other.source === entry.source && other.start === entry.start;
  return (
    other.callable === entry.callable &&
    other.has('macro') === entry.has('macro') &&
    (!overloads || overloadOf(other) === overloadOf(entry))
  );
}

/** A header's declaration comes first. In a source file the definition does, as a prototype only announces it. */
function inOrder(found: readonly { path: string; entry: Entry }[]): Entry[] {
  const rank = ({ path, entry }: (typeof found)[number]): number => {
    const isDefinition = entry.node.type === 'function_definition';
    if (entry.owner?.kind === 'class') return 0;
    return isHeader(path) ? 1 + Number(isDefinition) : 4 - Number(isDefinition);
  };
  const byPath = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return found.toSorted((a, b) => rank(a) - rank(b) || byPath(a.path, b.path)).map(({ entry }) => entry);
}

function outlinesNaming(entry: Entry, around: Surroundings): Outline[] {
  const { headers, sources } = relatedTo(around)(around.outlineOf(entry));
  const words = [/\w+/.exec(nameOf(entry))?.[0] ?? '', scopeName(entry)].filter(Boolean);
  const isInClass = entry.owner?.kind === 'class';
  const declaring = (isInClass ? [] : headers).filter((path) =>
    words.every((word) => around.digest(path, 'words', codeWords)?.has(word)),
  );
  const defining = (entry.has('body') ? [] : sources).filter((path) =>
    around.digest(path, 'documented words', documentedWords)?.has(words[0] ?? ''),
  );
  return [...declaring, ...defining].flatMap((path) => around.outline(path, entry) ?? []);
}

export function declarations(entry: Entry, around: Surroundings): Entry[] {
  // In kernel-doc, the comment that a bare type gets will list its members.
  if (isMember(entry) && followsKerneldoc(entry.source) && !kerneldocAbove(outermostType(entry)))
    return [outermostType(entry), entry];
  if (!isRedeclarable(entry) || (!entry.callable && isMember(entry))) return [];
  const own = around.outlineOf(entry);
  const outlines = [own, ...(isLocalToFile(entry) ? [] : outlinesNaming(entry, around))];
  const found = outlines.flatMap((outline) => {
    const overloads = !entry.has('macro') && ![own, outline].some(({ path }) => path.endsWith('.c'));
    const same = (declarationsByName(outline).get(scopedName(entry)) ?? []).filter(
      (other) => isSameThing(entry, other, overloads) && (outline === own || !isLocalToFile(other)),
    );
    return same.map((other) => ({ path: outline.path, entry: other }));
  });
  return inOrder(found);
}

function baseNames({ node }: Entry): string[] {
  const bases = parts(parts(node).find(({ type }) => type === 'base_class_clause'));
  return bases.flatMap((base) => (base.type === 'access_specifier' ? [] : (nameIn(base)?.text ?? [])));
}

function classNamed(name: string, from: Entry, around: Surroundings): Entry | undefined {
  const classIn = (outline: Outline | undefined): Entry | undefined =>
    (outline && classesByName(outline).get(name))?.find(
      ({ source, start }) => !(source === from.source && start === from.start),
    );
  const own = around.outlineOf(from);
  const near = classIn(own);
  if (near) return near;
  for (const path of relatedTo(around)(own).headers) {
    const found = around.digest(path, 'class words', classWords)?.has(name) && classIn(around.outline(path, from));
    if (found) return found;
  }
  return undefined;
}

const ancestors = lineage((type, around) => baseNames(type).flatMap((name) => classNamed(name, type, around) ?? []));

const isVirtual = (method: Entry): boolean => method.has('doc_inherited') || /\bvirtual\b/.test(headOf(method));

/** The virtual methods of the same signature in its class's ancestors, nearest first. */
export function overridden(method: Entry, around: Surroundings): Entry[] {
  if (!method.callable || method.owner?.kind !== 'class') return [];
  return ancestors(method.owner, around)
    .flatMap((base) => membersNamed(base, method.signature.name))
    .filter((other) => isVirtual(other) && overloadOf(other) === overloadOf(method));
}
