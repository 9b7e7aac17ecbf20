// What the engine does with each standing. A user's query flags them here; test/languages/ has each language's own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, lines } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';

const flag = (name, setting) => `((_ name: (_) @_name) @any.definition (#eq? @_name "${name}") (#set! any.${setting}))`;
const QUERY = lines(
  '; extends',
  flag('heir', 'doc_inherited'),
  flag('twin', 'doc_elsewhere'),
  flag('Hidden', 'doc_opted_out'),
  flag('command', 'doc_live'),
  flag('brittle', 'doc_forbidden "it would crash"'),
);
const CONFIG = { query_paths: [folderWith({ 'typescript/docs.scm': QUERY })] };
const TEXT = lines(
  'function heir() {}',
  'function twin() {}',
  'class Hidden {',
  '  member() {}',
  '}',
  'function command() {}',
  'function brittle() {}',
  'function bare() {}',
  '/** Has one. */',
  'function own() {}',
);
const run = (command, text = TEXT) => apply(command, 'a.ts', text, CONFIG);
const described = ({ text }) => text.match(/(?<=The )\w+(?= description)/g) ?? [];

test('inspect gives each standing', async () => {
  assert.deepEqual(
    JSON.parse((await run('inspect')).text).map(({ standing }) => standing),
    ['inherited', 'elsewhere', 'opted-out', 'opted-out', 'live', 'opted-out', 'bare', 'own'],
  );
});

test('a whole-file run and a selection of several document only what is bare', async () => {
  for (const command of ['generate', 'generate --lines 1-10']) {
    const result = await run(command);
    assert.deepEqual(described(result), ['bare']);
    assert.deepEqual(result.warnings, ['a.ts:7: skipped: "brittle" gets no comment: it would crash']);
  }
});

test('check misses only what is bare, and counts what inherits as documented', async () => {
  const { problems, coverage } = await run('check');
  assert.deepEqual(
    problems.map(({ line, rule }) => [line, rule]),
    [[8, 'missing-doc']],
  );
  assert.deepEqual(coverage, { covered: 2, total: 3 });
});

test('a person who asks gets a comment, unless the program would break', async () => {
  for (const [line, name] of Object.entries({ 1: 'heir', 2: 'twin', 4: 'member', 6: 'command' })) {
    assert.deepEqual(described(await run(`generate --at ${line}`)), [name]);
    assert.deepEqual(described(await run(`generate --lines ${line}`)), [name]);
  }
  const { text, warnings } = await run('generate --at 7');
  assert.equal(text, TEXT);
  assert.match(warnings[0], /it would crash/);
});

test('an override inherits the tags that it lacks, but a tag that it has must be true', async () => {
  const text = '/** Is faster. */\nfunction heir(a: number): number {}\n';
  assert.deepEqual((await run('check', text)).problems, []);
  assert.equal((await run('update', text)).text, text);
  const stale = await run('check', '/**\n * Is faster.\n * @param gone - Old.\n */\nfunction heir() {}\n');
  assert.deepEqual(
    stale.problems.map(({ rule }) => rule),
    ['stale-param'],
  );
});
