import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Set by the build. */
declare const PACKAGE_VERSION: string;
declare const PACKAGE_BUILD: string;

export const VERSION = PACKAGE_VERSION;
/** It differs between any two builds that could give different results. */
export const BUILD = PACKAGE_BUILD;

/** Every bundle lies directly in `dist/`. */
export const DIST = __dirname;
export const ROOT = join(DIST, '..');

/** The remedy for a damaged build. Only a clone has the sources to build from. */
export function rebuildAdvice(): string {
  const script = join(ROOT, 'scripts', 'install-plugin.mjs');
  return existsSync(script) ? `Build tree-docs again: node "${script}"` : 'Install the tree-docs package again.';
}
