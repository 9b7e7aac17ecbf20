/** How an import finds its file in JavaScript and TypeScript. */
import { parse } from 'jsonc-parser';
import { dirname, join, type ModuleLocation, type ProjectFiles, type ProjectSymbol } from '../../src/kit';
import { hasFile } from '../common/project-folder';

const TYPED = ['.ts', '.tsx', '.mts', '.cts', '.d.ts'];
const PLAIN = ['.js', '.jsx', '.mjs', '.cjs'];
const SCRIPT_ENDING = /\.[cm]?[jt]sx?$/;
const CONFIGS = ['tsconfig.json', 'jsconfig.json'];
const MAX_EXTENDED = 8;

type Json = Readonly<Record<string, unknown>>;
/** Patterns such as `@/*`, each with the paths that it stands for. They start from `folder`. */
interface Aliases {
  readonly folder: string;
  readonly patterns: Json;
}

const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});

/** A JSON file that may have comments. Anything but an object counts as an empty one. */
export function jsonAt(path: string, files: ProjectFiles): Json {
  return asObject(files.digest(path, 'json', (text): unknown => parse(text)));
}

/** The source file for a path as an import writes it. TypeScript writes `./a.js` for `a.ts`. */
export function sourceFileAt(path: string, from: string, files: ProjectFiles): string | undefined {
  const endings = PLAIN.some((ending) => from.endsWith(ending)) ? [...PLAIN, ...TYPED] : [...TYPED, ...PLAIN];
  const stem = path.replace(SCRIPT_ENDING, '');
  if (stem !== path && endings[0] === PLAIN[0] && hasFile(path, files)) return path;
  const withEnding = (start: string): string | undefined => {
    const ending = endings.find((each) => hasFile(start + each, files));
    return ending && start + ending;
  };
  return withEnding(stem) ?? withEnding(join(path, 'index'));
}

/** A compiler option, and the folder of the config that sets it. Configs that lie in packages are not followed. */
export function compilerOption(
  config: string,
  name: string,
  files: ProjectFiles,
): { value: unknown; folder: string } | undefined {
  const chain = [config];
  for (const path of chain) {
    const json = jsonAt(path, files);
    const value = asObject(json.compilerOptions)[name];
    if (value !== undefined) return { value, folder: dirname(path) };
    for (const base of [json.extends].flat().reverse())
      if (typeof base === 'string' && base.startsWith('.') && chain.length < MAX_EXTENDED)
        chain.push(join(dirname(path), base.endsWith('.json') ? base : `${base}.json`));
  }
  return undefined;
}

/** The strings in a value of `paths`, or of `imports`, which may nest them under conditions. */
export function targetsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(asObject(value)).flatMap(targetsIn);
}

/** The paths that a name stands for. Of several patterns, the one with the longest start wins. */
function expand(name: string, { folder, patterns }: Aliases): string[] {
  const matches = Object.keys(patterns).flatMap((pattern) => {
    const [start = '', end] = pattern.split('*');
    const fits = end === undefined ? name === start : name.startsWith(start) && name.slice(start.length).endsWith(end);
    return fits ? { pattern, start, middle: name.slice(start.length, name.length - (end?.length ?? 0)) } : [];
  });
  const [best] = matches.sort((a, b) => b.start.length - a.start.length);
  return best
    ? targetsIn(patterns[best.pattern]).map((target) =>
        join(
          folder,
          target.replace('*', () => best.middle),
        ),
      )
    : [];
}

/** The paths for a name that is not relative: `imports` of `package.json`, or `paths` and `baseUrl` of a tsconfig. */
function aliasedPaths(name: string, from: string, files: ProjectFiles): string[] {
  const manifest = name.startsWith('#') ? files.findUp(['package.json'], from) : undefined;
  const ofPackage = manifest
    ? expand(name, { folder: dirname(manifest), patterns: asObject(jsonAt(manifest, files).imports) })
    : [];
  const config = files.findUp(CONFIGS, from);
  if (config === undefined) return ofPackage;
  const [base, paths] = ['baseUrl', 'paths'].map((option) => compilerOption(config, option, files));
  const baseFolder = typeof base?.value === 'string' ? join(base.folder, base.value) : undefined;
  const ofPaths = paths ? expand(name, { folder: baseFolder ?? paths.folder, patterns: asObject(paths.value) }) : [];
  return [...ofPaths, ...ofPackage, ...(baseFolder === undefined ? [] : [join(baseFolder, name)])];
}

/** `react`, `@scope/name/part` and `node:fs`, but not a bundler's alias such as `@/cart` or `~/cart` */
const PACKAGE_NAME = /^(?:@\w|\w)/;

export function findModule(name: string, { path: from }: ProjectSymbol, files: ProjectFiles): ModuleLocation {
  const candidates = name.startsWith('.') ? [join(dirname(from), name)] : aliasedPaths(name, from, files);
  for (const candidate of candidates) {
    const path = sourceFileAt(candidate, from, files);
    if (path !== undefined) return { path };
  }
  return PACKAGE_NAME.test(name) ? 'external' : 'unknown';
}
