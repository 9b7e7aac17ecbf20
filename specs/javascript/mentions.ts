/** What a word in JavaScript or TypeScript code shows about a link's target. */
import { anyOf, type Node } from '../../src/kit';
import { enclosing, type Evidence, isField, type Mention, type MentionFacts } from '../common/mentions';

/** The tags with which a comment defines a name. */
export const DEFINING_TAG = anyOf([
  /@(?:typedef|callback|name|alias|event|namespace|module|external|class|interface|function)\b/,
  /@(?:method|member|var|prop|property|template|import|enum|constant|mixin)\b/,
]);
/** `'size'` as a key or an event's name, or `'./cart.js'` as a module's */
const NAME_OR_PATH = /^\S*$/;

function isLocal(node: Node): boolean {
  const parent = node.parent?.type ?? '';
  if (parent === 'variable_declarator') return isField(node, 'name') && !!enclosing(node, ['statement_block']);
  return parent === 'formal_parameters' || isField(node, 'pattern') || isField(node, 'parameter');
}

function evidenceOf({ node, before }: Mention): Evidence {
  const { type, parent } = node;
  if (type === 'comment') return DEFINING_TAG.test(before) ? 'member' : 'none';
  if (type === 'string_fragment') return NAME_OR_PATH.test(node.text) ? 'member' : 'none';
  if (!type.includes('identifier') || !parent) return 'none';
  // `Object.assign` can make any key of an object a member, and `declare module` adds to a type from outside.
  const isKey = parent.type === 'object' || (parent.parent?.type === 'object' && type === 'property_identifier');
  if (isKey || enclosing(node, ['ambient_declaration'])) return 'member';
  if (isField(node, 'property'))
    return isField(parent, 'left') || parent.firstNamedChild?.type === 'this' ? 'member' : 'name';
  if (type !== 'identifier') return 'name';
  return isLocal(node) ? 'local' : 'variable';
}

export const mentions: MentionFacts = {
  evidenceOf,
  declaration: /(?:\b(?:class|interface|enum|function|namespace)|^(?:export )?(?:const|type)) ([\w$]+)/gm,
  likelyMembers: new RegExp(String.raw`(?:${DEFINING_TAG.source}).*|\bthis\.[\w$]+|'\w+'|"\w+"`, 'g'),
};
