/** What a word in Python code shows about a link's target. */
import { enclosing, type Evidence, isField, type Mention, type MentionFacts } from '../common/mentions';

/** `.. attribute:: Cart.size` or `:ivar int size:`, up to the name */
const DEFINING_MARKUP = /::\s+[\w.]*$|:[ic]?var\s[^:]*$/;
/** `size : int` or `- size (int): …` in a list of attributes or methods, before and after the name */
const [ITEM_START, ITEM_REST] = [/^[\s*`~-]*(?:\w+[.,] ?)*$/, /^[*`]*\s*(?:[:(,-]|$)/];
/** `'size'` or `'size colour'`, as `setattr`, `__slots__` and `namedtuple` take them */
const ONLY_NAMES = /^[\w\s,.:]*$/;
const PARAMETERS = ['parameters', 'lambda_parameters'];
const TARGET_LISTS = ['pattern_list', 'tuple_pattern', 'as_pattern_target'];

function inText({ node, before, after }: Mention): Evidence {
  if (node.type === 'comment') return 'none';
  const isDocstring = enclosing(node, ['string'])?.parent?.type === 'expression_statement';
  const mayDefine = DEFINING_MARKUP.test(before) || (ITEM_START.test(before) && ITEM_REST.test(after));
  return mayDefine || (!isDocstring && ONLY_NAMES.test(node.text)) ? 'member' : 'none';
}

function isLocal({ node }: Mention): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isParameter = PARAMETERS.includes(parent.parent?.type ?? '') && parent.firstNamedChild?.id === node.id;
  const isTarget = /^(?:assignment|for_statement|for_in_clause)$/.test(parent.type) && isField(node, 'left');
  return isParameter || isTarget || [...PARAMETERS, ...TARGET_LISTS].includes(parent.type);
}

function evidenceOf(mention: Mention): Evidence {
  const { node } = mention;
  const { parent } = node;
  if (node.type === 'comment' || node.type.startsWith('string')) return inText(mention);
  if (node.type !== 'identifier' || !parent) return 'none';
  if (isField(node, 'attribute'))
    return isField(parent, 'left') || /^(?:self|cls)$/.test(parent.firstNamedChild?.text ?? '') ? 'member' : 'name';
  if (parent.type.endsWith('_definition')) return 'name';
  // A statement of a module or a class can bind a name in many ways.
  if (enclosing(node, ['function_definition', 'lambda', 'class_definition'])?.type.startsWith('class') ?? true)
    return 'member';
  // `__dict__.update(size=1)` makes an attribute.
  if (parent.type === 'keyword_argument' && isField(node, 'name')) return 'member';
  return isLocal(mention) ? 'local' : 'variable';
}

export const mentions: MentionFacts = {
  evidenceOf,
  declaration: /^[ \t]*(?:async )?(?:def|class) (\w+)/gm,
  likelyMembers: /\bself\.\w+|'\w+'|"\w+"/g,
};
