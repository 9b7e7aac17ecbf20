import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli, committed } from '../support/cli.mjs';
import { folderWith, read, write } from '../support/files.mjs';

const sphinx = (name) => `def ${name}(a):\n    """Runs.\n\n    :param a: One.\n    """\n`;
const google = (name) => `def ${name}(a):\n    """Runs.\n\n    Args:\n        a: One.\n    """\n`;

test('convert prints a diff, writes on request, and sums up what it did and left', () => {
  const live = `@click.command()\n${sphinx('g')}`;
  const lua = '--- Runs.\n-- @int a one\nfunction f(a) end\n';
  const folder = folderWith({ 'a.py': sphinx('f') + live, 'b.lua': lua });
  const planned = cli(folder, 'convert --to google');
  assert.match(planned.stdout, /^\+ {4}Args:$/m);
  assert.match(planned.stderr, /a\.py:8: skipped: the comment of "g" is not converted: it is live/);
  assert.match(
    planned.stderr,
    /would convert 1 comment in 1 of 2 files; left 1; set "spec\.python" to "google" in the config\n$/,
  );
  assert.equal(planned.status, 0);

  write(folder, { 'tree-docs.config.json': '{ "spec": { "python": "google" } }' });
  assert.match(cli(folder, 'convert --to google --write').stderr, /converted 1 comment in 1 of 2 files; left 1\n$/);
  assert.deepEqual([read(folder, 'a.py'), read(folder, 'b.lua')], [google('f') + live, lua]);
  assert.equal(cli(folder, 'convert --to google').stdout, '');
});

test('--lines and --since limit convert', () => {
  const folder = committed(folderWith({ 'a.py': sphinx('f') }));
  const input = sphinx('f') + sphinx('g');
  const piped = cli(folder, 'convert - --stdin-filename a.py --to google --lines 2-3', { input });
  assert.equal(piped.stdout, google('f') + sphinx('g'));
  write(folder, { 'a.py': `${sphinx('f')}\n\n${sphinx('g')}` });
  cli(folder, 'convert --to google --since HEAD --write');
  assert.equal(read(folder, 'a.py'), `${sphinx('f')}\n\n${google('g')}`);
});

test('a target that is missing, unknown or unsupported is an error that names the remedy', () => {
  const folder = folderWith({ 'a.py': sphinx('f'), 'b.js': '' });
  for (const [args, message] of [
    ['convert', /needs --to SPEC/],
    ['convert --to numpi', /unknown spec "numpi".*"numpy"/],
    ['convert a.py --to luacats', /python cannot be converted to "luacats". Use one of: google, numpy, sphinx/],
    ['convert --to jsdoc', /The targets of convert are: google, .*tsdoc/],
  ]) {
    const { status, stderr } = cli(folder, args);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
});

test('convert gives each tag that config.ld declares the type that it stands for', () => {
  const comment = (...tags) => ['--- Runs.', ...tags, 'function f(a, b, c, d) return 1 end', ''].join('\n');
  const folder = folderWith({
    'config.ld': [
      "tparam_alias('grid', '{int,...}')",
      "tparam_alias 'window'",
      "alias('p', 'param')",
      "alias('label', { 'param', modifiers = { type = 'string', opt = true } })",
      "alias('ret', { 'return', modifiers = { type = '$1' } })",
    ].join('\n'),
    'a.lua': comment('-- @grid a one', '-- @window b two', '-- @p c three', '-- @label d four', '-- @ret int five'),
  });
  cli(folder, 'convert --to luacats --write');
  assert.equal(
    read(folder, 'a.lua'),
    comment(
      ...['---@param a integer[] one', '---@param b window two', '---@param c any three'],
      ...['---@param d? string four', '---@return integer # five'],
    ),
  );
});
