const ALIASES: Readonly<Record<string, string>> = {
  '*': 'any',
  bool: 'boolean',
  int: 'integer',
  str: 'string',
  nil: 'null',
  none: 'null',
  undefined: 'null',
  double: 'float',
};

const PRIMITIVE = /^(?:string|str|number|int|float|boolean|bool|bigint)$/;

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

/** The alternatives of a type, in a spelling that ignores space, case, quotes, qualifiers and "may be absent". */
function alternatives(type: string): string[] {
  const plain = type
    .replace(/\s+or\s+/g, '|')
    .replace(/\s|["'`~]|^\.\.\.|=$/g, '')
    .replace(/\.</g, '<')
    .replace(/(?:\w*[.\\])+(?=\w)/g, '')
    .replace(/^[?!]|^\((.*)\)$/, '$1')
    .replace(/^(?:Optional|Union)\[(.*)\]$/, (_, inner: string) => splitOutside(inner, ',').join('|'))
    .toLowerCase();
  return splitOutside(plain, '|')
    .map((part) =>
      part
        .replace(/^(.*)\[\]$/, 'array<$1>')
        .replace(/\*|\w+/g, (word) => (Object.hasOwn(ALIASES, word) ? (ALIASES[word] ?? word) : word)),
    )
    .filter((part) => part !== 'null');
}

/**
 * Whether the code declares another type than the one written. A type in words, one that differs only
 * in spelling, and one that says more or less about the same container or function are all the author's to keep.
 */
export function contradicts(declared: string, written: string): boolean {
  if (/\n|:\w+:`|^\{.*["']|\w[ -]like\b|_like\b|\b(?:of|with|like)\s/.test(written)) return false;
  if (/^(?:function|object|callable)\b/i.test(written) && !PRIMITIVE.test(declared)) return false;
  const [real, said] = [alternatives(declared), alternatives(written)];
  const head = (part: string): string => part.replace(/[<[{].*/, '');
  const agree = (a: string, b: string): boolean => a === b || (head(a) !== '' && (a === head(b) || b === head(a)));
  return !(real.every((a) => said.some((b) => agree(a, b))) && said.every((b) => real.some((a) => agree(a, b))));
}
