/** What the languages share in judging links. Doc tools look further than compilers do, so these look further too. */
import {
  dirname,
  type FoundFiles,
  type Link,
  type LinkForm,
  outwards,
  type Resolution,
  stepsOf,
  UNKNOWN,
} from '../../src/kit';

/** How many files that mention a name are parsed to find its definition. */
const MAX_PARSED = 8;

export function form(pattern: RegExp, facts: Omit<LinkForm, 'pattern'> = {}): LinkForm {
  return { pattern: new RegExp(pattern, `dg${pattern.flags}`), ...facts };
}

export interface ProjectFacts {
  readonly endings: readonly string[];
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
}

/** Whether a link's first step could be a name that was not seen: an outside parent's member, or a wildcard's. */
function maySeeMore(name: string, link: Link, { mayInherit }: ProjectFacts): boolean {
  const { scope, around } = link;
  const scopes = [...outwards(scope)];
  const types = mayInherit?.(link.name, link) === false ? [] : scopes.filter(({ isType }) => isType);
  const mayHave = (parent: string): boolean => !scope.facts.lacksMember?.(parent, name);
  const wildcards = scope.facts.isolatesNamespaces ? scopes.flatMap((each) => each.named('*')) : scope.namedInFile('*');
  return (
    scope.file.isIncomplete ||
    types.some((type) =>
      around.symbols.ancestorsOf(type).some((parent) => parent.kind === 'outside' && mayHave(parent.name)),
    ) ||
    wildcards.some((wildcard) => !wildcard.record.isOnlyExported && !leadsIntoProject(wildcard, link))
  );
}

/** `use super::*`, `from .shapes import *` and `import static shop.Cart.*` bring only the project's names. */
function leadsIntoProject({ record: { target }, facts, module }: Link['scope'], { around }: Link): boolean {
  if (!target) return false;
  if (target.module !== undefined && target.module.startsWith('.')) return true;
  if (facts.moduleWords?.includes(target.path[0] ?? '')) return true;
  const meaning = target.module === undefined ? around.symbols.resolve(target.path, module) : undefined;
  return meaning?.status === 'found' && meaning.symbols[0].isType;
}

/**
 * Resolves a link as doc tools do, which also find a name that the file does not import. Such a name is missing only
 * if no file of the project so much as mentions it. A member is missing only if the file of its type does not
 * mention it either, since a comment or a decorator there may define it.
 */
export function resolveInProject(facts: ProjectFacts): (link: Link, name?: string) => Resolution {
  const pattern = new RegExp(String.raw`${facts.definesNothing.source}|([\p{L}\p{N}_$]+)`, 'gmu');
  const wordsOf = (text: string): Set<string | undefined> =>
    new Set([...text.matchAll(pattern)].map(([, word]) => word));
  let own: { text: string; words: ReadonlySet<string | undefined> } | undefined;

  function fileMentions(path: string, name: string, { around, source: { text } }: Link): boolean {
    const word = name.replace(/[?!=]$/, '');
    if (path !== around.path) return around.digest(path, `mentions ${pattern.source}`, wordsOf)?.has(word) ?? true;
    if (own?.text !== text) own = { text, words: wordsOf(text) };
    return own.words.has(word);
  }

  function filesMentioning(word: string, { around }: Link): FoundFiles {
    const manifest = around.findUp(facts.manifests);
    const folder = around.root ?? (manifest && dirname(manifest));
    if (folder === undefined) return { paths: [], isComplete: false };
    const { paths, isComplete } = around.search({ folder, endings: facts.endings, word, pattern });
    return { paths: paths.filter((path) => path !== around.path), isComplete };
  }

  /** `Cart.add`, where the file does not import `Cart`. */
  function fromItsFile(
    steps: readonly string[],
    { paths }: FoundFiles,
    { around: { symbols }, scope }: Link,
  ): Resolution {
    const [head = ''] = steps;
    const isNamedForIt = (path: string): boolean => path.split(/[\\/]/).at(-1)?.split('.')[0] === head;
    const modules = (paths.length > MAX_PARSED ? paths.filter(isNamedForIt) : paths).flatMap(
      (path) => symbols.moduleAt(path, scope) ?? [],
    );
    const [home, ...others] = modules.filter((module) => module.named(head).some(({ isType }) => isType));
    return home && others.length === 0 ? symbols.resolve(steps, home) : UNKNOWN;
  }

  function unbound(steps: readonly string[], link: Link): Resolution {
    const [head = ''] = steps;
    const isBound = link.scope.namedInFile(head).length > 0 || link.scope.facts.selfWords?.includes(head);
    if (head === '' || isBound || facts.mayBeOutside(steps, link)) return UNKNOWN;
    const isMentionedHere = fileMentions(link.around.path, head, link);
    if (isMentionedHere && steps.length === 1) return UNKNOWN;
    const found = filesMentioning(head, link);
    if (found.paths.length > 0) return steps.length > 1 ? fromItsFile(steps, found, link) : UNKNOWN;
    return found.isComplete && !isMentionedHere && !maySeeMore(head, link, facts)
      ? { status: 'missing', name: head }
      : UNKNOWN;
  }

  /** The symbol table cannot be sure of such a name, so it is missing only if no code has that word. */
  function isGoneFromProject(steps: readonly string[], link: Link): boolean {
    const name = steps.at(-1) ?? '';
    if (!facts.isProjectsToDefine?.(steps, link) || fileMentions(link.around.path, name, link)) return false;
    const { paths, isComplete } = filesMentioning(name, link);
    return isComplete && paths.length === 0;
  }

  return (link, name = link.name) => {
    const direct = link.around.symbols.resolve(name, link.scope);
    if ((direct.status === 'external' || direct.status === 'unknown') && isGoneFromProject(stepsOf(name), link))
      return { status: 'missing', name: stepsOf(name).at(-1) ?? '' };
    const meaning = direct.status === 'unknown' ? unbound(stepsOf(name), link) : direct;
    if (meaning.status !== 'missing' || !meaning.from || facts.hasStaticTypes) return meaning;
    return fileMentions(meaning.from.path, meaning.name, link) ? UNKNOWN : meaning;
  };
}
