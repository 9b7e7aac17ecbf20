import { join } from 'node:path';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

export const VERSION = PACKAGE_VERSION;

/** Every bundle lies directly in `dist/`. */
export const DIST = __dirname;
export const ROOT = join(DIST, '..');
