// The build copies this file to dist/load.js. It runs a bundle with the code that V8 compiled for it
// at build time, which halves the time to load. Another version of Node ignores that code and compiles anew.
'use strict';
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

/**
 * @param {string} filename
 * @param {Buffer} [cachedData]
 * @returns {Script}
 */
function compile(filename, cachedData) {
  const source = `(function (module, require, __dirname, importModule) {${readFileSync(filename, 'latin1')}\n})`;
  return new Script(source, { filename, cachedData });
}

/**
 * @param {string} name
 * @returns {unknown} the bundle's exports
 */
function load(name) {
  const module = { exports: {} };
  const isOn = !process.env.TREE_DOCS_WITHOUT?.split(',').includes('code-cache');
  const cache = isOn ? readFileSync(join(__dirname, `${name}.cache`)) : undefined;
  const script = compile(join(__dirname, `${name}.js`), cache);
  script.runInThisContext()(module, require, __dirname, (/** @type {string} */ url) => import(url));
  return module.exports;
}

module.exports = { compile, load };
