import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './files.mjs';

export const BIN = join(ROOT, 'bin', 'tree-docs.js');
/** Extra certificates would double the start-up time of every process. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: '', NO_COLOR: '' };

/** Runs the built command in a folder. Arguments are a list, or a string to split at spaces. */
export function cli(cwd, args, options = {}) {
  const words = Array.isArray(args) ? args : args.split(' ');
  return spawnSync(process.execPath, [BIN, ...words], {
    cwd,
    env: ENV,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 120_000,
    ...options,
  });
}
