// The build copies this file to dist/load.js. It runs a bundle with the code that V8 compiled for it
// at build time, which halves the time to load. Without a cache that fits, V8 compiles the bundle anew.
'use strict';
const { readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');
// Node has this from 20.15 on. An older one goes without the cache.
const { crc32 } = require('node:zlib');

/**
 * The last line of a cache file. V8 accepts the code of any Node with the same V8, and damaged code too, and then
 * crashes on it. So the line names this very Node, where the size tells apart two builds of one release, and has
 * a checksum.
 * @param {Buffer} code
 * @returns {string}
 */
function stampOf(code) {
  const { versions, platform, arch, execPath } = process;
  return JSON.stringify([versions, platform, arch, statSync(execPath).size, crc32(code)]);
}

/**
 * @param {string} path
 * @param {Buffer} code
 */
function writeCache(path, code) {
  if (typeof crc32 === 'function') writeFileSync(path, Buffer.concat([code, Buffer.from(`\n${stampOf(code)}`)]));
}

/**
 * @param {string} path
 * @returns {Buffer | undefined} nothing if the file is missing, damaged, or from another Node
 */
function readCache(path) {
  try {
    const content = readFileSync(path);
    const code = content.subarray(0, content.lastIndexOf('\n'));
    return content.toString('utf8', code.length + 1) === stampOf(code) ? code : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} filename a bundle, which the build has made ASCII
 * @param {Buffer} [cachedData]
 * @returns {Script}
 */
function compile(filename, cachedData) {
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
}

/**
 * @param {Script} script
 * @param {string} folder the bundle's
 * @returns {unknown} the bundle's exports
 */
function run(script, folder) {
  const module = { exports: {} };
  script.runInThisContext()(module, require, folder, (/** @type {string} */ url) => import(url));
  return module.exports;
}

/**
 * @param {string} name
 * @returns {unknown} the bundle's exports
 */
function load(name) {
  const isOn = !process.env.TREE_DOCS_WITHOUT?.split(',').includes('code-cache');
  const cache = isOn ? readCache(join(__dirname, `${name}.cache`)) : undefined;
  return run(compile(join(__dirname, `${name}.js`), cache), __dirname);
}

module.exports = { compile, load, readCache, run, writeCache };

// The command starts its worker threads on this file.
if (require.main === module) void (/** @type {{ serveTasks(): Promise<void> }} */ (load('cli')).serveTasks());
