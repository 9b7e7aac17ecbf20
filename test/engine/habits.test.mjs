import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { apply, generate, lines } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';

/** Some documented definitions, each with a name of its own in place of NAME. */
const times = (count, text) => Array.from({ length: count }, (_, index) => text.replace('NAME', `f${index}`)).join('');

/** The lines that `gdd` adds to a bare definition below others. A whole-file run must add the same. */
async function added(filename, above, bare, config) {
  const before = above + bare;
  const { text } = await apply(`generate --at ${above.split('\n').length}`, filename, before, config);
  if (!filename.endsWith('.js')) assert.equal(await generate(filename, before, config), text);
  const code = bare.split('\n');
  return lines(
    ...text
      .slice(above.length)
      .split('\n')
      .filter((line) => !code.includes(line) || line === ''),
  ).trimEnd();
}

const sphinx = (...tags) =>
  lines(
    'def NAME(a):',
    '    """Does.',
    '',
    '    :param a: A.',
    ...tags,
    '    """',
    '    if a: raise Odd',
    '    return a',
  );
const PYTHON = lines('def g(b):', '    if b: raise Odd', '    return b');
const WITHOUT = '    """The g description.\n\n    :param b: The b param.\n    """';

test('results and errors are left out where three comments leave them out', async () => {
  assert.equal(await added('a.py', times(3, sphinx()), PYTHON), WITHOUT);
  assert.match(await added('a.py', times(2, sphinx()), PYTHON), /:returns: .*\n.*:raises Odd:/);
  const mixed = times(2, sphinx()) + times(3, sphinx('    :return: R.'));
  assert.match(await added('a.py', mixed, PYTHON), /:return: The result.\n {4}"""$/);
});

test('only comments in which the question arose have a vote', async () => {
  const silent = times(5, lines('def NAME(a):', '    """Does.', '', '    :param a: A.', '    """', '    print(a)'));
  assert.match(await added('a.py', silent, PYTHON), /:returns: .*\n.*:raises/);
});

test('yields are a habit of their own', async () => {
  const above = times(3, sphinx().replace('return a', 'yield a'));
  assert.equal(await added('a.py', above, lines('def g(b):', '    yield b')), WITHOUT);
  assert.match(await added('a.py', above, PYTHON), /:returns:/);
});

test('a slot, a rule or a preset that the config turns on wins over the vote', async () => {
  for (const config of [
    { spec_config: { sphinx: { slots: { function: { returns: true } } } } },
    { rules: { 'missing-returns': 'warn' } },
    { preset: 'strict' },
  ])
    assert.match(await added('a.py', times(3, sphinx()), PYTHON, config), /:returns: The result.\n {4}"""$/);
  assert.equal(await added('a.py', times(3, sphinx()), PYTHON, { preset: 'drift' }), WITHOUT);
});

test('a second gdd does not add the result that the first left out', async () => {
  const once = await generate('a.py', times(3, sphinx()) + PYTHON);
  const twice = await apply('generate --at 22', 'a.py', once.replace('g(b)', 'g(b, c)'));
  assert.match(twice.text, /:param c: The c param.\n {4}"""/);
});

test('a vote follows an edit to the body of a voter', async () => {
  const quiet = times(3, sphinx().replace('    return a\n', ''));
  assert.match(await added('a.py', quiet, PYTHON), /:returns:/);
  assert.doesNotMatch(await added('a.py', times(3, sphinx()), PYTHON), /:returns:/);
});

test("three votes in the file decide, and with fewer the project's count", () => {
  const folder = folderWith({ '.git/HEAD': '', 'src/old/a.py': times(5, sphinx()), 'src/new/b.py': '' });
  const run = (input) => cli(folder, ['generate', '-', '--stdin-filename', 'src/new/b.py'], { input }).stdout;
  assert.ok(run(PYTHON).includes(WITHOUT));
  assert.ok(run(times(2, sphinx('    :returns: R.')) + PYTHON).includes(WITHOUT));
  assert.match(run(times(3, sphinx('    :returns: R.')) + PYTHON), /:returns: The result/);
});

test('bare tags without a summary, which stays where there is no tag or there is prose to adopt', async () => {
  const above = times(3, lines('---@param a integer', '---@return boolean', 'function M.NAME(a) return a end', ''));
  assert.equal(await added('a.lua', above, 'function M.g(b) return b end\n'), '---@param b any\n---@return any');
  assert.equal(await added('a.lua', above, 'function M.g() end\n'), '--- Description');
  const adopted = await generate('a.lua', `${above}-- Does it.\nfunction M.g(b) end\n`, { adopt: true });
  assert.match(adopted, /--- Does it.\n---@param b any\nfunction M.g/);
});

test('a tag that would be empty keeps its description', async () => {
  const above = times(3, lines('/**', ' * Does.', ' * @param a', ' */', 'function NAME(a: number): void {}'));
  assert.equal(
    await added('a.ts', above, 'function g(b: number): number {}\n'),
    '/**\n * The g description\n * @param b\n * @returns The result\n */',
  );
});

test('a void result is written where the project writes one, and constructors have their own vote', async () => {
  const method = (name, tag = []) =>
    lines('/**', ' * Does.', ' * @param {A} a A.', ...tag, ' */', `${name}(a) { go(a); }`);
  const classes = times(3, `class NAME {\n${method('constructor')}${method('run', [' * @returns {void}'])}}\n`);
  const at = async (member) =>
    (
      await apply(`generate --at ${classes.split('\n').length + 1}`, 'a.js', `${classes}class G {\n${member}\n}\n`)
    ).text.slice(classes.length);
  assert.match(await at('stop(b) { go(b); }'), /The b param\n \* @returns \{void\}\n/);
  assert.match(await at('stop(b) {\n  if (b)\n    throw new Odd();\n  go(b);\n}'), /@returns \{void\}/);
  assert.doesNotMatch(await at('stop(b) { throw new Abstract(); }'), /@returns/);
  assert.doesNotMatch(await at('async stop(b) { go(b); }'), /@returns/);
  assert.doesNotMatch(await at('constructor(b) { go(b); }'), /@returns/);
});

test("a stub gets a result where the project's stubs have one", async () => {
  const stub = (...tag) => times(3, lines('--- Does.', '---@param a integer A.', ...tag, 'function M.NAME(a) end', ''));
  assert.match(await added('a.lua', stub('---@return boolean # R.'), 'function M.g(b) end\n'), /@return any/);
  assert.doesNotMatch(await added('a.lua', stub(), 'function M.g(b) end\n'), /@return/);
});

test('the gutter and the first line of a block', async () => {
  const java = (...comment) => times(3, lines(...comment, 'record NAME(int a) {}'));
  const bare = 'record G(int b) {}\n';
  assert.equal(
    await added('A.java', java('/**', '  Does.', '', '  @param a A.', '*/'), bare),
    '/**\n  The G description\n\n  @param b The b param\n*/',
  );
  assert.equal(
    await added('A.java', java('/** Does.', ' *  @param a A.', ' */'), bare),
    '/** The G description\n *  @param b The b param\n */',
  );
});

test('the spaces between the fields of a tag', async () => {
  const php = (...tags) => `<?php\n${times(3, lines('/**', ' * Does.', ...tags, ' */', 'function NAME($a, $b) {}'))}`;
  const bare = 'function g(int $c) {}\n';
  assert.match(
    await added('a.php', php(' * @param  int  $a', ' * @param  string  $b'), bare),
    /@param {2}int {2}\$c\n/,
  );
  assert.match(await added('a.php', php(' * @param bool  $a', ' * @param float $b'), bare), /@param int \$c\n/);
});

test("a docstring's first line and headings", async () => {
  const above = times(
    3,
    lines('def NAME(a):', '    """', '    Does.', '', '    Arguments:', '        a: A.', '    """'),
  );
  assert.equal(
    await added('a.py', above, 'def g(b):\n    pass\n'),
    '    """\n    The g description.\n\n    Arguments:\n        b: The b param.\n    """',
  );
  assert.equal(await added('a.py', above, 'def g():\n    pass\n'), '    """The g description."""');
});

test('Rust has the sections that the crate has, and always Safety', async () => {
  const rust = (...more) => times(3, lines('/// Does.', ...more, 'pub fn NAME(a: u8) -> Result<u8> { a }'));
  const bare = 'pub unsafe fn g(b: u8) -> Result<u8> { b }\n';
  const headings = async (above) => (await added('a.rs', above, bare)).match(/# \w+/g);
  assert.deepEqual(await headings(rust()), ['# Safety']);
  assert.deepEqual(await headings(rust('/// # Errors', '/// Some.')), ['# Errors', '# Safety']);
  assert.deepEqual(await headings(rust('/// # Parameters', '/// * `a` - A.')), ['# Parameters', '# Safety']);
});

test('in a run over a folder, each file gets what it gets alone', () => {
  const typeless = times(2, lines('/**', ' * Does.', ' * @arg a A.', ' */', 'export function NAME(a) { return a; }'));
  const bare = 'export function g(a) { return a; }\n';
  const files = { 'a.js': bare, 'b.js': typeless + bare, 'c.js': bare, 'd.js': typeless + bare, 'sub/e.js': bare };
  const folder = folderWith(files);
  const alone = Object.keys(files).map((name) => cli(folder, `generate ${name}`).stdout);
  assert.equal(cli(folder, 'generate --jobs 1').stdout, alone.join(''));
  assert.deepEqual(
    [alone[2].includes('@arg a'), alone[2].includes('@returns'), alone[4].includes('@arg a')],
    [true, false, false],
  );
});
