/** Where Python would find a module. A module is named by its path without `.py` or `/__init__.py`. */
import { basename, dirname, join, type Surroundings } from '../../src/kit';
import type { ModuleName } from './scopes';

const ENDINGS = ['.py', '.pyi'];
/** How many folders that are no package are tried as the start of an absolute import. */
const MAX_ROOTS = 4;
const SOURCE_FOLDERS = ['src', 'lib'];

function fileNamed(folder: string, stem: string, around: Surroundings): string | undefined {
  const name = ENDINGS.map((ending) => stem + ending).find((each) => around.namesIn(folder).includes(each));
  return name && join(folder, name);
}

function isFolder(path: string, around: Surroundings): boolean {
  return around.namesIn(dirname(path)).includes(`${basename(path)}/`);
}

/** A namespace package has no file. */
export function fileOf(module: string, around: Surroundings): string | undefined {
  const init = isFolder(module, around) ? fileNamed(module, '__init__', around) : undefined;
  return init ?? fileNamed(dirname(module), basename(module), around);
}

export function submodule(module: string, parts: readonly string[], around: Surroundings): string | undefined {
  const path = join(module, ...parts);
  return isFolder(path, around) || fileOf(path, around) ? path : undefined;
}

/** The folders that may be on `sys.path` for a file. A package's own is not: its `types.py` is not `import types`. */
function rootsFor(file: string, around: Surroundings): string[] {
  const roots: string[] = [];
  for (let folder = dirname(file); roots.length < MAX_ROOTS; folder = dirname(folder)) {
    if (!fileNamed(folder, '__init__', around)) roots.push(folder);
    if (folder === dirname(folder) || (folder === around.root && roots.length > 0)) break;
  }
  return roots.flatMap((root) => [root, ...SOURCE_FOLDERS.flatMap((name) => submodule(root, [name], around) ?? [])]);
}

/** The module that an import in a file names, if it is the project's. */
export function findModule({ level, parts }: ModuleName, file: string, around: Surroundings): string | undefined {
  if (level > 0) return submodule(join(file, '../'.repeat(level)).replace(/(?<=.)[\\/]$/, ''), parts, around);
  const found = rootsFor(file, around).flatMap((root) => submodule(root, parts, around) ?? []);
  return found.find((module) => fileOf(module, around)) ?? found[0];
}

/** The files of the outermost package around the file in hand. Outside a package there are none. */
export function packageFiles(around: Surroundings): readonly string[] {
  let top: string | undefined;
  for (
    let folder = dirname(around.path);
    folder !== top && fileNamed(folder, '__init__', around);
    folder = dirname(folder)
  )
    top = folder;
  return top === undefined ? [] : around.filesUnder(top, ['.py']);
}
