import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { importSource } from './import-source.mjs';

const MODULE = fileURLToPath(new URL('../lua/tree-docs/init.lua', import.meta.url));

/**
 * The part of the help that describes the Lua module, written from that module's comments. It needs a build.
 * @param {string} help the help file, whose tags the comments may link to
 * @returns {Promise<string>}
 */
export async function luaApi(help) {
  /** @type {typeof import('../src/api/index')} */
  const { reference } = createRequire(import.meta.url)(fileURLToPath(new URL('../dist/index.js', import.meta.url)));
  /** @type {typeof import('../src/reference/writers/vimdoc')} */
  const { vimdocSection } = await importSource('src/reference/writers/vimdoc.ts');
  const model = await reference(readFileSync(MODULE, 'utf8'), { filename: MODULE, title: 'tree-docs' });
  // The tags of an earlier text of this part are not those of the rest.
  const tags = [...help.matchAll(/(?<=^|\s)\*(?!tree-docs\.(?!txt))([^\s*|]+)\*(?=\s)/g)].map(([, tag = '']) => tag);
  return vimdocSection(model, tags);
}
