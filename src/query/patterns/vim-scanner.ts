import { Reader } from './reader';
import { CONTROLS } from './vim-classes';

export interface Token {
  /** Empty at the end of the pattern. */
  readonly char: string;
  /** It has its special meaning, and is no literal. */
  readonly isOperator: boolean;
}

const PUNCTUATION = '^$.[~*()|&{@%<>=?+';

/** The operators that need no backslash after `\v`, `\m`, `\M` and `\V`. For them a backslash makes the literal. */
const BARE: Readonly<Record<string, string>> = { v: PUNCTUATION, m: '^$.[~*', M: '^$', V: '' };

/** The letters and digits that a backslash makes an operator. */
const LETTERS = '123456789ACDFHIKLOPSUWXZ_acdfhiklnopsuwxz';

// \c and \v
const SWITCHES = /^\\([cCvmMV])/;
// What may follow the `$` that ends a branch: \| or \), also after a \c
const BRANCH_END = /^(?:\\[cCmMV])*(?:$|\\[|&)n]|\\v(?:\\[cCv])*(?:$|[|&)]))/;

/** Tells a Vim pattern's operators from its literals, which depends on how "magic" it is at that point. */
export class Scanner extends Reader {
  ignoresCase = false;
  #level = 'm';

  /** Whether a bare `^` or `$` is an anchor only at the edge of a branch. */
  get #anchorsAtEdges(): boolean {
    return this.#level === 'm' || this.#level === 'M';
  }

  #skipSwitches(): void {
    for (let letter = this.take(SWITCHES)?.[1]; letter; letter = this.take(SWITCHES)?.[1]) {
      if (letter === 'c') this.ignoresCase = true;
      else if (letter !== 'C') this.#level = letter;
    }
  }

  #isBare(char: string): boolean {
    return char !== '' && BARE[this.#level]?.includes(char) === true;
  }

  #escaped(): Token {
    const char = this.char();
    if (char === '') return { char: '\\', isOperator: false };
    const isOperator = LETTERS.includes(char) || (PUNCTUATION.includes(char) && !this.#isBare(char));
    return { char: CONTROLS[char] ?? char, isOperator };
  }

  next(startsBranch = false): Token {
    this.#skipSwitches();
    const char = this.char();
    if (char === '\\') return this.#escaped();
    if (char === '^' && this.#anchorsAtEdges) return { char, isOperator: startsBranch };
    if (char === '$' && this.#anchorsAtEdges) return { char, isOperator: BRANCH_END.test(this.rest) };
    return { char, isOperator: this.#isBare(char) };
  }

  /** The next operator, if it is one of these. It stays unread. */
  sees(operators: string): string | undefined {
    this.#skipSwitches();
    const { rest } = this;
    const { char, isOperator } = this.next();
    this.rest = rest;
    return isOperator && operators.includes(char) ? char : undefined;
  }

  /** Consumes the next operator, if it is one of these. */
  accept(operators: string): string | undefined {
    return this.sees(operators) && this.next().char;
  }

  get isDone(): boolean {
    this.#skipSwitches();
    return this.rest === '';
  }
}
