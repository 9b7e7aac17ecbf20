import { blank, type Conditional, withFirstBranches } from '../common/conditionals';

/** Respells what the grammar cannot read, at its own length. */

/** `params` before a type that is no array: `params ReadOnlySpan<T> items` */
const PARAMS = /(?=params)(?<=[(,\]]\s*)params(?=\s+[\w.]+\s*[<?\s])/g;
/** `= []`, `return []` */
const EMPTY_COLLECTION = /(?=\[)(?<=(?:[=(,:]|=>|\?\?| \?|\breturn)\s*)\[\]/g;
/** What goes on with a statement begun above. */
const CONTINUATION = /^(?:else|case|default|catch|finally)\b/;

const codeOf = (line: string): string => line.replace(/^\s*#.*|("[^"]*")|\/\/.*/g, '$1').trim();

/** The code of the first line that has any, from an index on in a direction. */
function nearestCode(lines: readonly string[], from: number, step: 1 | -1): string {
  let index = from;
  while (index in lines && codeOf(lines[index] ?? '') === '') index += step;
  return codeOf(lines[index] ?? '');
}

/** The grammar takes a conditional only around whole declarations or statements. */
function cutsThroughCode(lines: readonly string[], { opens, firstEnds, closes }: Conditional): boolean {
  const branch = lines.slice(opens, firstEnds).map(codeOf).join('');
  return (
    branch.split('{').length !== branch.split('}').length ||
    [nearestCode(lines, opens, -1), branch].some((code) => /[^;{}]$/.test(code)) ||
    [branch, nearestCode(lines, closes, 1)].some((code) => CONTINUATION.test(code))
  );
}

export function mask(text: string): string {
  const lines = text.replace(PARAMS, blank).replace(EMPTY_COLLECTION, '00').split('\n');
  return withFirstBranches(lines, (conditional) => cutsThroughCode(lines, conditional)).join('\n');
}
