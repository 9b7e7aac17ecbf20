import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../engine/project';
import { causeOf, isFile } from '../system/files';
import { DIST } from '../system/package';
import type { Options } from './args';
import { stillHolds } from './basis';
import { digestOfFile, digestOfSetup } from './cache-key';
import { digest } from './digest';
import type { Problem, Result } from './result';
import type { Projects } from './projects';
import { writeWhole } from './store';
import type { Task } from './walk';

const FOLDER = '.tree-docs-cache';

/** A finding as a list, which is a third of the size to read and write. */
type Packed = readonly [number, number, number, number, Problem['rule'], Problem['severity'], string, string];

interface Entry {
  readonly request: string;
  readonly content: string;
  /** While the file has this stamp, its content need not be read. */
  readonly stamp: string | undefined;
  /** Places in the list of all facts, since many files share each. */
  readonly facts: readonly number[];
  /** A file that was passed over has none. */
  readonly coverage: Result['coverage'];
  readonly problems: readonly Packed[];
}

interface Content {
  readonly facts: readonly string[];
  readonly entries: readonly (readonly [path: string, Entry])[];
}

function packed({ line, column, endLine, endColumn, rule, severity, message, definition }: Problem): Packed {
  return [line, column, endLine, endColumn, rule, severity, message, definition];
}

function resultOf({ name: file }: Task, { coverage, problems }: Entry): Result {
  const unpacked = (row: Packed): Problem => ({
    file,
    line: row[0],
    column: row[1],
    endLine: row[2],
    endColumn: row[3],
    rule: row[4],
    severity: row[5],
    message: row[6],
    definition: row[7],
  });
  return coverage ? { coverage, problems: problems.map(unpacked) } : { passedOver: true };
}

/**
 * The results of earlier runs of `check` in this folder. The file's first line seals the rest together with this very
 * build, so one that is damaged or another's is as none. Runs replace it whole, so they may overlap.
 */
export class Cache {
  readonly #path = resolve(FOLDER, 'check');
  readonly #build = digestOfFile(join(DIST, 'cli.js'));
  readonly #setups = new Map<Project, string>();
  readonly #requests = new Map<string, string>();
  readonly #entries: Map<string, Entry>;
  readonly #facts: string[];
  readonly #holds: (boolean | undefined)[] = [];
  #isChanged = false;

  constructor(
    private readonly options: Options,
    private readonly warn: (message: string) => void,
  ) {
    // The folder comes before any file is checked, or its arrival would be a change among their neighbours.
    this.#attempt(() => mkdirSync(FOLDER, { recursive: true }) && writeFileSync(join(FOLDER, '.gitignore'), '*\n'));
    const { facts = [], entries = [] } = this.#read() ?? {};
    this.#facts = [...facts];
    this.#entries = new Map(entries);
  }

  /** The results that still hold. */
  async lookUp(tasks: readonly Task[], projects: Projects): Promise<Map<Task, Result>> {
    const known = new Map<Task, Result>();
    for (const task of tasks) {
      const request = this.#requestOf(task, await projects.load(task));
      this.#requests.set(task.path, request);
      const entry = this.#entries.get(task.path);
      if (entry?.request === request && this.#hasContent(task, entry) && this.#allHold(entry.facts))
        known.set(task, resultOf(task, entry));
    }
    return known;
  }

  add({ path, stamp }: Task, { basis, coverage, problems = [] }: Result): void {
    const request = this.#requests.get(path);
    if (!basis || request === undefined) return;
    const facts = basis.facts.map((fact) => this.#facts.push(fact) - 1);
    this.#keep(path, { request, content: basis.content, stamp, facts, coverage, problems: problems.map(packed) });
  }

  save(): void {
    if (!this.#isChanged) return;
    const places = new Map<string, number>();
    const newPlace = (old: number): number => {
      const fact = this.#facts[old] ?? '';
      return places.get(fact) ?? places.set(fact, places.size).size - 1;
    };
    const entries = [...this.#entries]
      .filter(([path]) => this.#requests.has(path) || isFile(path))
      .map(([path, entry]) => [path, { ...entry, facts: entry.facts.map(newPlace) }] as const);
    const body = Buffer.from(JSON.stringify({ facts: [...places.keys()], entries } satisfies Content));
    this.#attempt(() => writeWhole(this.#path, Buffer.concat([Buffer.from(this.#sealOf(body)), body])));
  }

  #keep(path: string, entry: Entry): void {
    this.#entries.set(path, entry);
    this.#isChanged = true;
  }

  #hasContent({ path, stamp }: Task, entry: Entry): boolean {
    if (stamp !== undefined && stamp === entry.stamp) return true;
    if (entry.content !== digestOfFile(path)) return false;
    if (stamp !== undefined) this.#keep(path, { ...entry, stamp });
    return true;
  }

  #allHold(facts: readonly number[]): boolean {
    return facts.every((place) => (this.#holds[place] ??= stillHolds(this.#facts[place] ?? '')));
  }

  #requestOf({ named, changed }: Task, project: Project): string {
    const setup = this.#setups.get(project) ?? digestOfSetup(project, this.options);
    this.#setups.set(project, setup);
    return `${setup} ${named} ${JSON.stringify(changed ?? 0)}`;
  }

  #sealOf(body: Buffer): string {
    return `${this.#build}${digest(body)}\n`;
  }

  #read(): Content | undefined {
    try {
      const bytes = readFileSync(this.#path);
      const start = bytes.indexOf('\n') + 1;
      const isSound = bytes.toString('utf8', 0, start) === this.#sealOf(bytes.subarray(start));
      return isSound ? (JSON.parse(bytes.toString('utf8', start)) as Content) : undefined;
    } catch {
      return undefined;
    }
  }

  #attempt(write: () => unknown): void {
    try {
      write();
    } catch (error) {
      this.warn(`cannot write the cache in ${FOLDER}: ${causeOf(error)}`);
    }
  }
}
