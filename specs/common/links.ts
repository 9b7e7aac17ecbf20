/** What the languages share in judging links. Doc tools look further than compilers do, so these look further too. */
import {
  dirname,
  type FoundFiles,
  type Link,
  type LinkFacts,
  type LinkForm,
  type Node,
  outwards,
  type ProjectSymbol,
  type Resolution,
  type Source,
  stepsOf,
  UNKNOWN,
} from '../../src/kit';
import { fileShows, type MentionFacts } from './mentions';

/** How many files that mention a name are parsed to find its definition. */
const MAX_PARSED = 8;
/** How many are parsed to learn that none of their mentions is a definition. */
const MAX_JUDGED = 24;

export function form(pattern: RegExp, facts: Omit<LinkForm, 'pattern'> = {}): LinkForm {
  return { pattern: new RegExp(pattern, `dg${pattern.flags}`), ...facts };
}

/** The smallest nodes in which a global pattern matches, each once. It finds the comments that have links. */
export function nodesMatching({ text, root }: Source, pattern: RegExp): Node[] {
  const nodes: Node[] = [];
  for (const { index } of text.matchAll(pattern)) {
    const node = index < (nodes.at(-1)?.endIndex ?? 0) ? undefined : root.descendantForIndex(index, index + 1);
    if (node) nodes.push(node);
  }
  return nodes;
}

/** The doc comments in block form that have a link, whatever they stand above. */
export const docBlocksWithLinks: NonNullable<LinkFacts['otherComments']> = (source) =>
  nodesMatching(source, /\{@link|@see\b/g)
    .filter(({ type, startIndex }) => type.endsWith('comment') && source.text.startsWith('/**', startIndex))
    .map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex - 2, margin: /^\s*(?:\/\*\*|\*)? ?/ }));

export interface ProjectFacts {
  readonly endings: readonly string[];
  /** The files of other languages whose names this one can use, as Java can Kotlin's. Any mention there counts. */
  readonly foreignEndings?: readonly string[];
  /** Files that mark the project's folder where there is no repository. */
  readonly manifests: readonly string[];
  /** Text that cannot define a name, such as the links themselves. It has no group. */
  readonly definesNothing: RegExp;
  /** Whether a name that the file does not bind may be the language's or a dependency's. */
  readonly mayBeOutside: (steps: readonly string[], link: Link) => boolean;
  /** Whether a name without a qualifier may be a member of an outside parent. By default any may. */
  readonly mayInherit?: (name: string, link: Link) => boolean;
  /** Whether only the project's code could define the last step of a name that leads to no definition. */
  readonly isProjectsToDefine?: (steps: readonly string[], link: Link) => boolean;
  /** The syntax shows every member of a type, so a mere mention of a missing one means nothing. */
  readonly hasStaticTypes?: boolean;
  /** How to tell which mentions of a word count. Without it, all do that `definesNothing` leaves. */
  readonly mentions?: MentionFacts;
  /** Whether a namespace that spans files, and so has no symbol, is the project's. */
  readonly isOwnNamespace?: (steps: readonly string[], link: Link) => boolean;
}

/** Whether a link's first step could be a name that was not seen: an outside parent's member, or a wildcard's. */
function maySeeMore(name: string, link: Link, facts: ProjectFacts): boolean {
  const { scope, around } = link;
  const scopes = [...outwards(scope)];
  const types = facts.mayInherit?.(link.name, link) === false ? [] : scopes.filter(({ isType }) => isType);
  const mayHave = (parent: string): boolean => !scope.facts.lacksMember?.(parent, name);
  const wildcards = scope.facts.isolatesNamespaces ? scopes.flatMap((each) => each.named('*')) : scope.namedInFile('*');
  return (
    scope.file.isIncomplete ||
    types.some((type) =>
      around.symbols.ancestorsOf(type).some((parent) => parent.kind === 'outside' && mayHave(parent.name)),
    ) ||
    mayComeFromOutside(
      name,
      wildcards.filter(({ record }) => !record.isOnlyExported),
      link,
      facts,
    )
  );
}

/** The module or type of the project whose names a wildcard import takes. */
function holderOf(wildcard: ProjectSymbol, { around }: Link): ProjectSymbol | undefined {
  const { record, facts, outer = wildcard } = wildcard;
  const { module, path = [] } = record.target ?? {};
  if (module !== undefined && path.length === 0) {
    const location = facts.findModule?.(module, outer, around);
    if (typeof location !== 'object' || 'namespace' in location) return undefined;
    return 'symbol' in location ? location.symbol : around.symbols.moduleAt(location.path, wildcard);
  }
  const meaning = around.symbols.resolve(module === undefined ? path : [module, ...path], outer);
  return meaning.status === 'found' ? meaning.symbols[0] : undefined;
}

/**
 * Whether some wildcard imports may bring a name from outside the project. `use super::*` and `from .shapes import *`
 * do not, unless that module has such an import itself.
 */
function mayComeFromOutside(name: string, wildcards: ProjectSymbol[], link: Link, facts: ProjectFacts): boolean {
  const reached = new Set(wildcards);
  for (const wildcard of reached) {
    const steps = wildcard.record.target?.path ?? [];
    if (wildcard.facts.wildcardLacks?.(steps, name) || facts.isOwnNamespace?.(steps, link)) continue;
    const holder = holderOf(wildcard, link);
    const [whole] = holder ? link.around.symbols.holdersOf(holder) : [];
    if (!whole) return true;
    for (const inner of whole.named('*')) reached.add(inner);
  }
  return false;
}

/** The folder that holds the whole project: its repository, or else the nearest that has a manifest. */
export function searchedFolder(manifests: readonly string[], around: Link['around']): string | undefined {
  const manifest = around.findUp(manifests);
  return around.root ?? (manifest && dirname(manifest));
}

const stemOf = (path: string): string | undefined => path.split(/[\\/]/).at(-1)?.split('.')[0];

/**
 * Resolves a link as doc tools do, which also find a name that the file does not import. Such a name is missing only
 * if no file of the project shows that it exists. A member is missing only if the file of its type does not show it
 * either, since a comment or a decorator there may define it.
 */
export function resolveInProject(facts: ProjectFacts): (link: Link, name?: string) => Resolution {
  const pattern = new RegExp(String.raw`${facts.definesNothing.source}|([\p{L}\p{N}_$]+)`, 'gmu');
  const ignored = new RegExp(facts.definesNothing.source, 'gmu');
  const isForeign = (path: string): boolean => !!facts.foreignEndings?.some((ending) => path.endsWith(ending));
  const wordsOf = (text: string): Set<string | undefined> =>
    new Set([...text.matchAll(pattern)].map(([, word]) => word));
  let own: { text: string; words: ReadonlySet<string | undefined> } | undefined;

  function fileMentions(path: string, name: string, { around, source: { text } }: Link): boolean {
    const word = name.replace(/[?!=]$/, '');
    if (path !== around.path) return around.digest(path, `mentions ${pattern.source}`, wordsOf)?.has(word) ?? true;
    if (own?.text !== text) own = { text, words: wordsOf(text) };
    return own.words.has(word);
  }

  function shows(wanted: 'member' | 'name', name: string, path: string, link: Link): boolean {
    if (!fileMentions(path, name, link)) return false;
    return !facts.mentions || seemsMember(path, name, link) || fileShows(wanted, name, path, link, facts.mentions);
  }

  /** A guess that needs no parsing. The file in hand is parsed already. */
  function seemsMember(path: string, name: string, { around }: Link): boolean {
    const { likelyMembers } = facts.mentions ?? {};
    if (!likelyMembers || path === around.path) return false;
    const membersIn = (text: string): Set<string | undefined> =>
      wordsOf(text.replace(ignored, '').match(likelyMembers)?.join(' ') ?? '');
    return !!around.digest(path, `members ${likelyMembers.source}`, membersIn)?.has(name);
  }

  /** Whether one of the files that mention a name shows that it exists. */
  function anyShows(name: string, { paths }: FoundFiles, link: Link): boolean {
    if (!facts.mentions || paths.length > MAX_JUDGED) return paths.length > 0;
    return (
      paths.some((path) => isForeign(path) || seemsMember(path, name, link)) ||
      paths.some((path) => shows('name', name, path, link))
    );
  }

  /** The other files that are named after a word, or have it in a match of a pattern. */
  function filesWith(word: string, sought: RegExp | undefined, { around }: Link): FoundFiles {
    const folder = searchedFolder(facts.manifests, around);
    if (folder === undefined) return { paths: [], isComplete: false };
    const endings = [...facts.endings, ...(facts.foreignEndings ?? [])];
    const { paths, isComplete } = around.search({ folder, endings, word, ...(sought && { pattern: sought }) });
    return { paths: paths.filter((path) => path !== around.path), isComplete };
  }

  /** A guess that needs no parsing, and a far smaller index than that of every word. */
  function likelyHomes(name: string, link: Link): readonly string[] {
    return filesWith(name, facts.mentions?.declaration, link).paths;
  }

  /** `Cart.add`, where the file does not import `Cart`, and one of some files may define it. */
  function fromItsFile(steps: readonly string[], paths: readonly string[], link: Link): Resolution {
    const { symbols } = link.around;
    const [head = ''] = steps;
    if (steps.length === 1 || paths.length > MAX_PARSED || paths.some(isForeign)) return UNKNOWN;
    const modules = paths.flatMap((path) => symbols.moduleAt(path, link.scope) ?? []);
    const [home, ...others] = modules.filter((module) => module.named(head).some(({ isType }) => isType));
    return home && others.length === 0 ? symbols.resolve(steps, home) : UNKNOWN;
  }

  function unbound(steps: readonly string[], link: Link): Resolution {
    const [head = ''] = steps;
    const isBound = link.scope.namedInFile(head).length > 0 || link.scope.facts.selfWords?.includes(head);
    if (head === '' || isBound || facts.mayBeOutside(steps, link)) return UNKNOWN;
    const isShownHere = shows('name', head, link.around.path, link);
    if (isShownHere && steps.length === 1) return UNKNOWN;
    const homes = likelyHomes(head, link);
    // Most links are right, so a file that was only guessed is not parsed if it has the member's name.
    const seemsRight = (path: string): boolean => stemOf(path) !== head && fileMentions(path, steps.at(-1) ?? '', link);
    if (homes.length > 0)
      return steps.length === 1 || homes.some(seemsRight) ? UNKNOWN : fromItsFile(steps, homes, link);
    const found = filesWith(head, pattern, link);
    if (anyShows(head, found, link)) return fromItsFile(steps, found.paths, link);
    return found.isComplete && !isShownHere && !maySeeMore(head, link, facts)
      ? { status: 'missing', name: head }
      : UNKNOWN;
  }

  /** The symbol table cannot be sure of such a name, so it is missing only if no file shows that it exists. */
  function isGoneFromProject(steps: readonly string[], link: Link): boolean {
    const name = steps.at(-1) ?? '';
    if (!facts.isProjectsToDefine?.(steps, link) || shows('name', name, link.around.path, link)) return false;
    if (likelyHomes(name, link).length > 0) return false;
    const found = filesWith(name, pattern, link);
    return found.isComplete && !anyShows(name, found, link);
  }

  return (link, name = link.name) => {
    const direct = link.around.symbols.resolve(name, link.scope);
    if ((direct.status === 'external' || direct.status === 'unknown') && isGoneFromProject(stepsOf(name), link))
      return { status: 'missing', name: stepsOf(name).at(-1) ?? '' };
    const meaning = direct.status === 'unknown' ? unbound(stepsOf(name), link) : direct;
    if (meaning.status !== 'missing' || !meaning.from || facts.hasStaticTypes) return meaning;
    return shows('member', meaning.name, meaning.from.path, link) ? UNKNOWN : meaning;
  };
}
