import { type Language as Grammar, type Node, Query, type QueryMatch } from 'web-tree-sitter';
import { messageOf, SetupError } from '../errors';
import { countBreaks, type Span } from '../text/lines';
import type { QueryFile } from './files';
import { claimMatchPredicates, compilePredicate, type MatchTest } from './predicates';

/** A capture's name, taken apart: `@function.parameters.name` has a kind, one list and a property. */
export interface Route {
  readonly kind: string;
  readonly lists: readonly string[];
  readonly property: string;
}

export interface Pattern {
  /** The kinds that its captures and settings name. */
  readonly kinds: readonly string[];
  /** `(#set! function.name "call")` gives a property without a node of its own. */
  readonly settings: readonly { readonly route: Route; readonly value: string }[];
  /** `(#set! function.end_point.position "start")`, by the capture's name. */
  readonly positions: ReadonlyMap<string, string>;
  readonly tests: readonly MatchTest[];
}

export interface DocsQuery {
  readonly routes: ReadonlyMap<string, Route | undefined>;
  readonly patterns: readonly Pattern[];
  /** The built-in patterns never start at the root of the tree, so they can run on one top-level node. */
  readonly builtIn: boolean;
  /** The matches under a node; with a span, only those that start at a node that touches it. */
  matches(node: Node, span?: Span): QueryMatch[];
}

function routeOf(name: string): Route | undefined {
  const [kind = '', ...path] = name.split('.');
  const property = path.pop();
  if (property === undefined || kind.startsWith('_')) return undefined;
  return { kind, lists: path.map((list) => (list === 'extentions' ? 'extensions' : list)), property };
}

function readPattern(query: Query, index: number): Pattern {
  const positions = new Map<string, string>();
  const settings: { route: Route; value: string }[] = [];
  for (const [key, value] of Object.entries(query.setProperties[index] ?? {})) {
    const route = routeOf(key);
    if (key.endsWith('.position')) positions.set(key.slice(0, -'.position'.length), value ?? 'end');
    else if (route) settings.push({ route, value: value ?? '' });
  }
  const captured = query.captureNames.filter((_, capture) => query.captureQuantifiers[index]?.[capture]);
  const routes = [...captured.flatMap((name) => routeOf(name) ?? []), ...settings.map(({ route }) => route)];
  const tests = query.predicatesForPattern(index).map(compilePredicate);
  return { kinds: [...new Set(routes.map(({ kind }) => kind))], settings, positions, tests };
}

/** The error for a fault at an offset of the files' joined text. */
function broken(files: readonly QueryFile[], offset: number, error: unknown): SetupError {
  let at = offset;
  for (const file of files) {
    const text = claimMatchPredicates(file.text);
    if (at <= text.length || file === files.at(-1)) {
      const line = countBreaks(text, 0, Math.min(at, text.trimEnd().length)) + 1;
      const cause = messageOf(error)
        .replace(/ at offset \d+:/, ' at')
        .replace(/\.$/, '');
      return new SetupError(`${file.path}:${line}: broken query: ${cause}. Correct the pattern or remove the file.`);
    }
    at -= text.length + 1;
  }
  return new SetupError(messageOf(error));
}

/** web-tree-sitter gives no position for a malformed `eq?`, `any-of?` or `set!`, so this finds the one that fails alone. */
function locate(grammar: Grammar, source: string, error: unknown): number {
  if (error instanceof Error && 'index' in error && typeof error.index === 'number') return error.index;
  for (const { 0: predicate, index } of source.matchAll(/\(\s*#(?:"(?:\\.|[^"])*"|[^()"])*\)/g)) {
    try {
      new Query(
        grammar,
        `(${(predicate.match(/@[\w.-]+/g) ?? ['']).map((capture) => `(_) ${capture}`).join(' ')} ${predicate})`,
      ).delete();
    } catch {
      return index;
    }
  }
  return 0;
}

/** Compiles the files as one query, because each compilation has a fixed cost that grows with the grammar. */
export function compileQuery(grammar: Grammar, files: readonly QueryFile[]): DocsQuery {
  const source = files.map((file) => claimMatchPredicates(file.text)).join('\n');
  let query: Query;
  try {
    query = new Query(grammar, source);
  } catch (error) {
    throw broken(files, locate(grammar, source, error), error);
  }
  const patterns = Array.from({ length: query.patternCount() }, (_, index) => {
    try {
      return readPattern(query, index);
    } catch (error) {
      const offset = query.startIndexForPattern(index);
      query.delete();
      throw broken(files, offset, error);
    }
  });
  return {
    routes: new Map(query.captureNames.map((name) => [name, routeOf(name)])),
    patterns,
    builtIn: files.every((file) => file.builtIn),
    matches: (node, span) =>
      query
        .matches(node, span && { startIndex: span.start, endIndex: Math.max(span.end, span.start + 1) })
        .filter((match) => patterns[match.patternIndex]?.tests.every((test) => test(match))),
  };
}
