import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, generate, lines } from '../support/engine.mjs';

const ADOPT = { adopt: true };
const ADD = 'function add(): void {}\n';

const ADOPTED = {
  'a.ts': [
    lines('// Adds two numbers,', '//   exactly.', '//', '// See $1 too.', '// @ts-expect-error', ADD),
    lines('/**', ' * Adds two numbers,', ' *   exactly.', ' *', ' * See $1 too.', ' */', '// @ts-expect-error', ADD),
  ],
  'formula.ts': [
    lines('// Adds them up as', '//   sum = a + b', ADD),
    lines('/**', ' * Adds them up as', ' *   sum = a + b', ' */', ADD),
  ],
  'block.ts': [lines('/*', ' * Adds two numbers.', ' */', ADD), lines('/**', ' * Adds two numbers.', ' */', ADD)],
  'a.lua': [
    lines('-- Adds two', '-- numbers.', 'function M.add(a) end'),
    lines('--- Adds two', '-- numbers.', '-- @param a The a', 'function M.add(a) end'),
  ],
  'a.py': [
    lines('x = 1', '# Adds two', '# numbers.', '@cache', 'def add():', '    pass'),
    lines('x = 1', '@cache', 'def add():', '    """Adds two', '    numbers.', '    """', '    pass'),
  ],
  'a.c': [
    lines('/* Adds two numbers. */', 'void add(void);'),
    lines('/**', ' * @brief Adds two numbers.', ' */', 'void add(void);'),
  ],
  'a.rs': [lines('// 二つの数を足す', 'fn add() {}'), lines('/// 二つの数を足す', 'fn add() {}')],
};

for (const [filename, [before, after]] of Object.entries(ADOPTED)) {
  test(`${filename}: a plain comment becomes the description, word for word`, async () => {
    assert.equal(await generate(filename, before, ADOPT), after);
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    assert.equal(await generate(filename, crlf(before), ADOPT), crlf(after));
    assert.equal(await generate(filename, before), before, 'a run that does not adopt must leave it');
  });
}

test('the cursor and a selection adopt unless the config says no', async () => {
  const before = `// Adds two numbers.\n${ADD}`;
  for (const command of ['generate --at 2', 'generate --lines 2']) {
    assert.equal((await apply(command, 'a.ts', before)).text, `/**\n * Adds two numbers.\n */\n${ADD}`);
    assert.equal(
      (await apply(command, 'a.ts', before, { adopt: false })).text,
      `// Adds two numbers.\n/**\n * The add description\n */\n${ADD}`,
    );
  }
});

test('notes, directives, banners, headings, licences and code are never adopted', async () => {
  for (const comment of [
    'TODO: make this faster',
    'Adds two numbers. FIXME when there is time',
    'Note: this is slow',
    'eslint-disable no-var, no-console',
    'pylint: disable=too-many-arguments',
    '#region Sums and products',
    '------ The sums ------',
    'PUBLIC API OF SUMS',
    'Private helper functions',
    'Sums',
    'Exported only for the tests',
    'Implementation notes: it rounds',
    'Based on https://example.com/sums',
    'Copyright (c) 2020 the authors',
    'function add(a, b) {',
    'const total = add(1, 2)',
    'console.log(add(1, 2))',
    'return a + b;',
  ]) {
    const expected = `x();\n// ${comment}\n/**\n * The add description\n */\n${ADD}`;
    assert.equal(await generate('a.ts', `x();\n// ${comment}\n${ADD}`, ADOPT), expected);
  }
});

test('prose that would end the comment or start a tag stays, with a warning', async () => {
  for (const [filename, before] of [
    ['a.ts', `// Finds all of **/*.js in there.\n${ADD}`],
    ['a.c', '/* @brief Adds two numbers. */\nvoid add(void);\n'],
    ['a.py', '# Splits at each \\n in it.\ndef add():\n    pass\n'],
  ]) {
    const { text, warnings } = await apply('generate', filename, before, ADOPT);
    assert.equal(text, before);
    assert.match(warnings[0], /"add" gets no comment: its plain comment would be read as markup/);
  }
});

test("a user's description without a placeholder does not swallow the plain comment", async () => {
  const config = { ...ADOPT, spec_config: { tsdoc: { processors: { description: { text: ' * Fixed' } } } } };
  assert.equal(await generate('a.ts', `// Adds it up.\n${ADD}`, config), `// Adds it up.\n/**\n * Fixed\n */\n${ADD}`);
});
