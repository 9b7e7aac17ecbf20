import { defineLanguage, type Entry, type Node, type Signature } from '../../src/kit';
import { BRACES, uncaught } from '../common/nodes';

const LITERALS: Readonly<Record<string, string>> = {
  integer: 'int',
  float: 'float',
  string: 'string',
  encapsed_string: 'string',
  boolean: 'bool',
  array_creation_expression: 'array',
};

function literalType({ type, text }: Node): string | undefined {
  return /^-\d+$/.test(text) ? 'int' : LITERALS[type];
}

/** Calling a generator gives a Generator, whatever its body returns. */
function signature(captured: Signature, entry: Entry): Signature {
  const isGenerator = captured.yields.length > 0 && !entry.has('return_type');
  return {
    ...captured,
    name: captured.name.replace(/^\$/, ''),
    parameters: captured.parameters.map((fact) => ({ ...fact, label: fact.name.slice(1) })),
    returns: isGenerator ? [{ name: '', inferredType: '\\Generator' }] : captured.returns,
    throws: uncaught(entry, captured.throws, /\b(?:Exception|Throwable)\b/),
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
});
