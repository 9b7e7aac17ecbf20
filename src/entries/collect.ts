import type { Node, QueryCapture, QueryMatch } from 'web-tree-sitter';
import type { KindInPattern } from '../query/compile';
import { lastStartingBy, type Span } from '../text/lines';
import { MergedEntry } from './entry';
import type { Collection, Entry, ExportedName, Source, SymbolMatch } from './model';
import { Target } from './target';

export type { Collection };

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

const kept = new WeakMap<Source, { readonly matches: QueryMatch[]; outermost?: Collection }>();

/** Runs the query on a source that several requests will collect whole, and keeps the matches and entries for them. */
export function keepMatches(source: Source): void {
  if (!kept.has(source)) kept.set(source, { matches: matchesIn(source, undefined) });
}

function matchesIn(source: Source, span: Span | undefined): QueryMatch[] {
  const { root, syntax } = source;
  if (!span) return kept.get(source)?.matches ?? syntax.query.matches(root);
  // From the root, a query visits every top-level node, however small the span.
  const top = syntax.query.builtIn ? root.firstChildForIndex(span.start) : null;
  const alone = top && top.startIndex < span.end && source.text.slice(top.endIndex, span.end).trim() === '';
  return syntax.query.matches(alone ? top : root, span);
}

/** Sorts matches by the nodes that they name as definitions. */
class Targets {
  constructor(
    private readonly source: Source,
    private readonly matches: readonly QueryMatch[],
  ) {}

  readonly byId = new Map<number, Target>();
  readonly exports: ExportedName[] = [];
  /** Matches that name no definition, and so belong to the one around them. */
  readonly loose: { readonly part: KindInPattern; readonly match: QueryMatch; readonly node: Node }[] = [];

  add(wanted: (part: KindInPattern, match: QueryMatch) => boolean): this {
    for (const match of this.matches) {
      const pattern = this.source.syntax.query.patterns[match.patternIndex];
      if (!pattern || pattern.isForSymbols) continue;
      for (const part of pattern.kinds) if (wanted(part, match) && pattern.holds(match)) this.#add(match, part);
    }
    return this;
  }

  /** Their predicates are tested only now, since most requests never ask the symbol table. */
  symbolMatches(): SymbolMatch[] {
    return this.matches.flatMap((match) => {
      const pattern = this.source.syntax.query.patterns[match.patternIndex];
      return pattern?.isForSymbols && pattern.holds(match) ? pattern.kinds.map((part) => ({ part, match })) : [];
    });
  }

  #add(match: QueryMatch, part: KindInPattern): void {
    let first: QueryCapture | undefined;
    let defined = false;
    for (const capture of match.captures) {
      const { name, node } = capture;
      if (name === part.definition) {
        const target = this.byId.get(node.id) ?? new Target(node);
        this.byId.set(node.id, target);
        target.add(part, match);
        defined = true;
      } else if (!first && part.routes.has(name)) first = capture;
    }
    if (!first || defined) return;
    const { name, node } = first;
    if (part.kind !== 'exported') this.loose.push({ part, match, node });
    else
      this.exports.push({
        name: part.routes.get(name)?.rewrite?.(node, this.source.text) ?? node.text,
        start: node.startIndex,
      });
  }
}

/** Tells whether an offset lies inside a function, given the scopes, outer before inner. */
function nestingTest(scopes: readonly Target[]): (offset: number) => boolean {
  const outermost: Target[] = [];
  for (const scope of scopes) if (!scope.open && scope.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(scope);
  const startOf = (index: number): number => outermost[index]?.start ?? 0;
  return (offset) => offset < (outermost[lastStartingBy(outermost.length, startOf, offset - 1)]?.end ?? 0);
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
    const entry = kind === undefined ? undefined : new MergedEntry(source, target, kind, byId, around?.entry, body);
    if (entry) entries.push(entry);
    target.nestedIn = body;
    target.entry = entry ?? around?.entry;
  }
  return entries;
}

function collection(source: Source, targets: Targets, outermostOnly: boolean): Collection {
  const { byId, loose, exports } = targets;
  const sorted = nest(byId.values());
  for (const { part, match, node } of loose) {
    const holds = (target: Target): boolean =>
      target.has(part.kind) && (target.start < node.startIndex || target.end >= node.endIndex);
    innermost(sorted, node.startIndex, holds)?.contributions.push({ part, match });
  }
  let nesting: ((offset: number) => boolean) | undefined;
  const exportedNames = new Set(exports.map(({ name }) => name));
  return {
    entries: entriesOf(source, sorted, byId, outermostOnly),
    exportedNames,
    exports,
    reach: sorted.at(-1)?.start ?? 0,
    symbolMatches: () => targets.symbolMatches(),
    isNested: (offset) => (nesting ??= nestingTest(sorted.filter(({ isScope }) => isScope)))(offset),
  };
}

/** The entries of a source. With a span, those that touch it; an entry is complete only if it lies inside. */
export function collect(source: Source, span?: Span): Collection {
  return collection(
    source,
    new Targets(source, matchesIn(source, span)).add(() => true),
    false,
  );
}

/**
 * The entries outside all functions. The matches inside them, which are most, are dropped before any work is
 * spent on them.
 */
export function collectOutermost(source: Source): Collection {
  const known = kept.get(source);
  return known ? (known.outermost ??= outermostOf(source)) : outermostOf(source);
}

function outermostOf(source: Source): Collection {
  const targets = new Targets(source, matchesIn(source, undefined)).add(({ kind }) => kind === 'scope');
  const isNested = nestingTest(nest(targets.byId.values()));
  targets.add(
    ({ kind, definition }, { captures }) =>
      kind !== 'scope' && !isNested(captures.find(({ name }) => name === definition)?.node.startIndex ?? 0),
  );
  return collection(source, targets, true);
}
