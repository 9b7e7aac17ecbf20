/** Finds libraries that were copied into a project, by the licences that came with them. */
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { attempt, isFile, readText } from '../../system/files';
import { indexBy } from '../../text/index-by';
import { anyOf } from '../../text/patterns';

/** `LICENSE`, `COPYING.txt`, `LICENSE-MIT`, `MIT-LICENSE.md` */
const LICENCE_FILE = /^(?:mit-)?(?:licen[sc]e|copying)(?:-[a-z]+)?(?:\.(?:txt|md|rst))?$/i;
/** `Copyright (c) 2020 Acme Ltd`. The GPL has such a line for its own text, which says nothing of the code. */
const NOTICE = /^[^\w\n]*(?:copyright|©)(?=.*\b(?:19|20)\d\d\b)(?!.*Free Software Foundation).*/gim;
/** Words that the notices of different holders have in common. */
const FILLER = new Set(
  `all and authors com contributors copyright corp corporation developers for foundation gmail gmbh http https inc llc
  limited ltd net org other others present project reserved rights see software team the university www`.split(/\s+/),
);
/** Each group is a family of licences, known by its name or by its opening words. */
const FAMILY = anyOf([
  /(?<apache>\bApache\b)/,
  /(?<bsd>\bBSD\b|Redistribution and use)/,
  /(?<mit>\bMIT\b|hereby granted, free)/,
  /(?<gnu>\bGNU\b|GPL)/,
]);
/** How much of a source file is searched for its notice. */
const HEAD_LENGTH = 3000;
/** A holder of this share of the files is one of the project's own, as in a repository of many packages. */
const OWN_SHARE = 1 / 4;
/** A folder without a licence file is foreign if this many of its files are, and this share of them. */
const FOREIGN = { count: 3, share: 3 / 4 };

interface Licence {
  /** The words that name its copyright holders. */
  readonly holders: readonly string[];
  /** The first family that it names. */
  readonly family: string | undefined;
}

function licenceIn(text: string): Licence {
  const words = text
    .match(NOTICE)
    ?.join(' ')
    .toLowerCase()
    .match(/\p{L}{3,}/gu);
  const [family] = Object.entries<string | undefined>(FAMILY.exec(text)?.groups ?? {}).find(([, found]) => found) ?? [];
  return { holders: [...new Set(words)].filter((word) => !FILLER.has(word)), family };
}

function textOf(file: string): string {
  return (isFile(file) && attempt(() => readText(file))) || '';
}

/** What each of a folder's licence files says. */
function licencesOf(folder: string): Licence[] {
  const names = (attempt(() => readdirSync(folder)) ?? []).filter((name) => LICENCE_FILE.test(name));
  return names.map((name) => licenceIn(textOf(join(folder, name))));
}

/** `a/` and `a/b/` for `a/b/c.js` */
function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [...foldersAbove(folder), `${folder}/`];
}

/**
 * The outermost folders, such as `lib/zip/`, that belong to others. Either a licence file there names none of the
 * project's copyright holders, or the files' own notices name other holders and another licence too: a contributor's
 * file has another holder, but the project's licence. The paths start at `root`.
 */
export function foldersOfOtherHolders(root: string, paths: readonly string[]): string[] {
  const ownLicences = licencesOf(root);
  const files = paths.map((path) => ({ path, ...licenceIn(textOf(join(root, path)).slice(0, HEAD_LENGTH)) }));
  const placed = files.flatMap((file) => foldersAbove(file.path).map((folder) => ({ folder, file })));
  const folders = [...indexBy(placed, ({ folder }) => folder)].map(([name, inside]) => ({
    name,
    files: inside.map(({ file }) => file),
    holders: [...new Set(licencesOf(join(root, name)).flatMap(({ holders }) => holders))],
  }));
  // One entry for each file that a holder's licence or notice covers
  const covered = [...files, ...folders.flatMap((folder) => folder.files.map(() => folder))].flatMap(
    ({ holders }) => holders,
  );
  const major = [...indexBy(covered, (word) => word)].filter(([, uses]) => uses.length >= OWN_SHARE * paths.length);
  const own = new Set([...ownLicences.flatMap(({ holders }) => holders), ...major.map(([word]) => word)]);
  if (own.size === 0 || ownLicences.length === 0) return [];

  const areOthers = (holders: readonly string[]): boolean =>
    holders.length > 0 && !holders.some((word) => own.has(word));
  const hasOtherLicence = ({ family }: Licence): boolean =>
    family !== undefined && ownLicences.every((licence) => licence.family !== undefined && licence.family !== family);
  const foreign = folders.filter((folder) => {
    if (areOthers(folder.holders)) return true;
    const { length } = folder.files.filter((file) => areOthers(file.holders) && hasOtherLicence(file));
    const hasOwnFile = folder.files.some(({ holders }) => holders.some((word) => own.has(word)));
    return !hasOwnFile && length >= Math.max(FOREIGN.count, FOREIGN.share * folder.files.length);
  });
  const names = new Set(foreign.map(({ name }) => name));
  return [...new Set(paths.flatMap((path) => foldersAbove(path).find((folder) => names.has(folder)) ?? []))];
}
