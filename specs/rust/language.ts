import { defineLanguage, type Entry, type Exports, type Fact, type Signature } from '../../src/kit';
import { BRACES } from '../common/nodes';
import { standing } from './standing';

/** `size`, `mut size`, `&r#type` */
const BINDING = /^(?:&|mut\s+|ref\s+)*(?:r#)?(?!_$)(\p{ID_Continue}+)$/u;
/** The names in `Path(id)` and `Point { x, y: down }` that are bound. */
const BOUND_INSIDE = /\b(?!mut\b|ref\b)\p{Ll}\p{ID_Continue}*\b(?!\s*[:({])/gu;

/** A pattern that destructures has no name, and needs no tag. One for a name that it binds is its tag. */
function bound(fact: Fact): Fact {
  const pattern = fact.item?.text('pattern');
  if (pattern === undefined) return fact;
  const name = BINDING.exec(pattern)?.[1];
  if (name !== undefined) return { ...fact, name, unnamed: false };
  return { ...fact, implied: true, members: pattern.match(BOUND_INSIDE)?.map((inner) => ({ name: inner })) ?? [] };
}

function signature(captured: Signature, { node }: Entry): Signature {
  const parameters = captured.parameters.map(bound).filter(({ name }) => name !== 'self');
  // A macro's rules take what they like.
  return { ...captured, parameters, tolerated: () => ['self'], isOpen: () => node.type === 'macro_definition' };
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
  standing,
});
