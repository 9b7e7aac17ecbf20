#!/usr/bin/env node
'use strict';
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const loader = join(__dirname, '..', 'dist', 'load.js');
if (parseInt(process.versions.node, 10) < 20) {
  console.error(`error: tree-docs needs Node 20 or later, and this is ${process.version}. Install a newer Node.`);
  process.exitCode = 2;
} else if (existsSync(loader)) {
  require(loader).load('cli');
} else {
  console.error(`error: tree-docs is not built. Run "npm ci" in ${join(__dirname, '..')}.`);
  process.exitCode = 2;
}
