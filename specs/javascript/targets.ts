import type { Entry, Node } from '../../src/kit';

/** The name that an assignment's target starts with: `cart` in `cart.items[0].size`. */
export function rootName(target: Node): string {
  const object = target.childForFieldName('object');
  return object ? rootName(object) : target.text;
}

/** `this.size = 0` as a statement of `constructor() {}` or of `function Kiln() {}` */
export function declaresMember({ node, properties }: Entry): boolean {
  const target = properties.get('target')?.syntax;
  if (target?.type !== 'member_expression' || target.childForFieldName('object')?.type !== 'this') return false;
  const holder = node.parent?.parent?.parent;
  if (holder?.type !== 'method_definition' && holder?.type !== 'function_declaration') return false;
  return /^(?:constructor$|[A-Z])/.test(holder.childForFieldName('name')?.text ?? '');
}
