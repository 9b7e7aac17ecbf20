import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, ROOT } from './files.mjs';

/** Git without the settings of whoever runs the tests. */
const GIT_ALONE = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1', XDG_CONFIG_HOME: folderWith() };

export const BIN = join(ROOT, 'bin', 'tree-docs.js');
/** Extra certificates would double the start-up time of every process. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: '', NO_COLOR: '', ...GIT_ALONE };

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

/** The environment of a process that runs this script first, to stand in for another system. */
export function envWith(script) {
  return { ...ENV, NODE_OPTIONS: `--require ${join(folderWith({ 'first.cjs': script }), 'first.cjs')}` };
}

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  return execFileSync('git', [...identity, ...args], { cwd, env: ENV, encoding: 'utf8', stdio: 'pipe' });
}

/** Makes a folder a repository, with its files committed. */
export function committed(folder) {
  git(folder, 'init', '--initial-branch=main');
  git(folder, 'add', '.');
  git(folder, 'commit', '--allow-empty', '-m', 'Start');
  return folder;
}

/** What `check` finds, each as `file:line rule`. */
export function findings(cwd, flags = '', options = {}) {
  const { stdout, stderr, status } = cli(cwd, `check --format json ${flags}`.trim(), options);
  if (status === 2) throw new Error(stderr);
  return JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}
