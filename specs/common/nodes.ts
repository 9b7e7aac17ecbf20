import type { Entry, Fact, Node, RecoveryFacts, Source } from '../../src/kit';

/** How languages with braces end a block, and what an unfinished definition in them lacks. */
export const BRACES: RecoveryFacts = { closer: '}', endings: ['\n}', '\n{}', '\n;', '\n})'] };

/** A node's named children without its comments. */
export function parts(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.isExtra) ?? [];
}

const labelsByParent = new WeakMap<Source, Map<number, Node[]>>();

/** The nearest sibling above a node that is a label, such as `private`. A parent's labels are looked for once. */
export function labelAbove(source: Source, node: Node, isLabel: (sibling: Node) => boolean): Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const known = labelsByParent.get(source) ?? new Map<number, Node[]>();
  const labels = known.get(parent.id) ?? parent.namedChildren.filter(isLabel);
  labelsByParent.set(source, known.set(parent.id, labels));
  return labels.findLast(({ startIndex }) => startIndex < node.startIndex);
}

/** The texts of a definition's decorators or attributes. */
export function prefixTexts({ site, source }: Entry): string[] {
  return site.prefixes.map((prefix) => source.slice(prefix));
}

/** The first of `stem`, `stem2`, `stem3` and so on that is not taken, which it then is. */
export function freshName(stem: string, taken: Set<string>): string {
  let name = stem;
  for (let count = 2; taken.has(name); count += 1) name = `${stem}${count}`;
  taken.add(name);
  return name;
}

/** Gives the parameters that have no name one that is not in use. */
export function named(parameters: readonly Fact[], stemOf: (fact: Fact) => string): Fact[] {
  const taken = new Set(
    parameters.flatMap(({ name, members = [] }) => [name, ...members.map((member) => member.name)]),
  );
  return parameters.map((fact) => (fact.unnamed ? { ...fact, name: freshName(stemOf(fact), taken) } : fact));
}

/** The thrown classes, less those thrown in the body of a `try` whose `catch` names them or one of some catch-alls. */
export function uncaught(entry: Entry, throws: readonly Fact[], catchesAll: RegExp): Fact[] {
  const isCaught = (node: Node, name: string): boolean => {
    for (
      let [inner, outer] = [node, node.parent];
      outer && outer.startIndex > entry.start;
      [inner, outer] = [outer, outer.parent]
    ) {
      if (outer.childForFieldName('body')?.id !== inner.id) continue;
      const heads = parts(outer)
        .filter(({ type }) => type === 'catch_clause')
        .map(({ text }) => text.slice(0, text.indexOf('{')));
      if (heads.some((head) => catchesAll.test(head) || head.split(/[\s()|&]+/).includes(name))) return true;
    }
    return false;
  };
  const sites = entry.properties.list('throws').flatMap((item) => item.get('name') ?? []);
  return throws.filter(
    ({ name }) => !sites.filter(({ text }) => text === name).every(({ syntax }) => isCaught(syntax, name)),
  );
}
