// What counts as stale, under each preset, and what update does about it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, lines } from '../support/engine.mjs';

const DRIFT = { preset: 'drift' };
const source = (tags, signature, above = []) =>
  lines(...above, '/**', ' * Runs.', ...tags.map((tag) => ` * ${tag}`), ' */', `function run${signature} { go(); }`);
const found = async (text, config) =>
  (await apply('check', 'a.ts', text, config)).problems.map(({ severity, rule }) => `${severity} ${rule}`);
const updated = async (text, config, command = 'update') => (await apply(command, 'a.ts', text, config)).text;

test('drift reports untruths as errors, and nothing that is merely unsaid', async () => {
  const unsaid = `${source([], '<T>(a: T): T')}function bare() {}\n/** The f description */\nfunction f() {}\n`;
  assert.deepEqual(await found(unsaid, DRIFT), []);
  assert.equal(await updated(unsaid, DRIFT), unsaid);
  assert.deepEqual(await found(source(['@param a - A.'], '<T>(a: T, b: T): T'), DRIFT), ['error missing-param']);
  assert.deepEqual(await found(source(['@returns It.'], '(): void'), DRIFT), ['error stale-returns']);
});

test('rules win over the preset, and gdd still completes a comment under drift', async () => {
  const text = source([], '(a: number): number');
  assert.deepEqual(await found(text, { ...DRIFT, rules: { 'missing-returns': 'warn' } }), ['warn missing-returns']);
  assert.match(await updated(text, DRIFT, 'generate --at 1'), /@param a[^]*@returns/);
});

test('the newer rules only warn under strict', async () => {
  for (const [rule, text] of Object.entries({
    'stale-type': source(['@param {string} a - A.'], '(a: number)'),
    'stale-default': source(['@param {number} [a=1] - A.'], '(a = 2)'),
    'duplicate-param': source(['@param a - A.', '@param a - Again.'], '(a)'),
  })) {
    assert.deepEqual(await found(text), [`warn ${rule}`]);
    assert.deepEqual(await found(text, DRIFT), [`error ${rule}`]);
  }
});

test('update fixes nothing whose rule is off or skipped', async () => {
  for (const [rule, tags, signature] of [
    ['missing-param', ['@param a - A.'], '(a, b)'],
    ['missing-returns', [], '(): number'],
    ['param-order', ['@param b - B.', '@param a - A.'], '(a, b)'],
    ['stale-param', ['@param gone - Old.'], '()'],
    ['stale-type', ['@param {string} a - A.'], '(a: number)'],
  ]) {
    const [text, skipped] = [[], [`// tree-docs: skip placeholder, ${rule}`]].map((above) =>
      source(tags, signature, above),
    );
    assert.notEqual(await updated(text, undefined, 'update --prune'), text, rule);
    assert.equal(await updated(text, { rules: { [rule]: 'off' } }, 'update --prune'), text, rule);
    assert.equal(await updated(skipped, undefined, 'update --prune'), skipped, rule);
  }
});

test('a skip that names a rule leaves the others on, and one that gives a reason skips all', async () => {
  const under = (marker) => found(source(['@param gone - Old.'], '(): number', [marker]));
  assert.deepEqual(await under('/* tree-docs: skip missing-returns */'), ['error stale-param']);
  assert.deepEqual(await under('// tree-docs: skip because the syntax is odd'), []);
  const bare = '// tree-docs: skip missing-doc\nfunction bare() {}\n';
  assert.deepEqual(await found(bare), []);
  assert.equal(await updated(bare, undefined, 'generate'), bare);
});

test('a written type is replaced only when no value can have both', async () => {
  const after = async (written, declared) =>
    /\{(.*)\} a/.exec(await updated(source([`@param {${written}} a - A.`], `(a: ${declared})`)))[1];
  for (const [written, declared] of [
    ['string', 'number'],
    ['?string', 'number | boolean'],
    ['string[]', 'number[]'],
    ['number', '() => void'],
    ['Promise<string>', 'Promise<number>'],
  ])
    assert.equal(await after(written, declared), declared);
  for (const [written, declared] of [
    ['string', 'any'],
    ['Pane', 'T'],
    ['string', 'Colour'],
    ['Colour', 'string'],
    ['string', 'string | number'],
    ["'left'|'right'", 'string'],
    ['Array<string>', 'readonly string[]'],
    ['Function', '(a: string) => number[]'],
    ['Object', 'string[]'],
  ])
    assert.equal(await after(written, declared), written);
});

test('a default is stale only if both are literals of one type', async () => {
  for (const [written, declared] of [
    ['1000', '1e3'],
    ["'a'", '"a"'],
    ['10', 'LIMIT'],
    ['10', 'null'],
    ['10', '-1'],
    ["'euclid'", "'deprecated'"],
  ])
    assert.deepEqual(await found(source([`@param [a=${written}] - A.`], `(a = ${declared})`)), []);
});

test('a rename goes by a similar name, then by position, and never across types', async () => {
  const names = async (tags, signature) => (await updated(source(tags, signature))).match(/\w+ - (?!The)\w+/g);
  assert.deepEqual(await names(['@param max_size - Size', '@param colour - Hue'], '(color, fresh, maxSize)'), [
    'color - Hue',
    'maxSize - Size',
  ]);
  assert.deepEqual(await names(['@param cnt - Sum', '@param file - Where'], '(fresh, filter, other, count)'), [
    'count - Sum',
    'file - Where',
  ]);
  assert.deepEqual(await names(['@param amt - Sum'], '(cents)'), ['cents - Sum']);
  assert.deepEqual(await names(['@param size - Size'], '(fresh, maxSize)'), ['size - Size']);
  assert.deepEqual(await names(['@param path - Where'], '(srcPath, dstPath)'), ['path - Where']);
  assert.deepEqual(await names(['@param {number} tries - Count'], '(onDone: Callback)'), ['tries - Count']);
  assert.deepEqual(await names(['@param {string} mode - Mode'], '(force = false)'), ['mode - Mode']);
  assert.deepEqual(await names(['@param inplace - Overwrite'], '(copy = true)'), ['inplace - Overwrite']);
  assert.deepEqual(await found(source(['@param {size} number - Swapped.'], '(size)')), []);
  assert.deepEqual(await found(source(['@param event - Unused.'], '(_event)')), []);
});

test('the names that a parameter gathers are no old names for it', async () => {
  const typescript = source(['@param keys - Keys.', '@param argv - Values.'], '(...args)');
  assert.equal(await updated(typescript, undefined, 'update --prune'), typescript);
  const python = 'def run(*jobs, **kw):\n    """Runs.\n\n    :param timeout: Seconds.\n    """\n';
  assert.equal((await apply('update --prune', 'a.py', python)).text, python);
});

test('under drift a list may stop short of the rest', async () => {
  const text = '--- Logs.\n---@param level integer\nfunction M.log(level, ...) end\n';
  assert.equal((await apply('check', 'a.lua', text)).problems.length, 1);
  assert.deepEqual((await apply('check', 'a.lua', text, DRIFT)).problems, []);
});

test('under drift a gap counts only in a list that was meant to be whole', async () => {
  const gaps = async (listed, signature, summary = 'Runs.') => {
    const text = source(
      [...listed].map((name) => `@param ${name} - It.`),
      signature,
    ).replace('Runs.', summary);
    const { problems } = await apply('check', 'a.ts', text, DRIFT);
    if (problems.length === 0) assert.equal(await updated(text, DRIFT), text);
    return problems.filter(({ rule }) => rule === 'missing-param').map(({ message }) => message.split('"')[1]);
  };
  assert.deepEqual(await gaps('y', '(x, y)'), []);
  assert.deepEqual(await gaps('xy', '(x, y, z, w)'), []);
  assert.deepEqual(await gaps('x', '(x, y)'), ['y']);
  assert.deepEqual(await gaps('xz', '(x, y, z)'), ['y']);
  assert.deepEqual(await gaps('xq', '(x, y, z, w)'), ['y', 'z', 'w']);
  assert.deepEqual(await gaps('x', '(x, depth)', 'Digs to the given depth.'), []);
  assert.deepEqual(await gaps('x', '(x, from)', 'Reads from the file.'), ['from']);
  assert.deepEqual(await gaps('x', '(x, from)', 'Starts at `from`.'), []);
});

test('under drift order matters only among required positional parameters', async () => {
  const [x, y, z] = ['x', 'y', 'z'].map((name) => `@param ${name} - It.`);
  assert.deepEqual(await found(source([x, z, y], '(x, y = 1, z?)'), DRIFT), []);
  assert.deepEqual(await found(source([x, z, y], '(x, y = 1, z?)')), ['error param-order']);
  assert.equal(await updated(source([z, y, x], '(x, y, z?)'), DRIFT), source([z, x, y], '(x, y, z?)'));
  const python = (signature) =>
    `def run(${signature}):\n    """Runs.\n\n    :param y: It.\n    :param x: It.\n    """\n`;
  const count = async (signature) => (await apply('check', 'a.py', python(signature), DRIFT)).problems.length;
  assert.deepEqual([await count('x, y'), await count('*, x, y'), await count('*rest, x, y')], [1, 0, 0]);
});

test('two tags whose texts name each other are reported, and stay where they are', async () => {
  const text = source(['@param host - The guest to greet.', '@param guest - The host who greets.'], '(guest, host)');
  assert.deepEqual(await found(text), ['error param-order']);
  assert.equal(await updated(text), text);
});

test('unattended, position shows a rename only as the single difference; at the cursor it shows more', async () => {
  const tags = ['@param row - First', '@param col - Second'];
  const names = async (signature, command) =>
    (await updated(source(tags, signature), undefined, command)).match(/\w+ - (?!The)\w+/g).join();
  assert.equal(await names('(row, east)'), 'row - First,east - Second');
  assert.equal(await names('(north, east)'), 'row - First,col - Second');
  assert.equal(await names('(row, east, up)'), 'row - First,col - Second');
  assert.equal(await names('(row, _)'), 'row - First,col - Second');
  assert.equal(await names('(north, east)', 'generate --at 1'), 'north - First,east - Second');
  assert.equal(await names('(row, east, up)', 'generate --at 1'), 'row - First,east - Second');
  assert.equal(await names('(up, row, east)', 'generate --at 1'), 'row - First,east - Second');
});

test('a name with one word respelled is a rename, beside another new parameter too', async () => {
  const after = (old, fresh) => updated(source([`@param ${old} - Mine`], `(other, ${fresh})`));
  assert.match(await after('pull_attraction', 'pull_action'), /pull_action - Mine/);
  assert.match(await after('encode_key', 'decode_key'), /encode_key - Mine/);
});

test('under drift the filler that update writes stays in sight, unless the whole comment is generated', async () => {
  const filled = await updated(source(['@param x - It.'], '(x, y)'), DRIFT);
  assert.deepEqual(await found(filled, DRIFT), ['warn placeholder']);
  assert.deepEqual(
    await found(source(['@param q - The query param', '@returns The result'], '(q): number'), DRIFT),
    [],
  );
  assert.deepEqual(await found(await updated('function run(x) {}\n', DRIFT, 'generate'), DRIFT), []);
});

test('under drift a file whose comments did not parse gets one warning', async () => {
  assert.deepEqual(
    await found('function a(x,, y) {}\n\nfunction b(x,, y) {}\n/** Runs. */\nfunction c(x,, y) {}\n', DRIFT),
    ['warn syntax'],
  );
});

test('a message says which value is in the code and which in the comment', async () => {
  const { problems } = await apply('check', 'a.ts', source(['@param {string} [x=1] - It.'], '(x: number = 2)'));
  assert.deepEqual(
    problems.map(({ message }) => message.replace(/.* has the /, '')),
    ['type number in the code, but string in the comment', 'default 2 in the code, but 1 in the comment'],
  );
});

test('a parameter whose default says "deprecated" needs no tag', async () => {
  const rules = async (value) => {
    const text = `def run(a, b=${value}):\n    """Runs.\n\n    :param a: Rows.\n    """\n`;
    return (await apply('check', 'a.py', text, DRIFT)).problems.map(({ rule }) => rule);
  };
  for (const value of ['"deprecated"', 'utils.DEPRECATED']) assert.deepEqual(await rules(value), []);
  assert.deepEqual(await rules('"fast"'), ['missing-param']);
});

test('a name that the compiler made up for a declaration contradicts no tag', async () => {
  const declared = '/** @param feature - It. */\ndeclare const pick: (arg0: Feature) => void;\n';
  assert.deepEqual(await found(declared, DRIFT), []);
  assert.equal(await updated(declared, DRIFT), declared);
  const written = source(['@param feature - It.'], '(arg0)');
  // A person wrote this name, so only `drift` lets the tag stand.
  assert.deepEqual(await found(declared), []);
  assert.deepEqual(await found(written), ['error stale-param', 'error missing-param']);
  assert.deepEqual(await found(written, DRIFT), []);
});

test('kernel-doc calls the member of a struct a member', async () => {
  const text = lines('/**', ' * struct box - a box', ' * @old: gone', ' */', 'struct box {', '};');
  const { problems } = await apply('check', 'a.h', text, DRIFT);
  assert.deepEqual(
    problems.map(({ message }) => message),
    ['"box" has no member "old"'],
  );
});

test('a bare mixed result claims no value', async () => {
  const rules = async (tag) =>
    (await apply('check', 'a.php', `<?php\n/** ${tag} */\nfunction run() { go(); }\n`, DRIFT)).problems.length;
  assert.equal(await rules('@return mixed'), 0);
  assert.equal(await rules('@return mixed The row.'), 1);
});

test("a record's compact constructor need not repeat its components", async () => {
  const text = lines(
    '/**',
    ' * A size.',
    ' * @param width across',
    ' */',
    'record Size(int width) {',
    '/** Checks it. */',
    'Size {}',
    '}',
  );
  assert.deepEqual((await apply('check', 'Size.java', text)).problems, []);
});

test('PHP: a variadic keeps its spelling, and its type is that of one argument', async () => {
  const php = (tag) => `<?php\n/**\n * Runs.\n * @param ${tag} Keys.\n */\nfunction run(int ...$ids) {}\n`;
  const after = async (tag) => (await apply('update --prune', 'a.php', php(tag))).text;
  assert.equal(await after('int $ids,...'), php('int $ids,...'));
  assert.equal(await after('int $id,...'), php('int $ids,...'));
  assert.equal(await after('int[] $ids'), php('int[] $ids'));
  assert.equal(await after('int[] ...$ids'), php('int ...$ids'));
});

test('a first argument replaces "None"', async () => {
  const shell = (row) => lines('# Greets.', '# Arguments:', `#   ${row}`, 'greet() {', '  echo "$1"', '}');
  assert.equal((await apply('update', 'a.sh', shell('None'))).text, shell('$1 - The $1 param'));
});

test('LuaCATS: a field that one class lists twice is a duplicate, unless it is a function', async () => {
  const rules = async (...rows) =>
    (await apply('check', 'a.lua', lines(...rows.map((row) => `---@${row}`)), DRIFT)).problems.map(({ rule }) => rule);
  assert.deepEqual(await rules('class A', 'field size integer', 'field private size? string'), ['duplicate-param']);
  assert.deepEqual(await rules('class A', 'field size integer', 'class B', 'field size integer'), []);
  assert.deepEqual(await rules('class A', 'field on fun(a: 1)', 'field on fun(a: 2)'), []);
});

test("under drift a parameter that a parent's constructor documents is no gap", async () => {
  const type = (head, name, parameters) =>
    lines(
      `class ${head} {`,
      '  /**',
      '   * Makes one.',
      `   * @param ${name} - It.`,
      '   */',
      `  constructor(${parameters}) {}`,
      '}',
    );
  const withParent = (name) => found(type('Base', name, name) + type('Box extends Base', 'size', 'size, label'), DRIFT);
  assert.deepEqual(await withParent('label'), []);
  assert.deepEqual(await withParent('colour'), ['error missing-param']);
});

test("under drift Ruby's keywords may come in any order", async () => {
  const ruby = (parameters) =>
    lines('# @param y [Integer] down', '# @param x [Integer] across', `def run(${parameters}) = 1`);
  assert.equal((await apply('check', 'a.rb', ruby('x:, y:'), DRIFT)).problems.length, 0);
  assert.equal((await apply('check', 'a.rb', ruby('x, y'), DRIFT)).problems.length, 1);
});

test('update never overwrites the first word of a sentence under a tag without a name', async () => {
  for (const config of [undefined, DRIFT]) {
    for (const tags of [
      ['@param {Object}', '       The Object to read.'],
      ['@param {Object} A Map of sizes.'],
      ['@param {Object} Settings used by the pump.'],
      ['@param {Object} list of sizes'],
    ]) {
      const text = source(tags, '(target)');
      assert.equal(await updated(text, config, 'update --prune'), text);
      assert.notDeepEqual(await found(text, config), []);
    }
    for (const tag of ['@param Target The thing.', '@param Goal - The target.', '@param goal the target'])
      assert.match(await updated(source([tag], '(target)'), config), /@param target /);
  }
  assert.match(await updated(source(['@param goal what target'], '(target)')), /@param target /);
});

test('drift accepts a gap that most comments of the file leave, if at least three do', async () => {
  const omits = source(['@param id - Which.'], '(id, options = {})');
  const lists = source(['@param id - Which.', '@param options - How.'], '(id, options = {})');
  const file = (...parts) => parts.map((part, index) => part.replace('run', `run${index}`)).join('');
  const gaps = async (text, config) => (await found(text, config)).filter((each) => each.endsWith('missing-param'));
  const habitual = file(omits, omits, omits, lists);
  assert.deepEqual(await found(habitual, DRIFT), []);
  assert.equal(await updated(habitual, DRIFT), habitual);
  assert.equal((await gaps(habitual)).length, 3);
  assert.equal((await gaps(file(omits, omits), DRIFT)).length, 2);
  assert.equal((await gaps(file(omits, omits, omits, lists, lists, lists), DRIFT)).length, 3);
  assert.equal((await gaps(file(omits, omits, omits, omits.replace('options', 'limit')), DRIFT)).length, 1);
});

test("drift lets a constructor's comment describe the new object", async () => {
  const returns = '/// <returns>The tank.</returns>';
  const text = lines('class Tank {', returns, 'public Tank() { Go(); }', returns, 'public void Fill() { Go(); }', '}');
  const rows = async (config) =>
    (await apply('check', 'A.cs', text, config)).problems
      .filter(({ rule }) => rule === 'stale-returns')
      .map(({ line }) => line);
  assert.deepEqual(await rows(DRIFT), [4]);
  assert.deepEqual(await rows(), [2, 4]);
});
