import { commentAt, type Entry, type Fact, type Node, type RecoveryFacts, type Source, type Span } from '../../src/kit';
import { memo } from './memo';

/** How languages with braces end a block, and what an unfinished definition in them lacks. */
export const BRACES: RecoveryFacts = { closer: '}', endings: ['\n}', '\n{}', '\n;', '\n})'] };

/** A node's named children without its comments. */
export function parts(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.isExtra) ?? [];
}

/** The last of those, which is quicker to find than all. */
export function lastPart(node: Node | undefined): Node | undefined {
  let last = node?.lastNamedChild;
  while (last?.isExtra) last = last.previousNamedSibling;
  return last ?? undefined;
}

const labelsByParent = memo<Source, Map<number, Node[]>>(() => new Map());

/** The nearest sibling above a node that is a label, such as `private`. A parent's labels are looked for once. */
export function labelAbove(source: Source, node: Node, isLabel: (sibling: Node) => boolean): Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const known = labelsByParent(source);
  const labels = known.get(parent.id) ?? parent.namedChildren.filter(isLabel);
  known.set(parent.id, labels);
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
export function named(parameters: readonly Fact[], stemOf: (fact: Fact) => string): readonly Fact[] {
  if (!parameters.some(({ unnamed }) => unnamed)) return parameters;
  const taken = new Set(
    parameters.flatMap(({ name, members = [] }) => [name, ...members.map((member) => member.name)]),
  );
  return parameters.map((fact) => (fact.unnamed ? { ...fact, name: freshName(stemOf(fact), taken) } : fact));
}

/** `Timeout` for `net.Timeout<T>` */
export function unqualified(name: string): string {
  return /([\p{L}\p{N}_$]*)\s*(?:[<[][^]*)?$/u.exec(name)?.[1] ?? name;
}

/** The names and literals under a node, without its comments, keywords and punctuation. */
export function leavesOf(node: Node): Node[] {
  return node.childCount === 0 ? [node] : parts(node).flatMap(leavesOf);
}

/** Whether a keyword, such as `static`, is a direct child of a node. */
export function hasKeyword(node: Node | null | undefined, keyword: string): boolean {
  return !!node?.children.some(({ type }) => type === keyword);
}

/** The nodes of a type in a definition's body, less those in the nested functions of the given types. */
export function nodesInBody({ properties }: Entry, type: string | string[], functionTypes: readonly string[]): Node[] {
  const body = properties.get('body')?.syntax;
  const isNested = (node: Node): boolean => {
    for (let at = node.parent; at && at.id !== body?.id; at = at.parent)
      if (functionTypes.includes(at.type)) return true;
    return false;
  };
  return body?.descendantsOfType(type).filter((node) => node.id === body.id || !isNested(node)) ?? [];
}

/** The matches of a global pattern that start in a comment. The same text in a string is no match. */
export function matchesInComments(
  source: Source,
  pattern: RegExp,
  { start, end }: Span = source.span,
): RegExpExecArray[] {
  const matches = [...source.text.slice(start, end).matchAll(pattern)];
  for (const match of matches) match.index += start;
  return matches.filter(({ index }) => commentAt(source, index));
}
