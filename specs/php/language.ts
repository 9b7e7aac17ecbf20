import { defineLanguage, type Entry, type Fact, type Node, type Signature } from '../../src/kit';
import { BRACES, type Families, parts, uncaught } from '../common/nodes';
import { overridden, overridesStandard } from './ancestors';

const LITERALS: Readonly<Record<string, string>> = {
  integer: 'int',
  float: 'float',
  string: 'string',
  encapsed_string: 'string',
  boolean: 'bool',
  array_creation_expression: 'array',
};

const FAMILIES: Families = {
  LogicException: 'BadFunctionCallException DomainException InvalidArgumentException LengthException',
  BadFunctionCallException: 'BadMethodCallException',
  RuntimeException: 'OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException',
  Error: 'TypeError ValueError ArithmeticError',
};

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
  const isIdle = ({ text }: Node): boolean => text === 'return;';
  const mayReturn = !properties.has('return_type') && !properties.has('no_result');
  return kind === 'method' && mayReturn && parts(properties.get('body')?.syntax).every(isIdle);
}

/** Calling a generator gives a Generator, whatever its body returns. */
function signature(captured: Signature, entry: Entry): Signature {
  const isGenerator = captured.yields.length > 0 && !entry.has('return_type');
  return {
    ...captured,
    name: captured.name.replace(/^\$/, ''),
    parameters: captured.parameters.map((fact) => ({ ...fact, type: declaredType(fact), label: fact.name.slice(1) })),
    returns: isGenerator ? [{ name: '', inferredType: '\\Generator' }] : captured.returns,
    throws: uncaught(entry, captured.throws, /\b(?:Exception|Throwable)\b/, FAMILIES),
    returnsNothing: () => captured.returnsNothing() && !isHook(entry),
    isOpen: () => /\bfunc_get_args?\b/.test(entry.properties.text('body') ?? ''),
  };
}

export const php = defineLanguage({
  name: 'php',
  specs: ['phpdoc'],
  files: { extensions: ['.php'], interpreters: /^php[\d.]*$/ },
  comments: {
    prefixNodes: ['attribute_list'],
    directives: /^(?:\/\/|#)\s*(?:phpcs:ignore|@phpstan-ignore|@codingStandardsIgnoreLine)/,
    preamble: /^<\?(?:php)?\s*$/,
  },
  recovery: { ...BRACES, opener: /<\?php\s/ },
  signatures: {
    noValue: /^(?:void|never)$/i,
    literalType,
    correct: signature,
    exported: (entry) => entry.kind !== 'variable',
  },
  standing: { overridden, inherits: overridesStandard },
});
