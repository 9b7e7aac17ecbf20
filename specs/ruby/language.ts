import {
  anyOf,
  type LanguageFacts,
  type Entry,
  type Exports,
  type Fact,
  type Node,
  type Signature,
} from '../../src/kit';
import { type Exceptions, uncaught } from '../common/exceptions';
import { labelAbove, named, parts } from '../common/nodes';
import { attributeTag } from './attributes';
import { hidden } from './hidden';
import { isKeyword, KEYWORDS_AS_HASH } from './keywords';
import { declarations } from './reopened';
import { symbols } from './symbols';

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

const EXCEPTIONS: Exceptions = {
  catchAll: ['StandardError', 'Exception'],
  families: {
    IndexError: 'KeyError StopIteration',
    NameError: 'NoMethodError',
    IOError: 'EOFError',
    ScriptError: 'LoadError NotImplementedError SyntaxError',
  },
};
/** Methods that are called for their effect alone. */
const WITHOUT_VALUE = ['puts', 'print', 'warn', 'raise', 'fail'];
/** Frameworks' calls that stand between a method and its comment. */
export const METHOD_PREFIXES = { Thor: ['desc', 'long_desc', 'method_option', 'method_options', 'option', 'options'] };
/** `# frozen_string_literal: true`, `# -*- coding: utf-8 -*-` */
const PREAMBLE = anyOf([
  /^#\s*(?:frozen_string_literal|(?:en)?coding|typed|warn_indent|shareable_constant_value):/,
  /^#\s*(?:-\*-|rubocop:enable|:(?:stop|start|end)doc:)/,
]);
/** `# rubocop:disable Naming`, and an inline RBS type such as `#: (Integer) -> void` */
const DIRECTIVE = anyOf([/^#\s*(?:rubocop:(?:disable|todo)|standard:disable)/, /^#[:|] /]);

/** A method's value is that of its last expression, unless that is there for its effect alone. */
function hasValue({ properties }: Entry): boolean {
  const body = properties.get('body')?.syntax;
  const last =
    body?.type === 'body_statement' ? parts(body).findLast(({ type }) => !['rescue', 'ensure'].includes(type)) : body;
  return (
    !!last &&
    !['while', 'until', 'return', 'nil'].includes(last.type) &&
    !(
      last.type === 'call' &&
      !last.childForFieldName('receiver') &&
      WITHOUT_VALUE.includes(last.childForFieldName('method')?.text ?? '')
    )
  );
}

/** `@yield` may stand for a block parameter, so a comment is complete without one. */
function parameter(fact: Fact): Fact {
  const { rest = '', name } = fact;
  return {
    ...fact,
    inferredType: GATHERED[rest] ?? fact.inferredType,
    implied: rest === '&' || name.startsWith('_'),
  };
}

function signature(captured: Signature, entry: Entry): Signature {
  const name = captured.name.replace(/^:/, '');
  const isSetter = /\w=$|^\[\]=$/.test(name);
  const returns =
    entry.callable && !entry.has('initializer') && !isSetter && (captured.returns.length > 0 || hasValue(entry));
  const parameters = named(
    captured.parameters.map(parameter).map((fact) => (isKeyword(fact) ? { ...fact, keywordOnly: true } : fact)),
    () => 'items',
  );
  return {
    ...captured,
    name,
    parameters,
    // Every method may be given a block, whether it declares one or not.
    tolerates: (written) =>
      (KEYWORDS_AS_HASH.includes(written) && parameters.some(isKeyword)) ||
      (/^(?:block|blk)$/.test(written) && captured.yields.length > 0),
    returns: returns ? [{ name: '', inferredType: name.endsWith('?') ? 'Boolean' : undefined }] : [],
    throws: uncaught(entry, captured.throws, EXCEPTIONS),
    returnsNothing: () => false,
    isOpen: () => entry.has('forwards'),
  };
}

function isVisibility(node: Node): boolean {
  return node.type === 'identifier' && /^(?:private|protected|public)$/.test(node.text);
}

/** A bare `private` hides the instance methods below it. */
function isPrivate({ node, properties, source }: Entry): boolean {
  if (properties.text('visibility')?.startsWith('private')) return true;
  return /^(?:method|call)$/.test(node.type) && labelAbove(source, node, isVisibility)?.text === 'private';
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  return reachable && !isPrivate(entry);
}

export const ruby: LanguageFacts = {
  comments: {
    prefixNodes: ['call'],
    prefixText: /^sig\s*(?:\(.*\)\s*)?(?:\{|do\b)/,
    bridges: new RegExp(`^(?:${Object.values(METHOD_PREFIXES).flat().join('|')})[ (]`),
    blankLines: 1,
    trailsSignatures: true,
    directives: DIRECTIVE,
    preamble: PREAMBLE,
  },
  recovery: { closer: 'end', endings: ['\nend'] },
  signatures: { literalType: ({ type }) => LITERALS[type], correct: signature, exported, isPrivate },
  standing: { ownDoc: attributeTag, declarations, hidden },
  symbols,
};
