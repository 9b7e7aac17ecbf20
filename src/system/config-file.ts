import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtIn } from '../built-in';
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { validate } from '../config/validate';
import type { Config, Describe } from '../contract/config';
import { SetupError } from '../errors';
import type { Layer } from '../spec/layers';
import { countBreaks } from '../text/lines';
import { causeOf, readText } from './files';
import { CONFIG_NAMES } from './project-config';
import { isNetworkPath } from './trust';

/** `import()`, which a script with cached code cannot call itself. See src/speed/code-cache.js. */
declare function importModule(url: string): Promise<unknown>;

const FILE_KEYS = ['extends', 'overrides'] as const;

export function isScript(path: string): boolean {
  return /\.[cm]?js$/i.test(path);
}

/** A path as a config gives it, where `~` is the home folder. */
export function absoluteFrom(folder: string, path: string): string {
  return isNetworkPath(path)
    ? path
    : resolve(
        folder,
        path.replace(/^~(?=[/\\])/, () => builtIn('node:os').homedir()),
      );
}

/** An empty command makes a layer's `run` win over the command of an earlier layer. */
function withFolder(describe: Describe, folder: string, commandFolder: string): Describe {
  const cwd = describe.cwd ?? (describe.command && commandFolder);
  return { ...describe, ...(cwd && { cwd: absoluteFrom(folder, cwd) }), ...(describe.run && { command: [] }) };
}

function withAbsolutePaths<T extends Config>(config: T, folder: string, commandFolder = folder): T {
  const languages = Object.entries(config.languages ?? {}).map(
    ([name, language]) => [name, { ...language, grammar: absoluteFrom(folder, language.grammar) }] as const,
  );
  return {
    ...config,
    languages: Object.fromEntries(languages),
    ...(config.query_paths && { query_paths: config.query_paths.map((path) => absoluteFrom(folder, path)) }),
    ...(config.describe && { describe: withFolder(config.describe, folder, commandFolder) }),
    ...(config.overrides && { overrides: config.overrides.map((override) => withAbsolutePaths(override, folder)) }),
  };
}

/** Checks a layer, and makes its paths absolute from a folder. */
function checkedLayer(value: unknown, origin: string, folder: string, commandFolder?: string): Layer {
  const { config, warnings } = validate(value, origin);
  return { config: withAbsolutePaths(config, folder, commandFolder), warnings };
}

/** The layer of a table that an editor or a program gives. */
export function layerOf(value: unknown, origin: string, folder: string): Layer {
  // The current folder may be a stranger's, and many programs load code or settings from where they start.
  const { config, warnings } = checkedLayer(value, origin, folder, builtIn('node:os').homedir());
  const misplaced = FILE_KEYS.filter((key) => config[key] !== undefined).map(
    (key) => `${origin}: ${key}: only a project's file can have this key. Move it to ${CONFIG_NAMES[0]}.`,
  );
  return { config, warnings: [...warnings, ...misplaced] };
}

/** JSON with comments and trailing commas. */
function parseJson(path: string): unknown {
  const text = readText(path);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value === undefined ? {} : value;
  const fault = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  const line = countBreaks(text, 0, first.offset) + 1;
  throw new SetupError(`${path}:${line}: not valid JSON (${fault.toLowerCase()}). Correct it at or before that line.`);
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

/** Reads one file, without what it extends. A JavaScript one is run, so the caller must trust it. */
export async function readConfigFile(path: string): Promise<Layer> {
  let value: unknown;
  try {
    value = isScript(path) ? await evaluate(path) : parseJson(path);
  } catch (error) {
    throw error instanceof SetupError ? error : new SetupError(`cannot load ${path}: ${causeOf(error)}`);
  }
  return checkedLayer(value, path, dirname(path));
}
