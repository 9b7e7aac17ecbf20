import type { Entry, Node } from '../../src/kit';
import { parts } from '../common/nodes';

/** The symbol that a list starts with. */
export function headOf(node: Node): string | undefined {
  return node.type === 'list' ? node.childForFieldName('first')?.text : undefined;
}

/** `add` for `:add` and `"add"`. */
export function stringValue({ text }: Node): string {
  return text.startsWith(':') ? text.slice(1) : text.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

/** The name that other code calls a function by: that of its binding or key, before any name of its own. */
export function nameOf({ properties }: Entry): string {
  const binding = properties.get('binding')?.syntax;
  if (!binding) return properties.text('name') ?? '';
  return binding.type === 'string' ? stringValue(binding) : binding.text;
}

/** A table's keys and values. */
export function pairsOf(table: Node): [key: Node, value: Node][] {
  return parts(table).flatMap((pair): [Node, Node][] => {
    const [key, value] = parts(pair);
    return key && value ? [[key, value]] : [];
  });
}

/** `a` in `{:a b}` and `{: a}`. A key that is computed has none. */
export function keyName(key: Node, value: Node): string | undefined {
  if (key.type === 'string') return stringValue(key);
  return key.text === ':' ? value.text : undefined;
}
