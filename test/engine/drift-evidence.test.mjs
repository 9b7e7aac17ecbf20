// What `drift` learns from a comment's own words and from other files, before it reports or fixes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, update } from 'tree-docs';
import { cli, findings } from '../support/cli.mjs';
import { lines } from '../support/engine.mjs';
import { folderWith, read, write } from '../support/files.mjs';

const config = { preset: 'drift' };
const CONFIG = { 'tree-docs.config.json': JSON.stringify(config) };
const block = (...rows) => lines('/**', ...rows.map((row) => ` * ${row}`), ' */');
const rules = async (filename, text) =>
  (await check(text, { filename, config })).findings.map(({ rule }) => rule).join(' ');
const isUpdated = async (filename, text) => (await update(text, { filename, config })) !== text;

test('a stub may list the parameters that an override takes, for as long as that exists', () => {
  const child = (parent) => `import { Pot } from './pot.js';\nexport class Urn ${parent} {\n  pour(cups) {}\n}\n`;
  const folder = folderWith({
    ...CONFIG,
    'pot.js': `export class Pot {\n${block('Pours.', '@param cups How many.')}pour() {}\n}\n`,
    'urn.js': child('extends Pot'),
  });
  assert.deepEqual(findings(folder, '--cache'), []);
  write(folder, { 'urn.js': child('') });
  assert.deepEqual(findings(folder, '--cache'), ['pot.js:4 stale-param']);
});

test('an optional parameter that nearby files leave out is no gap', () => {
  const vessel = (...more) =>
    lines('class Pot:', '    """Holds tea.', '', '    :param size: In cups.', ...more, '    """') +
    lines('    def __init__(self, size, checked=None): pass');
  const folder = folderWith({ ...CONFIG, 'a.py': vessel(), 'b.py': vessel(), 'c.py': vessel(), 'd.py': vessel() });
  assert.deepEqual(findings(folder, '--cache'), []);
  write(folder, { 'd.py': vessel('    :param checked: Whether to test the size.') });
  assert.equal(findings(folder, '--cache').length, 3);
});

test('a typed PHP parameter needs no tag if nearby files give none', () => {
  const file = (...tags) => `<?php\n${block('Pours.', ...tags)}function pour(string $tea, int $cups) {}\n`;
  const beside = (other) =>
    findings(folderWith({ ...CONFIG, 'a.php': file('@param string $tea Its name.'), 'b.php': other, 'c.php': other }));
  assert.deepEqual(beside(file()), []);
  assert.deepEqual(beside(file('@param string $tea Its name.', '@param int $cups How many.')), [
    'a.php:6 missing-param',
  ]);
});

test('a comment that no caller reads may have gaps', async () => {
  const pour = (...rows) => `${block('@param pot It.', ...rows)}function pour(pot, cups) {}\n`;
  assert.equal(await rules('a.js', pour('@internal')), '');
  assert.deepEqual(findings(folderWith({ ...CONFIG, 'test/a.js': pour(), 'src/a.js': pour() })), [
    'src/a.js:4 missing-param',
  ]);
});

test('a comment may send the reader elsewhere for the other parameters', async () => {
  const pour = (text) => `${block(text, '@param pot It.')}function pour(pot, cups) {}\n`;
  assert.equal(await rules('a.js', pour('See `boil` for the other parameters.')), '');
  assert.equal(await rules('a.js', pour('Other arguments are ignored. See `boil`.')), 'missing-param');
  const fields = (last) => `def pour(pot, cups):\n    """Pours.\n\n    :param pot: It.\n\n    ${last}\n    """\n`;
  assert.equal(await rules('a.py', fields('See boil for the other parameters.')), '');
  assert.equal(await rules('a.py', fields('It is hot.')), 'missing-param');
});

test("a comment above overloads may use the implementation's names", async () => {
  const overloads = ['function pour(cups: number): void;', 'function pour(pot: Pot): void;'];
  const pour = (name) => block(`@param ${name} - It.`) + lines(...overloads, 'function pour(cupsOrPot: unknown) {}');
  assert.equal(await rules('a.ts', pour('cupsOrPot')), '');
  assert.match(await rules('a.ts', pour('spoons')), /stale-param/);
});

test('"The result" is prose for a parameter of that name', async () => {
  const text = lines(
    '# Pours.',
    '# @param [Tea] result The result.',
    '# @param [Pot] pot It.',
    'def pour(result, pot); end',
  );
  assert.equal(await rules('a.rb', text), '');
});

test('a comment in the first column may follow a decorator', async () => {
  const text = lines(
    'class Pot:',
    '    @timed',
    '#    @logged',
    '    def pour(self):',
    '        """:param cups: Many."""',
  );
  assert.equal(await rules('a.py', text), 'stale-param');
});

test('update leaves a Go name whose sentence is about something else', async () => {
  const renames = (sentence, name) => isUpdated('a.go', `package tea\n\n// ${sentence}\nfunc ${name}() {}\n`);
  assert.equal(await renames('RemovePot removes a pot.', 'GetPot'), false);
  assert.equal(await renames('fillPot fills a pot.', 'fillKettle'), false);
  assert.equal(await renames('fillPot fills each pot.', 'fillPots'), true);
  assert.equal(await renames('fillPot fills a vessel.', 'fillKettle'), true);
});

test('update leaves a type that the text repeats, and an order that the text relies on', async () => {
  const typed = (text) => `${block(`@param {number} cups - ${text}`)}function pour(cups: string) {}\n`;
  assert.equal(await isUpdated('a.ts', typed('The number of cups.')), false);
  assert.equal(await isUpdated('a.ts', typed('The cups.')), true);
  const swapped = (text) => `${block('@param cups Many.', `@param pots ${text}`)}function pour(pots, cups) {}\n`;
  assert.equal(await isUpdated('a.js', swapped('As above.')), false);
  assert.equal(await isUpdated('a.js', swapped('Few.')), true);
});

test('update adds no tag to a list that headings divide into groups', async () => {
  const pour = (...between) =>
    lines(
      'def pour(pot, lid, cups):',
      '    """Pours.',
      '',
      '    :param pot: It.',
      ...between,
      '    :param cups: Many.',
      '    """',
    );
  assert.equal(await rules('a.py', pour('', '    For guests only:', '')), 'missing-param');
  assert.equal(await isUpdated('a.py', pour('', '    For guests only:', '')), false);
  assert.equal(await isUpdated('a.py', pour()), true);
});

test("init ignores a folder whose licence names none of the project's copyright holders", () => {
  const licence = (holder) => lines('MIT License', '', `Copyright (c) 2020-2024 ${holder}. All rights reserved.`);
  const own = Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'f'].map((name) => [`src/${name}.js`, '']));
  const files = {
    ...own,
    'lib/zip/COPYING.txt': licence('Zip Works Ltd'),
    'lib/zip/src/a.js': '',
    'lib/kiln/LICENSE': licence('The Teapot Authors'),
    'lib/kiln/a.js': '',
  };
  const ignored = (more) => {
    const folder = folderWith({ ...files, ...more });
    cli(folder, 'init');
    return JSON.parse(read(folder, 'tree-docs.config.json')).ignore;
  };
  assert.deepEqual(ignored({ LICENSE: licence('Teapot Ltd') }), ['/lib/zip/']);
  assert.equal(ignored({}), undefined);
  assert.equal(ignored({ LICENSE: licence('Free Software Foundation, Inc') }), undefined);
  // Whoever holds much of the code is no stranger.
  assert.equal(ignored({ LICENSE: licence('Teapot Ltd'), 'src/LICENSE': licence('Zip Works') }), undefined);
});

test('init ignores a folder whose files name another holder and another licence', () => {
  const three = (folder, text) => ['a', 'b', 'c'].map((name) => [`${folder}/${name}.js`, text]);
  const notice = (holder, licence) => lines(`// Copyright 2021 ${holder}`, `// SPDX-License-Identifier: ${licence}`);
  const folder = folderWith({
    LICENSE: lines('MIT License', 'Copyright (c) 2020 Teapot Ltd'),
    ...Object.fromEntries([
      ...['one', 'two', 'three', 'four'].flatMap((name) => three(`src/${name}`, '')),
      ...three('board/drivers', notice('Chip Works', 'BSD-3-Clause')),
      ...three('src/contributed', notice('Kettle Inc', 'MIT')),
    ]),
  });
  cli(folder, 'init');
  assert.deepEqual(JSON.parse(read(folder, 'tree-docs.config.json')).ignore, ['/board/']);
});

test('init ignores a bundle wherever it lies', () => {
  const folder = folderWith({
    'tea.js': `(function(){function r(e){throw new Error("Cannot find module '"+e+"'")}})();\n`,
    'web/app.js': '/******/ (() => { // webpackBootstrap\n})();\n',
    'lib/load.js': lines('function load(name) {', `  throw new Error("Cannot find module '" + name + "'");`, '}'),
  });
  cli(folder, 'init');
  assert.deepEqual(JSON.parse(read(folder, 'tree-docs.config.json')).ignore.sort(), ['/tea.js', '/web/app.js']);
});

test('update leaves a tag to a person if its parameter may have become one thing, or many', async () => {
  const pour = (tag, parameter) => `${block('Pours.', `@param ${tag} What to fill.`)}function pour(${parameter}) {}\n`;
  assert.equal(await isUpdated('a.js', pour('cups', 'cup')), false);
  assert.equal(await isUpdated('a.js', pour('cup', 'cups')), true);
  assert.equal(await isUpdated('a.ts', pour('{number} cup', 'cup: Array<number>')), false);
  assert.equal(await isUpdated('a.ts', pour('{string} cup', 'cup: Array<number>')), true);
});

test('a name gains a qualifier unattended only if its text has no other', async () => {
  const pour = (text) => `${block('Pours.', `@param handle ${text}`)}function pour(lidHandle) {}\n`;
  assert.equal(await isUpdated('a.js', pour('The handle to hold.')), true);
  assert.equal(await isUpdated('a.js', pour('The lid handle.')), true);
  assert.equal(await isUpdated('a.js', pour('The kettle handle.')), false);
});

test('init ignores vendored code and fixtures, and says so', () => {
  const stale = `${block('@param pot It.')}function pour() {}\n`;
  const paths = ['lib/third_party/a.js', 'lib/zip/a.js', 'src/external/a.js', 'test/fixtures/a.js', 'vendor/ours.js'];
  const folder = folderWith({
    ...Object.fromEntries(paths.map((path) => [path, stale])),
    '.gitattributes': lines('lib/zip/** linguist-vendored', '*.js linguist-vendored', 'vendor/** -linguist-vendored'),
  });
  assert.match(cli(folder, 'init').stdout, /ignored .*lib\/zip/);
  const { ignore } = JSON.parse(read(folder, 'tree-docs.config.json'));
  assert.deepEqual(ignore, ['/lib/third_party/', '/test/fixtures/', 'lib/zip/**']);
  assert.deepEqual(findings(folder), ['src/external/a.js:2 stale-param', 'vendor/ours.js:2 stale-param']);
});
