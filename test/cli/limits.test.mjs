import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { folderWith, read } from '../support/files.mjs';
import { bare, documented } from '../support/samples.mjs';

test("TypeScript's own 9 MB compiler is within the limits", () => {
  const before = read('node_modules/typescript/lib/typescript.js');
  const folder = folderWith({ 'typescript.js': before });
  const { status, stderr } = cli(folder, 'generate typescript.js --write');
  assert.ok(before.length > 8e6);
  assert.equal(status, 0);
  assert.match(stderr, /added \d{4,} comments/);
});

test('a larger file is refused with the limit', () => {
  const { status, stderr } = cli(folderWith({ 'a.js': 'run();\n'.repeat(2_500_000) }), 'generate');
  assert.match(stderr, /a\.js: the text is larger than the limit of 16 MiB/);
  assert.equal(status, 2);
});

const NESTS = {
  arrays: (depth) => `run(${'[\n'.repeat(depth)}${']'.repeat(depth)});\n`,
  callbacks: (depth) => `${'run(() =>\n'.repeat(depth / 3)}1${')'.repeat(depth / 3)};\n`,
  'a chain of operators': (depth) => `run(${'a +\n'.repeat(depth)}1);\n`,
};

for (const [name, nest] of Object.entries(NESTS)) {
  test(`${name} may nest to the limit, and are refused past it`, () => {
    const folder = folderWith({ 'a.js': nest(9000) + bare('a'), 'b.js': nest(30_000) + bare('b') });
    const { status, stderr } = cli(folder, 'generate --write --scope all');
    assert.match(stderr, /^error: b\.js: the syntax nests deeper than the limit of 10000 levels/);
    assert.equal(status, 2);
    assert.equal(read(folder, 'a.js'), nest(9000) + documented('a'));
  });
}

test('deep nests of classes, patterns and parentheses overflow no stack', () => {
  const folder = folderWith({
    'pattern.js': `function f(${'{ a:\n'.repeat(4500)}b${'}'.repeat(4500)}) {}\n`,
    'parentheses.js': `export const f = ${'(\n'.repeat(9000)}() => 1${')'.repeat(9000)};\n`,
    'namespaces.ts': `${'namespace a {\n'.repeat(3000)}function f() {}\n${'}'.repeat(3000)}\n`,
    'pointers.c': `int ${'*\n'.repeat(9000)}f(int a);\n`,
    'classes.rb': `${'class A\n'.repeat(4500)}${'end\n'.repeat(4500)}`,
    'errors.js': `${'{(\n'.repeat(4000)}${bare('a')}`,
  });
  const { status, stderr } = cli(folder, 'generate --scope exported');
  assert.doesNotMatch(stderr, /^error/m);
  assert.match(stderr, /would add 45\d\d comments/);
  assert.equal(status, 0);
});
