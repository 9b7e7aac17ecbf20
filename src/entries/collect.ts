import type { Node, QueryMatch } from 'web-tree-sitter';
import type { Source } from '../syntax/source';
import { lastStartingBy, type Span } from '../text/lines';
import { Entry, type Target } from './entry';

/** Kinds that make no entry. `any` adds to whichever entry has the node, and `scope` owns parameters and returns. */
const HELPER_KINDS = new Set(['any', 'scope']);

export interface Collection {
  /** In source order, outer before inner. */
  readonly entries: readonly Entry[];
  /** The texts captured as `@exported.name`. */
  readonly exportedNames: ReadonlySet<string>;
  /** Where the last node starts that a match named as a definition, even if the span held no more of it. */
  readonly reach: number;
}

function targetFor(targets: Map<number, Target>, node: Node): Target {
  let target = targets.get(node.id);
  if (!target) {
    target = {
      node,
      start: node.startIndex,
      end: node.endIndex,
      contributions: [],
      kinds: new Map(),
      open: false,
      around: undefined,
    };
    targets.set(node.id, target);
  }
  return target;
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

function innermost(sorted: readonly Target[], kind: string, node: Node): Target | undefined {
  const end = node.endIndex;
  let target = sorted[lastStartingBy(sorted.length, (index) => sorted[index]?.start ?? 0, node.startIndex)];
  while (target && !(target.end >= end && target.kinds.has(kind))) target = target.around;
  return target;
}

/** Of several kinds for one node, the one that the query introduces last is the most specific. */
function kindOf({ kinds }: Target): string | undefined {
  let [best, latest]: [string | undefined, number] = [undefined, -1];
  for (const [kind, pattern] of kinds)
    if (!HELPER_KINDS.has(kind) && pattern > latest) [best, latest] = [kind, pattern];
  return best;
}

function matchesIn(source: Source, span: Span | undefined): QueryMatch[] {
  const { root, syntax } = source;
  // From the root, a query visits every top-level node, however small the span.
  const top = span && syntax.query.builtIn ? root.firstChildForIndex(span.start) : null;
  const alone = span && top && top.startIndex < span.end && source.text.slice(top.endIndex, span.end).trim() === '';
  return syntax.query.matches(alone ? top : root, span);
}

/** The entries of a source. With a span, those that touch it; an entry is complete only if it lies inside. */
export function collect(source: Source, span?: Span): Collection {
  const { patterns, routes } = source.syntax.query;
  const targets = new Map<number, Target>();
  const loose: { kind: string; match: QueryMatch; node: Node }[] = [];
  const exportedNames = new Set<string>();

  for (const match of matchesIn(source, span)) {
    const pattern = patterns[match.patternIndex];
    for (const kind of pattern?.kinds ?? []) {
      let [first, defined]: [Node | undefined, boolean] = [undefined, false];
      for (const { name, node } of match.captures) {
        const route = routes.get(name);
        if (route?.kind !== kind) continue;
        first ??= node;
        if (route.property !== 'definition' || route.lists.length > 0) continue;
        const target = targetFor(targets, node);
        target.contributions.push({ kind, match });
        target.kinds.set(kind, Math.min(match.patternIndex, target.kinds.get(kind) ?? Infinity));
        target.open ||= kind === 'scope' && !!pattern?.settings.some(({ route: { property } }) => property === 'open');
        defined = true;
      }
      if (first && kind === 'exported') exportedNames.add(first.text);
      else if (first && !defined) loose.push({ kind, match, node: first });
    }
  }

  const sorted = nest(targets.values());
  for (const { kind, match, node } of loose) innermost(sorted, kind, node)?.contributions.push({ kind, match });

  const entries: Entry[] = [];
  const inside = new Map<Target | undefined, { entry: Entry | undefined; body: Span | undefined }>();
  for (const target of sorted) {
    const outer = inside.get(target.around);
    const kind = kindOf(target);
    const entry = kind === undefined ? undefined : new Entry(source, target, kind, targets, outer?.entry, outer?.body);
    if (entry) entries.push(entry);
    inside.set(target, {
      entry: entry ?? outer?.entry,
      body: target.kinds.has('scope') && !target.open ? target : outer?.body,
    });
  }
  return { entries, exportedNames, reach: sorted.at(-1)?.start ?? 0 };
}
