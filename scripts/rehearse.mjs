// Runs a bundle once, and adds the code that V8 compiled for it to the bundle's code cache. The arguments are the
// build's folder and `cli` with a command line, or `host` with a file to press gdd in.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile, readCache, run, writeCache } from '../src/speed/code-cache.js';

const [folder = '', name = ''] = process.argv.splice(2, 2);
const cache = join(folder, `${name}.cache`);
const script = compile(join(folder, `${name}.js`), readCache(cache));
// V8 takes no cache that was made under other flags.
process.env.TREE_DOCS_WITHOUT = 'v8-flags';
process.on('exit', () => writeCache(cache, script.createCachedData()));
const exported = run(script, folder);

/**
 * The request that Neovim sends for gdd on a line of a file.
 * @param {string} path
 * @param {number} row
 * @returns {import('../src/host/protocol').Request}
 */
function gddAt(path, row) {
  const text = readFileSync(path, 'utf8');
  const lines = text.split('\n').slice(0, -1);
  const change = { head: 0, tail: 0, version: 1, text: `\n${lines.join('\n')}` };
  const checksum = { version: 1, rows: lines.length, bytes: Buffer.byteLength(text), row, line: `\n${lines[row]}` };
  return {
    id: 1,
    method: 'generate',
    buffer: { bufnr: 1, name: resolve(path), filetype: 'javascript', change, ...checksum },
    settings: { global: { tabstops: true }, query_folders: [], cwd: process.cwd() },
    params: { column: 0, with_fields: true },
  };
}

if (name === 'cli') /** @type {{ main(): void }} */ (exported).main();
else {
  const [path = '', row = ''] = process.argv.slice(2);
  /** @type {(name: string, handle: (args: unknown[]) => Promise<string>) => Promise<void>} */
  const registerFunction = async (_, handle) => {
    const reply = await handle([gddAt(path, Number(row))]);
    if (!JSON.parse(reply).edits?.length) throw new Error(`the built host wrote no comment: ${reply}`);
  };
  /** @type {{ register(plugin: object): void }} */ (exported).register({ registerFunction });
}
