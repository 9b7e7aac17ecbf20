import { dirname } from 'node:path';
import type { Config } from '../contract/config';
import { SetupError } from '../errors';
import type { Layer } from '../spec/layers';
import { absoluteFrom, isScript, readConfigFile } from './config-file';
import { isFile, realPath } from './files';
import { globMatcher, ignoreMatcher, type Matcher } from './path-patterns';
import { type Part, ProjectConfig, type Untrusted } from './project-config';

export interface ReadOptions {
  /** Asked of each file that is JavaScript or names a grammar, before any of that runs. By default all are. */
  readonly isTrusted?: (path: string) => boolean | Promise<boolean>;
  /** Told of each file before it is read, so a caller can watch even one that is missing or bad. */
  readonly onRead?: (path: string) => void;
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

/** Reads a config file with all that it extends. */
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
