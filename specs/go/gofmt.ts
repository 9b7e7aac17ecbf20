import { build, type Entry, type Line, lineStart, type Node, type Source } from '../../src/kit';
import { memo } from '../common/memo';

/** What a new comment must respect for a file to stay as gofmt would print it. */

/** Lines in a row that have one indent and are no comments. */
const RUN = /^(\t*)(?!\/\/)\S.*(?:\r?\n\1(?!\/\/)\S.*)+/gm;
/** Several spaces inside a line. */
const GAP = /(?<=\S) {2,}(?=\S)/g;

/** Spaces in a string or a comment align nothing. */
function isBetweenTokens(root: Node, offset: number): boolean {
  return !/string|comment/.test(root.descendantForIndex(offset, offset + 1)?.type ?? '');
}

const alignedLines = memo(({ text, root }: Source) => {
  const starts = new Set<number>();
  for (const { 0: run, index } of text.matchAll(RUN)) {
    if (![...run.matchAll(GAP)].some((gap) => isBetweenTokens(root, index + gap.index))) continue;
    for (const line of run.matchAll(/^/gm)) starts.add(index + line.index);
  }
  return starts;
});

/** gofmt aligns the columns of adjacent lines. A comment between them would have it move the code. */
export function isAligned({ source, site }: Entry): boolean {
  return alignedLines(source).has(lineStart(source.text, site.start));
}

function followsCode({ source: { text }, site }: Entry): boolean {
  const lineAbove = site.above === 0 ? '' : text.slice(lineStart(text, site.above - 1), site.above);
  return lineAbove.trim() !== '' && !lineAbove.startsWith('//');
}

/** gofmt wants a blank line above a declaration's comment, and an empty comment line before any directives. */
export function withGofmtSpacing(lines: readonly Line[], entry: Entry | undefined): readonly Line[] {
  if (!entry) return lines;
  const { above, start, indent } = entry.site;
  const before = indent === '' && followsCode(entry) ? [build('')] : [];
  const after = above < start - indent.length ? [build('//')] : [];
  return [...before, ...lines, ...after];
}
