/** Which of the exceptions that a function throws get past its own handlers. */
import { type Capture, type Entry, type Fact, type Node, type Source, typeText } from '../../src/kit';
import { memo } from './memo';
import { lastPart, leavesOf, parts, unqualified } from './nodes';

/** What a language's standard library says of exceptions. */
export interface Exceptions {
  /** The classes that catch everything, or `any` if every handler does. */
  readonly catchAll: readonly string[] | 'any';
  /** Standard classes, each with the names of those that extend it directly, separated by spaces. */
  readonly families?: Readonly<Record<string, string>>;
}

// The node types of all the grammars that have exceptions.
const GUARDED = /^(?:try_\w+|begin|body_statement)$/;
const HANDLERS = ['catch_clause', 'catch_block', 'except_clause', 'rescue'];
/** The parts of a `try` that its handlers do not guard. */
const UNGUARDED = /_clause$|^(?:rescue|else|ensure|catch_block|finally_block)$/;
const THROWS = ['raise_statement', 'throw_statement', 'throw_expression'];
const CLASSES = ['class', 'class_definition', 'class_declaration', 'class_specifier', 'struct_specifier'];
const BASE_LISTS = ['argument_list', 'superclass', 'base_clause', 'base_list', 'base_class_clause'];

/** Whether a body ends by throwing, as a method does that subclasses must override. */
export function endsInThrow({ properties }: Entry): boolean {
  const last = lastPart(properties.get('body')?.syntax);
  const statement = last?.type === 'expression_statement' ? parts(last)[0] : last;
  return !!statement && THROWS.includes(statement.type);
}

/** What each throw under a node throws: nothing, for a bare `raise`. In Ruby, `raise` is an ordinary method. */
function thrownIn(handler: Node, body: Node): (Node | undefined)[] {
  if (handler.type !== 'rescue') return body.descendantsOfType(THROWS).map((node) => parts(node)[0]);
  return body
    .descendantsOfType('identifier')
    .filter(({ text }) => text === 'raise')
    .map(({ parent }) => (parent?.type === 'call' ? parts(parent.childForFieldName('arguments'))[0] : undefined));
}

/** `error` and `$error`, but not Python's `KeyError`, which is a class. */
function isVariable({ type, text }: Node): boolean {
  return type === 'variable_name' || (type === 'identifier' && !/^\p{Lu}/u.test(text));
}

/** The names before a handler's body, as in `catch (A | B error)`. A handler that throws again gives no list. */
function namesCaughtBy(handler: Node): string[] | undefined {
  const body = handler.childForFieldName('body') ?? parts(handler).find(({ type }) => type === 'block');
  if (body && thrownIn(handler, body).some((thrown) => !thrown || isVariable(thrown))) return undefined;
  const head = parts(handler).filter(({ id, type }) => id !== body?.id && type !== 'exception_variable');
  return head.flatMap(leavesOf).map(({ text }) => text);
}

function handlersAround(entry: Entry, node: Node): Node[] {
  const handlers: Node[] = [];
  for (let [inner, outer] = [node, node.parent]; outer && outer.startIndex > entry.start; outer = outer.parent) {
    if (GUARDED.test(outer.type) && !UNGUARDED.test(inner.type))
      handlers.push(...parts(outer).filter(({ type }) => HANDLERS.includes(type)));
    inner = outer;
  }
  return handlers;
}

/** The bases of each class that a file defines. */
const basesIn = memo(({ root }: Source) => {
  const bases = new Map<string, string[]>();
  for (const node of root.descendantsOfType(CLASSES)) {
    const name = node.childForFieldName('name');
    const list = parts(node).find(({ type }) => BASE_LISTS.includes(type));
    if (name && list)
      bases.set(
        unqualified(name.text),
        parts(list).map(({ text }) => unqualified(text)),
      );
  }
  return bases;
});

/** A class's name and those of its ancestors, as far as the file and the standard families show them. */
function withAncestors(source: Source, thrown: string, { families = {} }: Exceptions): string[] {
  const names = new Set([unqualified(thrown)]);
  for (const name of names) {
    const family = Object.keys(families).find((parent) => families[parent]?.split(' ').includes(name));
    for (const parent of family ? [family] : (basesIn(source).get(name) ?? [])) names.add(parent);
  }
  return [...names];
}

/** The thrown classes, less those that a handler around each throw catches: by name, by an ancestor's, or as any. */
export function uncaught(entry: Entry, throws: readonly Fact[], exceptions: Exceptions): Fact[] {
  if (throws.length === 0) return [];
  const { catchAll } = exceptions;
  const isCaught = ({ syntax, text }: Capture): boolean =>
    handlersAround(entry, syntax).some((handler) => {
      const caught = namesCaughtBy(handler);
      if (!caught) return false;
      if (catchAll === 'any' || caught.length === 0 || caught.some((name) => catchAll.includes(name))) return true;
      return withAncestors(entry.source, text, exceptions).some((name) => caught.includes(name));
    });
  const sites = entry.properties.list('throws').flatMap((item) => item.get('name') ?? []);
  const escaping = new Set(sites.filter((site) => !isCaught(site)).map(typeText));
  return throws.filter(({ name }) => escaping.has(name));
}
