import type { Project } from '../engine/project';
import type { Layer } from '../spec/layers';
import { createProject, layerOf, readConfigFile } from '../system/config-file';
import { reviveFunctions } from './lua-functions';
import type { CallLua, Settings } from './protocol';

const MAX_PROJECTS = 32;

/** Of a file that Neovim does not trust, nothing that is code: no JavaScript and no grammar. */
async function projectLayer({ path, trusted }: NonNullable<Settings['project']>): Promise<Layer> {
  const remedy = 'To use it, read the file and run :trust in its buffer (Neovim 0.9 or later).';
  if (!trusted && !path.endsWith('.json'))
    return { config: {}, warnings: [`${path} is not trusted, so it was not loaded. ${remedy}`] };
  const { config, warnings } = await readConfigFile(path);
  if (trusted || Object.keys(config.languages ?? {}).length === 0) return { config, warnings };
  return {
    config: { ...config, languages: {} },
    warnings: [...warnings, `${path} is not trusted, so its grammars were not loaded. ${remedy}`],
  };
}

/**
 * The project for each set of settings that Neovim has sent. A changed file has a new stamp, and so makes a new
 * one.
 */
export class HostProjects {
  readonly #projects = new Map<string, { project: Project; warnings: readonly string[]; file: Layer | undefined }>();

  constructor(private readonly call: CallLua) {}

  async get(settings: Settings): Promise<{ project: Project; warnings: readonly string[]; file: Layer | undefined }> {
    const key = JSON.stringify(settings);
    const known = this.#projects.get(key);
    if (known) return known;
    const table = (value: unknown, origin: string): Layer[] =>
      value === undefined ? [] : [layerOf(reviveFunctions(value, this.call), origin, settings.cwd)];
    const file = settings.project && (await projectLayer(settings.project));
    const layers = [
      ...table(settings.global, 'vim.g.tree_docs'),
      ...table(settings.setup, 'setup()'),
      ...(file ? [file] : []),
      ...table(settings.buffer, 'vim.b.tree_docs'),
    ];
    const made = { ...createProject(layers, settings.query_folders), file };
    if (this.#projects.size >= MAX_PROJECTS) this.#projects.clear();
    this.#projects.set(key, made);
    return made;
  }
}
