#!/usr/bin/env node
'use strict';
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const loader = join(root, 'dist', 'load.js');

/** A package that was installed from Git with install scripts off has no sources to build from. */
function remedy() {
  const script = join(root, 'scripts', 'install-plugin.mjs');
  if (existsSync(script)) return `Run: node "${script}"`;
  return 'Run "node scripts/pack.mjs" in a clone of tree-docs, and install the tree-docs.tgz that it writes.';
}

if (parseInt(process.versions.node, 10) < 20) {
  console.error(`error: tree-docs needs Node 20 or later, and this is ${process.version}. Install a newer Node.`);
  process.exitCode = 2;
} else if (existsSync(loader)) {
  require(loader).load('cli').main();
} else {
  console.error(`error: tree-docs is not built. ${remedy()}`);
  process.exitCode = 2;
}
