import type { Span } from '../../src/kit';

/**
 * A whole statement on one line, with no character that could open or close a block, a comment, a
 * template or a regular expression, and no string that does not end there. Wherever such a line
 * stands, even inside a string, blanking it leaves the other lines reading as before.
 */
const SIMPLE = /^[\w$](?:[^{}`'"/\\]|'[\w .:-]*'|"[\w .:-]*")*;$/;
/** What a comment may depend on, and what may continue the statement above. */
const TELLING = /\b(?:return|throw|yield|exports|while|else|case|default)\b|=>/;
const OPENS_FUNCTION = /^(?!(?:if|for|while|switch|else|class)\b|[(!;}]).*(?:\)|=>)\s*\{$/;

/** The simple statements that seem, by their indent, to lie in a function. */
export function inertLines(text: string): Span[] {
  const spans: Span[] = [];
  let functionIndent = Infinity;
  let afterStatement = false;
  for (const { 0: line, index } of text.matchAll(/\S(?:.*\S)?/g)) {
    if (line.startsWith('//')) continue;
    const indent = index - text.lastIndexOf('\n', index) - 1;
    if (indent <= functionIndent) functionIndent = OPENS_FUNCTION.test(line) ? indent : Infinity;
    else if (afterStatement && line.length < 300 && SIMPLE.test(line) && !TELLING.test(line))
      spans.push({ start: index, end: index + line.length });
    afterStatement = ';{}'.includes(line.charAt(line.length - 1));
  }
  return spans;
}
