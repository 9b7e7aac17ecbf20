import { indentOf, isBlank, type Reading, type Row, rowsOf } from '../../src/kit';
import { sectionReader } from '../common/section-reader';

// Parameters:
const HEADING = /^\s*(Parameters|Arguments|Params|Args):$/;
// - `name`: The description
const ITEM = /^\s*(?<keyword>[*+-]) +(?<name>`[^`\s]+`(?:(?:,| and) `[^`\s]+`)*)(?<separator>\s*[:–—-](?!\S))?/du;

/** Where the prose after a list starts: at the first paragraph that is no item and not indented under one. */
function resumesProse(rows: readonly Row[], index: number): boolean {
  const row = rows[index];
  const heading = rows.findLast(({ text }, at) => at < index && HEADING.test(text));
  if (!row || !heading || isBlank(row) || !isBlank(rows[index - 1])) return false;
  return !ITEM.test(row.text) && indentOf(row).length <= indentOf(heading).length;
}

/** Only items under a heading are a list of parameters. Backticks anywhere else are prose. */
export const readDocstring: (rows: readonly Row[]) => Reading = sectionReader({
  heading(rows, index) {
    const title = HEADING.exec(rows[index]?.text ?? '')?.[1];
    if (title !== undefined) return { title, size: 1 };
    return resumesProse(rows, index) ? { title: '', size: 1 } : undefined;
  },
  titles: { param: /^(?:param|arg)/ },
  indented: false,
  item: ITEM,
});

/** What a docstring, given with its quotes, says outside its list of parameters. */
export function proseOf(docstring: string): string {
  const rows = rowsOf(docstring, { start: 1, end: docstring.length - 1 }, () => 0);
  const lists = readDocstring(rows).sections?.filter(({ role }) => role === 'param') ?? [];
  const prose = rows.filter((_, index) => !lists.some(({ first, last }) => first <= index && index <= last));
  return prose.map(({ text }) => text).join('\n');
}
