import { defineLanguage, type Entry, type Exports, type Fact, type Node, type Signature } from '../../src/kit';
import { labelAbove, named, parts } from '../common/nodes';

const LITERALS: Readonly<Record<string, string>> = {
  integer: 'Integer',
  float: 'Float',
  string: 'String',
  simple_symbol: 'Symbol',
  true: 'Boolean',
  false: 'Boolean',
  array: 'Array',
  hash: 'Hash',
};
const GATHERED: Readonly<Record<string, string>> = { '*': 'Array', '**': 'Hash', '&': 'Proc' };

/** A method's value is that of its last expression, unless that is there for its effect alone. */
function hasValue({ properties }: Entry): boolean {
  const body = properties.get('body')?.syntax;
  const last =
    body?.type === 'body_statement' ? parts(body).findLast(({ type }) => !['rescue', 'ensure'].includes(type)) : body;
  return (
    !!last &&
    !['while', 'until', 'return', 'nil'].includes(last.type) &&
    !(last.type === 'call' && /^(?:puts|print|warn|raise|fail)\b/.test(last.text))
  );
}

/** `@yield` may stand for a block parameter, so a comment is complete without one. */
function parameter(fact: Fact): Fact {
  return { ...fact, inferredType: GATHERED[fact.rest ?? ''] ?? fact.inferredType, implied: fact.rest === '&' };
}

function signature(captured: Signature, entry: Entry): Signature {
  const name = captured.name.replace(/^:/, '');
  const isSetter = /\w=$|^\[\]=$/.test(name);
  const returns =
    entry.callable && !entry.has('initializer') && !isSetter && (captured.returns.length > 0 || hasValue(entry));
  return {
    ...captured,
    name,
    parameters: named(captured.parameters.map(parameter), () => 'items'),
    returns: returns ? [{ name: '', inferredType: name.endsWith('?') ? 'Boolean' : undefined }] : [],
    returnsNothing: () => false,
    isOpen: () => entry.has('forwards'),
  };
}

function isVisibility(node: Node): boolean {
  return node.type === 'identifier' && /^(?:private|protected|public)$/.test(node.text);
}

/** A bare `private` hides the instance methods below it. */
function exported({ node, properties, source }: Entry, { reachable }: Exports): boolean {
  if (!reachable || properties.text('visibility')?.startsWith('private')) return false;
  return !/^(?:method|call)$/.test(node.type) || labelAbove(source, node, isVisibility)?.text !== 'private';
}

export const ruby = defineLanguage({
  name: 'ruby',
  specs: ['yard'],
  files: { extensions: ['.rb', '.rake', '.gemspec'], interpreters: /^j?ruby[\d.]*$/ },
  comments: {
    prefixNodes: ['call'],
    prefixText: /^sig\s*(?:\(.*\)\s*)?(?:\{|do\b)/,
    directives: /^#\s*(?:rubocop:(?:disable|todo)|standard:disable)/,
    preamble:
      /^#\s*(?:-\*-|(?:frozen_string_literal|(?:en)?coding|typed|warn_indent|shareable_constant_value):|rubocop:enable)/,
  },
  recovery: { closer: 'end', endings: ['\nend'] },
  signatures: { literalType: ({ type }) => LITERALS[type], correct: signature, exported },
});
