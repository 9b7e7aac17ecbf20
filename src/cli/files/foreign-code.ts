/** Finds code that others wrote, that a build made, or that is only input for tests. `init` has it ignored. */
import { join } from 'node:path';
import ignore from 'ignore';
import { attempt, isFile, readText } from '../../system/files';
import { foldersOfOtherHolders } from './licences';

/** The start of a path, up to a folder whose usual name shows that it holds such code. */
const FOREIGN_FOLDER = new RegExp(
  [
    String.raw`^(?:build|deps|external|vendors)/`,
    String.raw`^(?:.*?/)??(?:_?vendor(?:ed)?|c?extern|externals|(?:third|3rd)[-_]?party|bower_components|dist)/`,
    // A copy of a release, as in `zlib-1.3.1/` or `slider-2.0.4.js`
    String.raw`^(?:.*?/)??[a-z][\w.-]*-v?\d+\.\d+\.\d+(?:/|\.js$)`,
    String.raw`^(?:.*?/)??(?:(?:tests?|specs?)/(?:.*?/)??fixtures|__fixtures__|testdata)/`,
  ].join('|'),
  'i',
);
/** What the module loaders of Browserify, webpack and esbuild have, near the start of a bundle. */
const BUNDLE_LOADER = /\bfunction\b.*"Cannot find module '"|^\/\*{6}\/.*\bwebpackBootstrap\b|^\s*var __commonJS = /m;
const LOADER_LENGTH = 3000;
/** `lib/zip/** linguist-vendored` */
const MARKED = /^[ \t]*([^\s#"!]\S*)[ \t].*(?<=\s)linguist-(?:vendored|generated)(?:=true)?(?!\S)/gm;
/** `lib/zip/ours.c -linguist-vendored` */
const UNMARKED = /^[ \t]*([^\s#"!]\S*)[ \t].*(?<=\s)(?:-linguist-vendored|linguist-vendored=false)(?!\S)/gm;

function isBundle(file: string): boolean {
  return /\.[cm]?js$/.test(file) && BUNDLE_LOADER.test(attempt(() => readText(file))?.slice(0, LOADER_LENGTH) ?? '');
}

/** Patterns in `.gitignore` syntax for the foreign ones among some files, whose paths start at `folder`. */
export function foreignPatterns(folder: string, paths: readonly string[]): string[] {
  const file = join(folder, '.gitattributes');
  const attributes = isFile(file) ? readText(file) : '';
  const inside = paths.filter((path) => ignore.isPathValid(path));
  const patternsBy = (line: RegExp): string[] => [...attributes.matchAll(line)].map(([, pattern = '']) => pattern);
  const own = ignore().add(patternsBy(UNMARKED));
  const named = new Set(inside.flatMap((path) => FOREIGN_FOLDER.exec(path)?.[0] ?? []));
  const others = inside.filter((path) => !FOREIGN_FOLDER.test(path));
  const bundles = others.filter((path) => isBundle(join(folder, path)));
  const candidates = [...named, ...foldersOfOtherHolders(folder, others), ...bundles].map(
    (name) => `/${name.replace(/[\\*?[\]]/g, '\\$&')}`,
  );
  return [...candidates, ...patternsBy(MARKED)].filter((pattern) => {
    const matcher = ignore().add(pattern);
    const matched = inside.filter((path) => matcher.ignores(path));
    // Some projects mark all that is not in their main language, and that is still their own code.
    const isByEnding = /^(?:\*\*\/)?\*(?:\.\w+)?$/.test(pattern);
    return !isByEnding && matched.length > 0 && !matched.some((path) => own.ignores(path));
  });
}
