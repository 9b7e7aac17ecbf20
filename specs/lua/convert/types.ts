/** Translates between LDoc's type expressions and those of LuaCATS, which are the ones that items hold. */
import { splitOutside, Unconvertible } from '../../../src/kit';

const LDOC_NAMES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['func', 'function'],
  ['tab', 'table'],
  ['array', 'any[]'],
  ['file', 'file*'],
]);

/** One alternative of a LuaCATS type: `pl.List[]`, `table<K,V>`, `fun(a):b`, `(a|b)[]`, `[a,b]`, `"left"`, `-1` */
const LUACATS_TYPE =
  /^(?:-?[\p{L}\p{N}_][\p{L}\p{N}_.*-]*(?<!\.)(?:<.+>)?|fun\(.*|\(.+\)|\[.+\]|\{.*\}|"[^"]*"|'[^']*')(?:\[\])*\??$/u;

/** LDoc takes any word for a type, such as `string/number`. The language server would report a syntax error. */
function nameFromLdoc(written: string): string {
  const type = LDOC_NAMES.get(written) ?? written.replace(/^func(?:tion)?\(/, 'fun(');
  if (!LUACATS_TYPE.test(type)) throw new Unconvertible(`the type "${written}" has no other form`);
  return type;
}

const arrayOf = (type: string): string => (/^[\w.[\]]+$|^table<.*>$/.test(type) ? `${type}[]` : `(${type})[]`);

/** `{string,...}`, `{[string]=int,...}`, `{x=number}`, `{string,int}` */
function tableFromLdoc(inner: string): string {
  const all = splitOutside(inner, ',').map((field) => field.trim());
  const fields = all.filter((field) => field !== '...' && field !== '');
  const [only = ''] = fields;
  if (fields.length === 0) return 'table';
  const [, key, value = ''] = (fields.length === 1 && /^\[(.+?)\]\s*=(.+)$/.exec(only)) || [];
  if (key !== undefined) return `table<${fromLdoc(key)}, ${fromLdoc(value)}>`;
  const named = fields.map((field) => /^(\w+)\s*[=:](.+)$/.exec(field));
  if (named.every(Boolean))
    return `{ ${named.map((match) => `${match?.[1]}: ${fromLdoc(match?.[2] ?? '')}`).join(', ')} }`;
  return fields.length === 1 ? arrayOf(fromLdoc(only)) : `[${fields.map(fromLdoc).join(', ')}]`;
}

/** `?int|{string,...}` is `integer|string[]|nil`. A leading `?|` only announces a list of alternatives. */
export function fromLdoc(written: string): string {
  const type = written.trim().replace(/^\?\|/, '');
  if (type.startsWith('?')) {
    const inner = fromLdoc(type.slice(1));
    return /^[\w.[\]]+$/.test(inner) ? `${inner}?` : `${inner}|nil`;
  }
  const alternatives = splitOutside(type, '|');
  if (alternatives.length > 1) return alternatives.map(fromLdoc).join('|');
  return /^\{.*\}$/.test(type) ? tableFromLdoc(type.slice(1, -1)) : nameFromLdoc(type);
}

/** LDoc ends a type at the first space, and shows what it does not understand as it is. */
export function toLdoc(written: string): string {
  const type = written.replace(/("[^"]*"|'[^']*')|\s+/g, '$1');
  if (/^[\w.[\]]+\?$/.test(type)) return `?${toLdoc(type.slice(0, -1))}`;
  const alternatives = splitOutside(type, '|');
  if (alternatives.length > 1) return alternatives.map(toLdoc).join('|');
  if (type === 'integer') return 'int';
  if (type === 'file*') return 'file';
  return /^[\w.[\]]+\[\]$/.test(type) ? `{${toLdoc(type.slice(0, -2))},...}` : type;
}
