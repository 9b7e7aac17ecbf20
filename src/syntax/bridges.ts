import type { Node } from 'web-tree-sitter';
import { countBreaks, indentBefore, lineEnd, lineStart, nextLineStart, skipSpace, type Span } from '../text/lines';
import type { Conditionals } from './notation';
import type { Parsed } from './parsed';
import { commentAt, parentIn, startFor } from './trivia';

/** Code that stands between a doc comment and its definition without parting them. */

/** How far a conditional's other lines are looked for. */
const MAX_LINES = 400;

function roleOf(source: Parsed, line: number, conditionals: Conditionals): keyof Conditionals | undefined {
  const { text } = source;
  const content = text.slice(line, lineEnd(text, line)).trimStart();
  const role = (['opens', 'divides', 'closes'] as const).find((each) => conditionals[each].test(content));
  // A comment that starts above the line may show a conditional in an example.
  return role && (commentAt(source, skipSpace(text, line))?.start ?? line) >= line ? role : undefined;
}

/** The start of the line that opens the conditional around a line. */
function openingAbove(source: Parsed, from: number, conditionals: Conditionals): number | undefined {
  let [line, depth] = [from, 0];
  for (let count = 0; count < MAX_LINES && line > 0; count += 1) {
    line = lineStart(source.text, line - 1);
    const role = roleOf(source, line, conditionals);
    if (role === 'opens' && depth === 0) return line;
    if (role === 'opens') depth -= 1;
    if (role === 'closes') depth += 1;
  }
  return undefined;
}

/** Whether a conditional that opens within a span is still open at its end, and has more than one branch. */
export function forksWithin(source: Parsed, span: Span): boolean {
  const { text, language } = source;
  const { conditionals } = language.comments;
  if (!conditionals) return false;
  /** For each open conditional, whether it is divided. */
  const open: boolean[] = [];
  let line = nextLineStart(text, span.start);
  for (let count = 0; count < MAX_LINES && line < text.length; count += 1) {
    const isPast = line > span.end;
    if (isPast && (open.length === 0 || open[0])) break;
    const role = roleOf(source, line, conditionals);
    if (role === 'opens') open.push(false);
    if (role === 'divides' && open.length > 0) open[open.length - 1] = true;
    if (role === 'closes') open.pop();
    line = nextLineStart(text, line);
  }
  return open.includes(true);
}

/** Where the line that holds an offset starts, with the lines that backslashes join to it. */
function logicalLineStart(text: string, offset: number): number {
  let start = lineStart(text, offset);
  while (/\\\r?\n$/.test(text.slice(Math.max(0, start - 3), start))) start = lineStart(text, start - 1);
  return start;
}

/** The start of the innermost node that ends at an offset, starts a line and matches a pattern. */
function statementEndingAt(source: Parsed, end: number, pattern: RegExp, near?: Node): number | undefined {
  const { text } = source;
  const top = startFor(source, end - 1, near);
  for (let node = top.descendantForIndex(end - 1, end); node?.endIndex === end; node = parentIn(source, top, node)) {
    const { startIndex } = node;
    if (indentBefore(text, startIndex) !== undefined && pattern.test(text.slice(startIndex, end))) return startIndex;
  }
  return undefined;
}

/** The bridge that ends at an offset, unless a blank line follows it. `#else` bridges all back to its `#if`. */
export function bridgeEndingAt(source: Parsed, end: number, near?: Node): Span | undefined {
  const { text, span, language } = source;
  const { bridges, conditionals } = language.comments;
  if (!(bridges ?? conditionals) || end <= span.start) return undefined;
  if (countBreaks(text, end, skipSpace(text, end)) > 1) return undefined;
  const line = logicalLineStart(text, end - 1);
  const role = conditionals && roleOf(source, line, conditionals);
  let start: number | undefined;
  if (conditionals && role === 'divides') start = openingAbove(source, line, conditionals);
  else if (role ?? bridges?.test(text.slice(line, end).trimStart())) start = line;
  else if (bridges) start = statementEndingAt(source, end, bridges, near);
  return start === undefined ? undefined : { start: skipSpace(text, start), end };
}
