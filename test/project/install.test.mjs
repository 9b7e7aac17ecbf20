// Installs the package as its users do, outside the checkout. npm takes the dependencies from its cache.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { folderWith, read, ROOT } from '../support/files.mjs';
import { homeIn, NVIM } from '../support/nvim.mjs';
import { ADD, ADD_DOC } from '../support/samples.mjs';

const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A copy of the sources, as a clone has them. */
function clone() {
  const folder = folderWith();
  for (const name of readdirSync(ROOT).filter((entry) => !/^(?:\.git$|node_modules|dist|test)/.test(entry)))
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  return folder;
}

function assertInstalls(source) {
  const project = folderWith({ 'package.json': { private: true }, 'a.js': ADD, 'b.go': 'package b\nfunc B() {}\n' });
  run(project, 'npm', 'install', source);
  run(project, 'node_modules/.bin/tree-docs', 'generate', '--write');
  assert.equal(read(project, 'a.js'), ADD_DOC + ADD);
  assert.match(read(project, 'b.go'), /\/\/ B needs/);
  assert.equal(run(project, 'node', '-p', 'typeof require("tree-docs").document'), 'function\n');
}

test('the command runs when installed from npm pack', () => {
  const folder = clone();
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  assertInstalls(join(folder, run(folder, 'npm', 'pack', '--silent').trim()));
});

test('the command runs when installed from a git URL', () => {
  const folder = clone();
  const git = (...args) => run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--no-verify', '-m', 'test');
  assertInstalls(`git+${pathToFileURL(folder)}`);
});

for (const [how, command] of Object.entries({
  'build.lua': 'luafile build.lua',
  ':TreeDocs build': 'TreeDocs build',
})) {
  test(`${how} makes a fresh clone work`, () => {
    const [folder, project] = [clone(), folderWith({ 'a.js': ADD })];
    const commands = [command, 'TreeDocs all', 'write', 'qall!'].flatMap((each) => ['-c', each]);
    execFileSync(
      NVIM,
      ['--headless', '--clean', '--cmd', 'let &rtp = getcwd() . "," . &rtp', join(project, 'a.js'), ...commands],
      {
        cwd: folder,
        env: { ...env, ...homeIn(folderWith()) },
        stdio: 'pipe',
      },
    );
    assert.equal(read(project, 'a.js'), ADD_DOC + ADD);
  });
}
