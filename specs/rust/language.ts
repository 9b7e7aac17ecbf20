import { defineLanguage, type Entry, type Exports, type Fact, type Signature } from '../../src/kit';
import { BRACES, named } from '../common/nodes';

/** The query captures a parameter's `pattern`: a name, perhaps after `mut`, `ref` or `&`, or a destructuring. */
function bound(fact: Fact): Fact {
  const pattern = fact.item?.text('pattern');
  if (pattern === undefined) return fact;
  const name = /^(?:&|mut\s+|ref\s+)*(?:r#)?(\p{ID_Continue}+)$/u.exec(pattern)?.[1];
  return name === undefined ? { ...fact, name: pattern } : { ...fact, name, unnamed: false };
}

function signature(captured: Signature): Signature {
  const parameters = captured.parameters.map(bound).filter(({ name }) => name !== 'self');
  return {
    ...captured,
    parameters: named(parameters, ({ name }) => (/^[&\s]*[([]/.test(name) ? 'items' : 'options')),
    tolerated: () => ['self'],
  };
}

/** Variants and the items of a trait are as public as what holds them, and so are those that implement a trait. */
function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, properties } = entry;
  if (owner?.has('implements')) return true;
  const inherits = owner && ['enum', 'interface', 'member'].includes(owner.kind);
  return (inherits || properties.text('visibility') === 'pub') && (reachable || !!owner?.has('group'));
}

export const rust = defineLanguage({
  name: 'rust',
  specs: ['rustdoc'],
  files: { extensions: ['.rs'] },
  comments: { prefixNodes: ['attribute_item'] },
  recovery: BRACES,
  signatures: { noValue: /^(?:\(\s*\)|!)$/, correct: signature, exported },
});
