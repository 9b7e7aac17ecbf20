import { statSync } from 'node:fs';

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/** Values that are made from files, each kept until one of its files changes, comes or goes. */
export class Stamped<T> {
  readonly #kept = new Map<string, { readonly stamps: ReadonlyMap<string, string>; readonly value: T }>();

  /** `make` names each file before it reads it. */
  async get(key: string, make: (reads: (path: string) => void) => T | Promise<T>): Promise<T> {
    const kept = this.#kept.get(key);
    if (kept && [...kept.stamps].every(([path, stamp]) => stampOf(path) === stamp)) return kept.value;
    const stamps = new Map<string, string>();
    const value = await make((path) => stamps.set(path, stampOf(path)));
    this.#kept.set(key, { stamps, value });
    return value;
  }
}
