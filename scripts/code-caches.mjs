// Writes the code cache of each bundle that dist/load.js runs. Reading a cache takes time in proportion to its size, so
// a process whose start someone waits for gets only the code that a rehearsal on a small project has used.
import { spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { compile, writeCache } from '../src/speed/code-cache.js';

/** With examples/orders.js, these bring in inheritance and the votes on house style. */
const PROJECT = {
  'tree-docs.config.json': '{}',
  'box.js': `export class Box {
  /**
   * Fills the box.
   * @param {number} count - How many to add.
   */
  fill(count) {
    return count;
  }

  empty() {}
}
`,
  'crate.js': `import { Box } from './box.js';

export class Crate extends Box {
  constructor(size = 1) {
    super();
    this.size = size;
  }

  fill(count) {}

  weigh(unit) {
    return unit;
  }
}
`,
};
/** The line of `weigh`, from 0 */
const BARE_METHOD = '10';

/**
 * The server lasts, so it has every function compiled now, not on first call.
 * @param {string} folder
 */
function compileServer(folder) {
  setFlagsFromString('--no-lazy');
  const script = compile(join(folder, 'lsp.js'));
  setFlagsFromString('--lazy');
  writeCache(join(folder, 'lsp.cache'), script.createCachedData());
}

/** @param {string} folder a finished build, but for its caches */
export function writeCodeCaches(folder) {
  compileServer(folder);
  const cwd = mkdtempSync(join(tmpdir(), 'tree-docs-build-'));
  /** @type {(words: string) => import('node:child_process').SpawnSyncReturns<string>} */
  const rehearse = (words) =>
    spawnSync(process.execPath, [resolve('scripts/rehearse.mjs'), resolve(folder), ...words.split(' ')], {
      cwd,
      input: PROJECT['crate.js'],
      encoding: 'utf8',
    });
  try {
    copyFileSync('examples/orders.js', join(cwd, 'orders.js'));
    for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(cwd, name), text);
    // Without Git, the rehearsal only covers less. A hook's variables would lead it to another repository.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
    spawnSync('git', ['init', '--quiet'], { cwd, env });
    const host = rehearse(`host crate.js ${BARE_METHOD}`);
    if (host.status !== 0) throw new Error(`the host failed its first request: ${host.stderr}`);
    // The second check finds its results in the cache. The later ones find a changed class and base class.
    for (const command of ['generate - --stdin-filename a.js', 'check --cache', 'check --cache'])
      rehearse(`cli ${command}`);
    for (const name of ['crate.js', 'box.js']) {
      appendFileSync(join(cwd, name), '\n');
      rehearse('cli check --cache');
    }
    for (const command of ['generate --write', 'update']) rehearse(`cli ${command}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
