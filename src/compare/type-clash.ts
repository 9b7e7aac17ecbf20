import type { TypeNames } from '../spec/spec';
import { anyOf } from '../text/patterns';

/** The kind of value that a built-in type stands for, such as `number` for `int`. Any other name may be anything. */
export function kindOfType(name: string, { kinds }: TypeNames): string | undefined {
  return kinds.get(name.toLowerCase());
}

/** `array_like`, `list of str`, `{'a', 'b'}`, a cross-reference or a second line */
const IN_WORDS = anyOf([/\n|:\w+:`/, /^\{.*["']/, /\w[ _-]like\b/, /\b(?:of|with|like)\s/, /\\$/]);

/** Splits at a separator that is outside all brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/=>|->|"[^"]*"|'[^']*'|./gs) ?? []) {
    if (token.length === 1) depth += Number('([{<'.includes(token)) - Number(')]}>'.includes(token));
    if (token === separator && depth === 0) parts.push('');
    else parts.push(`${parts.pop() ?? ''}${token}`);
  }
  return parts;
}

/** The alternatives of a type, in a spelling that ignores space, case, qualifiers and "may be absent". */
function alternatives(type: string, { absent, spelledAsUnion }: TypeNames): string[] {
  const plain = type
    .replace(/\s+or\s+/g, '|')
    .replace(/"[^"]*"|'[^']*'/g, '?')
    .replace(/\s|[`~]|^\.\.\.|=$|^readonly /g, '')
    .replace(/\.</g, '<')
    .replace(/(?:\w*[.\\])+(?=\w)/g, '')
    .replace(/^[?!](?=.)|(?<=\w)\?$/g, '')
    .replace(/^\(([^()]*)\)$/, '$1');
  return splitOutside((spelledAsUnion?.(plain) ?? plain).toLowerCase(), '|')
    .map((part) => (part.includes('=>') ? part : part.replace(/^(.+)\[\]$/, 'array<$1>')))
    .filter((part) => !absent.test(part));
}

/** `list[int]` has the head `list` and one argument. A part of any other form has no head. */
function partsOfType(part: string): { head: string; inner: string[] } {
  if (/^\(.*\)=>|^function\(/.test(part)) return { head: 'function', inner: [] };
  const [, head = '', inner] = /^(\w+)(?:[<[](.*)[>\]])?$/.exec(part) ?? [];
  return { head, inner: inner === undefined ? [] : splitOutside(inner, ',') };
}

function excludes(real: string, said: string, types: TypeNames): boolean {
  const [a, b] = [partsOfType(real), partsOfType(said)];
  const [kind, other] = [kindOfType(a.head, types), kindOfType(b.head, types)];
  if (kind === undefined || other === undefined) return false;
  if (kind !== other) return true;
  const comparable = kind !== 'function' && kind !== 'tuple' && a.inner.length === b.inner.length;
  return comparable && a.inner.some((inner, index) => contradicts(inner, b.inner[index] ?? '', types));
}

function everyPair(
  declared: string,
  written: string,
  types: TypeNames,
  test: (real: string, said: string) => boolean,
): boolean {
  if (IN_WORDS.test(written)) return false;
  const [real, said] = [alternatives(declared, types), alternatives(written, types)];
  return real.length > 0 && said.length > 0 && real.every((a) => said.every((b) => test(a, b)));
}

/** Whether no value can have both types. What only an alias, a base class or a wider union says is no contradiction. */
export function contradicts(declared: string, written: string, types: TypeNames): boolean {
  return everyPair(declared, written, types, (real, said) => excludes(real, said, types));
}

/** Whether two types show nothing in common. That is too little to correct one, and enough to doubt a rename. */
export function disagrees(declared: string, written: string, types: TypeNames): boolean {
  return everyPair(declared, written, types, (real, said) => {
    if (real === said || types.vague.test(real) || types.vague.test(said)) return false;
    const [a, b] = [partsOfType(real).head, partsOfType(said).head];
    const alike = a === b || (types.kinds.has(a) && types.kinds.get(a) === types.kinds.get(b));
    return !alike || excludes(real, said, types);
  });
}

/** Whether a type holds several results, as `tuple[int, str]` does. */
export function isTuple(type: string, types: TypeNames): boolean {
  return alternatives(type, types).some((part) => kindOfType(partsOfType(part).head, types) === 'tuple');
}

/** Whether two types are written alike, apart from space, case and the order of their alternatives. */
export function isSameType(declared: string, written: string): boolean {
  const spelling = (type: string): string => splitOutside(type.replace(/\s/g, '').toLowerCase(), '|').sort().join('|');
  return spelling(declared) === spelling(written);
}
