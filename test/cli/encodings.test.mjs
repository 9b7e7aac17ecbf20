import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { folderWith } from '../support/files.mjs';

const code = (value) => `// TODO: ${value}\nfunction f(a = "${value}") {}\n`;
const result = (value) =>
  code(value).replace(
    'function',
    `/**\n * The f description\n * @function f\n * @param {string} [a="${value}"] - The a param\n */\n$&`,
  );

const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');

/** For each way to save a file: the text of its default value, and how the whole is turned into bytes. */
const FORMS = {
  'UTF-8': ['é😀', (text) => Buffer.from(text)],
  'UTF-8 with a mark': ['é😀', (text) => Buffer.from(`\uFEFF${text}`)],
  'UTF-16LE': ['é😀', (text) => utf16(`\uFEFF${text}`)],
  'UTF-16BE': ['é😀', (text) => utf16(`\uFEFF${text}`).swap16()],
  'UTF-16LE without a mark': ['é', utf16],
  'Windows-1252': ['\x80 caf\xe9 \x81', bytes],
  'Shift-JIS with a backslash byte': ['\x83\x5c\x83\x74\x83\x67\x95\x5c', bytes],
  CRLF: ['x', (text) => bytes(text.replaceAll('\n', '\r\n'))],
  'CR alone': ['x', (text) => bytes(text.replaceAll('\n', '\r'))],
  'mixed line ends': ['x', (text) => bytes(text.replaceAll('\n', '\r\n').replace('\r', ''))],
  'no final newline': ['x', (text) => bytes(text.trimEnd())],
};

const folder = folderWith(
  Object.fromEntries(Object.entries(FORMS).map(([name, [value, save]]) => [`${name} é.js`, save(code(value))])),
);
const [first, second] = [cli(folder, 'generate --write'), cli(folder, 'generate --write')];

for (const [name, [value, save]] of Object.entries(FORMS)) {
  test(`a file in ${name} keeps its bytes and gets the same comment`, () => {
    assert.equal(readFileSync(join(folder, `${name} é.js`), 'latin1'), save(result(value)).toString('latin1'));
  });
}

test('a second run over them changes nothing', () => {
  assert.match(first.stderr, /^added 11 comments/);
  assert.match(second.stderr, /^added 0 comments/);
});

test('a named binary file is refused', () => {
  const { status, stderr } = cli(folderWith({ 'a.js': Buffer.from([0, 1, 2, 0, 0, 0, 255]) }), 'generate a.js');
  assert.equal(status, 2);
  assert.match(stderr, /not text.*save it as UTF-8/);
});
