import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'tree-docs';
import { folderWith } from '../support/files.mjs';
import { ADD, bare, documented } from '../support/samples.mjs';

const { check, update, defineConfig, defineSpec, document, listEntries, reference } = api;
// Not in this repository, whose own comments would set the house style.
const filename = '/nowhere/a.js';

test('the package exports its functions and nothing else', () => {
  const names = Object.keys(api).filter((name) => !['default', 'module.exports'].includes(name));
  assert.deepEqual(names, ['check', 'defineConfig', 'defineSpec', 'document', 'listEntries', 'reference', 'update']);
});

test('document takes a whole text, a position or lines', async () => {
  const text = bare('a') + bare('b');
  const second = bare('a') + documented('b');
  const row = bare('a').split('\n').length;
  assert.equal(await document(`\uFEFF${text}`, { filename }), `\uFEFF${documented('a')}${documented('b')}`);
  assert.equal(await document(text, { filename, at: { line: row } }), second);
  assert.equal(await document(text, { filename, lines: { first: row, last: row } }), second);
  assert.equal(await document(text, { filename, scope: 'exported' }), text);
});

test('document takes a spec and a config', async () => {
  const config = defineConfig({ specs: { mine: defineSpec({ extends: 'jsdoc', include_types: false }) } });
  assert.match(await document(ADD, { filename, config, spec: 'mine' }), /@param a - The a param/);
});

test('listEntries gives each definition with its place', async () => {
  const entries = await listEntries('class A:\n    "Mine."\n    def b(self, c=1): pass\n', { filename: 'a.py' });
  assert.deepEqual(
    entries.map(({ kind, name, line, column, documented }) => [kind, name, line, column, documented]),
    [
      ['class', 'A', 1, 1, true],
      ['method', 'b', 3, 5, false],
    ],
  );
  assert.deepEqual(entries[1].properties.parameters, [{ name: 'c', definition: 'c=1', default_value: '1' }]);
});

test('reference gives the model of one text, for what it exports unless told otherwise', async () => {
  const text = '/** Calls {@link b}. */\nexport function a() {}\nfunction b() {}\n';
  const { formatVersion, title, modules } = await reference(text, { filename: 'lib/a.js' });
  assert.deepEqual([formatVersion, title, modules[0].definitions.map(({ id }) => id)], [1, 'lib/a', ['lib/a.a']]);
  const wider = await reference(text, { filename, scope: 'top', title: 'Mine' });
  const [{ content }] = wider.modules[0].definitions[0].declarations[0].documentation.description;
  assert.deepEqual([wider.title, content[1].target], ['Mine', 'a.b']);
  assert.deepEqual((await reference('', { filename })).modules, []);
  await assert.rejects(reference(text, { filename, scope: 'most' }), /scope: expected one of/);
});

test('check gives the findings and the coverage, and update fixes them', async () => {
  const text = '\uFEFF/**\n * Waits.\n * @param delay_ms Long.\n * @param gone Old.\n */\nfunction wait(delayMs) {}\n';
  const options = { filename, config: { preset: 'drift' } };
  const { findings, coverage } = await check(text, options);
  assert.deepEqual(findings[0], {
    line: 3,
    column: 11,
    endLine: 3,
    endColumn: 19,
    rule: 'stale-param',
    severity: 'error',
    message: '"wait" has no parameter "delay_ms"',
  });
  assert.deepEqual(coverage, { documented: 1, total: 1, percent: 100 });
  assert.equal(await update(text, options), text.replace('delay_ms ', 'delayMs '));
  assert.deepEqual((await check(await update(text, { ...options, prune: true }), options)).findings, []);
  await assert.rejects(update(text, { filename, prune: 'yes' }), /true or false/);
});

test('wrong arguments are refused with the remedy', async () => {
  await assert.rejects(document(ADD), /options with a "filename"/);
  await assert.rejects(document(ADD, { filename: 'a.txt' }), /no supported language/);
  await assert.rejects(document(ADD, { filename, at: { line: 99 } }), /no line 99/);
  await assert.rejects(document(ADD, { filename, scope: 'most' }), /scope: expected one of "top"/);
  await assert.rejects(document(ADD, { filename, lines: { first: 2, last: 1 } }), /before the first/);
});

test('check and update leave what the baseline above its file records', async () => {
  const findings = [{ file: 'lib/a.js', definition: 'ring', rule: 'missing-param', about: 'gap ring' }];
  const folder = folderWith({ 'tree-docs.baseline.json': { version: 1, findings } });
  const text = '/**\n * Rings.\n * @param tone - The pitch.\n */\nfunction ring(tone, gap) {}\n';
  assert.equal(await update(text, { filename: `${folder}/lib/a.js` }), text);
  assert.match(await update(text, { filename: `${folder}/lib/b.js` }), /@param gap/);
  const rulesIn = async (name) =>
    (await check(text, { filename: `${folder}/lib/${name}` })).findings.map(({ rule }) => rule);
  assert.deepEqual([await rulesIn('a.js'), await rulesIn('b.js')], [[], ['missing-param']]);
  const damaged = folderWith({ 'tree-docs.baseline.json': '{' });
  await assert.rejects(update(text, { filename: `${damaged}/a.js` }), /the baseline is damaged/);
});
