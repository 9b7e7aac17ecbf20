import { Capture, defaultFacts, type Entry, type Fact, type Node, type Signature, type Source } from '../../src/kit';
import { endsInThrow, uncaught } from '../common/exceptions';
import { hasKeyword, lastPart, named, nodesInBody, parts } from '../common/nodes';
import { hasDocBlock } from '../common/parameter-comments';
import { isLaterParameter } from '../typescript/overloads';

const MAX_MEMBER_DEPTH = 8;
/** `hue`, `data-id` */
const MEMBER_NAME = /^(?!-)[\p{ID_Continue}$-]+(?<!-)$/u;
/** `arg0`, which TypeScript writes in a declaration file for a parameter that the source's type left unnamed */
const COMPILERS_NAME = /^arg\d+$/;
/** The nodes that have an `arguments` of their own. An arrow function has not. */
const FUNCTIONS = [
  'function_expression',
  'function_declaration',
  'generator_function',
  'generator_function_declaration',
  'method_definition',
];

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
  const body = properties.get('body')?.syntax;
  const type = properties.get('return_type')?.syntax;
  return (
    isAsync(entry) ||
    properties.has('generator') ||
    !!type?.descendantsOfType('type_identifier').some(({ text }) => text === 'Promise') ||
    (body?.type === 'statement_block' && !lastPart(body)) ||
    endsInThrow(entry)
  );
}

/** `new Promise<void>(…)` */
function isNoValue(value: Node | undefined): boolean {
  if (value?.type !== 'new_expression' || value.childForFieldName('constructor')?.text !== 'Promise') return false;
  return parts(value.childForFieldName('type_arguments'))[0]?.text === 'void';
}

/** Whether a function without a declared type returns only what has no value to document. */
function returnsNoValue(entry: Entry): boolean {
  const { syntax: first, text } = entry.properties.get('return_statement') ?? {};
  if (!first || !text?.includes('Promise') || entry.has('return_type')) return false;
  if (first.type !== 'return_statement') return isNoValue(first);
  if (!isNoValue(parts(first)[0])) return false;
  return nodesInBody(entry, 'return_statement', [...FUNCTIONS, 'arrow_function'])
    .flatMap(parts)
    .every(isNoValue);
}

function readsArguments(entry: Entry): boolean {
  if (!entry.properties.text('body')?.includes('arguments')) return false;
  return nodesInBody(entry, 'identifier', FUNCTIONS).some(({ text }) => text === 'arguments');
}

/** A class with no constructor of its own, and none to inherit, takes nothing. */
function takesNothing({ kind, properties, children }: Entry): boolean {
  if (kind !== 'class' || properties.has('extends')) return false;
  return properties.has('body') && !children.some((member) => member.properties.text('name') === 'constructor');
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
    .map((fact) => (isMadeUp(fact) ? { ...fact, unnamed: true } : fact))
    .map((fact) => (hasDocBlock(fact) ? { ...fact, implied: true } : fact));
  const isExports = /^(?:module\.)?exports$/.test(properties.text('target') ?? '');
  return {
    ...captured,
    name: (isExports ? subject.childForFieldName('name')?.text : undefined) ?? (captured.name || 'default'),
    parameters,
    ownsParameters: takesNothing(entry),
    generics: captured.generics ?? (ownsGenerics(entry) ? [] : undefined),
    returns: returnsNoValue(entry) ? [] : captured.returns,
    tolerates: (name) => name === 'this' || isLaterParameter(entry, name),
    yields: properties.has('generator') ? captured.yields : [],
    throws: uncaught(entry, captured.throws, { catchAll: 'any' }),
    returnsNothing: () => captured.returnsNothing() && !mayHaveResult(entry),
    // A getter's comment serves the setter too.
    isOpen: () => readsArguments(entry) || (subject.type === 'method_definition' && hasKeyword(subject, 'get')),
  };
}
