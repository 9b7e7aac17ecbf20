import { distance } from 'fastest-levenshtein';

/** `src`, `path` for `srcPath` and `src_path` */
function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\P{L}\p{Lu}]+|\d+/gu)?.map((word) => word.toLowerCase()) ?? [];
}

/** Words that make another thing of a name, as in `min_size` and `max_size`. */
const CONTRAST = /^(?:min|max|no|not|non|is|has|num|count|\d+)$/;

/** Whether two names look like one before and after a rename: respelled, with a word more or less, or a slip. */
export function isSimilar(a: string, b: string): boolean {
  const [fewer = [], more = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  const [short, long] = [fewer.join(''), more.join('')];
  if (short === '' || short === long) return short !== '';
  const added = more.filter((word) => !fewer.includes(word));
  if (added.some((word) => CONTRAST.test(word))) return false;
  const isExtended = fewer.length < more.length && fewer.every((word) => more.includes(word));
  return isExtended
    ? short.length > 1
    : short.length > 3 && distance(short.slice(1), long.slice(1)) === 1 && short[0] === long[0];
}
