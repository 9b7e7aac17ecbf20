import { anyOf, type Entry, type Fact, type Node, type Signature, splitOutside } from '../../src/kit';
import { type Families, parts, prefixTexts, uncaught } from '../common/nodes';

/** `1_000`, `0xff` */
const INTEGER = /^[-+]?(?:[\d_]+|0[xob][\da-f_]+)$/i;
/** `1.5`, `.5`, `1e-3` */
const FLOAT = /^[-+]?[\d_]*(?:\.?\d|\d\.)[\d_]*(?:e[-+]?\d+)?$/i;
/** `typing.Iterator[int]` */
const ITERATOR = /^(?:\w+\.)*(?:Async)?(?:Iterator|Iterable|Generator)\[(.*)\]$/;
/** `@property`, `@functools.cached_property`, `@util.memoized_property`, `@size.getter` */
const PROPERTY = /^@[\w.]*(?:[Pp]roperty|\.getter|\breify|\blazy_?attr\w*)\b/;
/** `@deprecated_params(old="1.4")`, `@renamed_kwarg("old", "new")` */
const TAKES_OLD_NAMES = /^@[\w.]*(?:deprecat|renam|alias|legacy)/i;
/** `except:`, `except (KeyError, Exception):` */
const CATCHES_ALL = anyOf([/^except\s*:/, /\b(?:Base)?Exception\b/]);
const FAMILIES: Families = {
  LookupError: 'KeyError IndexError',
  ArithmeticError: 'ZeroDivisionError OverflowError FloatingPointError',
  ValueError: 'UnicodeError JSONDecodeError',
  UnicodeError: 'UnicodeDecodeError UnicodeEncodeError',
  RuntimeError: 'NotImplementedError RecursionError',
  ImportError: 'ModuleNotFoundError',
  OSError: 'IOError FileNotFoundError FileExistsError PermissionError IsADirectoryError TimeoutError ConnectionError',
  ConnectionError: 'BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError',
};

export function literalType({ type, text }: Node): string | undefined {
  if (type === 'string' || type === 'concatenated_string') return /^\w?b/i.test(text) ? 'bytes' : 'str';
  if (type === 'true' || type === 'false') return 'bool';
  if (INTEGER.test(text)) return 'int';
  return FLOAT.test(text) ? 'float' : undefined;
}

export function isProperty(entry: Entry): boolean {
  return prefixTexts(entry).some((text) => PROPERTY.test(text));
}

function unquoted(type: string | undefined): string | undefined {
  return type?.replace(/^(["'])([^"']*)\1$/, '$2');
}

/** The query captures `*args` and `**flags` whole. */
function parameter(fact: Fact, index: number): Fact {
  const [, rest, name = ''] = /^(\*{1,2})?\s*(.*)$/s.exec(fact.name) ?? [];
  const implied = name.startsWith('_') || (index === 0 && /^(?:self|cls)$/.test(name));
  return { ...fact, name, rest, type: unquoted(fact.type), implied, unordered: rest === '**' };
}

function isPositional({ rest, item }: Fact): boolean {
  return !rest && item?.get('definition')?.syntax.previousNamedSibling?.type !== 'keyword_separator';
}

/** Whether a body only holds the place for a subclass's. */
function isPlaceholder(body: Node | undefined): boolean {
  const isIdle = ({ text, firstChild }: Node): boolean =>
    firstChild?.type === 'string' || /^(?:pass|\.\.\.|return(?: None)?)$/.test(text);
  return parts(body).every(isIdle);
}

/** A generator's annotation gives what it yields, and its result is seldom worth a word. */
function resultsOf({ returns, yields }: Signature, entry: Entry): Pick<Signature, 'returns' | 'yields'> {
  const declared = unquoted(returns[0]?.type);
  if (yields.length === 0) return { returns: returns.map((fact) => ({ ...fact, type: declared })), yields };
  const yielded = ITERATOR.exec(declared ?? '')?.[1];
  return {
    returns: entry.has('return_statement') ? returns.map(() => ({ name: '', implied: true })) : [],
    yields: yields.map((fact) => ({ ...fact, type: yielded && splitOutside(yielded, ',')[0] })),
  };
}

export function signature(captured: Signature, entry: Entry): Signature {
  const decorators = prefixTexts(entry);
  const all = captured.parameters.map(parameter);
  const [first] = all;
  const isBound = entry.kind === 'method' && !decorators.some((text) => /\bstaticmethod\b/.test(text));
  const receiver = isBound && first && isPositional(first) ? [first.name] : [];
  const oldNames = (): string[] =>
    decorators.filter((text) => TAKES_OLD_NAMES.test(text)).flatMap((text) => text.match(/\w+(?=["'=])/g) ?? []);
  return {
    ...captured,
    ...resultsOf(captured, entry),
    parameters: all.slice(receiver.length),
    throws: uncaught(entry, captured.throws, CATCHES_ALL, FAMILIES),
    tolerated: () => [...receiver, ...oldNames()],
    // A property's parameters are those of the function that it gives.
    isOpen: () => isProperty(entry),
    returnsNothing: () =>
      captured.returnsNothing() &&
      decorators.every((text) => /^@(?:static|class)method$/.test(text)) &&
      captured.yields.length === 0 &&
      !isPlaceholder(entry.properties.get('body')?.syntax),
  };
}
