import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Project } from '../../engine/project';
import { remembered } from '../../neighbours/files';
import { causeOf, isFile } from '../../system/files';
import type { Options } from '../arguments/args';
import { uninterrupted } from '../files/interrupts';
import type { Task } from '../files/walk';
import type { Result, Sums, Verdict } from '../jobs/result';
import { type RecordToKeep, renewed, stillHolds } from './basis';
import { type Kept, readCacheFile, writeCacheFile } from './cache-file';
import { CACHE_FOLDER, prepareCacheFolder } from './cache-folder';
import { digestOfFile, digestOfSetup } from './cache-key';
import { RecordFiles } from './record-files';

/** New entries go to a small file of their own, until they are this share of all. */
const MAX_RECENT_SHARE = 1 / 8;

/** Many files share a request or a fact, so those are places in the cache's `texts`. */
interface Entry {
  readonly name: string;
  readonly request: number;
  readonly facts: readonly number[];
  readonly content: string;
  /** While the file has this stamp, its content need not be read. */
  readonly stamp: string | undefined;
  /** A file that was skipped has none. */
  readonly sums: Readonly<Sums> | undefined;
}

/** What turns a file's findings into its part of the report. */
export interface Judge {
  /** All that a verdict depends on besides the findings and the file's name. */
  termsFor(task: Task): string;
  verdictOn(task: Task, result: Result): Verdict;
}

function withPlaces({ entry, bytes }: Kept<Entry>, newPlace: (old: number) => number): Kept<Entry> {
  return { entry: { ...entry, request: newPlace(entry.request), facts: entry.facts.map(newPlace) }, bytes };
}

function resultOf({ entry: { sums }, bytes }: Kept<Entry>): Result {
  return sums ? { verdict: { sums, printed: bytes } } : { passedOver: true };
}

const cannotWrite = (error: unknown): string => `cannot write the cache in ${CACHE_FOLDER}: ${causeOf(error)}`;

/**
 * The verdicts of earlier runs of `check` in this folder. Each entry is tested by itself, so it does no harm
 * if the two files are from different runs.
 */
export class Cache {
  readonly #path = resolve(CACHE_FOLDER, 'check');
  readonly #recentPath = resolve(CACHE_FOLDER, 'recent');
  readonly #setups = new Map<Project, string>();
  /** By a file's name, the digest of its setup and all else that was asked. */
  readonly #requests = new Map<string, { readonly setup: string; readonly text: string }>();
  readonly #kept = new Map<string, Kept<Entry>>();
  readonly #recent = new Map<string, Kept<Entry>>();
  /** By path, the entries of the files that are as they were. */
  readonly #unchanged = new Map<string, Kept<Entry>>();
  readonly #texts: string[];
  readonly #holds: (boolean | undefined)[] = [];
  readonly #records: RecordFiles;
  readonly #newRecords: [record: RecordToKeep, setup: string][] = [];
  #isChanged = false;

  /** Gives nothing, with a warning, if the folder cannot be used. */
  static open(options: Options, judge: Judge, warn: (message: string) => void): Cache | undefined {
    try {
      // The folder comes before any file is checked, or its arrival would be a change among their neighbours.
      return new Cache(options, judge, warn, prepareCacheFolder());
    } catch (error) {
      warn(cannotWrite(error));
      return undefined;
    }
  }

  private constructor(
    private readonly options: Options,
    private readonly judge: Judge,
    private readonly warn: (message: string) => void,
    private readonly origin: string,
  ) {
    const { texts, kept } = readCacheFile<Entry>(this.#path, origin);
    const recent = readCacheFile<Entry>(this.#recentPath, origin);
    this.#records = new RecordFiles(origin);
    this.#texts = texts.concat(recent.texts);
    for (const each of kept) this.#kept.set(each.entry.name, each);
    for (const each of recent.kept) this.#keep(withPlaces(each, (place) => texts.length + place));
  }

  /** The files' results that still hold. */
  lookUp(projectOf: ReadonlyMap<Task, Project>): Map<Task, Result | undefined> {
    for (const [task, project] of projectOf) {
      const setup = remembered(this.#setups, project, () => digestOfSetup(project, this.options));
      const request = this.#requestOf(task, setup);
      this.#requests.set(task.name, { setup, text: request });
      const kept = this.#kept.get(task.name);
      if (!kept || this.#texts[kept.entry.request] !== request || !this.#hasContent(task, kept)) continue;
      this.#unchanged.set(task.path, this.#kept.get(task.name) ?? kept);
    }
    const results = new Map<Task, Result | undefined>();
    for (const task of projectOf.keys()) {
      const kept = this.#unchanged.get(task.path);
      results.set(task, kept?.entry.facts.every((place) => this.#stillHolds(place)) ? resultOf(kept) : undefined);
    }
    return results;
  }

  /** The result of a file whose neighbours have changed only in ways that it did not see. This parses them. */
  async renew(task: Task, project: Project): Promise<Result | undefined> {
    const kept = this.#unchanged.get(task.path);
    if (!kept) return undefined;
    const facts: number[] = [];
    for (const place of kept.entry.facts) {
      if (this.#stillHolds(place)) {
        facts.push(place);
        continue;
      }
      // A fault in the setup is reported when the file is checked.
      const fact = await renewed(this.#texts[place] ?? '', project).catch(() => undefined);
      if (fact === undefined) return undefined;
      facts.push(this.#texts.push(fact) - 1);
    }
    this.#change({ ...kept.entry, facts }, kept.bytes);
    return resultOf(kept);
  }

  /** Before a file is checked again, brings back the records of the files that it looked into last time. */
  async restoreRecords({ name }: Task, project: Project): Promise<void> {
    const facts = this.#kept.get(name)?.entry.facts.map((place) => this.#texts[place] ?? '') ?? [];
    // A fault in the setup is reported when the file is checked.
    await this.#records.restore(facts, project, this.#requests.get(name)?.setup ?? '').catch(() => undefined);
  }

  /** Keeps the result of a file that was looked up, and gives it back with its verdict. */
  add(task: Task, result: Result): Result {
    const { name, stamp } = task;
    const [{ basis, passedOver }, request] = [result, this.#requests.get(name)];
    if (!basis || request === undefined) return result;
    const verdict = passedOver ? undefined : this.judge.verdictOn(task, result);
    const placeOf = (text: string): number => this.#texts.push(text) - 1;
    const { content, facts, records } = basis;
    const places = { request: placeOf(request.text), facts: facts.map(placeOf) };
    for (const record of records) this.#newRecords.push([record, request.setup]);
    const entry = { name, ...places, content, stamp, sums: verdict?.sums };
    this.#change(entry, verdict?.printed ?? Buffer.alloc(0));
    return verdict ? { verdict } : result;
  }

  async save(): Promise<void> {
    if (!this.#isChanged) return;
    await uninterrupted(() => {
      for (const [record, setup] of this.#newRecords) this.#records.write(record, setup);
      if (this.#recent.size <= MAX_RECENT_SHARE * this.#kept.size) {
        this.#write(this.#recentPath, this.#recent);
        return;
      }
      this.#records.keepOnly(this.#write(this.#path, this.#kept));
      rmSync(this.#recentPath, { force: true });
    }).catch((error: unknown) => this.warn(cannotWrite(error)));
  }

  /** Leaves out the files that are gone, and the texts that no entry needs. It gives the other texts. */
  #write(path: string, entries: ReadonlyMap<string, Kept<Entry>>): string[] {
    const places = new Map<string, number>();
    const newPlace = (old: number): number => {
      const text = this.#texts[old] ?? '';
      return places.get(text) ?? places.set(text, places.size).size - 1;
    };
    const kept = [...entries.values()]
      .filter(({ entry }) => this.#requests.has(entry.name) || isFile(entry.name))
      .map((each) => withPlaces(each, newPlace));
    const texts = [...places.keys()];
    writeCacheFile(path, this.origin, { texts, kept });
    return texts;
  }

  #keep(kept: Kept<Entry>): void {
    this.#kept.set(kept.entry.name, kept);
    this.#recent.set(kept.entry.name, kept);
  }

  #change(entry: Entry, bytes: Buffer): void {
    this.#keep({ entry, bytes });
    this.#isChanged = true;
  }

  #hasContent({ path, stamp }: Task, { entry, bytes }: Kept<Entry>): boolean {
    if (stamp !== undefined && stamp === entry.stamp) return true;
    if (entry.content !== digestOfFile(path)) return false;
    if (stamp !== undefined) this.#change({ ...entry, stamp }, bytes);
    return true;
  }

  #stillHolds(place: number): boolean {
    const contentOf = (path: string): string | undefined => this.#unchanged.get(path)?.entry.content;
    return (this.#holds[place] ??= stillHolds(this.#texts[place] ?? '', contentOf));
  }

  /** A walk names a file by its real path. A name that the user gave may lead through a link. */
  #requestOf(task: Task, setup: string): string {
    const { named, changed, earlier, removedNames, path } = task;
    const place = named || this.options.skipIgnored ? `${named} ${path}` : '';
    const since = (changed ?? removedNames) ? JSON.stringify([changed, earlier?.id, removedNames]) : '';
    return `${setup} ${this.judge.termsFor(task)} ${place} ${since}`;
  }
}
