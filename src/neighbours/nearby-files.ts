/** The files that stand for a project in a vote. They are few, so a large project costs no more than a small one. */
import { dirname, join } from 'node:path';
import type { Language, Surroundings } from '../entries/model';
import { isOwnSourceFolder, listsRepository } from './folders';

const MAX_FILES = 24;
const MAX_FOLDERS = 12;
const MAX_LEVELS_UP = 2;

interface Listing {
  /** The paths of some of its files in a language, and of some of its folders. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly isRepository: boolean;
}

/** Every file of a folder asks for the same listing, and a folder may have thousands. */
const listings = new WeakMap<readonly string[], Map<Language, Listing>>();

/** Up to `count` items, evenly spaced. Names that sort together, such as `test_*`, often share a style of their own. */
function spread<T>(items: readonly T[], count: number): T[] {
  const step = Math.ceil(items.length / count);
  return items.filter((_, index) => index % step === 0);
}

function listingOf(folder: string, language: Language, around: Surroundings): Listing {
  const names = around.namesIn(folder);
  const known = listings.get(names) ?? new Map<Language, Listing>();
  listings.set(names, known);
  let listing = known.get(language);
  if (!listing) {
    const isSource = (name: string): boolean =>
      language.files.extensions.some((ending) => name.endsWith(ending)) && !name.startsWith('tree-docs.config.');
    const folders = names.filter(isOwnSourceFolder);
    listing = {
      files: spread(names.filter(isSource), MAX_FILES).map((name) => join(folder, name)),
      folders: spread(folders, MAX_FOLDERS).map((name) => join(folder, name.slice(0, -1))),
      isRepository: listsRepository(names),
    };
    known.set(language, listing);
  }
  return listing;
}

/** The file's folder and, within a repository, the folders above it and then those below any of them. */
function* nearbyFolders(language: Language, around: Surroundings): Generator<string> {
  let folder = dirname(around.path);
  const folders = new Set([folder]);
  yield folder;
  const { root } = around;
  if (root === undefined) return;
  while (folder !== root && folders.size <= MAX_LEVELS_UP) {
    folder = dirname(folder);
    folders.add(folder);
    yield folder;
  }
  for (const parent of folders) {
    for (const child of listingOf(parent, language, around).folders) {
      if (folders.size >= MAX_FOLDERS) return;
      if (folders.has(child) || listingOf(child, language, around).isRepository) continue;
      folders.add(child);
      yield child;
    }
  }
}

/** The paths of other files in a language, a folder at a time, nearest first. */
export function* nearbyFiles(language: Language, around: Surroundings): Generator<readonly string[]> {
  // Twice a folder's share, so that a full folder without comments does not end the search.
  let left = 2 * MAX_FILES;
  const own = around.path;
  for (const folder of nearbyFolders(language, around)) {
    // The file itself counts, so that all the files of a folder have the same others.
    const paths = listingOf(folder, language, around).files.slice(0, left);
    yield paths.filter((path) => path !== own);
    left -= paths.length;
    if (left === 0) return;
  }
}
