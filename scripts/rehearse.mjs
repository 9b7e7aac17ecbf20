// Runs the command's bundle with the arguments that follow its folder, and adds what V8 compiled to its code cache.
import { join } from 'node:path';
import { compile, readCache, run, writeCache } from '../src/speed/code-cache.js';

const [folder = ''] = process.argv.splice(2, 1);
const cache = join(folder, 'cli.cache');
const script = compile(join(folder, 'cli.js'), readCache(cache));
// V8 takes no cache that was made under other flags.
process.env.TREE_DOCS_WITHOUT = 'v8-flags';
process.on('exit', () => writeCache(cache, script.createCachedData()));
run(script, folder);
