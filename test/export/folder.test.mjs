import assert from 'node:assert/strict';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { folderWith, read, write } from '../support/files.mjs';
import { SAMPLES } from './samples.mjs';
import { exported, pagesIn } from './support.mjs';

const source = (text) => `/** ${text} */\nexport function f() {}\n`;
const FILES = { 'a.js': source('One.'), 'b.js': source('Two.') };
const PAGES = exported(SAMPLES, '--jobs 1').pages;
const again = (folder, flags = '') => cli(folder, `export src --out out --title lib ${flags}`.trim());

test('the output is the same for any number of jobs', () => {
  assert.deepEqual(exported(SAMPLES, '--jobs 3').pages, PAGES);
});

test('line endings and a byte-order mark change nothing', () => {
  const windows = Object.entries(SAMPLES).map(([name, text]) => [name, `\uFEFF${text.replaceAll('\n', '\r\n')}`]);
  assert.deepEqual(exported(Object.fromEntries(windows)).pages, PAGES);
});

test('--check writes nothing, and names what is out of date', () => {
  const { folder, out, pages } = exported(FILES);
  assert.equal(again(folder, '--check').status, 0);
  write(folder, { 'src/a.js': source('Changed.'), 'src/c.js': source('New.') });
  rmSync(join(folder, 'src/b.js'));
  const { status, stderr } = again(folder, '--check');
  assert.equal(status, 1);
  for (const line of [/a\.md: out of date/, /b\.md: no longer made/, /c\.md: missing/]) assert.match(stderr, line);
  assert.deepEqual(pagesIn(out), pages);
  assert.equal(cli(folder, 'export src --out other --check').status, 1);
  assert.ok(!existsSync(join(folder, 'other')));
});

test('a new export removes only the pages that an earlier one made', () => {
  const { folder, out, pages } = exported(FILES);
  write(out, { 'guide.md': '# Mine\n', 'copy.md': pages['b.md'] });
  assert.equal(again(folder, '--format docset').status, 0);
  rmSync(join(folder, 'src/b.js'));
  assert.equal(again(folder).status, 0);
  assert.deepEqual(Object.keys(pagesIn(out)).sort(), ['a.md', 'copy.md', 'guide.md', 'index.md', 'lib.lua']);
});

test('a file that no export made is never overwritten, nor is one behind a link', () => {
  const folder = folderWith({ 'src/a.js': source('One.'), 'out/index.md': '# Mine\n', 'notes.md': 'Mine too\n' });
  symlinkSync('../notes.md', join(folder, 'out/a.md'));
  const { status, stderr } = again(folder);
  assert.equal(status, 2);
  assert.match(stderr, /index\.md, out.a\.md: not made by an export.*another --out/);
  assert.deepEqual(pagesIn(join(folder, 'out')), { 'a.md': 'Mine too\n', 'index.md': '# Mine\n' });
  assert.match(cli(folder, 'export src --out notes.md').stderr, /a file stands where a folder is needed/);
});

test('a file that cannot be read is reported and keeps its page, and the rest is exported', () => {
  const { folder, out, pages } = exported(FILES);
  write(folder, { 'src/a.js': source('Changed.'), 'src/b.js': Buffer.from([0, 1, 0, 0, 2, 0, 0, 0, 255]) });
  const { status, stderr } = cli(folder, 'export src/a.js src/b.js --out out --title lib');
  assert.equal(status, 2);
  assert.match(stderr, /b\.js: not text/);
  assert.match(read(out, 'a.md'), /Changed\./);
  assert.equal(read(out, 'b.md'), pages['b.md']);
});

test('--source-url is where the links to the source lead', () => {
  const { pages } = exported(FILES, '--source-url https://example.com/tree/src');
  assert.match(pages['a.md'], /\(https:\/\/example\.com\/tree\/src\/a\.js#L2\)/);
});

test('a docset among the sources is not exported in turn', () => {
  const folder = folderWith(FILES);
  assert.equal(cli(folder, 'export --out . --format docset').status, 0);
  assert.equal(cli(folder, 'export --out . --format docset --check').status, 0);
});
