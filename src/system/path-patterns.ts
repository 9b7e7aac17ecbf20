import ignore from 'ignore';
import { isInside, pathFrom } from './files';

export type Matcher = (path: string, isFolder: boolean) => boolean;

/** A path from the first of some folders that holds it. */
function fromHome(homes: readonly string[], path: string): string | undefined {
  const home = homes.find((folder) => isInside(folder, path));
  return home === undefined ? undefined : pathFrom(home, path);
}

/** Patterns in `.gitignore` syntax, in which `./` may stand for the leading `/`. */
export function ignoreMatcher(patterns: readonly string[], homes: readonly string[]): Matcher {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true });
  rules.add(patterns.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path, isFolder) => {
    const name = fromHome(homes, path);
    return !!name && rules.ignores(isFolder ? `${name}/` : name);
  };
}

/** `!./tests/`: its sign, its anchor and the glob itself. */
const PATTERN = /^(!?)(\.?\/)?(.*?)\/?$/s;

/** Globs. One without a slash matches at any depth, a folder stands for all in it, and `!` takes files out again. */
export async function globMatcher(patterns: readonly string[], homes: readonly string[]): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch');
  const globs = patterns.map((pattern) => {
    const [, sign, anchor, body = ''] = PATTERN.exec(pattern) ?? [];
    const glob = anchor || body.includes('/') ? body || '**' : `**/${body}`;
    return { includes: sign === '', matches: picomatch([glob, `${glob}/**`], { dot: true }) };
  });
  const byDefault = globs[0]?.includes === false;
  return (path) => {
    const name = fromHome(homes, path);
    return !!name && (globs.findLast(({ matches }) => matches(name))?.includes ?? byDefault);
  };
}
