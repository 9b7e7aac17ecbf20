import {
  type Capture,
  type Entry,
  escapeRegExp,
  type Fact,
  type Node,
  type RecoveryFacts,
  type Source,
  typeText,
} from '../../src/kit';
import { memo } from './memo';

/** How languages with braces end a block, and what an unfinished definition in them lacks. */
export const BRACES: RecoveryFacts = { closer: '}', endings: ['\n}', '\n{}', '\n;', '\n})'] };

/** A node's named children without its comments. */
export function parts(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.isExtra) ?? [];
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
export function named(parameters: readonly Fact[], stemOf: (fact: Fact) => string): Fact[] {
  const taken = new Set(
    parameters.flatMap(({ name, members = [] }) => [name, ...members.map((member) => member.name)]),
  );
  return parameters.map((fact) => (fact.unnamed ? { ...fact, name: freshName(stemOf(fact), taken) } : fact));
}

/** Standard exception classes, each with the names of those that extend it directly, separated by spaces. */
export type Families = Readonly<Record<string, string>>;

const GUARDED = /^(?:try_\w+|begin|body_statement)$/;
const HANDLER = /^(?:catch_clause|except_clause|rescue)$/;
/** The parts of a `try` that its handlers do not guard. */
const UNGUARDED = /_clause$|^(?:rescue|else|ensure)$/;
/** `throw;`, `raise`, `throw error;` */
const RETHROW = /\b(?:raise|throw)(?:[ \t]+\$?[a-z_]\w*)?[ \t]*(?:[;#]|\r?$)/m;
const MAX_GENERATIONS = 8;

/** What each handler around a node says before its body, as in `catch (A | B error)`, unless it throws again. */
function handlersAround(entry: Entry, node: Node): string[] {
  const clauses: Node[] = [];
  for (let [inner, outer] = [node, node.parent]; outer && outer.startIndex > entry.start; outer = outer.parent) {
    if (GUARDED.test(outer.type) && !UNGUARDED.test(inner.type))
      clauses.push(...parts(outer).filter(({ type }) => HANDLER.test(type)));
    inner = outer;
  }
  return clauses.flatMap((clause) => {
    const body = clause.childForFieldName('body') ?? parts(clause).find(({ type }) => type === 'block');
    const head = entry.source.text.slice(clause.startIndex, body?.startIndex ?? clause.endIndex);
    return RETHROW.test(body?.text ?? '') ? [] : head;
  });
}

/** `Timeout` for `net.Timeout<T>` */
export function unqualified(name: string): string {
  return /([\p{L}\p{N}_$]*)\s*(?:[<[][^]*)?$/u.exec(name)?.[1] ?? name;
}

/** A class's name and those of its ancestors, as far as the file and the standard families show them. */
function lineOf({ text }: Source, thrown: string, families: Families): string[] {
  const names = [unqualified(thrown)];
  for (const name of names) {
    // `class Late(Timeout)`, `class Late extends Timeout`, `class Late < Timeout`, `class Late : public Timeout`
    const declaration = String.raw`\bclass +${escapeRegExp(name)} *(?:[(<:]|extends) *(?:public )?([\w.:\\]+)`;
    const parent =
      Object.keys(families).find((family) => families[family]?.split(' ').includes(name)) ??
      new RegExp(declaration).exec(text)?.[1];
    if (parent !== undefined && names.length < MAX_GENERATIONS) names.push(unqualified(parent));
  }
  return names;
}

/** The thrown classes, less those that a handler around each throw takes: by name, by an ancestor's, or as any. */
export function uncaught(entry: Entry, throws: readonly Fact[], catchesAll: RegExp, families: Families = {}): Fact[] {
  if (throws.length === 0) return [];
  const isCaught = ({ syntax, text }: Capture): boolean =>
    handlersAround(entry, syntax).some((head) => {
      const words = head.split(/[^\p{L}\p{N}_$]+/u);
      return catchesAll.test(head) || lineOf(entry.source, text, families).some((name) => words.includes(name));
    });
  const sites = entry.properties.list('throws').flatMap((item) => item.get('name') ?? []);
  const escaping = new Set(sites.filter((site) => !isCaught(site)).map(typeText));
  return throws.filter(({ name }) => escaping.has(name));
}
