import { defineLanguage, type Entry, type Exports, type Signature } from '../../src/kit';
import { parts } from '../common/nodes';

/** LDoc's `@function screen:get_clients` over `function get_clients(s)` makes a receiver of `s`. */
function isDocumentedAsMethod({ site, source }: Entry, { name }: Signature): boolean {
  return !name.includes(':') && site.comments.some((line) => /@(?:function|method)\s+\S+:/.test(source.slice(line)));
}

/** A body that ends in `error(…)` stands for one that has a result. */
function endsInError({ properties }: Entry): boolean {
  return /^(?:error\b|assert\s*\(\s*(?:false|nil)\b)/.test(parts(properties.get('body')?.syntax).at(-1)?.text ?? '');
}

/** A function has as many results as its longest `return`. A leading underscore marks a parameter as unused. */
function signature(captured: Signature, entry: Entry): Signature {
  const count = entry.properties
    .list('returns')
    .reduce((most, item) => Math.max(most, parts(item.get('definition')?.syntax).length), 0);
  const isMethod = isDocumentedAsMethod(entry, captured);
  // `handlers['ping'] = function(err, result)` has its parameters' types from the table.
  const isHandler = entry.properties.get('name')?.syntax.type === 'bracket_index_expression';
  const first = captured.parameters[0]?.name ?? '...';
  const receiver = first !== '...' && (isMethod || first === 'self') ? first : undefined;
  const parameters = captured.parameters.slice(receiver === undefined ? 0 : 1).map((fact) => ({
    ...fact,
    rest: fact.name === '...' ? '...' : undefined,
    implied: isHandler || fact.name.startsWith('_'),
    // Readers see the method's own names for its parameters, never those of the local function behind it.
    unnamed: isMethod && entry.has('local'),
  }));
  return {
    ...captured,
    parameters,
    tolerated: () => ['self', receiver ?? 'self'],
    returns: captured.returns.flatMap((fact) => Array.from({ length: Math.max(count, 1) }, () => fact)),
    returnsNothing: () => captured.returnsNothing() && !endsInError(entry),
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
