import { anyOf } from '../text/patterns';

/** The types that no alias or subclass can make into one another. Any other name may stand for anything. */
const KINDS: Readonly<Record<string, string>> = {
  text: 'string str',
  bytes: 'bytes bytearray',
  number: 'number int integer float double',
  bigint: 'bigint',
  boolean: 'boolean bool true false',
  list: 'array readonlyarray list',
  tuple: 'tuple',
  set: 'set frozenset readonlyset',
  map: 'dict map readonlymap',
  function: 'function callable',
  promise: 'promise',
};
const KIND_OF = new Map(Object.entries(KINDS).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind])));

export function isBuiltInType(name: string): boolean {
  return KIND_OF.has(name.toLowerCase());
}

const ABSENT = /^(?:null|nil|none|undefined|void)$/;
/** `any`, `mixed`, or a type variable such as `T` */
const VAGUE = /^(?:any|unknown|mixed|object|\*|\?|[a-z]|t_\w+)$/;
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
function alternatives(type: string): string[] {
  const plain = type
    .replace(/\s+or\s+/g, '|')
    .replace(/"[^"]*"|'[^']*'/g, '?')
    .replace(/\s|[`~]|^\.\.\.|=$|^readonly /g, '')
    .replace(/\.</g, '<')
    .replace(/(?:\w*[.\\])+(?=\w)/g, '')
    .replace(/^[?!](?=.)|(?<=\w)\?$/g, '')
    .replace(/^\(([^()]*)\)$/, '$1')
    .replace(/^(?:Optional|Union)\[(.*)\]$/, (_, inner: string) => splitOutside(inner, ',').join('|'))
    .toLowerCase();
  return splitOutside(plain, '|')
    .map((part) => (part.includes('=>') ? part : part.replace(/^(.+)\[\]$/, 'array<$1>')))
    .filter((part) => !ABSENT.test(part));
}

/** `list[int]` has the head `list` and one argument. A part of any other form has no head. */
function partsOfType(part: string): { head: string; inner: string[] } {
  if (/^\(.*\)=>|^function\(/.test(part)) return { head: 'function', inner: [] };
  const [, head = '', inner] = /^(\w+)(?:[<[](.*)[>\]])?$/.exec(part) ?? [];
  return { head, inner: inner === undefined ? [] : splitOutside(inner, ',') };
}

function excludes(real: string, said: string): boolean {
  const [a, b] = [partsOfType(real), partsOfType(said)];
  const [kind, other] = [KIND_OF.get(a.head), KIND_OF.get(b.head)];
  if (kind === undefined || other === undefined) return false;
  if (kind !== other) return true;
  const comparable = kind !== 'function' && kind !== 'tuple' && a.inner.length === b.inner.length;
  return comparable && a.inner.some((inner, index) => contradicts(inner, b.inner[index] ?? ''));
}

function everyPair(declared: string, written: string, test: (real: string, said: string) => boolean): boolean {
  if (IN_WORDS.test(written)) return false;
  const [real, said] = [alternatives(declared), alternatives(written)];
  return real.length > 0 && said.length > 0 && real.every((a) => said.every((b) => test(a, b)));
}

/** Whether no value can have both types. What only an alias, a base class or a wider union says is no contradiction. */
export function contradicts(declared: string, written: string): boolean {
  return everyPair(declared, written, excludes);
}

/** Whether two types show nothing in common. That is too little to correct one, and enough to doubt a rename. */
export function disagrees(declared: string, written: string): boolean {
  return everyPair(declared, written, (real, said) => {
    if (real === said || VAGUE.test(real) || VAGUE.test(said)) return false;
    const [a, b] = [partsOfType(real).head, partsOfType(said).head];
    const alike = a === b || (KIND_OF.has(a) && KIND_OF.get(a) === KIND_OF.get(b));
    return !alike || excludes(real, said);
  });
}
