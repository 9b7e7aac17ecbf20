import type { Node } from '../../src/kit';
import { parts } from '../common/nodes';

const WRAPPER = /^(?:export_statement|ambient_declaration)$/;
const OVERLOAD = /^(?:function|method|abstract_method|call|construct)_signature$/;

function outermost(node: Node): Node {
  return node.parent && WRAPPER.test(node.parent.type) ? outermost(node.parent) : node;
}

function innermost(node: Node): Node {
  const inner = WRAPPER.test(node.type) ? parts(node).at(-1) : undefined;
  return inner ? innermost(inner) : node;
}

/** The parameters of the overloads below a signature. One comment above the first often describes them all. */
export function laterParameters(signature: Node): string[] {
  if (!OVERLOAD.test(signature.type)) return [];
  const name = signature.childForFieldName('name')?.text;
  const names: string[] = [];
  for (let next = outermost(signature).nextNamedSibling; next; next = next.nextNamedSibling) {
    if (next.isExtra) continue;
    const overload = innermost(next);
    if (overload.type !== signature.type || overload.childForFieldName('name')?.text !== name) break;
    for (const parameter of parts(overload.childForFieldName('parameters')))
      names.push(parameter.childForFieldName('pattern')?.text.replace(/^\.\.\./, '') ?? '');
  }
  return names;
}
