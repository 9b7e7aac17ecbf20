import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../engine/project';
import { causeOf, isFile } from '../system/files';
import { DIST, ROOT } from '../system/package';
import type { Options } from './args';
import { stillHolds } from './basis';
import { digest } from './digest';
import type { Result } from './job';
import type { Projects } from './projects';
import { writeWhole } from './store';
import type { Task } from './walk';

const FOLDER = '.tree-docs-cache';

/** The digest of the request, that of the file, the places of its facts in the list of all, and the result. */
type Entry = readonly [request: string, content: string, facts: readonly number[], result: Result];

interface Content {
  readonly facts: readonly string[];
  readonly entries: Readonly<Record<string, Entry>>;
}

function digestOfFile(path: string): string {
  try {
    return digest(readFileSync(path));
  } catch {
    return '';
  }
}

function queriesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name, 'docs.scm'));
  } catch {
    return [];
  }
}

/** All that a config brings into a result: its values, the text of its functions, its queries and its grammars. */
function digestOfProject({ config }: Project): string {
  const files = [
    ...[...(config.query_paths ?? []), join(ROOT, 'queries')].flatMap(queriesIn),
    ...Object.values(config.languages ?? {}).map(({ grammar }) => grammar),
  ];
  const withCode = (_: string, value: unknown): unknown =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  return digest(JSON.stringify([config, files.map((path) => [path, digestOfFile(path)])], withCode));
}

/**
 * The results of earlier runs of `check` in this folder. The file's first line seals the rest together with this very
 * build, so one that is damaged or another's is as none. Runs replace it whole, so they may overlap.
 */
export class Cache {
  readonly #path = resolve(FOLDER, 'check');
  readonly #build = digestOfFile(join(DIST, 'cli.js'));
  readonly #projects = new Map<Project, string>();
  readonly #requests = new Map<Task, string>();
  readonly #stored: Content;
  readonly #holds: (boolean | undefined)[] = [];
  readonly #fresh = new Map<Task, Result>();

  constructor(
    private readonly options: Options,
    private readonly warn: (message: string) => void,
  ) {
    // The folder comes before any file is checked, or its arrival would be a change among their neighbours.
    this.#attempt(() => mkdirSync(FOLDER, { recursive: true }) && writeFileSync(join(FOLDER, '.gitignore'), '*\n'));
    this.#stored = this.#read() ?? { facts: [], entries: {} };
  }

  /** The results that still hold. */
  async lookUp(tasks: readonly Task[], projects: Projects): Promise<Map<Task, Result>> {
    const known = new Map<Task, Result>();
    for (const task of tasks) {
      this.#requests.set(task, this.#requestOf(task, await projects.load(task)));
      const entry = this.#stored.entries[task.path];
      if (!entry) continue;
      const [request, content, facts, result] = entry;
      const isSame = request === this.#requests.get(task) && content === digestOfFile(task.path);
      if (isSame && facts.every((index) => (this.#holds[index] ??= stillHolds(this.#stored.facts[index] ?? ''))))
        known.set(task, result);
    }
    return known;
  }

  add(task: Task, result: Result): void {
    if (result.basis) this.#fresh.set(task, result);
  }

  save(): void {
    if (this.#fresh.size === 0) return;
    const places = new Map<string, number>();
    const placeOf = (fact = ''): number => places.get(fact) ?? places.set(fact, places.size).size - 1;
    const taken = new Set([...this.#requests.keys()].map(({ path }) => path));
    const renewed = new Set([...this.#fresh.keys()].map(({ path }) => path));
    const entries: Record<string, Entry> = {};
    for (const [path, [request, content, facts, result]] of Object.entries(this.#stored.entries)) {
      if (renewed.has(path) || !(taken.has(path) || isFile(path))) continue;
      entries[path] = [request, content, facts.map((index) => placeOf(this.#stored.facts[index])), result];
    }
    for (const [task, { basis, ...result }] of this.#fresh) {
      if (basis) entries[task.path] = [this.#requests.get(task) ?? '', basis.content, basis.facts.map(placeOf), result];
    }
    const body = JSON.stringify({ facts: [...places.keys()], entries } satisfies Content);
    this.#attempt(() => writeWhole(this.#path, `${this.#sealOf(body)}\n${body}`));
  }

  #requestOf({ name, named, changed }: Task, project: Project): string {
    const { scope, spec, lines } = this.options;
    const setup = this.#projects.get(project) ?? digest(JSON.stringify([digestOfProject(project), scope, spec, lines]));
    this.#projects.set(project, setup);
    return JSON.stringify([setup, name, named, changed]);
  }

  #sealOf(body: string): string {
    return this.#build + digest(body);
  }

  #read(): Content | undefined {
    try {
      const [seal, body = ''] = readFileSync(this.#path, 'utf8').split('\n');
      return seal === this.#sealOf(body) ? (JSON.parse(body) as Content) : undefined;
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
