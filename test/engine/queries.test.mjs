import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { generate, lines } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';

const { listEntries } = createRequire(import.meta.url)('tree-docs');

/** A config with these queries, by language. */
const withQueries = (queries) => ({
  query_paths: [
    folderWith(Object.fromEntries(Object.entries(queries).map(([name, text]) => [`${name}/docs.scm`, text]))),
  ],
});
const entriesOf = (text, queries) => listEntries(text, { filename: 'a.js', config: withQueries(queries) });
const namesOf = async (text, queries) => (await entriesOf(text, queries)).map(({ name }) => name);

const FUNCTION = '(function_declaration name: (_) @function.name) @function.definition';
const SOURCE = lines('function a1() {', '  function ab() {}', '}', 'export function c_d() {}');

for (const [predicate, expected] of [
  ['eq? @function.name "ab"', ['ab']],
  ['any-of? @function.name "a1" "c_d"', ['a1', 'c_d']],
  ['match? @function.name "^a\\\\d+$"', ['a1']],
  ['match? @function.name "\\\\c^(AB|C_D)>"', ['ab', 'c_d']],
  ['lua-match? @function.name "^%l%p"', ['c_d']],
  ['contains? @function.name "b"', ['ab']],
  ['contains? @function.name "a" "1"', ['a1']],
  ['has-parent? @function.definition export_statement', ['c_d']],
  ['has-ancestor? @function.definition statement_block', ['ab']],
]) {
  test(`#${predicate} and its not- form`, async () => {
    assert.deepEqual(await namesOf(SOURCE, { javascript: `(${FUNCTION} (#${predicate}))` }), expected);
    assert.deepEqual(
      await namesOf(SOURCE, { javascript: `(${FUNCTION} (#not-${predicate}))` }),
      ['a1', 'ab', 'c_d'].filter((name) => !expected.includes(name)),
    );
  });
}

const LISTS = lines('function none() {}', 'function same(a, a) {}', 'function mixed(a, b) {}', 'function other(b) {}');

for (const [predicate, expected] of [
  ['eq? @_each "a"', ['none', 'same']],
  ['not-eq? @_each "a"', ['mixed', 'other']],
  ['any-eq? @_each "a"', ['none', 'same', 'mixed']],
  ['not-any-eq? @_each "a"', ['other']],
  ['any-not-eq? @_each "a"', ['mixed', 'other']],
  ['any-of? @_each "a"', ['none', 'same', 'mixed']],
  ['not-any-of? @_each "a"', ['other']],
  ['any-match? @_each "^b"', ['none', 'mixed', 'other']],
  ['any-contains? @_each "b" "c"', ['none', 'mixed', 'other']],
]) {
  test(`#${predicate} on a capture that is absent or repeated`, async () => {
    const each = '[(formal_parameters "(" . ")") (formal_parameters . (_) @_each . (_)? @_each .)]';
    const javascript = `((function_declaration name: (_) @function.name ${each}) @function.definition (#${predicate}))`;
    assert.deepEqual(await namesOf(LISTS, { javascript }), expected);
  });
}

for (const [directives, expected] of [
  ['(#gsub! @function.name "^éget_(%l)" "%1%1")', 'nname'],
  ['(#offset! @function.name 0 2 0 -1)', 'get_nam'],
  ['(#offset! @function.name 0 0 1 -12) (#gsub! @function.name "%s" "")', 'éget_name(first'],
  ['(#offset! @function.name 0 6 0 0) (#gsub! @function.name "a" "o")', 'nome'],
]) {
  test(`${directives} changes the capture's text`, async () => {
    const javascript = `(${FUNCTION} ${directives})`;
    const [{ properties }] = await entriesOf('function éget_name(\n  first) {}\n', { javascript });
    assert.equal(properties.name, expected);
  });
}

test('a predicate in a comment or a string is only text', async () => {
  const javascript = `; (#nothing? "\n(${FUNCTION} (#not-eq? @function.name "(#eq? ;") (#eq? @function.name "ab"))`;
  assert.deepEqual(await namesOf(SOURCE, { javascript }), ['ab']);
});

test('a query replaces the built-in one, extends it, or inherits', async () => {
  const text = lines('class A {}', 'function f() {}', 'here: for (;;) {}');
  const label = '(labeled_statement label: (_) @label.name) @label.definition';
  assert.deepEqual(await namesOf(text, { javascript: label }), ['here']);
  assert.deepEqual(await namesOf(text, { javascript: `; extends\n${label}` }), ['A', 'f', 'here']);
  const cyclic = { javascript: '; inherits: one,two', one: label, two: `; inherits: javascript\n${FUNCTION}` };
  assert.deepEqual(await namesOf(text, cyclic), ['f', 'here']);
});

test('matches merge by definition, in lists at any depth, and the first capture wins', async () => {
  const javascript = `${FUNCTION}
    ((function_declaration) @function.definition (#set! function.note "set"))
    (function_declaration (formal_parameters (_) @function.first)) @function.definition
    (function_declaration (formal_parameters (array_pattern) @function.rows.definition)) @function.definition
    (function_declaration
      (formal_parameters (array_pattern (identifier) @function.rows.cells.definition) @function.rows.definition)
    ) @function.definition`;
  const [{ properties }] = await entriesOf('function f([a, b], []) {}\n', { javascript });
  assert.deepEqual([properties.name, properties.note, properties.first], ['f', 'set', '[a, b]']);
  assert.deepEqual(properties.rows, [
    { definition: '[a, b]', cells: [{ definition: 'a' }, { definition: 'b' }] },
    { definition: '[]' },
  ]);
});

test('start_point and end_point place the lines around the signature', async () => {
  const javascript = `${FUNCTION}
    (export_statement (function_declaration) @function.definition) @function.start_point
    ((function_declaration body: (_) @function.end_point) @function.definition
      (#set! function.end_point.position "start"))`;
  const line = (text) => ({ implicit: true, text });
  const jsdoc = { templates: { function: ['a', '%content%', 'b'] }, processors: { a: line('// a'), b: line('// b') } };
  assert.equal(
    await generate('a.js', 'export default\nfunction f(\n) {\n}\n', {
      ...withQueries({ javascript }),
      spec_config: { jsdoc },
    }),
    '// a\nexport default\nfunction f(\n) {\n// b\n}\n',
  );
});

for (const [fault, query, message] of [
  ['an unknown node', '(no_such_node) @a.definition', /docs\.scm:3\b.*no_such_node/],
  ['an unknown predicate', `(${FUNCTION} (#lua-mach? @function.name "a"))`, /docs\.scm:3\b.*"lua-match\?"/],
  ['an unsupported pattern', `(${FUNCTION}\n(#match? @function.name "%23l"))`, /docs\.scm:4\b.*"%2" is not supported/],
  ['a broken pattern', `(${FUNCTION} (#match? @function.name "@a"))`, /docs\.scm:3\b.*Write "\[@\]"/],
  ['a balanced Lua pattern', `(${FUNCTION} (#lua-match? @function.name "%b()"))`, /docs\.scm:3\b.*"%b"/],
  ['an unsupported directive', `(${FUNCTION}\n\n(#trim! @function.name))`, /docs\.scm:5\b.*#trim!/],
  ['a moved definition', `(${FUNCTION} (#offset! @function.definition 1 0 0 0))`, /docs\.scm:3\b.*cannot move/],
  ['a predicate of another tool', `(${FUNCTION} (#is-not? local))`, /docs\.scm:3\b.*#is-not\?/],
  ['an open parenthesis', '(identifier @a.definition', /docs\.scm:3\b/],
]) {
  test(`${fault} is reported with its file and line`, () =>
    assert.rejects(entriesOf(SOURCE, { javascript: `; extends\n\n${query}` }), message));
}

test('a whole language comes from a grammar, a query and a spec', () => {
  const folder = folderWith({
    'grammars/css.wasm': readFileSync('node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-css.wasm'),
    'queries/css/docs.scm': '(rule_set (selectors) @rule.name) @rule.definition',
    'tree-docs.config.json': {
      languages: { css: { grammar: 'grammars/css.wasm', extensions: ['.css'], spec: 'cssdoc' } },
      query_paths: ['queries'],
      specs: { cssdoc: { templates: { rule: ['a'] }, processors: { a: { implicit: true, text: '/* A rule. */' } } } },
    },
    'styles/a.css': '/* Mine. */\na {}\nb {}\n',
  });
  assert.equal(cli(`${folder}/styles`, 'generate --write').status, 0);
  assert.equal(readFileSync(`${folder}/styles/a.css`, 'utf8'), '/* Mine. */\na {}\n/* A rule. */\nb {}\n');
});

test('a grammar that is missing or no WebAssembly is named', () => {
  for (const grammar of ['gone.wasm', 'a.zig']) {
    const languages = { zig: { grammar, extensions: ['zig'], spec: 'godoc' } };
    const { status, stderr } = cli(folderWith({ 'tree-docs.config.json': { languages }, 'a.zig': 'a' }), 'generate');
    assert.match(stderr, new RegExp(`^error: .*grammar.*${grammar}`));
    assert.equal(status, 2);
  }
});

test("a letter of two UTF-16 units is whole wherever the parser's chunk ends", async () => {
  for (let padding = 2030; padding < 2040; padding += 1)
    assert.deepEqual(await namesOf(`${' '.repeat(padding)}function aa𝒳b() {}\n`, {}), ['aa𝒳b']);
});
