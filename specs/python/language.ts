import {
  defineLanguage,
  type Entry,
  type Exports,
  type Fact,
  type Node,
  type Signature,
  splitOutside,
} from '../../src/kit';
import { prefixTexts } from '../common/nodes';

function literalType({ type, text }: Node): string | undefined {
  if (type === 'string' || type === 'concatenated_string') return /^\w?b/i.test(text) ? 'bytes' : 'str';
  if (type === 'true' || type === 'false') return 'bool';
  if (/^[-+]?(?:[\d_]+|0[xob][\da-f_]+)$/i.test(text)) return 'int';
  return /^[-+]?[\d_]*(?:\.?\d|\d\.)[\d_]*(?:e[-+]?\d+)?$/i.test(text) ? 'float' : undefined;
}

/** The query captures `*args` and `**flags` whole. */
function withoutSigil(fact: Fact): Fact {
  const [, rest, name = ''] = /^(\*{1,2})?\s*(.*)$/s.exec(fact.name) ?? [];
  return { ...fact, name, rest, type: unquoted(fact.type) };
}

function unquoted(type: string | undefined): string | undefined {
  return type?.replace(/^(["'])([^"']*)\1$/, '$2');
}

function signature(captured: Signature, entry: Entry): Signature {
  const { properties } = entry;
  const decorators = prefixTexts(entry);
  const all = captured.parameters.map(withoutSigil);
  const [first] = all;
  const isPositional =
    first && !first.rest && first.item?.get('definition')?.syntax.previousNamedSibling?.type !== 'keyword_separator';
  const hasReceiver =
    isPositional && entry.kind === 'method' && !decorators.some((text) => /\bstaticmethod\b/.test(text));
  const declared = unquoted(captured.returns[0]?.type);
  const yielded = /^(?:\w+\.)*(?:Async)?(?:Iterator|Iterable|Generator)\[(.*)\]$/.exec(declared ?? '')?.[1];
  const isGenerator = captured.yields.length > 0;
  const isPlaceholder = /^(?:(?:pass|\.\.\.|\w?"""[^]*"""|\w?'''[^]*''')\s*)*$/;
  return {
    ...captured,
    parameters: hasReceiver ? all.slice(1) : all,
    tolerated: () => (hasReceiver ? [first.name] : []),
    returns:
      isGenerator && !properties.has('return_statement')
        ? []
        : captured.returns.map((fact) => ({ ...fact, type: isGenerator ? undefined : declared })),
    yields: captured.yields.map((fact) => ({ ...fact, type: yielded && splitOutside(yielded, ',')[0] })),
    returnsNothing: () =>
      captured.returnsNothing() &&
      decorators.length === 0 &&
      !isGenerator &&
      !isPlaceholder.test(properties.text('body') ?? ''),
  };
}

/** With `__all__`, the names it lists; otherwise those without a leading underscore. */
function exported(entry: Entry, { names, reachable }: Exports): boolean {
  const { name } = entry.signature;
  const isPublic = !/^_(?!_.*__$)/.test(name);
  if (entry.owner) return isPublic && reachable;
  return names.size > 0 ? names.has(name) : isPublic;
}

export const python = defineLanguage({
  name: 'python',
  specs: ['google', 'numpy', 'sphinx'],
  files: { extensions: ['.py', '.pyi', '.pyw'], interpreters: /^(?:python|pypy)[\d.]*$/ },
  comments: { prefixNodes: ['decorator'], preamble: /^#/, inBody: true },
  recovery: { closer: '', endings: [':'] },
  signatures: { noValue: /^(["']?)(?:\w+\.)?(?:None|NoReturn|Never)\1$/, literalType, correct: signature, exported },
});
