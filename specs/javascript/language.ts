import { anyOf, type Entry, type Exports, type LanguageFacts, type Node, sequence } from '../../src/kit';
import { BRACES, parts } from '../common/nodes';
import { hasPrivateName } from '../common/private-marks';
import { hasExport } from './exports';
import { maskGaps } from './gaps';
import { signature } from './signature';
import { standing, symbols } from './symbols';
import { declaresMember, rootName } from './targets';

const WRAPPERS = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
  'type_annotation',
  'parenthesized_type',
]);
const LITERALS: Readonly<Record<string, string>> = {
  string: 'string',
  template_string: 'string',
  true: 'boolean',
  false: 'boolean',
};
/** Frameworks' functions that return one with the parameters of their argument. The query lists them too. */
export const FUNCTION_WRAPPERS = { React: ['memo', 'forwardRef', 'React.memo', 'React.forwardRef'] };
const WRAPPER_NAMES = new Set(Object.values(FUNCTION_WRAPPERS).flat());
/** `// eslint-disable-next-line no-var`, `// @ts-expect-error`, `/* c8 ignore next *\/` */
const DIRECTIVE = sequence([
  /^\/[/*]\s*/,
  anyOf([
    /(?:eslint|oxlint|tslint)[-:]disable-next-line/,
    /@ts-(?:expect-error|ignore)|\$Flow(?:FixMe|ExpectedError)/,
    /prettier-ignore|svelte-ignore|noinspection/,
    /(?:biome|deno-lint|deno-fmt|dprint)-ignore(?![\w-])/,
    /(?:istanbul|c8|v8) ignore (?:next|if|else)/,
    /[#@]__(?:PURE|NO_SIDE_EFFECTS)__/,
  ]),
]);

function unwrap(node: Node): Node | null | undefined {
  const { type } = node;
  if (type === 'assignment_expression') return node.childForFieldName('right');
  if (type === 'call_expression' && WRAPPER_NAMES.has(node.firstChild?.text ?? ''))
    return parts(node.childForFieldName('arguments'))[0];
  return WRAPPERS.has(type) ? parts(node)[0] : undefined;
}

function literalType(node: Node): string | undefined {
  const isSigned = node.type === 'unary_expression' && ['-', '+'].includes(node.firstChild?.type ?? '');
  const { type, text } = (isSigned && node.childForFieldName('argument')) || node;
  if (type === 'number') return text.endsWith('n') ? 'bigint' : 'number';
  return isSigned ? undefined : LITERALS[type];
}

function exported(entry: Entry, { names, reachable }: Exports): boolean {
  const { owner, properties } = entry;
  const name = properties.text('name') ?? '';
  if (name.startsWith('#')) return false;
  const isOwnersPart = owner && (owner.kind !== 'namespace' || hasExport(entry) || owner.has('ambient'));
  if (owner) return !!isOwnersPart && reachable;
  const target = properties.get('target')?.syntax;
  const root = target ? rootName(target) : name;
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
export const ECMA: LanguageFacts = {
  comments: {
    // The grammars read an `export` that ends its line as a statement of its own.
    prefixNodes: ['decorator', 'expression_statement'],
    prefixText: /^(?:@|export$)/,
    directives: DIRECTIVE,
    namesSubjectIfApart: /@(?:method|function|func)[ \t]+([\w$.#~]+)/,
    preamble: /^\/\/\/\s*<|^\/[/*]\s*(?:@ts-(?:no)?check|@flow|@jsx)/,
  },
  recovery: BRACES,
  signatures: {
    noValue: /^(?:void|never|undefined|Promise<\s*void\s*>|asserts .*)$/,
    unwrap,
    literalType,
    correct: signature,
    exported,
    isPrivate: hasPrivateName,
    declaresMember,
  },
  symbols,
};

export const javascript: LanguageFacts = {
  ...ECMA,
  recovery: { ...BRACES, mask: maskGaps },
  standing,
};
