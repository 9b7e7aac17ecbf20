import { escapeRegExp } from '../text/patterns';

/** Translates the pattern dialects of Neovim's query predicates to JavaScript's. */

const LUA_CLASSES: Readonly<Record<string, string>> = {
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
};

/** `%a`, `%A` or `%.` as a one-character pattern. */
function luaEscape(char: string): string {
  const members = LUA_CLASSES[char.toLowerCase()];
  if (members === undefined) return /[1-9]/.test(char) ? `\\${char}` : escapeRegExp(char);
  return char === char.toLowerCase() ? `[${members}]` : `[^${members}]`;
}

function luaSet(set: string): string {
  const negated = set[1] === '^';
  const members = set.slice(negated ? 2 : 1, -1).match(/%.|.-[^%]|./gs) ?? [];
  const any = members
    .map((member) => (member[0] === '%' ? luaEscape(member.slice(1)) : `[${member.replace(/[\\\][^]/g, '\\$&')}]`))
    .join('|');
  return negated ? `(?:(?!${any}).)` : `(?:${any})`;
}

export function fromLuaPattern(pattern: string): RegExp {
  const tokens = pattern.match(/(?:%f)?\[\^?\]?(?:%.|[^\]])*\]|%.|./gs) ?? [];
  let repeatable = false;
  const parts = tokens.map((token, index) => {
    const follows = repeatable;
    repeatable = false;
    if (token === '%b') throw new Error('"%b" is not supported in lua-match?; use match? instead');
    if (token.startsWith('%f[')) return `(?<!${luaSet(token.slice(2))})(?=${luaSet(token.slice(2))})`;
    if (follows && '*+?-'.includes(token)) return token === '-' ? '*?' : token;
    if ('()'.includes(token) || (token === '^' && index === 0) || (token === '$' && index === tokens.length - 1))
      return token;
    repeatable = true;
    if (token.length > 1) return token[0] === '%' ? luaEscape(token.slice(1)) : luaSet(token);
    return token === '.' ? token : escapeRegExp(token);
  });
  return new RegExp(parts.join(''), 's');
}

const VIM_TOKENS: Readonly<Record<string, string>> = {
  '\\v': '',
  '\\c': '',
  '\\C': '',
  '<': '\\b',
  '>': '\\b',
  '%(': '(?:',
  '{-}': '*?',
  '\\a': '[A-Za-z]',
  '\\l': '[a-z]',
  '\\u': '[A-Z]',
  '\\h': '[A-Za-z_]',
  '\\x': '[0-9A-Fa-f]',
};

/** Neovim reads `match?` as a very magic Vim pattern, which differs from JavaScript's in a few tokens. */
export function fromVimPattern(pattern: string): RegExp {
  const source = pattern.replace(
    /\[(?:\\.|[^\]])*\]|\(\?<|\\.|%\(|\{-\}|[<>]/gs,
    (token) => VIM_TOKENS[token] ?? token,
  );
  return new RegExp(source, /(?<!\\)\\c/.test(pattern) ? 'i' : '');
}
