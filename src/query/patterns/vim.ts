/**
 * Translates a Vim pattern to JavaScript's dialect, as far as the answer to "does it match?" goes. Neovim takes
 * a node's text as one line: `.` matches a line feed, and `\n` matches nothing.
 */
import { literal } from './reader';
import { classOf, KEYWORD, readCode, readCollection } from './vim-classes';
import { Scanner } from './vim-scanner';

const NOTHING = '[]';

const SIMPLE_ATOMS: Readonly<Record<string, string>> = {
  '.': '.',
  '^': '^',
  $: '$',
  '<': `(?<![${KEYWORD}])(?=[${KEYWORD}])`,
  '>': `(?<=[${KEYWORD}])(?![${KEYWORD}])`,
  n: NOTHING,
};

// {2}, {1,3}, {-1,} and {}, after the brace
const COUNT = /^-?(\d*)(,?)(\d*)\\?\}/;
// @=, @!, @<=, @<! and @>, after the at sign
const LOOK = /^(?:<?[=!]|>)/;
// (?:a), (?!a) and (?<=a), after the parenthesis. They are JavaScript's, and errors in Vim, so they clash with nothing.
const JAVASCRIPT_GROUP = /^\?(?::|<?[=!])/;
// \u and [:lower:], which Vim keeps to their case even after \c
const CASED_CLASS = /(?<!\\)(?:\\\\)*\\_?[ulUL]|\[:(?:upper|lower):\]/;

function unsupported(what: string): never {
  throw new Error(`"${what}" is not supported`);
}

class Translator {
  #groups = 0;
  #atomicGroups = 0;

  constructor(private readonly scanner: Scanner) {}

  /** Branches with `|` between them. */
  pattern(): string {
    const branches = [this.#branch()];
    while (this.scanner.accept('|')) branches.push(this.#branch());
    return branches.join('|');
  }

  /** In `a&b`, both must match at the same place. */
  #branch(): string {
    const first = this.#sequence();
    return this.scanner.accept('&') ? `(?=${first})${this.#branch()}` : first;
  }

  #sequence(): string {
    let source = '';
    while (!this.scanner.isDone && !this.scanner.sees('|&)')) {
      const atom = this.#atom(source);
      source += source === '' && atom === '^' && this.scanner.sees('*') ? atom : this.#repeated(atom);
    }
    return source;
  }

  #repeated(atom: string): string {
    const operator = this.scanner.accept('*+=?{@');
    if (!operator) return atom;
    if (operator === '@') return this.#looked(atom);
    const count = operator === '{' ? this.#count() : operator.replace('=', '?');
    // JavaScript's lazy forms, such as `*?`, match the same texts.
    this.scanner.accept('?');
    return `(?:${atom})${count}`;
  }

  #count(): string {
    const [found, first, comma, second] = this.scanner.take(COUNT) ?? [];
    if (!found) throw new Error('a "{" starts no count. Write "[{]" for the character');
    if (!comma) return first ? `{${first}}` : '*';
    if (!second) return `{${Number(first)},}`;
    return `{${Math.min(Number(first), Number(second))},${Math.max(Number(first), Number(second))}}`;
  }

  #looked(atom: string): string {
    const kind = this.scanner.take(LOOK)?.[0];
    if (!kind) throw new Error('an "@" is not followed by =, !, <=, <! or >. Write "[@]" for the character');
    if (kind !== '>') return `(?${kind}${atom})`;
    const name = `atomic${(this.#atomicGroups += 1)}`;
    return `(?=(?<${name}>${atom}))\\k<${name}>`;
  }

  /** `before` is what the sequence holds so far. */
  #atom(before: string): string {
    const { char, isOperator } = this.scanner.next(before === '');
    if (!isOperator || (char === '*' && (before === '' || before === '^'))) return literal(char);
    if (char === '(') return this.#group(this.scanner.take(JAVASCRIPT_GROUP)?.[0] ?? `?<n${(this.#groups += 1)}>`);
    if (char === '%') return this.#afterPercent();
    if (char === 'z') return this.scanner.take(/^[se]/) ? '' : unsupported(`\\z${this.scanner.char()}`);
    if (/\d/.test(char)) return this.#reference(char);
    if ('*+=?{@'.includes(char)) throw new Error(`a "${char}" has nothing to repeat. Write "[${char}]" for it`);
    // The `\_` forms add the end of a line, which a node's text does not have.
    return this.#single(char === '_' ? this.scanner.char() : char);
  }

  #single(char: string): string {
    if (char === '[') return readCollection(this.scanner);
    return SIMPLE_ATOMS[char] ?? classOf(char) ?? unsupported(char === '~' ? char : `\\${char}`);
  }

  #reference(digit: string): string {
    if (Number(digit) > this.#groups) throw new Error(`"\\${digit}" has no group before it`);
    return `\\k<n${digit}>`;
  }

  #group(opening: string): string {
    const inner = this.pattern();
    if (!this.scanner.accept(')')) throw new Error('a "(" is not closed');
    return `(${opening}${inner})`;
  }

  #afterPercent(): string {
    const code = readCode(this.scanner);
    if (code !== undefined) return literal(code);
    const char = this.scanner.char();
    if (char === '(') return this.#group('?:');
    if (char === '[') return this.#optionalSequence();
    return char === '^' || char === '$' ? char : unsupported(`%${char}`);
  }

  /** `%[abc]` matches as much of `abc` as is there. */
  #optionalSequence(): string {
    if (this.scanner.take(/^\]/)) return '';
    if (this.scanner.isDone) throw new Error('a "%[" is not closed');
    return `(?:${this.#atom('[')}${this.#optionalSequence()})?`;
  }
}

/** As in Neovim's `match?`, a pattern is "very magic" unless it is a single byte or says otherwise. */
export function fromVimPattern(pattern: string): RegExp {
  const scanner = new Scanner(Buffer.byteLength(pattern) < 2 ? pattern : `\\v${pattern}`);
  const source = new Translator(scanner).pattern();
  if (!scanner.isDone) throw new Error('a ")" closes nothing');
  if (scanner.ignoresCase && CASED_CLASS.test(pattern))
    throw new Error('"\\c" is not supported together with a class of upper or lower case');
  return new RegExp(source, scanner.ignoresCase ? 'isu' : 'su');
}
