/** How an editor keeps typed text from closing its comment. The rules are plain data, so Lua can apply them. */
import type { Notation } from '../syntax/notation';

export interface EscapeRule {
  readonly text: string;
  /** What to insert, and at which offset of `text`. A rule without them names text that is safe, such as `\\`. */
  readonly insert?: string;
  readonly at?: number;
  /** `text`, which is in lower case, matches in any case. */
  readonly ignoresCase?: boolean;
}

export interface Escaping {
  /** The number of characters at the comment's start that the rules do not read. */
  readonly head: number;
  /** The same at its end: the closer's length. */
  readonly tail: number;
  /** The text is read from left to right, and at each place the first rule that matches applies. */
  readonly rules: readonly EscapeRule[];
  /** Characters that must not end the comment's text, and what then follows them, as in `"""Says "hi" """`. */
  readonly padding?: { readonly after: readonly string[]; readonly text: string } | undefined;
}

/** A frame's escaping for a comment with these delimiters. Both are empty for line comments. */
export type EscapingOf = (opener: string, closer: string) => Escaping;

/** Puts a backslash, or other text, before the last character. */
export function breakUp(text: string, insert = '\\'): EscapeRule {
  return { text, insert, at: text.length - 1 };
}

export const lineEscaping: EscapingOf = () => ({ head: 0, tail: 0, rules: [] });

/** The opener's last star is read too, because a slash typed just after it closes the comment. */
export const blockEscaping: EscapingOf = (opener, closer) => ({
  head: opener.length - 1,
  tail: closer.length,
  rules: [breakUp('*/')],
});

export const stringEscaping: EscapingOf = (opener, closer) => {
  const [quote, isRaw] = [closer.charAt(0), /^r/i.test(opener)];
  const backslashes = [{ text: '\\\\' }, { text: `\\${quote}` }, ...(isRaw ? [] : [breakUp('\\')])];
  const after = [...(closer.length > 1 ? [quote] : []), ...(isRaw ? ['\\'] : [])];
  return {
    head: opener.length,
    tail: closer.length,
    rules: [...backslashes, breakUp(closer)],
    padding: { after, text: ' ' },
  };
};

/** The rules that a file's language adds for the comments of its embedded scripts: `</script` becomes `<\/script`. */
export function embeddingRules({ comments }: Notation): EscapeRule[] {
  return (comments.reservedInScripts ?? []).map((text) => ({ text, insert: '\\', at: 1, ignoresCase: true }));
}

/** The same frame with what a language adds to its escaping. */
export function withEscaping<Frame extends { readonly escaping: EscapingOf }>(
  frame: Frame,
  more: (closer: string) => Partial<Pick<Escaping, 'rules' | 'padding'>>,
): Frame {
  const escaping: EscapingOf = (opener, closer) => {
    const [own, { rules = [], padding }] = [frame.escaping(opener, closer), more(closer)];
    return { ...own, rules: [...rules, ...own.rules], padding: padding ?? own.padding };
  };
  return { ...frame, escaping };
}
