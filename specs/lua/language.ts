import { defineLanguage, type Entry, type Exports, type Signature } from '../../src/kit';
import { parts } from '../common/nodes';

/** A function has as many results as its longest `return`. */
function signature(captured: Signature, { properties }: Entry): Signature {
  const count = properties
    .list('returns')
    .reduce((most, item) => Math.max(most, parts(item.get('definition')?.syntax).length), 0);
  const parameters = captured.parameters.map((fact) => (fact.name === '...' ? { ...fact, rest: '...' } : fact));
  return {
    ...captured,
    parameters: parameters.filter(({ name }, index) => name !== 'self' || index > 0),
    tolerated: () => ['self'],
    returns: captured.returns.flatMap((fact) => Array.from({ length: Math.max(count, 1) }, () => fact)),
  };
}

/** A local table is the module's own business; what other files use is its fields. */
function exported(entry: Entry, { names, reachable }: Exports): boolean {
  const name = entry.properties.text('name') ?? '';
  if (entry.has('local')) return entry.callable && names.has(name);
  return reachable || names.has(entry.owner?.properties.text('name') ?? '');
}

export const lua = defineLanguage({
  name: 'lua',
  specs: ['luadoc', 'luacats'],
  files: { extensions: ['.lua'], interpreters: /^(?:lua|luajit)[\d.]*$/ },
  comments: {
    directives: /^--+\s*(?:@diagnostic\s+disable-next-line|stylua:\s*ignore\s*$|selene:\s*allow)/,
    preamble: /^---\s*@meta\b/,
  },
  recovery: { closer: 'end', endings: ['\nend', '\nend\n}', '\n}'] },
  signatures: {
    unwrap: (node) => (node.type === 'parenthesized_expression' ? parts(node)[0] : undefined),
    literalType: ({ type }) => ({ number: 'number', string: 'string', true: 'boolean', false: 'boolean' })[type],
    correct: signature,
    exported,
  },
});
