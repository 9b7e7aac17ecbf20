import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../engine/project';
import { causeOf, isFile } from '../system/files';
import type { Options } from './args';
import { stillHolds } from './basis';
import { readCacheFile, writeCacheFile } from './cache-file';
import { digestOfFile, digestOfSetup } from './cache-key';
import type { Result, Verdict } from './result';
import type { Task } from './walk';

const FOLDER = '.tree-docs-cache';

/** Many files share a request or a fact, so those are places in the index's `texts`. */
interface Entry {
  readonly name: string;
  readonly request: number;
  readonly facts: readonly number[];
  readonly content: string;
  /** While the file has this stamp, its content need not be read. */
  readonly stamp: string | undefined;
  /** A file that was passed over has none. */
  readonly sums: Verdict['sums'] | undefined;
  /** Where its printed findings lie among the cache's bytes. */
  readonly start: number;
  readonly end: number;
}

interface Index {
  readonly texts: string[];
  readonly entries: readonly Entry[];
}

/** What turns a file's findings into its part of the report. */
export interface Judge {
  /** All that a verdict depends on besides the findings and the file's name. */
  termsFor(task: Task): string;
  verdictOn(task: Task, result: Result): Verdict;
}

/** The verdicts of earlier runs of `check` in this folder. */
export class Cache {
  readonly #path = resolve(FOLDER, 'check');
  readonly #setups = new Map<Project, string>();
  readonly #requests = new Map<string, string>();
  readonly #entries = new Map<string, Entry>();
  readonly #texts: string[];
  readonly #storedBytes: Buffer;
  readonly #freshBytes = new Map<string, Buffer>();
  readonly #holds: (boolean | undefined)[] = [];
  #isChanged = false;

  constructor(
    private readonly options: Options,
    private readonly judge: Judge,
    private readonly warn: (message: string) => void,
  ) {
    // The folder comes before any file is checked, or its arrival would be a change among their neighbours.
    this.#attempt(() => mkdirSync(FOLDER, { recursive: true }) && writeFileSync(join(FOLDER, '.gitignore'), '*\n'));
    const stored = readCacheFile<Index>(this.#path);
    this.#texts = stored?.index.texts ?? [];
    this.#storedBytes = stored?.bytes ?? Buffer.alloc(0);
    for (const entry of stored?.index.entries ?? []) this.#entries.set(entry.name, entry);
  }

  /** The file's result, if it still holds. */
  lookUp(task: Task, project: Project): Result | undefined {
    const request = this.#requestOf(task, project);
    this.#requests.set(task.name, request);
    const entry = this.#entries.get(task.name);
    if (!entry || this.#texts[entry.request] !== request) return undefined;
    if (!this.#hasContent(task, entry) || !this.#allHold(entry.facts)) return undefined;
    return entry.sums ? { verdict: { sums: entry.sums, printed: this.#bytesOf(entry) } } : { passedOver: true };
  }

  /** Keeps the result of a file that was looked up, and gives it back with its verdict. */
  add(task: Task, result: Result): Result {
    const { name, stamp } = task;
    const [{ basis, passedOver }, request] = [result, this.#requests.get(name)];
    if (!basis || request === undefined) return result;
    const verdict = passedOver ? undefined : this.judge.verdictOn(task, result);
    const placeOf = (text: string): number => this.#texts.push(text) - 1;
    const { content, facts } = basis;
    const sums = verdict?.sums;
    this.#keep({ name, request: placeOf(request), facts: facts.map(placeOf), content, stamp, sums, start: 0, end: 0 });
    if (verdict) this.#freshBytes.set(name, verdict.printed);
    return verdict ? { verdict } : result;
  }

  save(): void {
    if (!this.#isChanged) return;
    const places = new Map<string, number>();
    const newPlace = (old: number): number => {
      const text = this.#texts[old] ?? '';
      return places.get(text) ?? places.set(text, places.size).size - 1;
    };
    const [entries, parts]: [Entry[], Buffer[]] = [[], []];
    for (const entry of this.#entries.values()) {
      if (!this.#requests.has(entry.name) && !isFile(entry.name)) continue;
      const [bytes, start] = [this.#bytesOf(entry), entries.at(-1)?.end ?? 0];
      const [request, facts] = [newPlace(entry.request), entry.facts.map(newPlace)];
      entries.push({ ...entry, request, facts, start, end: start + bytes.length });
      parts.push(bytes);
    }
    this.#attempt(() => writeCacheFile(this.#path, { texts: [...places.keys()], entries } satisfies Index, parts));
  }

  #bytesOf({ name, start, end }: Entry): Buffer {
    return this.#freshBytes.get(name) ?? this.#storedBytes.subarray(start, end);
  }

  #keep(entry: Entry): void {
    this.#entries.set(entry.name, entry);
    this.#isChanged = true;
  }

  #hasContent({ path, stamp }: Task, entry: Entry): boolean {
    if (stamp !== undefined && stamp === entry.stamp) return true;
    if (entry.content !== digestOfFile(path)) return false;
    if (stamp !== undefined) this.#keep({ ...entry, stamp });
    return true;
  }

  #allHold(facts: readonly number[]): boolean {
    return facts.every((place) => (this.#holds[place] ??= stillHolds(this.#texts[place] ?? '')));
  }

  /** A walk names a file by its real path. A name that the user gave may lead through a link. */
  #requestOf(task: Task, project: Project): string {
    const setup = this.#setups.get(project) ?? digestOfSetup(project, this.options);
    this.#setups.set(project, setup);
    const { named, changed, path } = task;
    const place = named || this.options.skipIgnored ? `${named} ${path}` : '';
    return `${setup} ${this.judge.termsFor(task)} ${place} ${changed ? JSON.stringify(changed) : ''}`;
  }

  #attempt(write: () => unknown): void {
    try {
      write();
    } catch (error) {
      this.warn(`cannot write the cache in ${FOLDER}: ${causeOf(error)}`);
    }
  }
}
