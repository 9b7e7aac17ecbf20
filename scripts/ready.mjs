// Installs the dependencies if they are missing or older than the lock file, and builds.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { NPM_INSTALL } from './staging.mjs';

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isInstalled = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json') - 1000;
const commands = [...(isInstalled ? [] : [NPM_INSTALL]), 'node scripts/build.mjs'];
for (const command of commands) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
