import { closeSync, type Dirent, lstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Project } from '../engine/project';
import { UserError } from '../errors';
import { CONFIG_NAMES } from '../system/config-file';
import { causeOf, errorCode } from '../system/files';
import { type IgnoreRules, isIgnored, isInside, rulesAbove, rulesIn, rulesOf } from './ignores';
import type { Projects } from './projects';

const PASSED_OVER = new Set(['node_modules', '.git', '.hg', '.svn', '.bzr', '.jj', '_darcs', 'CVS']);

/** A file to process. */
export interface Task {
  /** With symbolic links resolved. */
  readonly path: string;
  /** As reports show it: from the current folder, with forward slashes. */
  readonly name: string;
  readonly size: number;
  readonly config: string | undefined;
  /** The user named this very file, so it is an error if it cannot be handled. */
  readonly named: boolean;
}

interface Place {
  readonly folder: string;
  readonly config: string | undefined;
  readonly git: readonly IgnoreRules[];
}

export function displayName(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, '/');
}

function firstLine(path: string): string {
  const head = Buffer.alloc(200);
  const descriptor = openSync(path, 'r');
  try {
    return head.toString('latin1', 0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function isSource(project: Project, path: string, name: string): boolean {
  if (/\.min\.\w+$/i.test(name)) return false;
  return !!(project.languageOfName(name) ?? (!name.includes('.') && project.languageOfShebang(firstLine(path))));
}

/** Finds the files that some paths stand for, in a fixed order and each once. */
export class Walker {
  readonly tasks = new Map<string, Task>();
  readonly #ignores = new Map<Project, IgnoreRules>();

  constructor(
    private readonly projects: Projects,
    private readonly fail: (name: string, message: string) => void,
  ) {}

  async add(given: string): Promise<void> {
    try {
      const stats = statSync(given);
      const path = realpathSync(given);
      if (stats.isDirectory()) await this.#walkFrom(path, () => true);
      else if (!stats.isFile()) this.fail(given, 'not a regular file. Pipe it to "-" with --stdin-filename.');
      else
        this.tasks.set(path, {
          path,
          name: displayName(lstatSync(given).isSymbolicLink() ? path : resolve(given)),
          size: stats.size,
          config: this.projects.configFor(path),
          named: true,
        });
    } catch (error) {
      if (error instanceof UserError) throw error;
      if (errorCode(error) !== 'ENOENT' || !(await this.#addGlob(given))) this.fail(given, causeOf(error));
    }
  }

  async #addGlob(pattern: string): Promise<boolean> {
    const { default: picomatch } = await import('picomatch');
    const { base, glob, isGlob } = picomatch.scan(pattern, { unescape: true });
    if (!isGlob) return false;
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    const root = statSync(base || '.', { throwIfNoEntry: false })?.isDirectory()
      ? realpathSync(base || '.')
      : undefined;
    let count = 0;
    if (root !== undefined)
      await this.#walkFrom(root, (path) => matches(relative(root, path).replaceAll(sep, '/')) && (count += 1) > 0);
    if (count === 0)
      this.fail(
        pattern,
        `no supported file matches. Check the pattern, ` +
          `which starts from ${isAbsolute(pattern) ? 'the root' : 'the current folder'}.`,
      );
    return true;
  }

  /** A folder that the user names is walked even if it is ignored. */
  #walkFrom(folder: string, wanted: (path: string) => boolean): Promise<void> {
    const git = rulesAbove(folder).filter((rules) => !isIgnored([rules], folder, true));
    return this.#walk({ folder, config: this.projects.configFor(join(folder, '.x')), git }, folder, wanted);
  }

  #ignoresOf(project: Project, config: string | undefined, root: string): IgnoreRules[] {
    if (config === undefined || !project.config.ignore) return [];
    const home = dirname(realpathSync(config));
    const folder = config === this.projects.forced && !isInside(home, root + sep) ? process.cwd() : home;
    const rules =
      this.#ignores.get(project) ??
      rulesOf(
        folder,
        project.config.ignore.map((pattern) => pattern.replace(/^\.\//, '/')),
      );
    this.#ignores.set(project, rules);
    return [rules];
  }

  async #walk(place: Place, root: string, wanted: (path: string) => boolean): Promise<void> {
    const { folder } = place;
    let [entries, git]: [Dirent[], readonly IgnoreRules[]] = [[], place.git];
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      git = [...git, ...rulesIn(folder)];
    } catch (error) {
      this.fail(displayName(folder), causeOf(error));
      return;
    }
    const own = CONFIG_NAMES.find((name) => entries.some((entry) => entry.name === name));
    const config = this.projects.forced ?? (own === undefined ? place.config : join(folder, own));
    const project = await this.projects.load({ config });
    const ignores = this.#ignoresOf(project, config, root);

    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isFolder = entry.isDirectory();
      if (
        PASSED_OVER.has(entry.name) ||
        CONFIG_NAMES.includes(entry.name) ||
        isIgnored(git, path, isFolder) ||
        isIgnored(ignores, path, isFolder)
      )
        continue;
      if (isFolder) await this.#walk({ folder: path, config, git }, root, wanted);
      try {
        if (!entry.isFile() || !isSource(project, path, entry.name) || !wanted(path) || this.tasks.has(path)) continue;
        this.tasks.set(path, { path, name: displayName(path), size: statSync(path).size, config, named: false });
      } catch (error) {
        if (project.languageOfName(entry.name)) this.fail(displayName(path), causeOf(error));
      }
    }
  }
}
