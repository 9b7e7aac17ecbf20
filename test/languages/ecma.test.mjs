// What fixtures cannot show of JavaScript, TypeScript, Lua and Bash: findings, settings and neighbours.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { apply, generate, lines } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';

const block = (...rows) => ['/**', ...rows.map((row) => ` * ${row}`), ' */'].join('\n');

describe('findings', () => {
  const cases = [
    [
      'a member that is not read',
      'a.js',
      [block('@param o', '@param o.a', '@param o.b'), 'function f({ a }) {}'],
      ['stale-param'],
    ],
    [
      'a member that the rest may hold',
      'a.js',
      [block('@param o', '@param o.a', '@param o.b'), 'function f({ a, ...more }) {}'],
      [],
    ],
    ['another default', 'a.js', [block('@param [ms = 10]'), 'function f(ms = 20) {}'], ['stale-default']],
    ['the same default', 'a.js', [block('@param [to="a"]'), "function f(to = 'a') {}"], []],
    ['a parameter on a class that takes none', 'a.js', [block('@param size'), 'class A {}'], ['stale-param']],
    ['a parameter that a parent may take', 'a.js', [block('@param size'), 'class A extends B {}'], []],
    ['a type parameter that is gone', 'a.ts', [block('@typeParam T - Gone.'), 'interface A {}'], ['stale-param']],
    ['a type parameter that only the comment declares', 'a.js', [block('@template T'), 'class A {}'], []],
    ['a body that only throws', 'a.js', [block('@returns The size.'), 'function f() { throw failure; }'], []],
    ['an unused parameter', 'a.js', [block('@param b'), 'function f(_, b) {}'], []],
    ['an accessor', 'a.ts', ['/** A. */ class A {', '/** Its size. */', 'get size(): number { return 1; }', '}'], []],
    [
      'two tags on a line of LDoc',
      'a.lua',
      ['--- Adds.', '-- @param a Left. @param b Right.', 'function f(a, b) end'],
      [],
    ],
    [
      'a local function behind a method',
      'a.lua',
      ['--- Is.', '-- @function it:is', '-- @param class What.', 'local function is(o, k) end'],
      [],
    ],
    [
      'an argument that is never used',
      'a.sh',
      ['# Runs.', '# Arguments:', '#   $1 - A.', 'f() { :; }'],
      ['stale-param'],
    ],
    [
      'arguments that a loop takes',
      'a.sh',
      ['# Runs.', '# Arguments:', '#   $1 - A.', 'f() { for a; do :; done; }'],
      [],
    ],
  ];
  for (const [name, filename, source, expected] of cases) {
    test(name, async () => {
      const { problems } = await apply('check', filename, lines(...source));
      assert.deepEqual(
        problems.map(({ rule }) => rule),
        expected,
      );
    });
  }
});

test('any_type brings guessed types back to a whole-file run', async () => {
  const config = { spec_config: { jsdoc: { any_type: 'unknown' } } };
  assert.match(await generate('a.js', 'async function f() { return 1; }\n', config), /@returns \{Promise<unknown>\}/);
});

test('a naming slot that the user turned on prints where it would be left out', async () => {
  const config = { spec_config: { jsdoc: { slots: { function: { function: true } } } } };
  assert.match(await generate('a.js', 'Cart.prototype.drop = function () {};\n', config), /@function drop/);
});

test('a TypeScript member inherits through imports and re-exports', () => {
  const folder = folderWith({
    'core/job.ts': lines('export default interface Job {', '  /** Runs it once. */', '  run(): void;', '}'),
    'core/base.ts': lines("import type Job from './job.js';", 'export abstract class Base implements Job {}'),
    'core/index.ts': lines("export * from './index';", "export * from './base';"),
    'cron.ts': lines(
      "import {\n  Base as Parent,\n} from './core';",
      'class Cron extends Parent {',
      '  run() {}',
      '  stop() {}',
      '}',
    ),
  });
  const { stdout } = cli(folder, 'generate cron.ts');
  assert.match(stdout, /The stop description/);
  assert.doesNotMatch(stdout, /The run description/);
});

test('a tsdoc.json keeps new comments valid where older ones are not', () => {
  const source = lines(block('Opens.', '@param door Which.'), 'function open(door) {}', 'function shut(gate) {}');
  assert.match(cli(folderWith({ 'a.ts': source }), 'generate').stdout, /@param gate The/);
  assert.match(cli(folderWith({ 'a.ts': source, 'tsdoc.json': '{}' }), 'generate').stdout, /@param gate - The/);
});

test('classes that extend each other end the search for an ancestor', async () => {
  const text = await generate('a.ts', lines('class A extends B {', '  run() {}', '}', 'class B extends A {}'));
  assert.match(text, /The run description/);
});

test("LDoc's aliases come from a config.ld among the docs", () => {
  const folder = folderWith({
    'docs/config.ld': lines("tparam_alias 'window'", "alias('ret', { 'return', modifiers = { type = '$1' } })"),
    'lib/win.lua': lines(
      '--- Raises.',
      '-- @window old Which.',
      '-- @ret bool Done.',
      'function raise() return true end',
    ),
  });
  const rules = cli(folder, 'check lib').stdout.match(/(?<=error )[a-z-]+/g);
  assert.deepEqual(rules, ['stale-param']);
});
