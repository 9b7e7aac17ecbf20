/** Where Rust finds a module, and what a module is called. */
import {
  basename,
  dirname,
  join,
  type ModuleLocation,
  outwards,
  type ProjectFiles,
  type ProjectSymbol,
} from '../../src/kit';
import { hasFile } from '../common/project-folder';

const CRATE_ROOT = /^(?:lib|main)\.rs$/;
const MAX_DEPTH = 12;
/** `name = "bytes"`, under `[package]` and above the next table */
const CRATE_NAME = /^\[package\](?:(?!^\[)[^])*?^name\s*=\s*["']([^"']+)["']/m;

/** The file that declares a file's module with `mod name;`, and that name. */
export function declaringFile(path: string, files: ProjectFiles): { path: string; name: string } | undefined {
  if (CRATE_ROOT.test(basename(path))) return undefined;
  const module = basename(path) === 'mod.rs' ? dirname(path) : path.replace(/\.rs$/, '');
  const folder = dirname(module);
  const candidates = [...['mod.rs', 'lib.rs', 'main.rs'].map((name) => join(folder, name)), `${folder}.rs`];
  const found = candidates.find((file) => hasFile(file, files));
  return found === undefined ? undefined : { path: found, name: basename(module) };
}

/** The modules that hold a file, innermost first, each with the name that it gives the one before. */
export function declaringFiles(path: string, files: ProjectFiles): { path: string; name: string }[] {
  const chain = [];
  for (
    let outer = declaringFile(path, files);
    outer && chain.length < MAX_DEPTH;
    outer = declaringFile(outer.path, files)
  )
    chain.push(outer);
  return chain;
}

/** The name that `use` takes for a file's crate, and the folder of its manifest. */
export function crateOf(path: string, files: ProjectFiles): { name: string; folder: string } | undefined {
  const manifest = files.findUp(['Cargo.toml'], path);
  const name = manifest && files.digest(manifest, 'crate name', (text) => CRATE_NAME.exec(text)?.[1]);
  return manifest && name ? { name: name.replaceAll('-', '_'), folder: dirname(manifest) } : undefined;
}

/** `name` is `self`, `super`, `crate`, or the name in `mod name;`. */
export function findModule(name: string, from: ProjectSymbol, files: ProjectFiles): ModuleLocation {
  const modules = [...outwards(from)].filter(
    ({ kind, record }) => kind === 'module' || (kind === 'namespace' && !record.target),
  );
  const [own = from, outer] = modules;
  const { path } = from;
  if (name === 'self') return { symbol: own };
  if (name === 'super') return outer ? { symbol: outer } : (declaringFile(path, files) ?? 'unknown');
  if (name === 'crate') {
    const root = declaringFiles(path, files).at(-1)?.path ?? path;
    return CRATE_ROOT.test(basename(root)) ? { path: root } : 'unknown';
  }
  const ownsFolder = CRATE_ROOT.test(basename(path)) || basename(path) === 'mod.rs';
  const inline = modules
    .slice(0, -1)
    .map((module) => module.name)
    .reverse();
  const stem = join(ownsFolder ? dirname(path) : path.replace(/\.rs$/, ''), ...inline, name.replace(/^r#/, ''));
  const found = [`${stem}.rs`, join(stem, 'mod.rs')].find((file) => hasFile(file, files));
  return found === undefined ? 'unknown' : { path: found };
}

/** A crate's own name means its library, as it does in examples and tests. */
export function findPackage(
  name: string,
  { path }: ProjectSymbol,
  files: ProjectFiles,
  parent?: ProjectSymbol,
): ModuleLocation | undefined {
  const crate = parent ? undefined : crateOf(path, files);
  return crate?.name === name ? { path: join(crate.folder, 'src', 'lib.rs') } : undefined;
}
