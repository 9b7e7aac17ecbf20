/** A file's text. It is the same object for as long as the file is unchanged, so caches can hang on it. */
export interface StoredFile {
  readonly text: string;
}

/** What an adapter lets the engine see of other files. Nothing here throws: what cannot be read is not there. */
export interface Files {
  /** Nothing is read twice, so what is worked out from many files stays true. */
  readonly isHeld: boolean;
  /** The absolute path that a file's name stands for, with symbolic links resolved. */
  locate(filename: string): string;
  file(path: string): StoredFile | undefined;
  /** The names in a folder, sorted. Those of folders end in `/`. */
  names(folder: string): readonly string[];
}

export function remembered<K, V>(known: Map<K, V>, key: K, make: () => V): V {
  const held = known.get(key);
  if (held !== undefined || known.has(key)) return held as V;
  const made = make();
  known.set(key, made);
  return made;
}

const digests = new WeakMap<StoredFile, Map<string, unknown>>();

/** What a function makes of a file's text. It is kept under the key for as long as the file stays the same. */
export function digestOf<T>(file: StoredFile, key: string, make: (text: string) => T): T {
  let known = digests.get(file);
  if (!known) digests.set(file, (known = new Map<string, unknown>()));
  return remembered(known, key, () => make(file.text)) as T;
}
