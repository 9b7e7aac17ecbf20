import { distance } from 'fastest-levenshtein';

/** `src`, `path` for `srcPath` and `src_path` */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\P{L}\p{Lu}]+|\d+/gu)?.map((word) => word.toLowerCase()) ?? [];
}

/** Words that make another thing of a name, as in `min_size` and `max_size`. */
const CONTRAST = /^(?:min|max|no|not|non|is|has|num|count|\d+)$/;

/** `cnt` for `count`, `msg` for `message`. With its vowels it could be a word, as `file` is in `filter`. */
export function abbreviates(short: string, long: string): boolean {
  const isConsonants = /^[a-z][b-df-hj-np-tv-xz]{2,4}$/.test(short);
  return isConsonants && long.length <= 3 * short.length && new RegExp(`^${short.split('').join('.*')}`).test(long);
}

/** `spread_action` and `spread_attraction`: of several words one differs, and only by letters that were left out. */
function differsInOneWord(a: readonly string[], b: readonly string[]): boolean {
  const differing = a.flatMap((word, index) => (word === b[index] ? [] : [[word, b[index] ?? '']]));
  const [short = '', long = ''] = differing[0]?.sort((x, y) => x.length - y.length) ?? [];
  if (a.length < 2 || a.length !== b.length || differing.length !== 1 || CONTRAST.test(short)) return false;
  const keepsEnds = short[0] === long[0] && short.at(-1) === long.at(-1);
  return (
    keepsEnds &&
    short.length > 2 &&
    2 * short.length > long.length &&
    distance(short, long) === long.length - short.length
  );
}

/** Whether two names look like one before and after a rename: respelled, extended, shortened, or a slip. */
export function isSimilar(a: string, b: string): boolean {
  const [fewer = [], more = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  const [short, long] = [fewer.join(''), more.join('')];
  if (short === '' || short === long) return short !== '';
  if (abbreviates(short, long) || abbreviates(long, short)) return true;
  const added = more.filter((word) => !fewer.includes(word));
  if (added.some((word) => CONTRAST.test(word))) return false;
  const isExtended = fewer.length < more.length && fewer.every((word) => more.includes(word));
  if (isExtended) return short.length > 1;
  if (differsInOneWord(fewer, more)) return true;
  return short.length > 3 && short[0] === long[0] && distance(short, long) === 1;
}
