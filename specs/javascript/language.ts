import {
  Capture,
  defaultFacts,
  defineLanguage,
  type Entry,
  type Exports,
  type Fact,
  type LanguageFacts,
  type Node,
  type Signature,
  type Source,
} from '../../src/kit';
import { BRACES, named, parts, prefixTexts } from '../common/nodes';
import { laterParameters } from '../typescript/overloads';
import { inertLines } from './inert';

const WRAPPERS = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
  'type_annotation',
  'parenthesized_type',
]);
const LITERALS: Readonly<Record<string, string>> = {
  number: 'number',
  string: 'string',
  template_string: 'string',
  true: 'boolean',
  false: 'boolean',
};
const MAX_MEMBER_DEPTH = 8;

function unwrap(node: Node): Node | null | undefined {
  if (node.type === 'assignment_expression') return node.childForFieldName('right');
  return WRAPPERS.has(node.type) ? parts(node)[0] : undefined;
}

function literalType(node: Node): string | undefined {
  if (/^[-+]?\d[\w]*n$/.test(node.text)) return 'bigint';
  return /^[-+][\d.][\w.]*$/.test(node.text) ? 'number' : LITERALS[node.type];
}

/** The members of an object pattern, each followed by its own. Computed keys and the rest have no name to document. */
function membersOf(source: Source, pattern: Node, path = '', depth = 0): Fact[] {
  return parts(pattern).flatMap((member): Fact[] => {
    const target = member.type === 'pair_pattern' ? member.childForFieldName('value') : member;
    const key = (member.childForFieldName('key') ?? member.childForFieldName('left') ?? member).text.replace(
      /^(["'])(.*)\1$/,
      '$2',
    );
    if (!target || !/^(?!-)[\p{ID_Continue}$-]+(?<!-)$/u.test(key)) return [];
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
  if (pattern.type === 'object_pattern')
    return { ...fact, rest, inferredType: 'object', value: undefined, members: membersOf(source, pattern) };
  if (pattern.type === 'array_pattern')
    return { ...fact, rest, inferredType: rest ? undefined : 'Array', value: undefined };
  return { ...fact, rest, name: pattern.text, unnamed: false };
}

function signature(captured: Signature, entry: Entry): Signature {
  const { source, properties, subject } = entry;
  const all = captured.parameters.map((fact) => bound(source, fact));
  const parameters = named(all, ({ members }) => (members ? 'options' : 'items')).filter(({ name }) => name !== 'this');
  const isExports = /^(?:module\.)?exports$/.test(properties.text('target') ?? '');
  const isAsync =
    subject.firstChild?.type === 'async' ||
    (subject.type === 'method_definition' && subject.children.some(({ type }) => type === 'async'));
  return {
    ...captured,
    name: (isExports ? subject.childForFieldName('name')?.text : undefined) ?? (captured.name || 'default'),
    parameters,
    tolerated: () => ['this', ...laterParameters(subject)],
    yields: properties.has('generator') && captured.yields.length > 0 ? captured.yields : [],
    returnsNothing: () =>
      captured.returnsNothing() &&
      !isAsync &&
      !properties.text('return_type')?.includes('Promise') &&
      !properties.has('generator') &&
      !/^\{\s*(?:\/[/*][^]*)?\}$/.test(properties.text('body') ?? ''),
    isOpen: () =>
      /\barguments\b/.test(properties.text('body') ?? '') &&
      subject.descendantsOfType('identifier').some(({ text }) => text === 'arguments'),
  };
}

/** Whether `export` stands before a definition, on its line or alone above it. */
export function hasExport(entry: Entry | undefined): boolean {
  return !!entry && (entry.has('export') || prefixTexts(entry).includes('export'));
}

function exported(entry: Entry, { names, reachable }: Exports): boolean {
  const { owner, properties } = entry;
  const name = properties.text('name') ?? '';
  if (name.startsWith('#')) return false;
  const isOwnersPart = owner && (owner.kind !== 'namespace' || hasExport(entry) || owner.has('ambient'));
  if (owner) return !!isOwnersPart && reachable;
  const root = /^[\p{ID_Continue}$]+/u.exec(properties.text('target') ?? name)?.[0] ?? '';
  const inExport =
    entry.kind === 'method' && !!entry.source.root.childWithDescendant(entry.node)?.type.startsWith('export');
  return (
    hasExport(entry) ||
    entry.has('ambient') ||
    inExport ||
    names.has(root) ||
    (entry.has('target') && /^(?:module|exports|window|globalThis|global)$/.test(root))
  );
}

/** What JavaScript and TypeScript share. */
export const ECMA: Partial<LanguageFacts> = {
  comments: {
    // The grammars read an `export` that ends its line as a statement of its own.
    prefixNodes: ['decorator', 'expression_statement'],
    prefixText: /^(?:@|export$)/,
    directives:
      /^\/[/*]\s*(?:(?:eslint|oxlint|tslint)[-:]disable-next-line|@ts-(?:expect-error|ignore)|prettier-ignore|(?:biome|deno-lint|deno-fmt|dprint)-ignore(?![\w-])|(?:istanbul|c8|v8) ignore (?:next|if|else)|[#@]__(?:PURE|NO_SIDE_EFFECTS)__|\$Flow(?:FixMe|ExpectedError)|svelte-ignore|noinspection)/,
    preamble: /^\/\/\/\s*<|^\/[/*]\s*(?:@ts-(?:no)?check|@flow|@jsx)/,
  },
  recovery: BRACES,
  signatures: {
    inert: inertLines,
    noValue: /^(?:void|never|undefined|Promise<\s*void\s*>|asserts .*)$/,
    unwrap,
    literalType,
    correct: signature,
    exported,
  },
};

export const javascript = defineLanguage({
  ...ECMA,
  name: 'javascript',
  specs: ['jsdoc'],
  files: {
    extensions: ['.js', '.jsx', '.mjs', '.cjs'],
    filetypes: ['javascript', 'javascriptreact'],
    interpreters: /^(?:node|nodejs|bun|deno|zx)$/,
  },
});
