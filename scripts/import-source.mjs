import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Loads a TypeScript module of this project, for scripts and tests that need what the bundles do not export.
 * @template T
 * @param {string} path from the project's root
 * @returns {Promise<T>}
 */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    packages: 'external',
    supported: { 'dynamic-import': false },
    define: { PACKAGE_VERSION: '"source"', PACKAGE_BUILD: '"source"', __dirname: JSON.stringify(join(ROOT, 'dist')) },
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0]?.text ?? '', ['module', 'require'])(module, createRequire(import.meta.url));
  return /** @type {T} */ (module.exports);
}
