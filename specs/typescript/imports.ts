import { basename, dirname, join, sequence, type Surroundings } from '../../src/kit';

/** Follows a name through relative imports and re-exports, by the text alone: most files on the way need no parse. */

export interface Origin {
  readonly path: string;
  readonly name: string;
}

interface Link {
  readonly specifier: string;
  readonly name: string;
}

export interface Links {
  /** Where each imported or re-exported name comes from. */
  readonly named: ReadonlyMap<string, Link>;
  /** The specifiers of `export * from`. */
  readonly starred: readonly string[];
  /** The types that it exports, by the name that importers use. */
  readonly declared: ReadonlyMap<string, string>;
}

/** `import type A, { B as C } from './a'`, `export * from './a'` */
const LINK = sequence(
  [/^[^\S\n]*(?:import|export) (?:type )?/, /(?:([\w$]+),? )?(?:\{([^{}]*)\} ?|(\*) )?/, /from ["'](\.[^"'\n]*)["']/],
  'gm',
);
/** `B`, `type B as C` */
const SPECIFIER = /(?:\btype\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?/g;
/** `export default abstract class A`, `interface A` */
const DECLARATION = sequence(
  [/^\uFEFF?(?:export )?(default )?(?:declare )?(?:abstract )?/, /(?:class|interface|namespace) ([\w$]+)/],
  'gm',
);
/** `export default A;` */
const DEFAULT_EXPORT = /^export default ([\w$]+);?$/m;
const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '/index.ts', '/index.tsx', '/index.d.ts'];
const MAX_VISITED = 64;

export function linksIn(text: string): Links {
  const named = new Map<string, Link>();
  const starred: string[] = [];
  for (const [, byDefault, list = '', star, specifier = ''] of text.matchAll(LINK)) {
    if (star) starred.push(specifier);
    if (byDefault) named.set(byDefault, { specifier, name: 'default' });
    for (const [, name = '', alias = name] of list.matchAll(SPECIFIER)) named.set(alias, { specifier, name });
  }
  const declared = new Map<string, string>();
  for (const [, isDefault, name = ''] of text.matchAll(DECLARATION)) declared.set(isDefault ? 'default' : name, name);
  const byDefault = DEFAULT_EXPORT.exec(text)?.[1];
  if (byDefault && declared.has(byDefault)) declared.set('default', byDefault);
  return { named, starred, declared };
}

function resolve(specifier: string, from: string, around: Surroundings): string | undefined {
  const stem = join(dirname(from), specifier.replace(/\.[cm]?[jt]sx?$/, ''));
  return ENDINGS.map((ending) => stem + ending).find((path) => around.namesIn(dirname(path)).includes(basename(path)));
}

function leads({ named, starred }: Links, { path, name }: Origin, around: Surroundings): Origin[] {
  const link = named.get(name);
  return (link ? [link] : starred.map((specifier) => ({ specifier, name }))).flatMap((next) => {
    const target = resolve(next.specifier, path, around);
    return target === undefined ? [] : [{ path: target, name: next.name }];
  });
}

/** Where a type that a file imports is declared, and its name there. */
export function originOf(used: Origin, links: Links, around: Surroundings): Origin | undefined {
  const queue = links.named.has(used.name) ? leads(links, used, around) : [];
  for (const { path, name } of queue) {
    const found = around.digest(path, 'TypeScript links', linksIn);
    const declared = found?.declared.get(name);
    if (declared !== undefined) return { path, name: declared };
    if (found && queue.length < MAX_VISITED) queue.push(...leads(found, { path, name }, around));
  }
  return undefined;
}
