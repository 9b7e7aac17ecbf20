/** The ways in which languages mark a definition as private. */
import type { Entry } from '../../src/kit';
import { hasKeyword, parts } from './nodes';

/** `_load` and `#load`, but not `__init__`. */
export function hasPrivateName({ signature: { name } }: Entry): boolean {
  return /(?:^|[.:])(?:_(?!_.*__$)|#)/.test(name);
}

export function hasPrivateModifier({ node }: Entry): boolean {
  const modifiers = parts(node).filter(({ type }) => type === 'modifiers' || type === 'modifier');
  return modifiers.flatMap((each) => [each, ...parts(each)]).some((each) => hasKeyword(each, 'private'));
}
