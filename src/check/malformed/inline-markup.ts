/** Finds inline tags such as `{@link Cart}`, and code spans, that are misspelt or never closed. */
import type { Field, Row, TagSyntax } from '../../comment/model';
import { fenced, Passage } from '../../comment/rows';
import { meantBy, type Misspelling } from './misspellings';

export interface InlineFaults {
  readonly misspelt: Misspelling[];
  /** The first opener without its closer. What follows it cannot be judged. */
  readonly unclosed?: { readonly field: Field; readonly closer: string } | undefined;
}

/** An escaped character, a run of backticks, `{@link`, or the slips `@{link ` and `{link ` */
const OPENER = /\\.|`+|\{@[a-zA-Z]+|(?:@\{|(?<![\w$])\{)[a-z]+(?=\s+[\w#])/g;
/** `word', a way to quote that is older than Markdown */
const OLD_QUOTE = /^`+[^`'\n]*'(?!\w)/;

/** A backtick typed for an apostrophe, as in "it`s" */
const APOSTROPHE = /^\p{L}`(?:s|t|re|ve|ll|d|m)\b/u;

/** The offset after the brace that closes the one at or after an offset. */
function braceEnd(text: string, from: number): number | undefined {
  let depth = 0;
  for (let at = from; at < text.length; at += 1) {
    if (text[at] === '{') depth += 1;
    else if (text[at] === '}' && (depth -= 1) === 0) return at + 1;
  }
  return undefined;
}

/** The offset after the run of backticks that closes a code span, which cannot leave its paragraph. */
function spanEnd(text: string, from: number, size: number): number | undefined {
  const next = /`+|\n\s*\n/g;
  next.lastIndex = from;
  for (let match = next.exec(text); match?.[0].startsWith('`'); match = next.exec(text))
    if (match[0].length === size) return next.lastIndex;
  return undefined;
}

/** A backtick that touches a word was meant as markup. One that stands alone, or in quotes, is spoken of. */
function opensCode(text: string, start: number, run: string): boolean {
  const around = text.charAt(start - 1) + text.charAt(start + run.length);
  if (APOSTROPHE.test(text.slice(Math.max(0, start - 1), start + 4))) return false;
  return run.length < 3 && /\w|^\s[<[&#@$*]/.test(around) && !OLD_QUOTE.test(text.slice(start, start + 200));
}

/** For each row, whether Markdown takes it for code: it is in a block indented by four, after a blank row. */
function indentedCode(rows: readonly Row[]): boolean[] {
  let mayBeCode = false;
  return rows.map(({ text }) => (mayBeCode = text === '' || (mayBeCode && /^(?: {4}|\t)/.test(text))));
}

/** `examples` are the rows that hold code without a fence. */
export function inlineFaults(rows: readonly Row[], syntax: TagSyntax, examples: ReadonlySet<number>): InlineFaults {
  const { inline = [], hasCodeSpans } = syntax;
  const passage = new Passage(rows);
  const { text } = passage;
  const misspelt: Misspelling[] = [];
  if (!/[{`]/.test(text)) return { misspelt };
  const [inFence, isIndented] = [fenced(rows), indentedCode(rows)];
  const isCode = ({ text: line }: Row, index: number): boolean =>
    !!(inFence[index] || isIndented[index]) || examples.has(index) || line.includes('```');
  const prose = rows.map((row, index) => (isCode(row, index) ? ' '.repeat(row.text.length) : row.text)).join('\n');

  const opener = new RegExp(OPENER);
  for (let match = opener.exec(prose); match; match = opener.exec(prose)) {
    const { 0: token, index } = match;
    const field = passage.field(index, opener.lastIndex);
    if (!field || token.startsWith('\\')) continue;
    if (token.startsWith('`')) {
      const end = hasCodeSpans ? spanEnd(prose, opener.lastIndex, token.length) : undefined;
      if (end !== undefined) opener.lastIndex = end;
      else if (hasCodeSpans && opensCode(prose, index, token)) return { misspelt, unclosed: { field, closer: token } };
      continue;
    }
    const word = token.replace(/^\W+/, '');
    const corrected = token.startsWith('{@') ? meantBy(word, inline, syntax.others) : undefined;
    const meant = inline.includes(word) ? word : corrected;
    if (meant === undefined) continue;
    const end = braceEnd(text, index);
    // Without its `@`, only `{link Cart}` is surely a tag. `{value of x}` may be prose.
    if (!token.includes('@') && !(word === 'link' && end !== undefined)) continue;
    if (token !== `{@${meant}`) misspelt.push({ field, meant: `{@${meant}` });
    if (end === undefined) return { misspelt, unclosed: { field, closer: '}' } };
    opener.lastIndex = end;
  }
  return { misspelt };
}
