import { blank, type Conditional, withFirstBranches } from '../common/conditionals';

/** Respells what the grammar cannot read, at its own length. */

/** `params` before a type that is no array: `params ReadOnlySpan<T> items` */
const PARAMS = /(?<=[(,\]]\s*)params(?=\s+[\w.]+\s*[<?\s])/g;
/** `= []`, `return []` */
const EMPTY_COLLECTION = /(?<=(?:[=(,:]|=>|\?\?| \?|\breturn)\s*)\[\]/g;

const codeOf = (line: string): string => line.replace(/^\s*#.*|(?<=^(?:[^"]|"[^"]*")*?)\/\/.*/, '').trim();

/** The grammar takes a conditional only around whole declarations or statements. */
function cutsThroughCode(lines: readonly string[], { opens, firstEnds }: Conditional): boolean {
  let above = opens - 1;
  while (above >= 0 && codeOf(lines[above] ?? '') === '') above -= 1;
  const branch = lines.slice(opens, firstEnds).map(codeOf).join('');
  const isBalanced = branch.split('{').length === branch.split('}').length;
  return !isBalanced || [codeOf(lines[above] ?? ''), branch].some((code) => /[^;{}]$/.test(code));
}

export function mask(text: string): string {
  const lines = text.replace(PARAMS, blank).replace(EMPTY_COLLECTION, '00').split('\n');
  return withFirstBranches(lines, (conditional) => cutsThroughCode(lines, conditional)).join('\n');
}
