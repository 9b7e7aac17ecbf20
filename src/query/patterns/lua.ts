/** Translates Lua's patterns to JavaScript's dialect. They see bytes, so texts go through them as Latin-1. */
import { literal, Reader } from './reader';

const CLASSES: Readonly<Record<string, string>> = {
  a: 'A-Za-z',
  c: '\\x00-\\x1f\\x7f',
  d: '0-9',
  g: '!-~',
  l: 'a-z',
  p: '!-/:-@\\[-`{-~',
  s: ' \\t-\\r',
  u: 'A-Z',
  w: 'A-Za-z0-9',
  x: '0-9A-Fa-f',
  z: '\\x00',
};

// [a-z], [^%s] and []a]
const SET = /^\[(\^?)((?:%.|[^%])(?:%.|[^%\]])*)\]/s;
// %a, a-z or a
const SET_MEMBER = /%(.)|(.)-(.)|./gs;
/** `string.find` takes a pattern with none of these as plain text. */
const SPECIAL = /[\^$*+?.([%-]/;

const toBytes = (text: string): string => Buffer.from(text).toString('latin1');

/** What follows a `%`: a class such as `a` or `A`, or a character that stands for itself. */
function escaped(char: string): string {
  const members = CLASSES[char.toLowerCase()];
  if (members === undefined) return literal(char);
  return char === char.toLowerCase() ? `[${members}]` : `[^${members}]`;
}

function setMember([whole, escape, first, last]: RegExpExecArray): string {
  if (escape) return escaped(escape);
  if (!first || !last) return literal(whole);
  return first <= last ? `[${literal(first)}-${literal(last)}]` : '[]';
}

function readSet(reader: Reader): string {
  const [, negated, members] = reader.take(SET) ?? [];
  if (!members || (members === '^' && !negated)) throw new Error('a "[" is missing or not closed');
  const any = [...members.matchAll(SET_MEMBER)].map(setMember).join('|');
  return negated ? `(?:(?!${any}).)` : `(?:(?=${any}).)`;
}

function readSingle(reader: Reader): string {
  if (reader.rest.startsWith('[')) return readSet(reader);
  const char = reader.char();
  if (char !== '%') return char === '.' ? char : literal(char);
  if (reader.rest === '') throw new Error('it ends in "%"');
  return escaped(reader.char());
}

/** `%f[set]` is where a run of the set starts. The text's edges count as the character 0. */
function frontier(set: string): string {
  const edgeIsMember = new RegExp(set, 'su').test('\0');
  return edgeIsMember ? `(?<=.)(?<!${set})(?=${set}|$)` : `(?<!${set})(?=${set})`;
}

function readItem(reader: Reader): string {
  const unsupported = reader.take(/^(?:%b|\(\))/)?.[0];
  if (unsupported) throw new Error(`"${unsupported}" is not supported`);
  if (reader.take(/^%f/)) return frontier(readSet(reader));
  // A parenthesis, a `$` at the end, or a back reference such as %1
  const same = reader.take(/^(?:[()]|\$$|%\d)/)?.[0];
  if (same) return same.replace('%', '\\');
  const single = readSingle(reader);
  const repeat = reader.take(/^[*+?-]/)?.[0] ?? '';
  return single + repeat.replace('-', '*?');
}

function translate(pattern: string, flags: string): RegExp {
  const reader = new Reader(toBytes(pattern));
  let source = reader.take(/^\^/)?.[0] ?? '';
  while (reader.rest !== '') source += readItem(reader);
  try {
    return new RegExp(source, flags);
  } catch {
    throw new Error('its parentheses or back references do not pair up');
  }
}

/** Lua's `string.find`, as a test. */
export function luaFind(pattern: string): (text: string) => boolean {
  if (!SPECIAL.test(pattern)) return (text) => text.includes(pattern);
  const regExp = translate(pattern, 'su');
  return (text) => regExp.test(toBytes(text));
}

/** Lua's `string.gsub`, with a string as the replacement. */
export function luaSubstitute(pattern: string, replacement: string): (text: string) => string {
  const regExp = translate(pattern, 'gsu');
  const groups = (new RegExp(`${regExp.source}|`, 'su').exec('')?.length ?? 1) - 1;
  const template = toBytes(replacement).replace(/%(.)|\$/gs, (_, char: string = '$') => {
    if (!/\d/.test(char)) return char.replace('$', '$$$$');
    if (char === '0' || (char === '1' && groups === 0)) return '$&';
    if (Number(char) > groups) throw new Error(`it has no capture for the replacement's "%${char}"`);
    return `$0${char}`;
  });
  return (text) => Buffer.from(toBytes(text).replace(regExp, template), 'latin1').toString();
}
