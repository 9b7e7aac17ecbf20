/** The parts of a Vim pattern that match one character. */
import { literal, type Reader } from './reader';

/** The default 'iskeyword', and past Latin-1 all but the blocks of punctuation and symbols. */
const KEYWORD_START = 'A-Za-z_µÀ-ÿ\\u0100-\\u1fff\\u2c00-\\u2dff\\u3040-\\u{10ffff}';
export const KEYWORD = `0-9${KEYWORD_START}`;
const IDENTIFIER_START = 'A-Za-z_µÀ-ÿ';
const FILE_NAME_START = 'A-Za-z_/.+,#$%~=\\-\\xa0-\\u{10ffff}';
const PRINTABLE_START = ' -/:-~\\xa0-\\u{10ffff}';

/** The capital letter of each stands for the other characters. */
const NEGATABLE: Readonly<Record<string, string>> = {
  a: 'A-Za-z',
  d: '0-9',
  h: 'A-Za-z_',
  l: 'a-z',
  o: '0-7',
  s: ' \\t',
  u: 'A-Z',
  w: '0-9A-Za-z_',
  x: '0-9A-Fa-f',
};

/** The small letter of each adds the digits. */
const WITHOUT_DIGITS: Readonly<Record<string, string>> = {
  F: FILE_NAME_START,
  I: IDENTIFIER_START,
  K: KEYWORD_START,
  P: PRINTABLE_START,
};

const NAMED: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  backspace: '\\x08',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  escape: '\\x1b',
  fname: `0-9${FILE_NAME_START}`,
  graph: '!-~',
  ident: `0-9${IDENTIFIER_START}`,
  keyword: KEYWORD,
  lower: '\\p{Changes_When_Uppercased}',
  print: `0-9${PRINTABLE_START}`,
  punct: '!-/:-@\\[-`{-~',
  return: '\\r',
  space: ' \\t-\\r',
  tab: '\\t',
  upper: '\\p{Changes_When_Lowercased}',
  xdigit: '0-9A-Fa-f',
};

export const CONTROLS: Readonly<Record<string, string>> = { b: '\b', e: '\x1b', r: '\r', t: '\t' };

/** The class of an escape such as `\d`, if the letter has one. */
export function classOf(letter: string): string | undefined {
  const isSmall = letter === letter.toLowerCase();
  const members = NEGATABLE[letter.toLowerCase()];
  if (members) return isSmall ? `[${members}]` : `[^${members}]`;
  const others = WITHOUT_DIGITS[letter.toUpperCase()];
  return others && (isSmall ? `[0-9${others}]` : `[${others}]`);
}

const CODES = [
  { digits: /^d(\d+)/, base: 10 },
  { digits: /^o([0-3][0-7]{2}|[0-7]{1,2})/, base: 8 },
  { digits: /^x([\da-fA-F]{1,2})/, base: 16 },
  { digits: /^u([\da-fA-F]{1,4})/, base: 16 },
  { digits: /^U([\da-fA-F]{1,8})/, base: 16 },
];

/** Reads a character that is given by its number, as in `d65` or `x41`. */
export function readCode(reader: Reader): string | undefined {
  for (const { digits, base } of CODES) {
    const found = reader.take(digits)?.[1];
    if (found) return String.fromCodePoint(parseInt(found, base));
  }
  return undefined;
}

/** In brackets, a backslash before anything that it cannot escape stands for itself. */
function readMember(reader: Reader): string {
  const char = reader.char();
  if (char === '') throw new Error('a "[" is not closed');
  if (char !== '\\') return char;
  const escaped = reader.take(/^[\]^\\\-bert]/)?.[0];
  return escaped ? (CONTROLS[escaped] ?? escaped) : (readCode(reader) ?? char);
}

function readRange(reader: Reader): string {
  const first = readMember(reader);
  if (!reader.take(/^-(?!\]|\\n)/)) return literal(first);
  const last = readMember(reader);
  if ((first.codePointAt(0) ?? 0) > (last.codePointAt(0) ?? 0)) throw new Error(`"${first}-${last}" runs backwards`);
  return `${literal(first)}-${literal(last)}`;
}

function readMembers(reader: Reader): string {
  // [=a=] and [.a.]
  const element = reader.take(/^\[([=.]).\1\]/u)?.[0];
  if (element) throw new Error(`"${element}" is not supported`);
  if (reader.take(/^\\n/)) return '';
  const name = reader.take(/^\[:([a-z]+):\]/)?.[1];
  if (name === undefined) return readRange(reader);
  if (!Object.hasOwn(NAMED, name)) throw new Error(`there is no class "[:${name}:]"`);
  return NAMED[name] ?? '';
}

/** Reads what follows a `[`. A `]` that comes first is a member. */
export function readCollection(reader: Reader): string {
  let members = reader.take(/^\^/)?.[0] ?? '';
  do members += readMembers(reader);
  while (!reader.take(/^\]/));
  return `[${members}]`;
}
