/** The records of files that others have looked into, so that checking a class again does not parse its ancestors. */
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Project } from '../../engine/project';
import { restoreRecord } from '../../neighbours/outline-cache';
import type { FileRecord } from '../../symbols/model';
import { diskFiles } from '../../system/disk-files';
import { type RecordOrigin, type RecordToKeep, recordOriginOf, textDigest } from './basis';
import { readCacheFile, writeCacheFile } from './cache-file';
import { CACHE_FOLDER } from './cache-folder';
import { digest } from './digest';

const PREFIX = 'record-';

function nameOf({ path, language }: RecordOrigin): string {
  return PREFIX + Buffer.from(digest([language, path]), 'base64').toString('hex');
}

/** Each record is a file of its own, so that a run reads only the few that it needs. */
export class RecordFiles {
  readonly #restored = new Set<string>();
  /** By their files' names, the seals of those that need not be written. */
  readonly #seals = new Map<string, string>();

  constructor(private readonly origin: string) {}

  /** Gives this thread the records that some facts rest on, if their files and the setup are as they were. */
  async restore(facts: readonly string[], project: Project, setup: string): Promise<void> {
    for (const fact of facts) {
      const from = this.#restored.has(fact) ? undefined : recordOriginOf(fact);
      const file = from && diskFiles.file(from.path);
      this.#restored.add(fact);
      if (!file) continue;
      const [name, seal] = [nameOf(from), this.#sealOf(setup, textDigest(file))];
      const [json] = readCacheFile(resolve(CACHE_FOLDER, name), seal).texts;
      if (json === undefined) continue;
      const syntax = await project.loader.syntax(project.languageOfNeighbour(from.path, from.language));
      restoreRecord(file, syntax, JSON.parse(json) as FileRecord);
      this.#seals.set(name, seal);
    }
  }

  write(record: RecordToKeep, setup: string): void {
    const [name, seal] = [nameOf(record), this.#sealOf(setup, record.content)];
    if (this.#seals.get(name) !== seal)
      writeCacheFile(resolve(CACHE_FOLDER, name), seal, { texts: [record.json], kept: [] });
    this.#seals.set(name, seal);
  }

  /** Deletes those that none of the facts rests on. */
  keepOnly(facts: readonly string[]): void {
    const needed = new Set(facts.flatMap((fact) => recordOriginOf(fact) ?? []).map(nameOf));
    for (const name of readdirSync(CACHE_FOLDER))
      if (name.startsWith(PREFIX) && !needed.has(name)) rmSync(resolve(CACHE_FOLDER, name), { force: true });
  }

  #sealOf(setup: string, content: string): string {
    return `${this.origin} ${setup} ${content}`;
  }
}
