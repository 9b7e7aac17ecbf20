import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { BIN, cli, committed, ENV, envWith, findings, git } from '../support/cli.mjs';
import { folderWith, read, write } from '../support/files.mjs';
import { bare } from '../support/samples.mjs';

const CACHE = '.tree-docs-cache/check';
const NO_PARSER = 'WebAssembly.Module = function () { process.exit(9); };';
/** In a minute's time a file has settled, and is known by its stamp. */
const LATER = 'const { now } = Date; Date.now = () => now() + 60_000;';
const cached = (folder, flags = '') => findings(folder, `--cache ${flags}`);

function warmed(files) {
  const folder = committed(folderWith(files));
  cached(folder);
  return folder;
}

test('a second run parses nothing and prints the same, and Git does not see the cache', () => {
  const folder = warmed({ 'a.js': bare('a'), 'b.py': 'def b(): pass\n', 'c.js': `// @generated\n${bare('c')}` });
  write(folder, { 'notes.txt': '' });
  const env = envWith(NO_PARSER);
  cli(folder, 'check --cache');
  const [again, plain] = [cli(folder, 'check --cache', { env }), cli(folder, 'check')];
  assert.deepEqual([again.status, again.stdout, again.stderr], [1, plain.stdout, plain.stderr]);
  assert.equal(cli(folder, 'check', { env }).status, 9);
  assert.equal(git(folder, 'status', '--porcelain'), '?? notes.txt\n');
});

test('a change counts even if size and time stay', () => {
  const folder = folderWith({ 'a.js': `\n${bare('a')}` });
  const later = { env: envWith(LATER) };
  assert.deepEqual(findings(folder, '--cache', later), ['a.js:2 missing-doc']);
  const { atime, mtime } = statSync(join(folder, 'a.js'));
  write(folder, { 'a.js': `${bare('a')}\n` });
  utimesSync(join(folder, 'a.js'), atime, mtime);
  assert.deepEqual(findings(folder, '--cache', later), ['a.js:1 missing-doc']);
});

test('flags, an extended config, a query and the baseline all count', () => {
  const config = { extends: 'base.json', query_paths: ['queries'] };
  const folder = warmed({ 'a.js': bare('a'), 'tree-docs.config.json': config, 'base.json': {} });
  for (const flags of ['--preset drift', '--scope exported', '--since main']) {
    assert.deepEqual(cached(folder, flags), []);
    assert.equal(cached(folder).length, 1);
  }
  for (const [name, content] of [
    ['base.json', { preset: 'drift' }],
    ['queries/javascript/docs.scm', '(class_declaration) @class.definition'],
  ]) {
    assert.deepEqual(cached(write(folder, { [name]: content })), []);
    git(folder, 'stash', '--include-untracked');
    assert.equal(cached(folder).length, 1);
  }
  cli(folder, 'check --cache --write-baseline');
  assert.deepEqual([cached(folder).length, cached(folder, '--no-baseline').length], [0, 1]);
});

test('a neighbour counts when it changes, goes or comes', () => {
  const base = (doc) => `class Base:\n    """A base."""\n\n    def run(self):\n        ${doc}\n`;
  const child = 'from base import Base\n\nclass Child(Base):\n    """A child."""\n\n    def run(self):\n        pass\n';
  const folder = warmed({ 'base.py': base('"""Runs."""'), 'child.py': child });
  const ofChild = () => cached(folder, 'child.py');
  assert.deepEqual(ofChild(), []);
  write(folder, { 'base.py': base('pass') });
  assert.deepEqual(ofChild(), ['child.py:6 missing-doc']);
  rmSync(join(folder, 'base.py'));
  assert.deepEqual(ofChild(), findings(folder, 'child.py'));
  write(folder, { 'base.py': base('"""Runs."""') });
  assert.deepEqual(ofChild(), []);
});

test('a file is checked again only if what it saw of its base class has changed', () => {
  const base = (members, rest = '') => `/** A base. */\nexport class Base {\n${members}}\n${rest}`;
  const child = `import { Base } from './base.js';\n/** See {@link Base#stop}. */\nexport class Child extends Base {\n  run() {}\n}\n`;
  const folder = warmed({ 'base.js': base('  run() {}\n  stop() {}\n'), 'child.js': child });
  const env = envWith(`${LATER}
    const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (path, ...rest) => (String(path).endsWith('child.js') && fs.writeSync(2, 'OPENED'), openSync(path, ...rest));`);
  cli(folder, 'check --cache', { env });
  for (const [text, isSeen] of [
    [base('  run() {\n    work();\n  }\n  stop() {}\n'), false],
    [`\n\n${base('  run() {}\n  stop() {}\n', 'export function other() {}\n')}`, false],
    [base('  run() {}\n  halt() {}\n'), true],
    [base('  /** Runs. */\n  run() {}\n  stop() {}\n'), true],
    [base('  /** The run description */\n  run() {}\n  stop() {}\n'), true],
    [base('  run() {}\n  stop() {}\n'), true],
    [base('  run() {}\n  stop() {}\n').replace('export ', ''), true],
  ]) {
    const { stdout, stderr } = cli(write(folder, { 'base.js': text }), 'check --cache', { env });
    assert.deepEqual([stdout, stderr.includes('OPENED')], [cli(folder, 'check').stdout, isSeen], text);
  }
});

test('a class is checked again without parsing its ancestors, while they and the setup are as they were', () => {
  const base = (members) => `import { Root } from './root.js';\nexport class Base extends Root {\n${members}}\n`;
  const child = (member) =>
    `import { Base } from './base.js';\nexport class Child extends Base {\n  ${member}() {}\n}\n`;
  const root = 'export class Root {\n  stop() {}\n}\n';
  const folder = warmed({ 'root.js': root, 'base.js': base('  run() {}\n'), 'child.js': child('run') });
  // The parser is handed a text in slices of 2,048 characters.
  const env = envWith(`const { slice } = String.prototype;
    String.prototype.slice = function (start, end) {
      if (start === 0 && end >= 2048 && this.includes('class Root')) require('node:fs').writeSync(2, 'PARSED');
      return slice.call(this, start, end);
    };`);
  const records = () => readdirSync(join(folder, '.tree-docs-cache')).filter((name) => name.startsWith('record-'));
  const parsesRoot = (files) => {
    const { stdout, stderr } = cli(write(folder, files), 'check --cache child.js', { env });
    assert.equal(stdout, cli(folder, 'check child.js').stdout);
    return stderr.includes('PARSED');
  };
  assert.equal(parsesRoot({ 'child.js': child('stop') }), false);
  assert.equal(parsesRoot({ 'child.js': child('run'), 'root.js': root.replace('stop', '/** Runs. */\n  run') }), true);
  assert.equal(parsesRoot({ 'child.js': child('stop'), 'root.js': `\n${root}` }), true);
  assert.equal(parsesRoot({ 'child.js': child('walk') }), false);
  assert.equal(parsesRoot({ 'child.js': child('stop'), 'tree-docs.config.json': '{ "scope": "all" }' }), true);
  const damaged = Object.fromEntries(records().map((name) => [`.tree-docs-cache/${name}`, '{}']));
  assert.equal(parsesRoot({ 'child.js': child('walk'), ...damaged }), true);

  cached(write(folder, { 'base.js': '', 'child.js': '' }));
  assert.deepEqual(records(), []);
});

test('a damaged cache is as none, and one that cannot be written is a warning', () => {
  const folder = warmed({ 'a.js': bare('a') });
  const sound = read(folder, CACHE);
  for (const damaged of ['', sound.slice(0, -9), sound.replace('missing-doc', 'placeholder')])
    assert.deepEqual(cached(write(folder, { [CACHE]: damaged })), ['a.js:1 missing-doc']);
  const { status, stderr } = cli(folderWith({ 'a.js': bare('a'), '.tree-docs-cache': '' }), 'check --cache');
  assert.match(stderr, /^warning: cannot write the cache/);
  assert.equal(status, 1);
});

test('runs may overlap', async () => {
  const cwd = folderWith({ 'a.js': bare('a'), 'b.js': bare('b') });
  const run = (name) => promisify(execFile)(process.execPath, [BIN, 'check', '--cache', name], { cwd, env: ENV });
  const ends = await Promise.allSettled(['a.js', 'b.js', '.'].map(run));
  assert.deepEqual(
    ends.map(({ reason }) => reason.code),
    [1, 1, 1],
  );
  assert.deepEqual(cached(cwd), findings(cwd));
});

test('every format prints the same from the cache, whichever filled it', () => {
  const folder = warmed({ 'src/a.js': bare('é'), 'src/b.js': bare('b') });
  for (const format of ['text', 'sarif', 'github', 'json']) {
    const run = (flags) => cli(join(folder, 'src'), `check --format ${format} ${flags}`.trim()).stdout;
    assert.deepEqual([run('--cache'), run('--cache')], [run(''), run('')], format);
  }
});

test('a baseline that changes counts, and what it hides is still counted', () => {
  const folder = warmed({ 'a.js': bare('a') });
  cli(folder, 'check --write-baseline');
  cli(folder, 'check --cache');
  assert.match(cli(folder, 'check --cache').stderr, /the baseline hides 1 more/);
  write(folder, { 'tree-docs.baseline.json': read(folder, 'tree-docs.baseline.json').replace('a.js', 'b.js') });
  assert.equal(cli(folder, 'check --cache').status, 1);
});

test('a few changes leave the large file alone, many are folded into it, and either file may be stale or lost', () => {
  const RECENT = '.tree-docs-cache/recent';
  const files = (text) => Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`f${n}.js`, text + bare(`f${n}`)]));
  const folder = folderWith(files(''));
  const later = { env: envWith(LATER) };
  const parsesNothing = { env: envWith(LATER + NO_PARSER) };
  findings(folder, '--cache', later);
  const first = read(folder, CACHE);
  for (const name of ['f1.js', 'f2.js']) {
    write(folder, { [name]: `\n${bare('changed')}` });
    assert.deepEqual(findings(folder, '--cache', later), findings(folder));
    assert.deepEqual(findings(folder, '--cache', parsesNothing), findings(folder));
  }
  assert.equal(read(folder, CACHE), first);

  const recent = read(folder, RECENT);
  assert.deepEqual(findings(write(folder, files('\n\n')), '--cache', later), findings(folder));
  assert.equal(existsSync(join(folder, RECENT)), false);
  assert.deepEqual(findings(folder, '--cache', parsesNothing), findings(folder));
  for (const stored of [{ [RECENT]: recent }, { [CACHE]: '', [RECENT]: recent }, { [RECENT]: recent.slice(0, -9) }])
    assert.deepEqual(findings(write(folder, stored), '--cache', later), findings(folder));
});

test('a cache that is a symbolic link is not written through', () => {
  const [folder, outside] = [folderWith({ 'a.js': bare('a') }), folderWith({ check: 'mine', recent: 'mine' })];
  symlinkSync(outside, join(folder, '.tree-docs-cache'));
  const { status, stderr } = cli(folder, 'check --cache');
  assert.match(stderr, /^warning: .*symbolic link/);
  assert.deepEqual([status, ...readdirSync(outside).map((name) => read(outside, name))], [1, 'mine', 'mine']);
});

const isReused = (folder) => cli(folder, 'check --cache --format json', { env: envWith(NO_PARSER) }).status !== 9;

test('a cache that Git tracks is neither read nor written', () => {
  const folder = warmed({ 'a.js': bare('a') });
  git(folder, 'add', '--force', CACHE);
  assert.equal(isReused(folder), false);
  assert.match(cli(write(folder, { 'b.js': bare('b') }), 'check --cache').stderr, /^warning: .*Git tracks it/);
  assert.equal(git(folder, 'diff'), '');
});

test('a cache that was unpacked is used only if Git confirms that it is not tracked', () => {
  const [inRepository, inNone] = [warmed({ 'a.js': bare('a') }), folderWith({ 'a.js': bare('a') })];
  cached(inNone);
  assert.equal(isReused(inNone), true);
  for (const folder of [inRepository, inNone]) {
    const saved = join(folderWith(), 'saved');
    renameSync(join(folder, '.tree-docs-cache'), saved);
    cpSync(saved, join(folder, '.tree-docs-cache'), { recursive: true });
  }
  assert.deepEqual([inRepository, inNone].map(isReused), [true, false]);
});
