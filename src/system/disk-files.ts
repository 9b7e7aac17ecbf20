import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Files, StoredFile } from '../neighbours/files';
import { attempt, readText, SETTLED_MS } from './files';

/** A larger file is generated or bundled, and says nothing of its neighbours. */
const MAX_FILE_BYTES = 1_000_000;
/**
 * Once this much has been read, the files that were not used since the last such time are dropped. What hangs on a file
 * takes several times its size, and in a run every thread keeps its own. An editor searches the same files again.
 */
const GENERATION_BYTES = { run: 2_500_000, editor: 18_000_000 };
const MAX_KEPT_FOLDERS = 20_000;

/** It changes with a folder's names. A folder that changed just now has none, since it may do so again unseen. */
function settledStamp(folder: string): string | undefined {
  const stats = attempt(() => statSync(folder));
  return stats && stats.ctimeMs < Date.now() - SETTLED_MS ? `${stats.ino} ${stats.ctimeMs}` : undefined;
}

interface Known {
  readonly stamp: string;
  readonly file: StoredFile | undefined;
}

/** The neighbours on disk. A file or folder is read again when its size or time has changed. */
class DiskFiles implements Files {
  #files = new Map<string, Known>();
  #older = new Map<string, Known>();
  readonly #folders = new Map<string, { readonly stamp: string | undefined; readonly names: readonly string[] }>();
  #bytes = 0;
  isHeld = false;

  /** For a run that ends soon, and writes only when it has read all: what is still kept is not looked at again. */
  hold(): void {
    this.isHeld = true;
  }

  locate(filename: string): string {
    // A run has resolved the paths of its files already.
    if (this.isHeld && isAbsolute(filename)) return filename;
    const path = resolve(filename);
    const inRealFolder = (): string => join(realpathSync.native(dirname(path)), basename(path));
    return attempt(() => realpathSync.native(path)) ?? attempt(inRealFolder) ?? path;
  }

  file(path: string): StoredFile | undefined {
    const known = this.#files.get(path) ?? this.#keep(path, this.#older.get(path));
    if (known && this.isHeld) return known.file;
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    const stamp = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
    if (known?.stamp === stamp) return known.file;

    const text = stats?.isFile() && stats.size <= MAX_FILE_BYTES ? attempt(() => readText(path)) : undefined;
    return this.#keep(path, { stamp, file: text === undefined ? undefined : { text } })?.file;
  }

  #keep(path: string, known: Known | undefined): Known | undefined {
    if (!known) return undefined;
    this.#bytes += path.length + (known.file?.text.length ?? 0);
    if (this.#bytes > GENERATION_BYTES[this.isHeld ? 'run' : 'editor'])
      [this.#older, this.#files, this.#bytes] = [this.#files, new Map<string, Known>(), 0];
    this.#files.set(path, known);
    return known;
  }

  names(folder: string): readonly string[] {
    const known = this.#folders.get(folder);
    if (known && this.isHeld) return known.names;
    const stamp = this.isHeld ? undefined : settledStamp(folder);
    if (known && stamp !== undefined && known.stamp === stamp) return known.names;
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    const names = entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name)).sort();
    if (this.#folders.size >= MAX_KEPT_FOLDERS) this.#folders.clear();
    this.#folders.set(folder, { stamp, names });
    return names;
  }
}

export const diskFiles = new DiskFiles();
