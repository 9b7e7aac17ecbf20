/** A definition's code, without its body and its comments. */
import type { Entry, Source } from '../entries/model';
import type { Markup } from '../spec/markup';
import { commentAt } from '../syntax/trivia';
import { dedent } from '../text/dedent';
import { lineEnd, type Span, without } from '../text/lines';

/** A value or a type that is longer than this is cut short. */
const MAX_LINES = 16;
const MAX_LENGTH = 1200;
const COMMENT_START = /\/[/*]|#|--|;/g;
// What opens a body or ends a statement
const TAIL = /[\s{:=;,\\]+$/;
// "struct" in `type A struct {`
const BODY_KEYWORD = /^\w+(?= \{)/;
const GAP = '\0';

function codeIn(source: Source, span: Span): string {
  const comments: Span[] = [];
  for (const { index } of source.slice(span).matchAll(COMMENT_START)) {
    const at = span.start + index;
    const comment = at < (comments.at(-1)?.end ?? 0) ? undefined : commentAt(source, at);
    if (comment) comments.push({ start: at, end: Math.min(comment.end, span.end) });
  }
  const code = without(span, comments).map((part) => source.slice(part));
  const lines = code.join(GAP).split(/\r?\n/);
  const kept = lines.filter((line) => !line.includes(GAP) || line.replaceAll(GAP, '').trim() !== '');
  return kept.join('\n').replaceAll(GAP, '');
}

/** The value of a constant and the text of a type are worth seeing, unless their parts are listed as members. */
function showsWhole(entry: Entry, hasMembers: boolean): boolean {
  if (entry.callable || !(entry.isPlain || entry.kind === 'type_alias')) return false;
  const hasFunctions = entry.children.some(({ callable }) => callable);
  const text = entry.end - entry.start > MAX_LENGTH ? undefined : entry.source.slice(entry);
  return !hasMembers && !hasFunctions && text !== undefined && text.split('\n').length <= MAX_LINES;
}

/** Where a query marks no body, it starts at the first brace or on the second line. */
function headEnd({ site, end, callable, children: [first], source, start }: Entry): number {
  if (callable) return site.signatureEnd;
  if (site.signatureEnd < end)
    return site.signatureEnd + (BODY_KEYWORD.exec(source.text.slice(site.signatureEnd, end))?.[0].length ?? 0);
  const brace = source.text.slice(start, first?.start ?? end).indexOf('{');
  return brace >= 0 ? start + brace : Math.min(end, lineEnd(source.text, start));
}

export function signatureText(entry: Entry, markup: Markup, hasMembers: boolean): string {
  const { source, site, properties } = entry;
  const isWhole = showsWhole(entry, hasMembers);
  const head = codeIn(source, { start: site.start, end: isWhole ? entry.end : headEnd(entry) });
  const [name, body] = [properties.get('name'), properties.get('body')];
  // The name may follow the body, as in `typedef struct { … } name`.
  const rest =
    !isWhole && name && body && name.start >= body.end && codeIn(source, { start: body.end, end: entry.end });
  const code = dedent(site.indent + (rest ? `${head.replace(TAIL, '')} { … }${rest}` : head));
  const trimmed = code.replace(isWhole ? /[;,]$/ : TAIL, '');
  return markup.signature?.(trimmed) ?? trimmed;
}
