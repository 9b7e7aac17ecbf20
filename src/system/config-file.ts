import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { registry } from '../../specs/index';
import { validate } from '../config/validate';
import { Project } from '../engine/project';
import { messageOf, SetupError } from '../errors';
import { combine, type Layer } from '../spec/layers';
import { countBreaks } from '../text/lines';
import { causeOf, readText } from './files';
import { FileLoader } from './loader';

/** `import()`, which a script with cached code cannot call itself. See src/speed/code-cache.js. */
declare function importModule(url: string): Promise<unknown>;

/** In this order. lua/tree-docs/project.lua looks for the same names. */
export const CONFIG_NAMES = ['tree-docs.config.json', 'tree-docs.config.js', 'tree-docs.config.mjs'];

/** Checks a layer, and makes its paths absolute from a folder. */
export function layerOf(value: unknown, origin: string, folder: string): Layer {
  const { config, warnings } = validate(value, origin);
  const absolute = (path: string): string => resolve(folder, path.replace(/^~(?=[/\\])/, homedir));
  const languages = Object.entries(config.languages ?? {}).map(
    ([name, language]) => [name, { ...language, grammar: absolute(language.grammar) }] as const,
  );
  const paths = config.query_paths && { query_paths: config.query_paths.map(absolute) };
  return { config: { ...config, ...paths, languages: Object.fromEntries(languages) }, warnings };
}

function parseJson(path: string): unknown {
  const text = readText(path);
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? '' : `:${countBreaks(text, 0, Number(position)) + 1}`;
    throw new SetupError(
      `${path}${line}: not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}). ` +
        `JSON allows no comments or trailing commas.`,
    );
  }
}

async function evaluate(path: string): Promise<unknown> {
  const { mtimeMs, size } = statSync(path);
  // Both module caches would otherwise keep the first version for as long as the host lives.
  const require = createRequire(path);
  Reflect.deleteProperty(require.cache, require.resolve(path));
  const loaded = (await importModule(`${pathToFileURL(path).href}?${mtimeMs}-${size}`)) as { default?: unknown };
  if (loaded.default === undefined) throw new Error('it has no default export. End it with "export default { … }".');
  return loaded.default;
}

/** Reads a project's file. A JavaScript one is run, so the caller must trust it. */
export async function readConfigFile(path: string): Promise<Layer> {
  let value: unknown;
  try {
    value = /\.[cm]?js$/i.test(path) ? await evaluate(path) : parseJson(path);
  } catch (error) {
    throw error instanceof SetupError ? error : new SetupError(`cannot load ${path}: ${causeOf(error)}`);
  }
  return layerOf(value, path, dirname(path));
}

/** The project that layers of configuration make, of which the later wins. */
export function createProject(
  layers: readonly Layer[],
  moreQueryFolders: readonly string[] = [],
): { project: Project; warnings: readonly string[] } {
  const { config, warnings } = combine(layers, registry);
  return {
    project: new Project(
      registry,
      config,
      new FileLoader([...new Set([...(config.query_paths ?? []), ...moreQueryFolders])]),
    ),
    warnings,
  };
}
