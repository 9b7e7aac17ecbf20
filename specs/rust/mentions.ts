/** What a word in Rust code shows about a link's target. */
import { enclosing, type Evidence, isField, type Mention, type MentionFacts } from '../common/mentions';

const BINDS_LOCALS = ['let_declaration', 'let_condition', 'parameter', 'for_expression'];

function evidenceOf({ node }: Mention): Evidence {
  if (node.type.includes('comment')) return 'none';
  const outer = enclosing(node, ['function_item', 'attribute_item', 'token_tree', 'macro_definition']);
  // A macro or an attribute among items may define anything that it names.
  if (outer && outer.type !== 'function_item' && !enclosing(outer, ['function_item'])) return 'member';
  if (!node.type.endsWith('identifier')) return 'none';
  const parent = node.parent?.type ?? '';
  // A derive may supply `Lamp::builder()` or `self.wick()`, and a blanket impl may supply any trait's method.
  if (parent.startsWith('scoped_')) return 'member';
  if (parent === 'field_expression' && node.parent?.firstNamedChild?.type === 'self') return 'member';
  if (isField(node, 'name') && enclosing(node, ['trait_item'])) return 'member';
  if (node.type !== 'identifier') return 'name';
  const isLocal = parent === 'closure_parameters' || (BINDS_LOCALS.includes(parent) && isField(node, 'pattern'));
  return isLocal ? 'local' : 'variable';
}

export const mentions: MentionFacts = {
  evidenceOf,
  declaration: /\b(?:struct|enum|trait|type|fn|mod) (\w+)/g,
  likelyMembers: /(?:::|\bself\.)\w+/g,
};
