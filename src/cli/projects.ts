import { dirname, resolve } from 'node:path';
import type { Project } from '../engine/project';
import { CONFIG_NAMES, createProject, readConfigFile } from '../system/config-file';
import { findUp } from '../system/files';

/** The configs of a run, each loaded once. */
export class Projects {
  readonly #loaded = new Map<string | undefined, Promise<Project>>();
  /** The file given with `--config`, which stands in for every other. */
  readonly forced: string | undefined;

  constructor(
    config: string | undefined,
    private readonly warn: (message: string) => void,
  ) {
    this.forced = config === undefined ? undefined : resolve(config);
  }

  configFor(path: string): string | undefined {
    return this.forced ?? findUp(dirname(resolve(path)), CONFIG_NAMES);
  }

  load(config: string | undefined): Promise<Project> {
    const project = this.#loaded.get(config) ?? this.#read(config);
    this.#loaded.set(config, project);
    return project;
  }

  async #read(config: string | undefined): Promise<Project> {
    const { project, warnings } = createProject(config === undefined ? [] : [await readConfigFile(config)]);
    for (const warning of warnings) this.warn(warning);
    return project;
  }
}
