import { type Entry, type Fact, type Node, type Signature, splitOutside } from '../../src/kit';
import { endsInThrow, type Exceptions, uncaught } from '../common/exceptions';
import { parts } from '../common/nodes';
import { unquoted } from './forward-references';
import { decoratorsOf, decoratorsWith, oldParameterNames, wrapperParameterNames } from './decorators';

/** `1_000`, `0xff` */
const INTEGER = /^[-+]?(?:[\d_]+|0[xob][\da-f_]+)$/i;
/** `1.5`, `.5`, `1e-3` */
const FLOAT = /^[-+]?[\d_]*(?:\.?\d|\d\.)[\d_]*(?:e[-+]?\d+)?$/i;
/** `typing.Iterator[int]` */
const ITERATOR = /^(?:\w+\.)*(?:Async)?(?:Iterator|Iterable|Generator)\[(.*)\]$/;
const EXCEPTIONS: Exceptions = {
  catchAll: ['Exception', 'BaseException'],
  families: {
    LookupError: 'KeyError IndexError',
    ArithmeticError: 'ZeroDivisionError OverflowError FloatingPointError',
    ValueError: 'UnicodeError JSONDecodeError',
    UnicodeError: 'UnicodeDecodeError UnicodeEncodeError',
    RuntimeError: 'NotImplementedError RecursionError',
    ImportError: 'ModuleNotFoundError',
    OSError: 'IOError FileNotFoundError FileExistsError PermissionError IsADirectoryError TimeoutError ConnectionError',
    ConnectionError: 'BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError',
  },
};

export function literalType({ type, text }: Node): string | undefined {
  if (type === 'string' || type === 'concatenated_string') return /^\w?b/i.test(text) ? 'bytes' : 'str';
  if (type === 'true' || type === 'false') return 'bool';
  if (INTEGER.test(text)) return 'int';
  return FLOAT.test(text) ? 'float' : undefined;
}

export function isProperty(entry: Entry): boolean {
  return decoratorsWith('property', entry).length > 0;
}

/** The query captures `*args` and `**flags` whole. */
function parameter(fact: Fact, index: number): Fact {
  const [, rest, name = ''] = /^(\*{1,2})?\s*(.*)$/s.exec(fact.name) ?? [];
  const implied = name.startsWith('_') || (index === 0 && /^(?:self|cls)$/.test(name));
  return {
    ...fact,
    name,
    rest,
    type: unquoted(fact.type, fact.item?.get('type')?.syntax),
    implied,
    unordered: rest === '**',
  };
}

function isPositional({ rest, item }: Fact): boolean {
  return !rest && item?.get('definition')?.syntax.previousNamedSibling?.type !== 'keyword_separator';
}

/** Marks the parameters after `*` or `*args`. Only the order of two required ones is ever asked about. */
function withKeywordsMarked(all: readonly Fact[]): readonly Fact[] {
  const lastRequired = all.findLastIndex(({ optional, rest }) => !optional && !rest);
  const star = lastRequired > 0 ? all.slice(0, lastRequired + 1).findIndex((fact) => !isPositional(fact)) : -1;
  return star < 0 ? all : all.map((fact, index) => (index < star || fact.rest ? fact : { ...fact, keywordOnly: true }));
}

/** Whether a body only holds the place for a subclass's. */
function isPlaceholder(body: Node | undefined): boolean {
  const isIdle = (statement: Node): boolean => {
    const value = parts(statement)[0]?.type;
    if (statement.type === 'expression_statement') return value === 'string' || value === 'ellipsis';
    return (
      statement.type === 'pass_statement' || (statement.type === 'return_statement' && (value ?? 'none') === 'none')
    );
  };
  return parts(body).every(isIdle);
}

/** A generator's annotation gives what it yields, and its result is seldom worth a word. */
function resultsOf({ returns, yields }: Signature, entry: Entry): Pick<Signature, 'returns' | 'yields'> {
  const declared = unquoted(returns[0]?.type, entry.properties.get('return_type')?.syntax);
  if (yields.length === 0) return { returns: returns.map((fact) => ({ ...fact, type: declared })), yields };
  const yielded = ITERATOR.exec(declared ?? '')?.[1];
  return {
    returns: entry.has('return_statement') ? returns.map(() => ({ name: '', implied: true })) : [],
    yields: yields.map((fact) => ({ ...fact, type: yielded && splitOutside(yielded, ',')[0] })),
  };
}

/** A class's comment may describe the call that makes an instance, or the call of one. */
function isTakenByCall({ callable, children }: Entry, name: string): boolean {
  const calls = callable ? [] : children.filter((child) => /^__(?:new|call)__$/.test(child.signature.name));
  return calls.some((call) => call.signature.parameters.some((fact) => fact.name === name));
}

export function signature(captured: Signature, entry: Entry): Signature {
  const decorators = decoratorsOf(entry).map(({ name }) => name);
  const all = captured.parameters.map(parameter);
  const [first] = all;
  const isBound = entry.kind === 'method' && !decorators.some((name) => name.split('.').at(-1) === 'staticmethod');
  const receiver = isBound && first && isPositional(first) ? [first.name] : [];
  return {
    ...captured,
    ...resultsOf(captured, entry),
    parameters: withKeywordsMarked(all).slice(receiver.length),
    throws: uncaught(entry, captured.throws, EXCEPTIONS),
    tolerates: (name) =>
      receiver.includes(name) ||
      oldParameterNames(entry).has(name) ||
      wrapperParameterNames(entry).has(name) ||
      isTakenByCall(entry, name),
    // A property's parameters are those of the function that it gives.
    isOpen: () => isProperty(entry),
    returnsNothing: () =>
      captured.returnsNothing() &&
      decorators.every((name) => name === 'staticmethod' || name === 'classmethod') &&
      !endsInThrow(entry) &&
      captured.yields.length === 0 &&
      !isPlaceholder(entry.properties.get('body')?.syntax),
  };
}
