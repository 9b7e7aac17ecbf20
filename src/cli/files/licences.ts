/** Finds libraries that were copied into a project, by the licence files that came with them. */
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt, isFile, readText } from '../../system/files';
import { indexBy } from '../../text/index-by';

/** `LICENSE`, `COPYING.txt`, `LICENSE-MIT`, `MIT-LICENSE.md` */
const LICENCE_FILE = /^(?:mit-)?(?:licen[sc]e|copying)(?:-[a-z]+)?(?:\.(?:txt|md|rst))?$/i;
/** `Copyright (c) 2020 Acme Ltd`. The GPL has such a line for its own text, which says nothing of the code. */
const NOTICE = /^[^\w\n]*(?:copyright|©)(?=.*\b(?:19|20)\d\d\b)(?!.*Free Software Foundation).*/gim;
/** Words that the notices of different holders have in common. */
const FILLER = new Set(
  `all and authors com contributors copyright corp corporation developers for foundation gmail gmbh http https inc llc
  ltd net org other others present project reserved rights see software team the university www`.split(/\s+/),
);
/** A holder of this share of the files is one of the project's own, as in a repository of many packages. */
const OWN_SHARE = 1 / 4;

/** The words that name the copyright holders in a folder's licence files. */
function holdersIn(folder: string): string[] {
  const names = (attempt(() => readdirSync(folder)) ?? []).filter((name) => LICENCE_FILE.test(name));
  const files = names.map((name) => join(folder, name)).filter(isFile);
  const notices = files.flatMap((file) => attempt(() => readText(file))?.match(NOTICE) ?? []);
  const words =
    notices
      .join(' ')
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  return [...new Set(words)].filter((word) => !FILLER.has(word));
}

/** `a/` and `a/b/` for `a/b/c.js` */
function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [...foldersAbove(folder), `${folder}/`];
}

/**
 * The outermost folders, such as `lib/zip/`, whose licence names none of the holders that the project's licence does.
 * The paths start at `root`. If the project's licence names nobody, there is nothing to compare.
 */
export function foldersOfOtherHolders(root: string, paths: readonly string[]): string[] {
  const own = new Set(holdersIn(root));
  if (own.size === 0) return [];
  const holders = new Map<string, string[]>();
  const licensed = paths.flatMap((path) =>
    foldersAbove(path).flatMap((folder) => {
      if (!holders.has(folder)) holders.set(folder, holdersIn(join(root, folder)));
      return holders.get(folder) ?? [];
    }),
  );
  for (const [word, uses] of indexBy(licensed, (each) => each))
    if (uses.length >= OWN_SHARE * paths.length) own.add(word);
  const isForeign = (folder: string): boolean => {
    const words = holders.get(folder) ?? [];
    return words.length > 0 && !words.some((word) => own.has(word));
  };
  return [...new Set(paths.flatMap((path) => foldersAbove(path).find(isForeign) ?? []))];
}
