import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, generate, lines } from '../support/engine.mjs';
import { findingsOf } from '../support/findings.mjs';

const unchanged = async (filename, text, flags = '') =>
  assert.equal((await apply(`generate${flags}`, filename, text)).text, text);
const at = async (line, filename, text) => (await apply(`generate --at ${line}`, filename, text)).text;

test("a comment goes above any tool's directive for the next line, and prose is no directive", async () => {
  for (const [filename, directive, code] of [
    ['a.js', '/* node:coverage ignore next */', 'function f() {}'],
    ['a.js', '/* node:coverage ignore next 3 */', 'function f() {}'],
    ['a.ts', '// cspell:disable-next-line', 'function f() {}'],
    ['a.rs', '// spell-checker: disable-next-line', 'fn f() {}'],
    ['a.lua', '-- luacov: ignore next', 'function f() end'],
  ]) {
    const text = await generate(filename, lines(directive, code));
    assert.ok(text.includes('escription') && text.endsWith(lines(directive, code)), text);
  }
  assert.match(await at(2, 'a.js', lines('// Will ignore next', 'function f() {}')), /\* Will ignore next/);
  await unchanged('a.js', lines('/** Whether to ignore next */', 'function f() {}'));
});

test('a Lua function in a table that is passed to a call is documented only at the cursor', async () => {
  const text = lines(
    'setup({',
    '  on_exit = function(code) end,',
    '  hooks = {',
    '    on = function(a) end,',
    '  },',
    '})',
  );
  await unchanged('a.lua', text);
  assert.match(await at(2, 'a.lua', text), /@param code/);
  assert.match(await generate('a.lua', text.replace('setup', 'return setmetatable')), /@param code/);
});

test('filling a Lua table declares nothing', async () => {
  await unchanged('a.lua', lines('for k, v in pairs(t) do', '  back[v] = k', '  M.last = k', 'end', 'seen[key] = 1'));
  assert.match(await generate('a.lua', lines('M["size"] = 1')), /Description/);
});

test('the line that makes a Lua table a class needs no comment', async () => {
  await unchanged('a.lua', lines('Door.__index = Door'));
  assert.match(await generate('a.lua', lines('Door.__index = function(_, key) end')), /@param key/);
});

test('a second name for a function gets no comment of its own', async () => {
  await unchanged(
    'a.js',
    lines('/** Stirs. */', 'function stir() {}', 'module.exports.stir = stir;', 'exports.mix = stir;'),
  );
  await unchanged(
    'a.lua',
    lines('local M = {}', '--- Stirs.', 'local function stir() end', 'M.stir = stir', 'return M'),
  );
  assert.match(
    await generate('a.js', lines('function stir() {}', 'exports.stir = stir;')),
    /\*\/\nfunction stir\(\) \{\}\nexports/,
  );
});

test("a getter gets no untyped result where the file's results have types", async () => {
  const typed = lines('/**', ' * Counts.', ' * @returns {number} How many.', ' */', 'function count() { return 1; }');
  const getter = lines('export const pot = {', '  get size() { return 1; },', '};');
  assert.match(await generate('a.js', typed + getter), /The size description\n {3}\*\//);
  assert.match(await at(7, 'a.js', typed + getter), /@returns \{any\}/);
});

test("Go's tests need no comment, and their helpers do", async () => {
  const text = lines(
    '// Package a is.',
    'package a',
    '',
    'func TestOpen() {}',
    '',
    'func Example_open() {}',
    '',
    'func FuzzA() {}',
  );
  await unchanged('a_test.go', text);
  assert.deepEqual(await findingsOf('a_test.go', text), []);
  assert.deepEqual(await findingsOf('a_test.go', `${text}\nfunc Testify() {}\n`), ['missing-doc']);
  assert.equal((await findingsOf('a.go', text)).length, 3);
});

test("a Fennel function in a call to one of the file's macros is left", async () => {
  for (const [head, call] of [
    ['(macro keep [form] "Keeps." form)', 'keep'],
    ['(import-macros {: keep} :lib)', 'keep'],
    ['(import-macros {:hold keep} :lib)', 'keep'],
    ['(import-macros lib :lib)', 'lib.keep'],
  ])
    await unchanged('a.fnl', lines(head, `(${call}`, '  (fn inner [a]', '    a))'), ' --scope all');
  assert.match(await generate('a.fnl', lines('(do', '  (fn inner [a]', '    a))')), /inner description/);
});

test('a property that a constructor assigns is documented at the cursor only', async () => {
  const filler = Array.from({ length: 200 }, (_, index) => `    this.p${index} = 0;`);
  const body = lines(
    '/** A. */',
    'class A {',
    '  /** B. */',
    '  constructor() {',
    ...filler,
    '  }',
    '  /** C. */',
    '  m() {',
    '    this.x = 1;',
    '  }',
    '}',
  );
  assert.match(await at(150, 'a.js', body), / {5}\* The p145 description\n {5}\*\/\n {4}this.p145 = 0/);
  assert.equal(await at(208, 'a.js', body), body);
  await unchanged('a.js', body, ' --scope all');
  assert.match(await at(2, 'a.js', lines('function Kiln() {', '  this.heat = 0;', '}')), /\*\/\n {2}this.heat/);
});

test('a forward reference loses its quotes, and a literal keeps them', async () => {
  const text = await generate(
    'a.py',
    `def f(a: list["Pot"], b: Literal["x"], c: t.Annotated["Pot", "why"], d: "Pot") -> dict[str, 'Pot']: pass\n`,
    { spec_config: { google: { include_types: true } } },
  );
  for (const part of ['a (list[Pot])', 'b (Literal["x"])', 'c (t.Annotated[Pot, "why"])', 'd (Pot)', 'dict[str, Pot]:'])
    assert.ok(text.includes(part), `${part} in ${text}`);
});
