import type { Span } from '../text/lines';
import type { Parsed } from './parsed';
import { commentAt } from './trivia';

/** A node's text on one line, without its comments. */
export function oneLine(source: Parsed, span: Span): string {
  let text = source.slice(span);
  if (!/\n|\/\*/.test(text)) return text;
  for (const { index } of [...text.matchAll(/\/[/*]|#|--/g)].reverse()) {
    const comment = commentAt(source, span.start + index);
    if (comment?.start !== span.start + index) continue;
    text = text.slice(0, index).padEnd(comment.end - span.start) + text.slice(comment.end - span.start);
  }
  const lines = text
    .split('\n')
    .map((line) => line.trim().replace(/ {2,}/g, ' '))
    .filter(Boolean);
  return lines
    .reduce((joined, line) => joined + separator(joined, line) + line)
    .replace(/,(?=[\])>])/g, '')
    .replace(/(?<=^:? ?)[|&] /, '');
}

/** Inside braces, a line break between two members stands for a semicolon. */
function separator(before: string, after: string): string {
  if (/[([<]$/.test(before) || /^[)\]>.]/.test(after)) return '';
  const inBraces = before.split('{').length > before.split('}').length;
  return inBraces && /[\w\])}>'"](?<!=>)$/.test(before) && /^[\w$['"]/.test(after) ? '; ' : ' ';
}
