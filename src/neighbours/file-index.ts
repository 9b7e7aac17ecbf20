/** Finds files by their names and by the words in them, so that only a few need to be parsed. */
import { basename, join } from 'node:path';
import type { FileSearch, FoundFiles } from '../symbols/model';
import { digestOf, type Files, remembered } from './files';
import { isOwnFolder } from './folders';

const MAX_FOLDERS = 1000;
const MAX_FILES = 4000;
/** How many characters one pattern is run over. Files past that are found by their names alone. */
const MAX_SIFTED = 16_000_000;
const WORD = /[\p{L}\p{N}_$]+/gu;

/** The files under a folder that have one of some endings, shallowest first. */
export function listFiles(
  namesIn: (folder: string) => readonly string[],
  { folder, endings, isShallow }: Omit<FileSearch, 'word'>,
): FoundFiles {
  const [folders, paths]: [string[], string[]] = [[folder], []];
  let isComplete = true;
  for (const at of folders) {
    if (paths.length >= MAX_FILES) return { paths, isComplete: false };
    for (const name of namesIn(at)) {
      if (endings.some((ending) => name.endsWith(ending))) paths.push(join(at, name));
      else if (isShallow || !isOwnFolder(name)) continue;
      else if (folders.length < MAX_FOLDERS) folders.push(join(at, name.slice(0, -1)));
      else isComplete = false;
    }
  }
  return { paths, isComplete };
}

function wordsIn(text: string, pattern: RegExp): Set<string> {
  const parts: (string | undefined)[] = [];
  for (const match of text.matchAll(pattern)) parts.push(match.length > 2 ? match.slice(1).join(' ') : match.at(-1));
  return new Set([...new Set(parts)].join(' ').match(WORD));
}

interface WordIndex {
  readonly byWord: ReadonlyMap<string, FoundFiles>;
  readonly nothing: FoundFiles;
}

function wordIndex(files: Files, search: FileSearch): WordIndex {
  const { pattern } = search;
  const listed = listFiles((folder) => files.names(folder), search);
  const pathsByWord = new Map<string, string[]>();
  let [sifted, isComplete] = [0, listed.isComplete];
  for (const path of listed.paths) {
    const file = pattern && sifted < MAX_SIFTED ? files.file(path) : undefined;
    sifted += file?.text.length ?? 0;
    if (pattern && !file) isComplete = false;
    const words = pattern && file ? digestOf(file, `words ${pattern.source}`, (text) => wordsIn(text, pattern)) : [];
    for (const word of new Set([basename(path).split('.')[0] ?? '', ...words]))
      remembered(pathsByWord, word, () => []).push(path);
  }
  const byWord = new Map([...pathsByWord].map(([word, paths]) => [word, { paths, isComplete }]));
  return { byWord, nothing: { paths: [], isComplete } };
}

/** Each folder is read once for a pattern, however many words are looked for. */
export class FileIndex {
  static readonly #shared = new WeakMap<Files, FileIndex>();
  readonly #indexes = new Map<string, WordIndex>();

  private constructor(private readonly files: Files) {}

  /** While the files cannot change, all requests share one index. Otherwise each starts its own. */
  static of(files: Files): FileIndex {
    const index = FileIndex.#shared.get(files) ?? new FileIndex(files);
    if (files.isHeld) FileIndex.#shared.set(files, index);
    return index;
  }

  search(search: FileSearch): FoundFiles {
    const { byWord, nothing } = remembered(this.#indexes, searchKey({ ...search, word: '' }), () =>
      wordIndex(this.files, search),
    );
    return byWord.get(search.word) ?? nothing;
  }
}

/** A search as text, from which `searchOfKey` gives it back. */
export function searchKey({ folder, endings, isShallow = false, word, pattern }: FileSearch): string {
  return JSON.stringify([folder, endings, isShallow, word, pattern?.source, pattern?.flags]);
}

export function searchOfKey(key: string): FileSearch {
  const [folder, endings, isShallow, word, source, flags] = JSON.parse(key) as [
    string,
    string[],
    boolean,
    string,
    string | null,
    string,
  ];
  return { folder, endings, isShallow, word, ...(source !== null && { pattern: new RegExp(source, flags) }) };
}
