import { type Language as Grammar, type Node, Query, type QueryMatch } from 'web-tree-sitter';
import { messageOf, SetupError } from '../errors';
import { byteLength } from '../text/bytes';
import { countBreaks, type Span } from '../text/lines';
import { claimedIn, claimPredicates, offsetOfClaimed } from './claims';
import { addDirective, type Rewrite } from './directives';
import { isExtension, type QueryFile } from './files';
import { QueryLimits } from './limits';
import type { Guard } from './operands';
import { compilePredicate, type MatchTest } from './predicates';

/** A capture's name, taken apart: `@function.parameters.name` has a kind, one list and a property. */
export interface Route {
  readonly kind: string;
  readonly lists: readonly string[];
  readonly property: string;
  /** From `(#set! function.end_point.position "start")`. */
  readonly position: string | undefined;
  /** From `#gsub!` and `#offset!`. */
  readonly rewrite: Rewrite | undefined;
}

/** What one pattern says of one kind. */
export interface KindInPattern {
  readonly kind: string;
  /** The name of the kind's `definition` capture. */
  readonly definition: string;
  /** The kind's captures, by name. */
  readonly routes: ReadonlyMap<string, Route>;
  /** `(#set! function.name "call")` gives a property without a node of its own. */
  readonly settings: readonly { readonly route: Route; readonly value: string }[];
  /** It sets `scope.open`. */
  readonly opens: boolean;
}

export interface Pattern {
  readonly kinds: readonly KindInPattern[];
  /** A match counts only if the pattern's predicates hold. */
  readonly holds: MatchTest;
  /** It is from `docs-symbols.scm`. */
  readonly isForSymbols: boolean;
}

export interface DocsQuery {
  /** The kinds that its patterns name. */
  readonly kinds: ReadonlySet<string>;
  readonly patterns: readonly Pattern[];
  /** The built-in patterns never start at the root of the tree, so they can run on one top-level node. */
  readonly builtIn: boolean;
  /** No file of a user's has taken the place of a built-in one. */
  readonly hasBuiltInPatterns: boolean;
  /** The matches under a node; with a span, only those that start at a node that touches it. */
  matches(node: Node, span?: Span): QueryMatch[];
}

function routeOf(name: string, position?: string, rewrite?: Rewrite): Route | undefined {
  const [kind = '', ...path] = name.split('.');
  const property = path.pop();
  if (property === undefined || kind.startsWith('_')) return undefined;
  const lists = path.map((list) => (list === 'extentions' ? 'extensions' : list));
  return { kind, lists, property, position, rewrite };
}

/** `guardOf` and `fail` give the guard and the error for the nth predicate or directive of the pattern. */
function readPattern(
  query: Query,
  index: number,
  guardOf: (nth: number) => Guard,
  fail: (nth: number, error: unknown) => Error,
): Omit<Pattern, 'isForSymbols'> {
  const tests: MatchTest[] = [];
  const rewrites = new Map<string, Rewrite>();
  claimedIn(query, index).forEach((predicate, nth) => {
    try {
      if (predicate.operator.endsWith('!')) addDirective(rewrites, predicate, guardOf(nth));
      else tests.push(compilePredicate(predicate, guardOf(nth)));
    } catch (error) {
      throw fail(nth, error);
    }
  });
  const set = query.setProperties[index] ?? {};
  const settings = Object.entries(set).flatMap(([key, value]) => {
    const route = key.endsWith('.position') ? undefined : routeOf(key);
    return route ? [{ route, value: value ?? '' }] : [];
  });
  const captures = query.captureNames.flatMap((name, capture) => {
    const route = query.captureQuantifiers[index]?.[capture]
      ? routeOf(name, set[`${name}.position`] ?? undefined, rewrites.get(name))
      : undefined;
    return route ? [[name, route] as const] : [];
  });
  const kinds = [...new Set(captures.map(([, route]) => route.kind))].map((kind) => ({
    kind,
    definition: `${kind}.definition`,
    routes: new Map(captures.filter(([, route]) => route.kind === kind)),
    settings: settings.filter(({ route }) => route.kind === kind),
    opens: kind === 'scope' && 'scope.open' in set,
  }));
  return { kinds, holds: (match) => tests.every((test) => test(match)) };
}

/** It is read on first use, since a request at the cursor meets few of a query's patterns. */
class LazyPattern implements Pattern {
  #pattern: Omit<Pattern, 'isForSymbols'> | undefined;

  constructor(
    readonly isForSymbols: boolean,
    private readonly read: () => Omit<Pattern, 'isForSymbols'>,
  ) {}

  get kinds(): readonly KindInPattern[] {
    return (this.#pattern ??= this.read()).kinds;
  }

  get holds(): MatchTest {
    return (this.#pattern ??= this.read()).holds;
  }
}

/** The file at an offset of the files' joined text, and the place in it, as in `queries/lua/docs.scm:3`. */
function originOf(files: readonly QueryFile[], offset: number): { file?: QueryFile; place: string } {
  let at = offset;
  for (const file of files) {
    const text = claimPredicates(file.text);
    if (at <= text.length || file === files.at(-1))
      return { file, place: `${file.path}:${countBreaks(text, 0, Math.min(at, text.trimEnd().length)) + 1}` };
    at -= text.length + 1;
  }
  return { place: 'docs.scm' };
}

function broken(place: string, error: unknown): SetupError {
  const cause = messageOf(error)
    .replace(/ at offset \d+:/, ' at')
    .replace(/\.$/, '');
  return new SetupError(`${place}: broken query: ${cause}. Correct the pattern or remove the file.`);
}

/** web-tree-sitter gives no position for a malformed `set!`, so this finds the one that fails alone. */
function locate(compile: (source: string) => Query, source: string, error: unknown): number {
  if (error instanceof Error && 'index' in error && typeof error.index === 'number') return error.index;
  for (const { 0: predicate, index } of source.matchAll(/\(\s*#(?:"(?:\\.|[^"])*"|[^()"])*\)/g)) {
    try {
      compile(
        `(${(predicate.match(/@[\w.-]+/g) ?? ['']).map((capture) => `(_) ${capture}`).join(' ')} ${predicate})`,
      ).delete();
    } catch (fault) {
      if (fault instanceof SetupError) throw fault;
      return index;
    }
  }
  return 0;
}

/**
 * Compiles the files as one query, because each compilation has a fixed cost that grows with the grammar.
 * `ready` may give the query of a source by other means: from an earlier compilation, or within limits.
 */
export function compileQuery(
  grammar: Grammar,
  files: readonly QueryFile[],
  ready?: (source: string) => Query | undefined,
): DocsQuery {
  const source = files.map((file) => claimPredicates(file.text)).join('\n');
  const compile = (text: string): Query => ready?.(text) ?? new Query(grammar, text);
  let query: Query;
  try {
    query = compile(source);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw broken(originOf(files, locate(compile, source, error)).place, error);
  }
  const usersPaths = files.filter(({ builtIn }) => !builtIn).map(({ path }) => path);
  const docsTexts = files.flatMap((file) => (file.isForSymbols ? [] : claimPredicates(file.text)));
  // The symbols' files come last, and tree-sitter gives a pattern's start in bytes.
  const symbolsStart = byteLength(docsTexts.join('\n'));
  const limits = new QueryLimits(usersPaths);
  const patterns = Array.from({ length: query.patternCount() }, (_, index) => {
    const start = (): number => query.startIndexForPattern(index);
    const placeOf = (nth: number): string => originOf(files, offsetOfClaimed(source, start(), nth)).place;
    const guardOf = (nth: number): Guard => {
      const isBuiltIn = usersPaths.length === 0 || originOf(files, start()).file?.builtIn;
      return isBuiltIn ? (apply) => apply : limits.guardAt(() => placeOf(nth));
    };
    const read = (): Omit<Pattern, 'isForSymbols'> =>
      readPattern(query, index, guardOf, (nth, error) => {
        const place = placeOf(nth);
        query.delete();
        return broken(place, error);
      });
    const isForSymbols = start() >= symbolsStart;
    // A fault in a user's query is reported at once. The build has read the built-in ones.
    return isForSymbols || usersPaths.length === 0 ? new LazyPattern(isForSymbols, read) : { ...read(), isForSymbols };
  });
  const isInDocs = (capture: number): boolean =>
    patterns.some(({ isForSymbols }, index) => !isForSymbols && query.captureQuantifiers[index]?.[capture]);
  return {
    kinds: new Set(query.captureNames.flatMap((name, capture) => (isInDocs(capture) && routeOf(name)?.kind) || [])),
    patterns,
    builtIn: usersPaths.length === 0,
    hasBuiltInPatterns: files.every((file) => file.builtIn || isExtension(file)),
    matches(node, span) {
      const range = span && { startIndex: span.start, endIndex: Math.max(span.end, span.start + 1) };
      if (usersPaths.length === 0) return query.matches(node, range);
      return limits.search(node.endIndex - node.startIndex, (isLate) =>
        query.matches(node, { ...range, progressCallback: isLate }),
      );
    },
  };
}
