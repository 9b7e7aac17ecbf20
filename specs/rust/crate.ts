import { basename, dirname, join, type Surroundings } from '../../src/kit';
import { memo } from '../common/memo';

/** What the files of a crate say of each other. */

/** `doc(hidden)`, `allow(dead_code, missing_docs)`, `cfg(test)`, `cfg(all(test, unix))` */
const HIDING = /\bdoc\([^)]*\bhidden\b|\b(?:allow|expect)\([^)]*\bmissing_docs\b|^#!?\[cfg\((?:all\()?test\b/;
/** `deny(missing_docs)`, which takes back an `allow` further out */
const DEMANDING = /\b(?:warn|deny|forbid)\([^)]*\bmissing_docs\b/;
/** `#![allow(missing_docs)]` */
const INNER_ATTRIBUTE = /^#!\[[^\]]*\]/gm;
/** `#[doc(hidden)] pub mod glue;`, with its attributes and its name */
const MODULE = /((?:^#\[[^\]]*\]\s*(?:\/\/.*\s*)*)+)(?:pub(?:\([^)]*\))? )?mod (?:r#)?(\w+);/gm;
const MAX_DEPTH = 12;

/** True if some attributes hide what they cover, false if they ask for its docs, and otherwise nothing. */
export function verdictOf(attributes: readonly string[]): boolean | undefined {
  if (attributes.some((attribute) => HIDING.test(attribute))) return true;
  return attributes.some((attribute) => DEMANDING.test(attribute)) ? false : undefined;
}

export const fileVerdict = (text: string): boolean | undefined => verdictOf(text.match(INNER_ATTRIBUTE) ?? []);

function moduleVerdicts(text: string): Map<string | undefined, boolean | undefined> {
  const modules = [...text.matchAll(MODULE)];
  return new Map(modules.map(([, attributes = '', name]) => [name, verdictOf(attributes.split(/\s+(?=#\[)/))]));
}

/** The file that declares a file's module, and the name that it gives it. */
function declaringFile(path: string, around: Surroundings): { path: string; name: string } | undefined {
  if (/^(?:lib|main)\.rs$/.test(basename(path))) return undefined;
  const module = basename(path) === 'mod.rs' ? dirname(path) : path.replace(/\.rs$/, '');
  const folder = dirname(module);
  const candidates = [...['mod.rs', 'lib.rs', 'main.rs'].map((name) => join(folder, name)), `${folder}.rs`];
  const found = candidates.find((file) => around.namesIn(dirname(file)).includes(basename(file)));
  return found === undefined ? undefined : { path: found, name: basename(module) };
}

/** Whether the modules that hold the file in hand hide it. The nearest that says anything decides. */
export const isInHiddenModule = memo((around: Surroundings) => {
  let outer = declaringFile(around.path, around);
  for (let depth = 0; outer && depth < MAX_DEPTH; depth += 1) {
    const verdict =
      around.digest(outer.path, 'module verdicts', moduleVerdicts)?.get(outer.name) ??
      around.digest(outer.path, 'file verdict', fileVerdict);
    if (verdict !== undefined) return verdict;
    outer = declaringFile(outer.path, around);
  }
  return false;
});

/** The files of the crate that define a trait of some name. */
export function filesWithTrait(name: string, around: Surroundings): string[] {
  const manifest = around.findUp(['Cargo.toml']);
  const files = around.filesUnder(manifest ? join(dirname(manifest), 'src') : dirname(around.path), ['.rs']);
  const traitsIn = (text: string): Set<string> => new Set(text.match(/(?<=\btrait )\w+/g));
  return files.filter((path) => around.digest(path, 'traits', traitsIn)?.has(name));
}
