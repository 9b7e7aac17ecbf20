import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TSDocParser } from '@microsoft/tsdoc';
import { apply, lines } from '../support/engine.mjs';

const convert = (filename, text, to, config) => apply(`convert --to ${to}`, filename, text, config);

/** Checks the result, that nothing was left, and that a second run changes nothing. */
async function converts(filename, before, to, after) {
  const { text, warnings } = await convert(filename, before, to);
  assert.deepEqual(warnings, []);
  assert.equal(text, after);
  assert.equal((await convert(filename, after, to)).count, 0);
}

async function leaves(filename, source, to, reason) {
  const { text, warnings, unconverted } = await convert(filename, source, to);
  assert.equal(text, source);
  assert.equal(unconverted, 1);
  assert.match(warnings[0], reason);
}

const python = (...body) =>
  lines(
    'def cut(path, size=4, *rest):',
    '    """Cuts a file.',
    '',
    ...body.map((line) => line && `    ${line}`),
    '    """',
  );

const SAME = {
  google: python(
    'Args:',
    '    path (str): The file,',
    '        as in::',
    '',
    '            cut("a")',
    '    size (int, optional): Bytes. Defaults to 4.',
    '    *rest: Ignored.',
    '    gone: No longer there.',
    '',
    'Yields:',
    '    list of bytes: A piece.',
    '',
    'Raises:',
    '    OSError: If it is locked.',
    '',
    'Examples:',
    '    >>> for piece in cut("a"):',
    '    ...     print(piece)',
  ),
  numpy: python(
    'Parameters',
    '----------',
    'path : str',
    '    The file,',
    '    as in::',
    '',
    '        cut("a")',
    'size : int, optional',
    '    Bytes. Defaults to 4.',
    '*rest',
    '    Ignored.',
    'gone',
    '    No longer there.',
    '',
    'Yields',
    '------',
    'list of bytes',
    '    A piece.',
    '',
    'Raises',
    '------',
    'OSError',
    '    If it is locked.',
    '',
    'Examples',
    '--------',
    '>>> for piece in cut("a"):',
    '...     print(piece)',
  ),
  sphinx: python(
    ':param path: The file,',
    '    as in::',
    '',
    '        cut("a")',
    ':type path: str',
    ':param size: Bytes. Defaults to 4.',
    ':type size: int, optional',
    ':param \\\\*rest: Ignored.',
    ':param gone: No longer there.',
    ':yields: A piece.',
    ':ytype: list of bytes',
    ':raises OSError: If it is locked.',
    '',
    '.. rubric:: Examples',
    '',
    '>>> for piece in cut("a"):',
    '...     print(piece)',
  ),
};

for (const from of Object.keys(SAME))
  for (const to of Object.keys(SAME))
    test(`${from} to ${to}, also with CRLF and a byte-order mark`, async () => {
      const foreign = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
      await converts('a.py', SAME[from], to, SAME[to]);
      await converts('a.py', foreign(SAME[from]), to, foreign(SAME[to]));
    });

for (const [name, to, before, after] of [
  [
    'a result without a type gets none',
    'numpy',
    ['Returns:', '    The size.'],
    ['Returns', '-------', ':', '    The size.'],
  ],
  [
    'several results keep their names',
    'google',
    ['Returns', '-------', 'head : str', '    The start.', 'int', '    The rest.'],
    ['Returns:', '    head (str): The start.', '    int: The rest.'],
  ],
  [
    'Sphinx lists several results',
    'sphinx',
    ['Returns', '-------', 'head : str', '    The start.', 'int', '    The rest.'],
    [':returns:', '    * **head** (str) -- The start.', '    * (int) -- The rest.'],
  ],
  [
    'names that share a text get a field each',
    'sphinx',
    ['Parameters', '----------', 'path, size', '    Where.'],
    [':param path: Where.', ':param size: Where.'],
  ],
  [
    'a colon does not end a type early',
    'google',
    ['Parameters', '----------', 'size : int, default: 4', '    Bytes.'],
    ['Args:', '    size (int, default=4): Bytes.'],
  ],
  [
    'prose below the fields moves above the sections',
    'numpy',
    [':param int size=4: Bytes.', '', '.. deprecated:: 2.0', '   Use split.'],
    ['.. deprecated:: 2.0', '   Use split.', '', 'Parameters', '----------', 'size=4 : int', '    Bytes.'],
  ],
  ['a default value stays beside its name', 'google', [':param size=4: Bytes.'], ['Args:', '    size=4: Bytes.']],
  [
    'both Sphinx fields of a parameter name it alike',
    'sphinx',
    ['Args:', '    size=4 (int): Bytes.'],
    [':param size=4: Bytes.', ':type size=4: int'],
  ],
  [
    'a directive, or text after two blank lines, is no part of a list',
    'google',
    ['Parameters', '----------', 'size', '    Bytes.', '', '', 'It is slow.', '', '.. versionadded:: 2'],
    ['Args:', '    size: Bytes.', '', '', 'It is slow.', '', '.. versionadded:: 2'],
  ],
  [
    'a list or a directive keeps its indent',
    'google',
    [':param size:', '  - one', '    more', '  - two', ':param path: .. versionadded:: 2', '      At last.'],
    [
      'Args:',
      '    size:',
      '        - one',
      '          more',
      '        - two',
      '    path:',
      '        .. versionadded:: 2',
      '            At last.',
    ],
  ],
  [
    'text starts below its name where the line would be too long',
    'google',
    ['Parameters', '----------', 'size : int, optional', `    ${'x'.repeat(65)}`],
    ['Args:', '    size (int, optional):', `        ${'x'.repeat(65)}`],
  ],
  [
    'a section that is indented too far',
    'sphinx',
    ['More.', '', '    Args:', '        size: Bytes.'],
    ['More.', '', ':param size: Bytes.'],
  ],
  [
    'a type that goes on after a backslash',
    'google',
    ['Parameters', '----------', 'size : int or \\', '        None', '    Bytes.'],
    ['Args:', '    size (int or None): Bytes.'],
  ],
  [
    'attributes and notes',
    'sphinx',
    ['Attributes:', '    size (int): Bytes.', '', 'Note:', '    It is slow.'],
    [':ivar size: Bytes.', ':vartype size: int', '', '.. note::', '', '    It is slow.'],
  ],
  [
    'a docstring that mixes conventions',
    'numpy',
    [':param size: Bytes.', '', 'Returns:', '    int: The count.'],
    ['Parameters', '----------', 'size', '    Bytes.', '', 'Returns', '-------', 'int', '    The count.'],
  ],
])
  test(name, () => converts('a.py', python(...before), to, python(...after)));

test('the docstrings of a module and of an attribute convert, unless they are skipped', () =>
  converts(
    'a.py',
    lines(
      '""":var size: Bytes."""',
      'size = 1',
      '""":raises Full: Never."""',
      '# tree-docs: skip',
      'def f(a):',
      '    """:param a: One."""',
    ),
    'google',
    lines(
      ...['"""', 'Attributes:', '    size: Bytes.', '"""', 'size = 1', '"""', 'Raises:', '    Full: Never.', '"""'],
      ...['# tree-docs: skip', 'def f(a):', '    """:param a: One."""'],
    ),
  ));

const LUA_FUNCTION = ['function M.cut(path, size, names)', '  return 1, 2', 'end'];

test('LDoc to LuaCATS', () =>
  converts(
    'a.lua',
    lines(
      ...[
        '--- Cuts a file.',
        '-- @param path [in] the file',
        '-- @int[opt=4] size bytes',
        '-- @tparam ?{string,...} names of',
      ],
      ...['--   the pieces', '-- @return both counts', '-- @usage cut("a")', ...LUA_FUNCTION],
    ),
    'luacats',
    lines(
      ...['--- Cuts a file.', '---@param path any # [in] the file', '---@param size? integer bytes (default: `4`)'],
      ...[
        '---@param names string[]? of',
        '---   the pieces',
        '---@return any ... # both counts',
        '---@usage cut("a")',
        ...LUA_FUNCTION,
      ],
    ),
  ));

test("LDoc's `@class function` does not declare a class in LuaCATS", () =>
  converts(
    'a.lua',
    lines('--- Cuts.', '-- @int size', '-- @class function', '-- @name cut', ...LUA_FUNCTION),
    'luacats',
    lines('--- Cuts.', '---@param size integer', '---@function cut', ...LUA_FUNCTION),
  ));

test("LDoc's classes become those of LuaCATS, and come back", async () => {
  const code = (header, type, result) =>
    lines(...header, '', '--- A piece.', type, 'local M = {}', '', '--- Cuts.', result, ...LUA_FUNCTION);
  const ldoc = (type) =>
    code(['--- Files.', '-- @copyright 2020', '-- @classmod io.File'], '-- @type Piece', `-- @treturn ${type}`);
  const luacats = (type) =>
    code(
      ['--- Files.', '---@copyright 2020', '---@classmod io.File', `---@class ${type}`],
      '---@class Piece',
      `---@return ${type}`,
    );
  for (const type of ['File', 'io.File']) {
    await converts('a.lua', ldoc(type), 'luacats', luacats(type));
    await converts('a.lua', luacats(type), 'luadoc', ldoc(type));
  }
});

test('a `@type` that declares no class is not touched', async () => {
  const source = lines('--- The name.', '-- @type string', 'M.name = {}', '---@type File', 'M.file = {}');
  await converts('a.lua', source, 'luacats', source);
});

for (const [name, before, after, code = 'function M.cut(path) return 1 end'] of [
  ["Lua's file handle", '@tparam ?file path', '@param path file*|nil'],
  ['a function with its parameters', '@tparam function(a,b) path', '@param path fun(a,b)'],
  ['any number of results', '@treturn ... the pieces', '@return any ... # the pieces'],
  ['results that a call unpacks', '@return all', '@return any ... # all', 'function M.f(t) return table.unpack(t) end'],
  ['results that are passed on', '@return all', '@return any ... # all', 'function M.f(...) return ... end'],
  ['the one result of a call', '@return it', '@return any # it', 'function M.f(t) return tostring(t) end'],
  ['a stale name', '@int gone', '@param gone integer'],
  ['a path that ends like a tag', '@string path as in a\\file.txt', '@param path string as in a\\file.txt'],
])
  test(`LDoc to LuaCATS: ${name}`, () =>
    converts('a.lua', lines('--- Cuts.', `-- ${before}`, code), 'luacats', lines('--- Cuts.', `---${after}`, code)));

test('LuaCATS to LDoc', () =>
  converts(
    'a.lua',
    lines(
      '---@param path any the file',
      '---@param size? fun(a: string): integer',
      '---@return integer count # of pieces',
      ...LUA_FUNCTION,
    ),
    'luadoc',
    lines(
      '---',
      '-- @param path the file',
      '-- @tparam[opt] fun(a:string):integer size',
      '-- @treturn int count of pieces',
      ...LUA_FUNCTION,
    ),
  ));

test("Doxygen's two forms, with the comments that stand alone", async () => {
  const text = ['@brief Cuts.', '', '@code', '  cut(1);', '@endcode', '@param[in] size Bytes.'];
  const around = (header, comment) =>
    lines('/** Copyright (c) 2020 */', '', header, '', ...comment, 'int cut(int size); ///< Old.');
  const block = around('/** @file */', ['/**', ...text.map((line) => ` * ${line}`.trimEnd()), ' */']);
  const slashes = around(
    '/// @file',
    text.map((line) => `/// ${line}`.trimEnd()),
  );
  await converts('a.h', block, 'doxygen_line', slashes);
  await converts('a.h', slashes, 'doxygen', block);
});

test('JSDoc to TSDoc, which its own parser accepts', async () => {
  const code = 'function cut<T>(path: T, size = 4): number {}';
  const before = [
    '@template T the kind',
    '@param {T} path the file',
    '@param {number} [size=4] - bytes',
    '@return {number} the count',
    '@throws {RangeError} if empty',
  ];
  const after = [
    '@typeParam T - the kind',
    '@param path - the file',
    '@param size - bytes (default: `4`)',
    '@returns the count',
    '@throws {@link RangeError} if empty',
  ];
  const comment = (tags) => lines('/**', ' * Cuts.', ...tags.map((tag) => ` * ${tag}`), ' */');
  await converts('a.ts', comment(before) + lines(code), 'tsdoc', comment(after) + lines(code));
  assert.deepEqual(new TSDocParser().parseString(comment(after)).log.messages, []);
});

for (const [filename, source, to, reason] of [
  ['a.py', `@click.command()\n${SAME.google}`, 'numpy', /^a\.py:3: .*"cut" is not converted: it is live/],
  ['a.py', lines('"""Cuts.', '', ':param a: One.', '"""', 'docopt(__doc__)'), 'google', /it is live/],
  [
    'a.py',
    python(':param path: One.', '', 'On Windows only:', '', ':param size: Two.'),
    'numpy',
    /text between the items/,
  ],
  [
    'a.py',
    python('Parameters', '----------', 'size : int', 'the number of bytes'),
    'google',
    /not understood as an item/,
  ],
  ['a.py', python('Parameters', '----------', 'size', '', 'It is slow.'), 'google', /napoleon reads "It is slow\."/],
  ['a.py', python('Parameters', '----------', 'path', '', '', 'size'), 'google', /two blank lines/],
  ['a.py', python('Args:', '    path: One.', '     size: Two.'), 'numpy', /one column deeper/],
  ['a.py', python(':param size: With these', '  arguments:', '', '    a, b'), 'google', /would become a heading/],
  ['a.py', python(':param size=(1, 2): Bytes.'), 'google', /cannot stand beside a name/],
  ['a.py', python(':returns: One of: a, b'), 'google', /would not read back the same/],
  ['a.py', python('Args:', '    path: One.', '', '%(options)s'), 'numpy', /the program fills in/],
  ['a.py', python('Write::', '', '    :param size: Bytes.'), 'google', /in a quoted block/],
  ['a.py', python('Methods:', '    run(a): Runs.'), 'sphinx', /no field for "method"/],
  ['a.py', python(':param size: Bytes.').replace('Cuts a file.', 'Cuts\na file.'), 'google', /different margins/],
  ['a.lua', lines('--- Cuts.', '-- @int path.size bytes', ...LUA_FUNCTION), 'luacats', /the member "path.size"/],
  ['a.lua', lines('--- Cuts.', '-- @int size bytes', '-- @function cut'), 'luacats', /needs a function below/],
  ['a.lua', lines('--- Cuts.', '-- @int size bytes', '-- luacheck: ignore', ...LUA_FUNCTION), 'luacats', /a directive/],
  ['a.lua', lines('--- Cuts.', '-- @int first', 'function cut(...) end'), 'luacats', /no form for "first"/],
  ['a.lua', lines('--- Cuts.', '-- @function File:cut', '-- @int at', ...LUA_FUNCTION), 'luacats', /no form for "at"/],
  ['a.lua', lines('--- Cuts.', '-- @tparam int/string size', ...LUA_FUNCTION), 'luacats', /the type "int\/string"/],
  ['a.lua', lines('--- Files.', '-- @classmod File', 'local os = require("os")'), 'luacats', /would become the class/],
  ['a.lua', lines('---@generic T', '---@param path T', ...LUA_FUNCTION), 'luadoc', /no form for this @generic/],
  ['a.c', lines('/// Matches a/*/b.', 'int cut(void);'), 'doxygen', /cannot hold/],
  ['a.c', lines('/** Cuts C:\\', ' */', 'int cut(void);'), 'doxygen_line', /backslash/],
  ['a.c', lines('/** Cuts. */ int cut(void);'), 'doxygen_line', /code follows/],
  ['a.c', lines('/// @name Cutting', '/** Cuts. */', 'int cut(void);'), 'doxygen_line', /would join/],
  [
    'a.ts',
    lines('/** @param {string} path the file */', 'function cut(path) {}'),
    'tsdoc',
    /signature does not give \{string\}/,
  ],
  ['a.ts', lines('/** @param [path] the file */', 'function cut(path: string) {}'), 'tsdoc', /no optional mark/],
  ['a.ts', lines('/** @yields {number} a size */', 'function* cut() {}'), 'tsdoc', /no @yields/],
])
  test(`a comment is left: ${reason.source}`, () => leaves(filename, source, to, reason));

test('two block comments do not become one run of line comments', async () => {
  const { text } = await convert(
    'a.c',
    lines('/** @name Cutting */', '/** Cuts. */', 'int cut(void);'),
    'doxygen_line',
  );
  assert.equal(text, lines('/** @name Cutting */', '/// Cuts.', 'int cut(void);'));
});

test('each piece of a comment that a conditional cuts converts', () =>
  converts(
    'a.c',
    lines('/// Cuts.', '#if FAST', '/// Quickly.', '#endif', '/// At once.', 'int cut(void);'),
    'doxygen',
    lines('/** Cuts. */', '#if FAST', '/** Quickly. */', '#endif', '/** At once. */', 'int cut(void);'),
  ));

test("a user's spec converts as the one that it extends", async () => {
  const config = { specs: { mine: { extends: 'numpy' } } };
  assert.equal((await convert('a.py', SAME.google, 'mine', config)).text, SAME.numpy);
});
