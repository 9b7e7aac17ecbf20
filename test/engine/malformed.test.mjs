// What malformed-comment reports in each convention, and what update does about it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, lines } from '../support/engine.mjs';

const block = (rows) => ['/**', ...rows.map((row) => ` * ${row}`), ' */'];
const each = (marker) => (rows) => rows.map((row) => marker + row);
/** For each file name, a function of one parameter, `size`, under a comment with some rows. */
const SOURCES = {
  'a.js': (rows) => lines(...block(rows), 'function run(size) { return 1; }'),
  'A.java': (rows) => lines('class A {', ...block(rows), 'int run(int size) { return 1; }', '}'),
  'a.php': (rows) => lines('<?php', ...block(rows), 'function run($size) { return 1; }'),
  'a.h': (rows) => lines(...block(rows), 'int run(int size);'),
  'A.cs': (rows) => lines('class A {', ...each('/// ')(rows), 'int Run(int size) { return 1; }', '}'),
  'a.rb': (rows) => lines(...each('# ')(rows), 'def run(size) = 1'),
  'a.rs': (rows) => lines(...each('/// ')(rows), 'pub fn run(size: u8) {}'),
  'a.lua': (rows) => lines(...each('---')(rows), 'function M.run(size) return 1 end'),
  'a.py': (rows) => lines('def run(size):', '    """Runs.', '', ...each('    ')(rows), '    """', '    return 1'),
};

async function messages(file, ...rows) {
  const { problems } = await apply('check', file, SOURCES[file](rows));
  return problems.filter(({ rule }) => rule === 'malformed-comment').map(({ message }) => message);
}

for (const [file, slip, meant, ...rows] of [
  ['a.js', '@prama', undefined, '@prama {number} size How many.'],
  ['a.js', '@params', '@param', 'Runs.', '@params {number} size How many.', '@returns One.'],
  ['a.js', '@{link', '{@link', 'Like @{link walk}.', '@param size How many.', '@returns One.'],
  ['A.java', '@returns', '@return', 'Runs.', '@param size how many', '@returns one'],
  ['A.java', '{@lnik', '{@link', 'Like {@lnik #run}.', '@param size how many', '@return one'],
  ['a.php', '@retrun', '@return', '@param int $size How many.', '@retrun int'],
  ['a.h', '\\breif', '\\brief', '\\breif Runs.', '\\param size How many.', '\\return One.'],
  ['a.rb', '@raises', '@raise', '@param size [Integer] how many', '@return [Integer] one', '@raises [Error] never'],
  ['a.lua', '@parm', '@param', 'Runs.', '@parm size integer How many.', '@return integer'],
  ['a.py', ':parma', ':param', ':parma size: How many.', ':returns: One.'],
  [
    'A.cs',
    'return>',
    'returns>',
    '<summary>Runs.</summary>',
    '<param name="size">Count.</param>',
    '<return>One.</return>',
  ],
  [
    'A.cs',
    'param name="size"/',
    'paramref name="size"/',
    '<summary>Runs <param name="size"/> times.</summary>',
    '<param name="size">Count.</param>',
    '<returns>One.</returns>',
  ],
])
  test(`${file}: ${slip} is ${meant ? `a slip for ${meant}, which update fixes` : 'too far from any tag'}`, async () => {
    assert.equal((await messages(file, ...rows)).length, meant ? 1 : 0);
    const text = SOURCES[file](rows);
    if (meant) assert.equal((await apply('update', file, text)).text, text.replaceAll(slip, meant));
  });

test('what is never closed is reported once', async () => {
  assert.deepEqual(await messages('a.js', 'Like {@link walk.', '@param {number} size How many.'), [
    '"{@link" is never closed',
  ]);
  assert.deepEqual(await messages('A.java', 'Gives {@code null), or {@code 1}.'), ['"{@code" is never closed']);
  assert.deepEqual(await messages('a.rs', 'Runs `size times.', '', 'See `walk`.'), ['"`" is never closed']);
  assert.deepEqual(await messages('A.cs', '<summary>Runs a <c>loop.</summary>'), ['the element "<c>" is never closed']);
  assert.deepEqual(await messages('A.cs', '<summary>Runs.</summary></remarks>'), ['"</remarks>" closes no element']);
});

test('a parameter tag needs a name', async () => {
  const expected = ['a "@param" tag of "run" names no parameter'];
  assert.deepEqual(await messages('a.rb', '@param [Integer] the size to use'), expected);
  assert.deepEqual(await messages('a.js', '@param {number}'), expected);
});

test("code, quotes and a project's own tags are not malformed", async () => {
  for (const [file, ...rows] of [
    ['a.js', 'Skips `{@link` as in `a +', 'b`, and the ` sign.', '@hook', '@example', 'const a = `one', '', 'two`;'],
    ['a.js', "Calls `walk' first.", '```', '@parma `', '```'],
    ['A.java', '<pre>{@code', 'if (a) { b(); }', '}</pre>', 'A ` and {@custom x}.'],
    ['a.php', '@Template', '@params-checked'],
    ['a.py', ':param size: Count.', ':dtype: int', ':param echo=False: Logs.'],
    ['a.lua', '@param size integer', '@vararg any'],
    ['a.rs', 'Writes ``a ` b`` and \\`.', '', '    let odd = "`a";'],
    ['A.cs', '<summary><para>A <see cref="B{T}"/> <![CDATA[<b>]]></para></summary>'],
    ['A.cs', 'Gives a List<int>.'],
  ])
    assert.deepEqual(await messages(file, ...rows), [], rows.join('\n'));
});

test('a misspelt element is corrected at both ends, however far apart they are', async () => {
  const text = SOURCES['A.cs']([
    '<summary>Runs.</summary>',
    '<examples><list>',
    ...Array(20).fill('<item>One.</item>'),
    '</list></examples>',
  ]);
  const { text: result } = await apply('update', 'A.cs', text, { preset: 'drift' });
  assert.equal(result, text.replaceAll('examples>', 'example>'));
});
