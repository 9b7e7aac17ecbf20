import { type LanguageFacts, type Entry, type Exports, type Signature } from '../../src/kit';
import { CONDITIONALS } from '../common/conditionals';
import { uncaught } from '../common/exceptions';
import { BRACES, parts } from '../common/nodes';
import { hasPrivateModifier } from '../common/private-marks';
import { isExtensionBlock, mask } from './mask';
import { standing } from './standing';
import { symbols } from './symbols';

/** The `@` of a verbatim identifier is no part of its name. */
function nameOf({ name }: Signature, entry: Entry): string {
  if (isExtensionBlock(entry)) return 'extension';
  return entry.has('operator') ? `operator ${entry.properties.text('operator')}` : name.replace(/^@/, '');
}

function signature(captured: Signature, entry: Entry): Signature {
  return {
    ...captured,
    name: nameOf(captured, entry),
    parameters: captured.parameters.map((fact) => ({ ...fact, name: fact.name.replace(/^@/, '') })),
    ownsParameters: entry.kind === 'class' || entry.kind === 'interface',
    generics: captured.generics ?? (entry.isPlain ? undefined : []),
    returnsNothing: () => captured.returnsNothing() && !/Task$/.test(entry.properties.text('return_type') ?? ''),
    throws: uncaught(entry, captured.throws, { catchAll: ['Exception'] }),
  };
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, node, kind } = entry;
  const modifiers = parts(node)
    .filter(({ type }) => type === 'modifier')
    .map(({ text }) => text);
  const implicit =
    kind === 'namespace' || isExtensionBlock(entry) || owner?.kind === 'interface' || owner?.kind === 'enum';
  return (
    (implicit ? !modifiers.includes('private') : modifiers.includes('public') || modifiers.includes('protected')) &&
    reachable
  );
}

export const csharp: LanguageFacts = {
  comments: {
    prefixNodes: ['attribute_list', 'preproc_pragma', 'preproc_if_in_attribute_list'],
    prefixText: /^(?!#pragma warning restore)/,
    conditionals: CONDITIONALS,
    directives: /^\/\/\s*ReSharper disable once/,
  },
  recovery: { ...BRACES, mask },
  signatures: {
    noValue: /^(?:void|(?:[\w.]+\.)?(?:Value)?Task)$/,
    correct: signature,
    exported,
    isPrivate: hasPrivateModifier,
  },
  standing,
  symbols,
};
