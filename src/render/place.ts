import type { Entry } from '../entries/model';
import { commentAt } from '../syntax/trivia';
import { type Edit, insert, replace } from '../text/edits';
import { indentBefore, lineEnd, lineEnding, nextLineStart, skipSpace } from '../text/lines';
import { build, sliceLine } from '../text/marked';
import { joinLines, type Rendered, type Rendering } from './template';

/** One level of indent, as the code around a definition writes it. */
function indentStep({ site, parent, source }: Entry): string {
  const outer = parent?.site.indent;
  if (outer !== undefined && !site.indent.includes('\t') && site.indent.length > outer.length)
    return site.indent.slice(outer.length);
  return site.indent.includes('\t') ? '\t' : (/:[ \t]*\r?\n(\t| +)\S/.exec(source.text)?.[1] ?? '    ');
}

function insertBelowLine(text: string, offset: number, lines: readonly Rendered[], indent: string): Edit {
  const ending = lineEnding(text, offset);
  const block = joinLines(lines, indent, ending);
  const end = lineEnd(text, offset);
  if (end < text.length) return insert(nextLineStart(text, end), block);
  return insert(end, build(ending, sliceLine(block, 0, block.content.length - ending.length)));
}

/** Puts lines at the top of a body, and moves a body that starts on the signature's line to one of its own. */
function intoBody(entry: Entry, lines: readonly Rendered[]): Edit {
  const { site, source, properties } = entry;
  const { text } = source;
  const body = properties.get('body');
  const start = body && body.end > body.start ? body.start : undefined;
  const ownIndent = start === undefined ? undefined : indentBefore(text, start);
  const continued = start !== undefined && /^\s*\\/.test(text.slice(site.signatureEnd, start));
  const indent =
    ownIndent !== undefined && ownIndent.length > site.indent.length && !continued
      ? ownIndent
      : site.indent + indentStep(entry);
  if (start === undefined || (ownIndent !== undefined && !continued))
    return insertBelowLine(text, site.signatureEnd, lines, indent);
  const ending = lineEnding(text, start);
  return replace({ start: site.signatureEnd, end: start }, build(ending, joinLines(lines, indent, ending), indent));
}

/** Whether a line added below the signature's last is outside every string and comment. */
function endsCleanly({ site, source, end }: Entry): boolean {
  const last = lineEnd(source.text, site.signatureEnd);
  const from = end <= last ? end : site.signatureEnd;
  const rest = from + (/^[\s{};,)]*/.exec(source.text.slice(from, last))?.[0].length ?? 0);
  return rest >= last || (commentAt(source, skipSpace(source.text, rest))?.end ?? Infinity) <= last;
}

/** The edits that put a new comment around a definition's signature. */
export function place(entry: Entry, { above, below }: Rendering): Edit[] {
  const { site, source } = entry;
  const inBody = !!source.language.comments.inBody;
  const fitsBelow = below.length > 0 && (inBody || endsCleanly(entry));
  const upper = fitsBelow ? above : [...above, ...below];
  const edits =
    upper.length > 0 ? [insert(site.above, joinLines(upper, site.indent, lineEnding(source.text, site.start)))] : [];
  if (fitsBelow)
    edits.push(inBody ? intoBody(entry, below) : insertBelowLine(source.text, site.signatureEnd, below, site.indent));
  return edits;
}
