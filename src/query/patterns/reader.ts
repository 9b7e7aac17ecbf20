/** Reads a pattern from left to right. */
export class Reader {
  constructor(public rest: string) {}

  /** Consumes what a pattern that starts with `^` matches. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const found = pattern.exec(this.rest) ?? undefined;
    this.rest = this.rest.slice(found?.[0].length ?? 0);
    return found;
  }

  /** Consumes one character. At the end, that is the empty string. */
  char(): string {
    return this.take(/^./su)?.[0] ?? '';
  }
}

/** A character as a JavaScript pattern with the `u` flag spells it, inside brackets or outside. */
export function literal(char: string): string {
  return /[A-Za-z_]/.test(char) ? char : `\\u{${char.codePointAt(0)?.toString(16)}}`;
}
