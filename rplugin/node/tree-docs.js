// The remote plugin. The Lua front runs this file as a program; Neovim's stock Node host loads it as a module.
'use strict';
const { join } = require('path');

if (parseInt(process.versions.node, 10) < 20)
  throw new Error(`tree-docs needs Node 20 or later, not ${process.version}`);

/** @type {typeof import('../../src/host/main')} */
const host = require(join(__dirname, '..', '..', 'dist', 'load.js')).load('host');

if (require.main === module) host.serve();
module.exports = host.register;
