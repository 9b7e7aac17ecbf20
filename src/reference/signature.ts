/** A definition's code, without its body. */
import type { Entry } from '../entries/model';
import type { Markup } from '../spec/markup';
import { commentAt } from '../syntax/trivia';
import { dedent } from '../text/dedent';
import { lineEnd, lineStart, nextLineStart, skipSpaceBack, without } from '../text/lines';

/** A value or a type that is longer than this is cut short. */
const MAX_LINES = 16;
const MAX_LENGTH = 1200;
// What opens a body or ends a statement
const TAIL = /[\s{:=;,\\]+$/;
// "struct" in `type A struct {`
const BODY_KEYWORD = /^\w+(?= \{)/;

/** The code from an entry's start to an offset. Comments within it stay, since they describe its parts. */
function codeOf({ source, site, properties }: Entry, limit: number): string {
  const { text } = source;
  let end = skipSpaceBack(text, limit);
  for (let last = commentAt(source, end - 1); last && last.start > site.start; last = commentAt(source, end - 1))
    end = skipSpaceBack(text, last.start);
  const name = properties.get('name')?.start ?? site.start;
  // Those among its decorators are whole lines.
  const above = site.comments
    .filter(({ start }) => start >= site.start && start < name)
    .map((comment) => ({ start: lineStart(text, comment.start), end: nextLineStart(text, comment.end) }));
  const parts = without({ start: site.start, end }, above);
  return parts.map((part) => source.slice(part)).join('');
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
  const head = codeOf(entry, isWhole ? entry.end : headEnd(entry));
  const [name, body] = [properties.get('name'), properties.get('body')];
  // The name may follow the body, as in `typedef struct { … } name`.
  const rest = !isWhole && name && body && name.start >= body.end && source.slice({ start: body.end, end: entry.end });
  const code = dedent(site.indent + (rest ? `${head.replace(TAIL, '')} { … } ${rest.trim()}` : head));
  const trimmed = code.replace(isWhole ? /[;,]$/ : TAIL, '');
  return markup.signature?.(trimmed) ?? trimmed;
}
