import type { Entry } from '../entries/model';
import { countBreaks, indentBefore, lineStart, type Span } from '../text/lines';
import { anyOf, sequence } from '../text/patterns';
import { commentAbove, isLicence } from './find';
import type { Convention } from './model';
import { readLines } from './read';

/** Plain comments that describe the definition below them, and so could become its doc. */

export interface PlainComment extends Span {
  /** Its text, word for word, without the markers. */
  readonly lines: readonly string[];
}

const LINE_MARKER = /^(?:\/\/(?![/!])|--(?![-[])|#(?![!#[])|;;?(?!;)) ?/;

/** `TODO: split this`, `Note: slow` */
const NOTE = anyOf([
  /^(?:\w+ )?[Nn]otes?:/,
  /\b(?:TODO|FIXME|XXX|HACK|BUG|WIP)\b/,
  /^@?(?:todo|fixme|Todo|Fixme|(?:NOTE|Note|note|NB|WARNING) ?[:(])/,
]);
/** `Based on https://example.com`, `See #12`: a comment that starts so gives a source, and describes nothing. */
const CREDIT =
  /^(?:https?:|(?:refs?|see(?: also)?|source|via|(?:based on|(?:adapted |taken |copied |ported )?from))\b)/i;
/** `Visible for testing`, `Suppress warnings because …`: it explains a modifier or an annotation. */
const EXCUSE = /^(?:(?:visible|public|exported|exposed) (?:only )?for|visibility:|suppress(?:ing|ed)?\b)/i;
/** `eslint-disable no-var`, `pylint: disable=all`, `region Helpers` */
const DIRECTIVE = anyOf([
  /^(?:(?:es|ox|ts|style|js)lint|jshint|prettier|istanbul|c8|biome|clang-(?:format|tidy)|noqa|nosec|NOLINT)/,
  /^(?:#?(?:end)?region|globals?|exported|pragma|language=\w+)(?: [\w$,: ]*)?$/,
  /^[a-z][\w-]*: ?[\w-]+(?:[=[(].*| [\w,. -]*)?(?<!\.)$/,
  /^(?:[#<!]|@(?!brief|param|return))|tree-docs:|\{\{\{|\}\}\}|-\*-/,
]);
/** `---- Helpers ----`, `MARK: Drawing`, `PUBLIC API` */
const BANNER = anyOf([
  /([-=*#~/_+─━═])\1{3}/,
  /^[-=*#~/]{2}/,
  /^[-=*#~/].*[-=*#~/]$/,
  /^MARK:/,
  /^[A-Z][A-Z\d _-]+:?$/,
]);
/** `private methods`, `Event handlers`: the title of all that follows, not a description of the next. */
const HEADING = sequence(
  [
    /^(?:\S+ ){0,2}/,
    /methods|functions|helpers|handlers|utilities|utils|constants|variables|fields|members|types|api/,
    /:?$/,
  ],
  'i',
);
/** `total += 1;`, `function old(a) end`, `print(x)` */
const CODE = anyOf([
  /[{}]$|^[})\]]/,
  /[=(\])*+].*;$|^return\b.*;$|^\S+(?: \S+){0,2};$/,
  /^(?:(?:local|const|let|var) )?[\w$.:[\]]+ *[-+*/|&:]?= *\S/,
  /^(?:await |return )?[\w$.:>-]+\(.*\)[,:]?$/,
  /^(?:(?:export|local|async|pub|public|private|static) )*(?:function|def|fn|func|class)\b *[\w$.:]*(?:\(|:$)/,
  /^(?:import \S+(?: from \S+)?|from \S+ import .*|end|else:?|if .* then|for .* do|\(.*\))$/,
]);
/** In scripts without spaces each character counts as a word. */
const WORD = /[\u3040-\u9fff\uac00-\ud7af]|[^\s\u3040-\u9fff\uac00-\ud7af]+/g;

function isProse(lines: readonly string[]): boolean {
  const trimmed = lines.map((line) => line.trim());
  if (trimmed.some((line) => [NOTE, DIRECTIVE, BANNER].some((pattern) => pattern.test(line)))) return false;
  // Prose may hold a formula or an example, but does not start with one.
  const code = trimmed.map((line) => CODE.test(line));
  if (code[0] || 2 * code.filter(Boolean).length > code.length) return false;
  const text = trimmed.join(' ');
  const words = text.match(WORD) ?? [];
  const isSentence = words.length > 2 || text.endsWith('.') || (words.length === 2 && /\ws /.test(text));
  return (
    isSentence &&
    /\p{L}/u.test(text) &&
    ![HEADING, CREDIT, EXCUSE].some((pattern) => pattern.test(text)) &&
    !isLicence(text)
  );
}

function blockLines(comment: string): string[] {
  const [first = '', ...rest] = comment.slice(2, -2).split(/\r?\n/);
  const filled = rest.filter((line) => line.trim() !== '');
  const starred = filled.every((line) => /^\s*\*/.test(line));
  const depth = Math.min(...filled.map((line) => line.length - line.trimStart().length));
  return [first.trim(), ...rest.map((line) => (starred ? line.replace(/^\s*\*? ?/, '') : line.slice(depth)))];
}

/** The line comments that end with one, with no gap between them. */
function runEndingWith({ site, source }: Entry, last: Span): Span[] {
  const run = [last];
  for (const above of site.comments.slice(0, site.comments.indexOf(last)).reverse()) {
    if (countBreaks(source.text, above.end, run[0]?.start ?? 0) !== 1 || source.slice(above).startsWith('#!')) break;
    run.unshift(above);
  }
  return run;
}

/** The plain comment directly above a definition, unless it is a note, a directive, a banner or code. */
export function plainComment(entry: Entry): PlainComment | undefined {
  const { source, site } = entry;
  const last = commentAbove(entry);
  if (!last || indentBefore(source.text, last.start) !== site.indent) return undefined;
  const isBlock = /^\/\*(?![*!])[^]*\*\/$/.test(source.slice(last));
  const run = isBlock ? [last] : runEndingWith(entry, last);
  const texts = run.map((comment) => source.slice(comment));
  if (texts.some((text) => !(isBlock || LINE_MARKER.test(text)) || source.language.comments.directives?.test(text)))
    return undefined;

  const all = isBlock ? blockLines(source.slice(last)) : texts.map((text) => text.replace(LINE_MARKER, ''));
  const lines = all
    .join('\n')
    .trim()
    .split(/[ \t]*\n/);
  const span = { start: lineStart(source.text, run[0]?.start ?? last.start), end: site.above };
  return isProse(lines) ? { ...span, lines } : undefined;
}

/** Whether a doc comment can hold the lines as they are, and would read them as its description. */
export function fitsConvention({ lines }: PlainComment, convention: Convention): boolean {
  const text = lines.join('\n');
  const { tags, sections = [] } = readLines(lines, convention);
  return !/\*\/|"""/.test(text) && !convention.unadoptable?.test(text) && tags.length + sections.length === 0;
}
