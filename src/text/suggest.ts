import { closest, distance } from 'fastest-levenshtein';

/** A sentence that names the known word nearest to a mistyped one, or all of them when none is near. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const nearest = closest(word, known);
  const near = distance(word, nearest) <= Math.max(2, word.length / 2) || nearest.startsWith(word);
  return near ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`;
}
