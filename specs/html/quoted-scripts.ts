import { anyOf } from '../../src/kit';

/** The grammar takes `<script>` for a script wherever it stands in text, and knows no template's expressions. */

/** A comment, or an element that holds no markup. */
const RAW = /<!--|<(script|style|textarea|title|xmp|noembed|noframes)(?=[\s>])/;
/** What changes the meaning of the text after it. */
const OPENER = anyOf([RAW, /<[a-z]/, /\{/], 'gi');
/** `"a"`, `'a'`, or a template, which may span lines */
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/;
/** Such an element that is in no string shows that the brace before it was only text. */
const IN_EXPRESSION = anyOf([STRING, /[{}]/, RAW], 'gi');
/** `="a > b"`, the start of `{a > b}`, or the tag's end */
const IN_TAG = /=\s*(?:"[^"]*"|'[^']*')|[{>]/g;
const SCRIPT_TAG = /<(?=\/?script\b)/gi;

function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function endOf(match: RegExpExecArray | null, text: string): number {
  return match ? match.index + match[0].length : text.length;
}

function expressionEnd(text: string, start: number): number {
  let [at, depth] = [start, 0];
  do {
    const token = matchFrom(IN_EXPRESSION, text, at);
    if (token?.[0].startsWith('<')) return token.index;
    depth += Number(token?.[0] === '{') - Number(token?.[0] === '}');
    at = endOf(token, text);
  } while (depth > 0 && at < text.length);
  return at;
}

function tagEnd(text: string, start: number): number {
  let token = matchFrom(IN_TAG, text, start);
  while (token && token[0] !== '>')
    token = matchFrom(IN_TAG, text, token[0] === '{' ? expressionEnd(text, token.index) : endOf(token, text));
  return endOf(token, text);
}

/** Where the comment, tag, expression or element of raw text that starts at a match ends. */
function constructEnd(text: string, { 0: opener, 1: rawElement, index }: RegExpExecArray): number {
  if (opener === '<!--') return endOf(matchFrom(/-->/g, text, index + 2), text);
  if (opener === '{') return expressionEnd(text, index);
  const end = tagEnd(text, index);
  const isEmpty = text[end - 2] === '/' && rawElement?.toLowerCase() !== 'script';
  if (rawElement === undefined || isEmpty) return end;
  return endOf(matchFrom(new RegExp(`</${rawElement}`, 'gi'), text, end), text);
}

/** The text without the script tags that are only text: in a string, an attribute or a `<textarea>`. */
export function maskQuotedScripts(text: string): string {
  let [masked, at] = ['', 0];
  for (let opener = matchFrom(OPENER, text, at); opener; opener = matchFrom(OPENER, text, at)) {
    const end = constructEnd(text, opener);
    const construct = text.slice(opener.index, end);
    const isScript = opener[1]?.toLowerCase() === 'script';
    masked += text.slice(at, opener.index) + (isScript ? construct : construct.replace(SCRIPT_TAG, ' '));
    at = end;
  }
  return masked + text.slice(at);
}
