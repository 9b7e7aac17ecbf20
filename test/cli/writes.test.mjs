import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, lstatSync, readdirSync, statSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BIN, cli, ENV } from '../support/cli.mjs';
import { internals } from '../support/engine.mjs';
import { folderWith, read, write } from '../support/files.mjs';
import { bare, documented } from '../support/samples.mjs';

const isRoot = process.getuid() === 0;

test('a write keeps mode and owner, and an unchanged file is not touched', () => {
  const folder = folderWith({ 'a.js': bare('a'), 'b.js': documented('b') });
  const stat = (name) => statSync(join(folder, name));
  if (isRoot) chownSync(join(folder, 'a.js'), 1234, 4321);
  chmodSync(join(folder, 'a.js'), 0o751);
  const [a, b] = [stat('a.js'), stat('b.js')];
  cli(folder, 'generate --write');
  assert.equal(read(folder, 'a.js'), documented('a'));
  assert.deepEqual([stat('a.js').mode, stat('a.js').uid, stat('a.js').gid], [a.mode, a.uid, a.gid]);
  assert.deepEqual([stat('b.js').ino, stat('b.js').mtimeMs], [b.ino, b.mtimeMs]);
  assert.deepEqual(readdirSync(folder), ['a.js', 'b.js']);
});

test('a named link is written through', () => {
  const folder = folderWith({ 'real/a.js': bare('a') });
  symlinkSync('real/a.js', join(folder, 'link.js'));
  cli(folder, 'generate link.js --write');
  assert.ok(lstatSync(join(folder, 'link.js')).isSymbolicLink());
  assert.equal(read(folder, 'real/a.js'), documented('a'));
});

test('a read-only or unreadable file does not stop the run', () => {
  const folder = folderWith({ 'a.js': bare('a'), 'b.js': bare('b'), 'c.js': bare('c') });
  chmodSync(join(folder, 'a.js'), 0o444);
  chmodSync(join(folder, 'b.js'), 0o000);
  const { status, stderr } = cli(folder, 'generate --write');
  assert.match(stderr, /a\.js: the file is read-only[^]*b\.js: [^]*2 could not be handled\n$/);
  assert.deepEqual([status, read(folder, 'a.js'), read(folder, 'c.js')], [2, bare('a'), documented('c')]);
});

test('a file that changed after it was read is not overwritten', () => {
  const folder = folderWith({ 'a.js': 'old' });
  const path = join(folder, 'a.js');
  const stored = internals.readStored(path);
  write(folder, { 'a.js': 'new' });
  assert.throws(() => internals.replaceStored(path, stored, Buffer.from('ours')), /changed after it was read/);
  assert.deepEqual([read(path), readdirSync(folder)], ['new', ['a.js']]);
});

test('a write that runs out of room leaves the file whole', () => {
  const folder = folderWith({ 'big.js': bare('a').repeat(2000), 'small.js': bare('a') });
  // A limit on file size fails a write halfway, as a full disk does, and needs no privileges.
  const limited = ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, BIN, 'generate', '--write'];
  const { status, stderr } = spawnSync('sh', limited, { cwd: folder, env: ENV, encoding: 'utf8' });
  assert.match(stderr, /^error: big\.js: /);
  assert.deepEqual([status, readdirSync(folder)], [2, ['big.js', 'small.js']]);
  assert.deepEqual([read(folder, 'big.js'), read(folder, 'small.js')], [bare('a').repeat(2000), documented('a')]);
});

test('a kill in mid-run leaves each file wholly old or wholly new', async () => {
  const [before, after] = [bare('a').repeat(400), documented('a').repeat(400)];
  const names = Array.from({ length: 300 }, (_, index) => `f${index}.js`);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, before])));
  const child = spawn(process.execPath, [BIN, 'generate', '--write'], { cwd: folder, env: ENV });
  let events = 0;
  const watcher = watch(folder, () => (events += 1) === 20 && child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  assert.equal(signal, 'SIGKILL');
  assert.deepEqual(new Set(names.map((name) => read(folder, name))), new Set([after, before]));
});
