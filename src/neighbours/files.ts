/** A file's text. It is the same object for as long as the file is unchanged, so caches can hang on it. */
export interface StoredFile {
  readonly text: string;
}

/** What an adapter lets the engine see of other files. Nothing here throws: what cannot be read is not there. */
export interface Files {
  /** The absolute path that a file's name stands for, with symbolic links resolved. */
  locate(filename: string): string;
  file(path: string): StoredFile | undefined;
  /** The names in a folder, sorted. Those of folders end in `/`. */
  names(folder: string): readonly string[];
}
