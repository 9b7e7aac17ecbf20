import { type LanguageFacts, type Entry, type Fact, type Node, type Signature } from '../../src/kit';
import { blank } from '../common/conditionals';
import { endsInThrow, type Exceptions, uncaught } from '../common/exceptions';
import { BRACES, nodesInBody, parts, unqualified } from '../common/nodes';
import { hasDocBlock } from '../common/parameter-comments';
import { standing } from './standing';
import { symbols } from './symbols';

const LITERALS: Readonly<Record<string, string>> = {
  integer: 'int',
  float: 'float',
  string: 'string',
  encapsed_string: 'string',
  boolean: 'bool',
  array_creation_expression: 'array',
};

const EXCEPTIONS: Exceptions = {
  catchAll: ['Exception', 'Throwable'],
  families: {
    LogicException: 'BadFunctionCallException DomainException InvalidArgumentException LengthException',
    BadFunctionCallException: 'BadMethodCallException',
    RuntimeException:
      'OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException',
    Error: 'TypeError ValueError ArithmeticError',
  },
};
/** `(void) close();`, which the grammar rejects */
const VOID_CAST = /(?<=^[ \t]*)\(void\)/gm;
/** `MIXED` in `const MIXED = 4;`, which the grammar takes for the constant's type */
const TYPE_AS_CONSTANT = /(?<=\bconst )(?:mixed|void|never|iterable|true|false)(?= *=)/gi;

/** Respells valid PHP that the grammar rejects, at its own length. */
function mask(text: string): string {
  return text.replace(VOID_CAST, blank).replace(TYPE_AS_CONSTANT, (name) => '_'.repeat(name.length));
}

function literalType({ type, text }: Node): string | undefined {
  return /^-\d+$/.test(text) ? 'int' : LITERALS[type];
}

/** A default of null makes any declared type take null. */
function declaredType({ type, value }: Fact): string | undefined {
  if (type === undefined || value?.toLowerCase() !== 'null' || /^\?|\b(?:null|mixed)\b/i.test(type)) return type;
  return type.includes('|') ? `${type}|null` : `?${type}`;
}

/** An empty method only holds the place for a subclass's. */
function isHook({ kind, properties }: Entry): boolean {
  const isIdle = (node: Node): boolean => node.type === 'return_statement' && parts(node).length === 0;
  const mayReturn = !properties.has('return_type') && !properties.has('no_result');
  return kind === 'method' && mayReturn && parts(properties.get('body')?.syntax).every(isIdle);
}

function readsArguments(entry: Entry): boolean {
  if (!entry.properties.text('body')?.includes('func_get_arg')) return false;
  const calls = nodesInBody(entry, 'function_call_expression', ['anonymous_function', 'arrow_function']);
  const names = calls.map((call) => unqualified(call.childForFieldName('function')?.text ?? ''));
  return names.includes('func_get_args') || names.includes('func_get_arg');
}

/** Calling a generator gives a Generator, whatever its body returns. */
function signature(captured: Signature, entry: Entry): Signature {
  const isGenerator = captured.yields.length > 0 && !entry.has('return_type');
  return {
    ...captured,
    name: captured.name.replace(/^\$/, ''),
    parameters: captured.parameters.map((fact) => ({
      ...fact,
      type: declaredType(fact),
      label: fact.name.slice(1),
      implied: hasDocBlock(fact),
    })),
    returns: isGenerator ? [{ name: '', inferredType: '\\Generator' }] : captured.returns,
    throws: uncaught(entry, captured.throws, EXCEPTIONS),
    returnsNothing: () => captured.returnsNothing() && !isHook(entry) && !endsInThrow(entry),
    isOpen: () => readsArguments(entry),
  };
}

export const php: LanguageFacts = {
  comments: {
    prefixNodes: ['attribute_list'],
    directives: /^(?:\/\/|#)\s*(?:phpcs:ignore|@phpstan-ignore|@codingStandardsIgnoreLine)/,
    preamble: /^<\?(?:php)?\s*$/,
  },
  recovery: { ...BRACES, opener: /<\?php\s/, mask },
  signatures: {
    noValue: /^(?:void|never)$/i,
    constructorName: '__construct',
    literalType,
    correct: signature,
    exported: (entry) => entry.kind !== 'variable',
  },
  standing,
  symbols,
};
