import type { Node, QueryMatch } from 'web-tree-sitter';
import type { Route } from '../query/compile';
import type { Source } from '../syntax/source';
import { contains } from '../text/lines';
import { Capture, Properties } from './capture';

/** One match, as it bears on one kind. */
export interface Contribution {
  readonly kind: string;
  readonly match: QueryMatch;
}

interface Routed {
  readonly route: Route;
  readonly capture: Capture;
}

function routed(source: Source, owner: Node, { kind, match }: Contribution): Routed[] {
  const { routes, patterns } = source.syntax.query;
  const pattern = patterns[match.patternIndex];
  const found: Routed[] = [];
  for (const { name, node } of match.captures) {
    const route = routes.get(name);
    if (route?.kind !== kind) continue;
    const inner =
      route.property === 'name' && route.lists[0] !== 'throws' && source.language.nameIn
        ? source.language.nameIn(node)
        : node;
    if (inner) found.push({ route, capture: new Capture(source, inner, undefined, pattern?.positions.get(name)) });
  }
  for (const { route, value } of pattern?.settings ?? []) {
    if (route.kind !== kind) continue;
    const beside =
      route.lists.length > 0 ? found.find((other) => other.route.lists.join() === route.lists.join()) : undefined;
    found.push({ route, capture: new Capture(source, beside?.capture.syntax ?? owner, value) });
  }
  return found;
}

function holds(item: Properties, capture: Capture): boolean {
  const definition = item.get('definition');
  return definition !== undefined && contains(definition, capture);
}

function itemFor(target: Properties, list: string, definition: Capture): Properties {
  let items = target.lists.get(list);
  if (!items) target.lists.set(list, (items = []));
  // Matches arrive nearly in source order, so both searches end within a step or two.
  const at = items.findLastIndex((item) => (item.get('definition')?.start ?? 0) < definition.start) + 1;
  const known = items.slice(at).find((item) => item.get('definition')?.syntax.id === definition.syntax.id);
  if (known) return known;
  const item = new Properties();
  item.offer('definition', definition);
  items.splice(at, 0, item);
  return item;
}

/** Stores one match's captures. A list capture with no definition in its match goes to the item around it, or is one. */
function store(target: Properties, captures: readonly Routed[], depth: number): void {
  const deeper = new Map<Properties, Routed[]>();
  for (const entry of captures) {
    const { route, capture } = entry;
    const list = route.lists[depth];
    if (list === undefined) {
      target.offer(route.property, capture);
      continue;
    }
    const definitions = captures.filter(
      (other) =>
        other.route.property === 'definition' &&
        other.route.lists.length === depth + 1 &&
        other.route.lists[depth] === list,
    );
    const definition = definitions.findLast((other) => other.capture.start <= capture.start) ?? definitions[0];
    const around = definition ? undefined : target.list(list).findLast((item) => holds(item, capture));
    const item = around ?? itemFor(target, list, definition?.capture ?? capture);
    deeper.set(item, [...(deeper.get(item) ?? []), entry]);
  }
  for (const [item, inner] of deeper) store(item, inner, depth + 1);
}

/** Merges the matches that share a definition node. */
export function merge(source: Source, owner: Node, contributions: readonly Contribution[]): Properties {
  const properties = new Properties();
  properties.offer('definition', new Capture(source, owner));
  for (const contribution of contributions) store(properties, routed(source, owner, contribution), 0);
  return properties;
}
