import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isFile, readText, upFrom } from '../system/files';

/** Patterns in `.gitignore` syntax, and the folder they start from. */
export interface IgnoreRules {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function rulesOf(folder: string, patterns: string | readonly string[]): IgnoreRules {
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) };
}

export function rulesIn(folder: string, name = '.gitignore'): IgnoreRules[] {
  const path = join(folder, name);
  return isFile(path) ? [rulesOf(folder, readText(path))] : [];
}

export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The innermost rules that say anything of a path decide, as in git. */
export function isIgnored(rules: readonly IgnoreRules[], path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    if (!isInside(folder, path)) continue;
    const { ignored, unignored } = patterns.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules that reach a folder from above, up to its repository's root or else the current folder. */
export function rulesAbove(folder: string): IgnoreRules[] {
  const folders = [...upFrom(folder)];
  const root = folders.find((at) => existsSync(join(at, '.git')));
  const top = folders.indexOf(root ?? process.cwd());
  const above = top > 0 ? [...upFrom(dirname(folder))].slice(0, top).reverse() : [];
  return [...(root === undefined ? [] : rulesIn(root, '.git/info/exclude')), ...above.flatMap((at) => rulesIn(at))];
}
