import { dirname } from 'node:path';
import type { Config } from '../contract/config';
import { SetupError } from '../errors';
import type { Layer } from '../spec/layers';
import { absoluteFrom, isScript, readConfigFile } from './config-file';
import { isFile, realPath } from './files';
import { globMatcher, ignoreMatcher, type Matcher } from './path-patterns';

export interface ReadOptions {
  /** Asked of each file that is JavaScript or names a grammar, before any of that runs. By default all are. */
  readonly isTrusted?: (path: string) => boolean | Promise<boolean>;
  /** Told of each file before it is read, so a caller can watch even one that is missing or bad. */
  readonly onRead?: (path: string) => void;
}

/** What was left out for want of trust: a whole JavaScript file, or the grammars of a JSON one. */
export interface Untrusted {
  readonly path: string;
  readonly what: 'code' | 'grammars';
}

/** The keys of a file, or of one of its overrides. */
interface Part {
  readonly layer: Layer;
  readonly applies: Matcher | undefined;
  readonly ignores: Matcher | undefined;
}

/** A project's config file with all that it extends. */
export class ProjectConfig {
  readonly #layers = new Map<string, readonly Layer[]>();

  constructor(
    private readonly parts: readonly Part[] = [],
    readonly untrusted: readonly Untrusted[] = [],
  ) {}

  /**
   * The layers for a file's real path, of which the later wins; without a path, those outside all overrides.
   * Files that match the same overrides get the same array, so that a project can be kept for it.
   */
  layersFor(path?: string): readonly Layer[] {
    const active = this.parts.map(({ applies }) => !applies || (path !== undefined && applies(path, false)));
    const key = active.join();
    const layers = this.#layers.get(key) ?? this.parts.filter((_, index) => active[index]).map(({ layer }) => layer);
    this.#layers.set(key, layers);
    return layers;
  }

  /** Whether `ignore` lists a path, or a folder above it. */
  ignores(path: string, isFolder = false): boolean {
    const last = this.parts.findLast(({ ignores, applies }) => ignores && (!applies || applies(path, isFolder)));
    return !!last?.ignores?.(path, isFolder);
  }
}

function namesGrammar(config: Config): boolean {
  return [config, ...(config.overrides ?? [])].some(({ languages = {} }) => Object.keys(languages).length > 0);
}

async function partsOf({ config, warnings }: Layer, homes: readonly string[], trusted: boolean): Promise<Part[]> {
  const part = (keys: Config, applies?: Matcher): Part => ({
    layer: { config: trusted ? keys : { ...keys, languages: {} }, warnings: applies ? [] : warnings },
    applies,
    ignores: keys.ignore && ignoreMatcher(keys.ignore, homes),
  });
  const parts = [part(config)];
  for (const { files, ...keys } of config.overrides ?? [])
    parts.push(part(keys, await globMatcher([files].flat(), homes)));
  return parts;
}

function baseOf(path: string, name: string, chain: readonly string[], { onRead }: ReadOptions): string {
  const base = absoluteFrom(dirname(path), name);
  if (!isFile(base)) {
    onRead?.(base);
    throw new SetupError(`${path}: extends: there is no file ${base}. Give a path from this config's folder.`);
  }
  if (chain.map(realPath).includes(realPath(base)))
    throw new SetupError(`${path}: extends: ${base} leads back to this file. Remove one "extends" of the circle.`);
  return base;
}

export async function readProjectConfig(first: string, options: ReadOptions = {}): Promise<ProjectConfig> {
  const { isTrusted = () => true, onRead } = options;
  const [chain, parts, untrusted]: [string[], Part[], Untrusted[]] = [[first], [], []];
  for (const path of chain) {
    onRead?.(path);
    if (isScript(path) && !(await isTrusted(path))) {
      untrusted.push({ path, what: 'code' });
      break;
    }
    const layer = await readConfigFile(path);
    const trusted = isScript(path) || !namesGrammar(layer.config) || (await isTrusted(path));
    if (!trusted) untrusted.push({ path, what: 'grammars' });
    // A shared config may lie beside the project. Its patterns then start where it is used.
    const homes = [...chain.toReversed().map((file) => realPath(dirname(file))), process.cwd()];
    parts.unshift(...(await partsOf(layer, homes, trusted)));
    if (layer.config.extends !== undefined) chain.push(baseOf(path, layer.config.extends, chain, options));
  }
  return new ProjectConfig(parts, untrusted);
}
