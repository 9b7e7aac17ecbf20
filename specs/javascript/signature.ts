import { Capture, defaultFacts, type Entry, type Fact, type Node, type Signature, type Source } from '../../src/kit';
import { named, parts, uncaught } from '../common/nodes';
import { laterParameters } from '../typescript/overloads';

const MAX_MEMBER_DEPTH = 8;
/** `hue`, `data-id` */
const MEMBER_NAME = /^(?!-)[\p{ID_Continue}$-]+(?<!-)$/u;
/** `arg0`, which TypeScript writes in a declaration file for a parameter that the source's type left unnamed */
const COMPILERS_NAME = /^arg\d+$/;
/** `{}`, `{ // For subclasses. }` */
const EMPTY_BODY = /^\{\s*(?:\/[/*][^]*)?\}$/;

/** Computed keys and the rest have no name to document. */
function keyOf(member: Node): string | undefined {
  const { text } = member.childForFieldName('key') ?? member.childForFieldName('left') ?? member;
  const key = text.replace(/^(["'])(.*)\1$/, '$2');
  return MEMBER_NAME.test(key) ? key : undefined;
}

/** The members of an object pattern, each followed by its own. */
function membersOf(source: Source, pattern: Node, path = '', depth = 0): Fact[] {
  return parts(pattern).flatMap((member): Fact[] => {
    const target = member.type === 'pair_pattern' ? member.childForFieldName('value') : member;
    const key = keyOf(member);
    if (!target || key === undefined) return [];
    const value = target.childForFieldName('right');
    const inner = target.childForFieldName('left') ?? target;
    const isObject = inner.type === 'object_pattern';
    const fact = {
      name: path + key,
      label: key,
      ...defaultFacts(source, value ? new Capture(source, value) : undefined),
      ...(isObject && { inferredType: 'object', value: undefined }),
    };
    return [
      fact,
      ...(isObject && depth < MAX_MEMBER_DEPTH ? membersOf(source, inner, `${path}${key}.`, depth + 1) : []),
    ];
  });
}

/** The query captures what a parameter binds as its `pattern`: a name, `this`, a rest element or a destructuring. */
function bound(source: Source, fact: Fact): Fact {
  const captured = fact.item?.get('pattern')?.syntax;
  if (!captured) return fact;
  const rest = captured.type === 'rest_pattern' ? '...' : undefined;
  const pattern = (rest && parts(captured)[0]) || captured;
  if (pattern.type === 'object_pattern') {
    const hasOnlyMembers = parts(pattern).every((member) => keyOf(member) !== undefined);
    const members = membersOf(source, pattern);
    return { ...fact, rest, inferredType: 'object', value: undefined, members, hasOnlyMembers };
  }
  if (pattern.type === 'array_pattern')
    return { ...fact, rest, inferredType: rest ? undefined : 'Array', value: undefined };
  const name = pattern.text;
  return { ...fact, rest, name, unnamed: false, implied: /^_+$/.test(name) };
}

export function isAsync({ subject }: Entry): boolean {
  if (subject.type === 'method_definition') return subject.children.some(({ type }) => type === 'async');
  return subject.firstChild?.type === 'async';
}

/** A promise or an iterator is a result, and a body that is empty or ends in a throw stands for one that has it. */
function mayHaveResult(entry: Entry): boolean {
  const { properties } = entry;
  const body = properties.get('body');
  return (
    isAsync(entry) ||
    properties.has('generator') ||
    !!properties.text('return_type')?.includes('Promise') ||
    EMPTY_BODY.test(body?.text ?? '') ||
    parts(body?.syntax).at(-1)?.type === 'throw_statement'
  );
}

/** A class with no constructor of its own, and none to inherit, takes nothing. */
function takesNothing({ kind, properties }: Entry): boolean {
  if (kind !== 'class' || properties.has('extends')) return false;
  const body = properties.get('body');
  return !!body && !body.text.includes('constructor');
}

/** In TypeScript a type's parameters are all in the code. In JavaScript a comment declares them. */
function ownsGenerics({ kind, source }: Entry): boolean {
  return source.language.name !== 'javascript' && ['class', 'interface', 'type_alias'].includes(kind);
}

export function signature(captured: Signature, entry: Entry): Signature {
  const { source, properties, subject } = entry;
  const all = captured.parameters.map((fact) => bound(source, fact));
  const isMadeUp = ({ name }: Fact): boolean => COMPILERS_NAME.test(name) && !properties.has('body');
  const parameters = named(all, ({ members }) => (members ? 'options' : 'items'))
    .filter(({ name }) => name !== 'this')
    .map((fact) => (isMadeUp(fact) ? { ...fact, unnamed: true } : fact));
  const isExports = /^(?:module\.)?exports$/.test(properties.text('target') ?? '');
  return {
    ...captured,
    name: (isExports ? subject.childForFieldName('name')?.text : undefined) ?? (captured.name || 'default'),
    parameters,
    ownsParameters: takesNothing(entry),
    generics: captured.generics ?? (ownsGenerics(entry) ? [] : undefined),
    tolerated: () => ['this', ...laterParameters(subject)],
    yields: properties.has('generator') ? captured.yields : [],
    throws: uncaught(entry, captured.throws, /^catch/),
    returnsNothing: () => captured.returnsNothing() && !mayHaveResult(entry),
    isOpen: () =>
      /\barguments\b/.test(properties.text('body') ?? '') &&
      subject.descendantsOfType('identifier').some(({ text }) => text === 'arguments'),
  };
}
