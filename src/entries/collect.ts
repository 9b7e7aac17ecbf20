import type { Node, QueryMatch } from 'web-tree-sitter';
import type { KindInPattern } from '../query/compile';
import type { Source } from '../syntax/source';
import { lastStartingBy, type Span } from '../text/lines';
import { Entry } from './entry';
import { Target } from './target';

export interface Collection {
  /** In source order, outer before inner. */
  readonly entries: readonly Entry[];
  /** The texts captured as `@exported.name`. */
  readonly exportedNames: ReadonlySet<string>;
  /** Where the last node starts that a match named as a definition, even if the span held no more of it. */
  readonly reach: number;
}

/** Sorts targets outer before inner, and links each to the one around it. */
function nest(targets: Iterable<Target>): Target[] {
  const sorted = [...targets].sort((a, b) => a.start - b.start || b.end - a.end);
  let around: Target | undefined;
  for (const target of sorted) {
    while (around && around.end < target.end) around = around.around;
    target.around = around;
    around = target;
  }
  return sorted;
}

/** The innermost target around an offset that passes a test. */
function innermost(sorted: readonly Target[], offset: number, test: (target: Target) => boolean): Target | undefined {
  let target = sorted[lastStartingBy(sorted.length, (index) => sorted[index]?.start ?? 0, offset)];
  while (target && !(target.end > offset && test(target))) target = target.around;
  return target;
}

function matchesIn(source: Source, span: Span | undefined): QueryMatch[] {
  const { root, syntax } = source;
  // From the root, a query visits every top-level node, however small the span.
  const top = span && syntax.query.builtIn ? root.firstChildForIndex(span.start) : null;
  const alone = span && top && top.startIndex < span.end && source.text.slice(top.endIndex, span.end).trim() === '';
  return syntax.query.matches(alone ? top : root, span);
}

/** Sorts matches by the nodes that they name as definitions. */
class Targets {
  readonly byId = new Map<number, Target>();
  readonly exportedNames = new Set<string>();
  /** Matches that name no definition, and so belong to the one around them. */
  readonly loose: { readonly part: KindInPattern; readonly match: QueryMatch; readonly node: Node }[] = [];

  add(match: QueryMatch, part: KindInPattern): void {
    let first: Node | undefined;
    let defined = false;
    for (const { name, node } of match.captures) {
      if (name === part.definition) {
        const target = this.byId.get(node.id) ?? new Target(node);
        this.byId.set(node.id, target);
        target.add(part, match);
        defined = true;
      } else if (!first && part.routes.has(name)) first = node;
    }
    if (!first || defined) return;
    if (part.kind === 'exported') this.exportedNames.add(first.text);
    else this.loose.push({ part, match, node: first });
  }
}

/** Tells whether a node lies inside a function, given the scopes. */
function nestingTest(scopes: Iterable<Target>): (node: Node | undefined) => boolean {
  const bodies = nest(scopes).filter((scope) => !scope.open);
  const outermost: Target[] = [];
  for (const body of bodies) if (body.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(body);
  const startOf = (index: number): number => outermost[index]?.start ?? 0;
  return (node) =>
    !!node && node.startIndex < (outermost[lastStartingBy(outermost.length, startOf, node.startIndex - 1)]?.end ?? 0);
}

function entriesOf(
  source: Source,
  sorted: readonly Target[],
  byId: ReadonlyMap<number, Target>,
  outermostOnly: boolean,
): Entry[] {
  const entries: Entry[] = [];
  for (const target of sorted) {
    const { around } = target;
    const body = around && (around.isScope && !around.open ? around : around.nestedIn);
    const kind = outermostOnly && body ? undefined : target.kind;
    const entry = kind === undefined ? undefined : new Entry(source, target, kind, byId, around?.entry, body);
    if (entry) entries.push(entry);
    target.nestedIn = body;
    target.entry = entry ?? around?.entry;
  }
  return entries;
}

/**
 * The entries of a source. With a span, those that touch it; an entry is complete only if it lies inside.
 * `outermostOnly` drops what is nested in functions before any work is spent on it, which is most of a file.
 */
export function collect(source: Source, span?: Span, outermostOnly = false): Collection {
  const { patterns } = source.syntax.query;
  const targets = new Targets();
  const matches = matchesIn(source, span);
  const addAll = (wanted: (part: KindInPattern, match: QueryMatch) => boolean): void => {
    for (const match of matches) {
      const pattern = patterns[match.patternIndex];
      if (!pattern) continue;
      for (const part of pattern.kinds) if (wanted(part, match) && pattern.holds(match)) targets.add(match, part);
    }
  };
  if (outermostOnly) {
    addAll(({ kind }) => kind === 'scope');
    const isNested = nestingTest(targets.byId.values());
    addAll(
      ({ kind, definition }, match) =>
        kind !== 'scope' && !isNested(match.captures.find(({ name }) => name === definition)?.node),
    );
  } else addAll(() => true);

  const sorted = nest(targets.byId.values());
  for (const { part, match, node } of targets.loose) {
    innermost(
      sorted,
      node.startIndex,
      (target) => target.has(part.kind) && (target.start < node.startIndex || target.end >= node.endIndex),
    )?.contributions.push({ part, match });
  }
  const entries = entriesOf(source, sorted, targets.byId, outermostOnly);
  return { entries, exportedNames: targets.exportedNames, reach: sorted.at(-1)?.start ?? 0 };
}
