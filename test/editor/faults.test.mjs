import assert from 'node:assert/strict';
import { appendFileSync, chmodSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWith, write } from '../support/files.mjs';
import { eventually, startEditor } from '../support/nvim.mjs';
import { bare, documented } from '../support/samples.mjs';

const FILES = { 'a.js': bare('a') };

async function refuses(editor, pattern) {
  await editor.type('gdd');
  await editor.message(pattern);
  assert.equal(await editor.text(), bare('a'));
}

async function works(editor) {
  await editor.type('gdd', '<Esc>');
  assert.equal(await editor.text(), documented('a'));
  assert.deepEqual(await editor.messages(), []);
  await editor.type('u');
}

/** A process that has died and that nobody has waited for yet still takes signals. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

function copyOfPlugin(name) {
  const root = join(folderWith(), name);
  for (const part of ['dist', 'lua', 'plugin', 'queries', 'rplugin', 'scripts', 'build.lua', 'package.json'])
    cpSync(part, join(root, part), { recursive: true });
  return root;
}

test('no node on PATH', async (t) => {
  await refuses(await startEditor(t, FILES, { init: 'vim.env.PATH = "/nowhere"' }), /"node" is not on PATH.*Node 20/);
});

test('a node that is too old', async (t) => {
  const folder = folderWith({ node: '#!/bin/sh\n[ "$1" = --version ] && echo v16.20.0 || exit 1\n' });
  chmodSync(join(folder, 'node'), 0o755);
  await refuses(await startEditor(t, FILES, { init: `vim.env.PATH = "${folder}"` }), /Node v16.20.0 is too old/);
});

test('an install path with spaces', async (t) => {
  await works(await startEditor(t, FILES, { root: copyOfPlugin('my plugins é') }));
});

test('a missing or outdated build names the command', async (t) => {
  const root = copyOfPlugin('plugin');
  const editor = await startEditor(t, FILES, { root });
  appendFileSync(join(root, 'package.json'), '\n');
  await refuses(editor, /the build is outdated.*:TreeDocs build/);
  rmSync(join(root, 'dist'), { recursive: true });
  await refuses(editor, /not built.*:TreeDocs build/);
});

test('a copy without the build scripts names a remedy that works there', async (t) => {
  const root = copyOfPlugin('plugin');
  rmSync(join(root, 'scripts'), { recursive: true });
  const editor = await startEditor(t, FILES, { root });
  appendFileSync(join(root, 'package.json'), '\n');
  await refuses(editor, /outdated.*install the tree-docs.tgz/);
  rmSync(join(root, 'dist'), { recursive: true });
  await refuses(editor, /not built.*install the tree-docs.tgz/);
});

function pluginWithBuild(script) {
  return write(copyOfPlugin('plugin'), { 'scripts/install-plugin.mjs': script });
}

test('a build that fails shows the end of its output', async (t) => {
  const root = pluginWithBuild('console.error("noise ".repeat(999), "error: no disk"); process.exitCode = 1;');
  const editor = await startEditor(t, FILES, { root });
  await editor.command('TreeDocs build');
  assert.match((await editor.messages()).at(-1), /the build failed in [^]*error: no disk$/);
});

test('the build runs in the coroutine of lazy.nvim, by its file or by the command', async (t) => {
  const editor = await startEditor(t, FILES, { root: pluginWithBuild('') });
  const inCoroutine = (call) =>
    editor.lua(`package.loaded.lazy = {}
      local task, pauses = coroutine.wrap(function() ${call} return true end), 0
      while not task() do pauses = pauses + 1 vim.wait(20) end
      return pauses > 0`);
  assert.equal(await inCoroutine('loadfile(root .. "/build.lua")()'), true);
  assert.equal(await inCoroutine('vim.cmd("TreeDocs build")'), false);
  assert.equal((await editor.messages()).at(-1), 'tree-docs: built');
});

test("an error is shown and not thrown under Neovim's own vim.notify", async (t) => {
  const editor = await startEditor(t, FILES, { init: 'vim.notify = _G.stock_notify' });
  await editor.lua('vim.cmd("TreeDocs nonsense")');
  assert.match(await editor.eval('execute("messages")'), /tree-docs: "nonsense" is no subcommand/);
});

test("NODE_OPTIONS that name a project's file", async (t) => {
  await works(await startEditor(t, { ...FILES, 'hook.cjs': '' }, { env: { NODE_OPTIONS: '--require ./hook.cjs' } }));
});

for (const [script, line] of [
  ['console.error("Error: an old one"); throw new RangeError("the cause");', 'RangeError: the cause'],
  ['console.error("first\\nout of luck\\n"); process.exit(1);', 'out of luck'],
]) {
  test(`a host that dies shows its last error line: ${line}`, async (t) => {
    const root = write(copyOfPlugin('plugin'), { 'rplugin/node/tree-docs.js': script });
    await refuses(await startEditor(t, FILES, { root }), new RegExp(`the host stopped \\(exit status 1: ${line}\\)`));
  });
}

test("CTRL-C at a processor's prompt cancels without a word", async (t) => {
  const init = `vim.g.tree_docs = { spec_config = { jsdoc = { processors = { description = function()
    return " * " .. vim.fn.input("Summary: ")
  end } } } }`;
  const editor = await startEditor(t, FILES, { init });
  const answer = async (keys) => {
    await editor.press('gdd');
    await eventually(async () => assert.equal(await editor.mode(), 'c'));
    await editor.type(keys);
    assert.deepEqual([await editor.messages(), await editor.eval('v:errmsg')], [[], '']);
  };
  await answer('<C-c>');
  assert.equal(await editor.text(), bare('a'));
  await answer('The a description<CR>');
  assert.equal(await editor.text(), documented('a'));
});

test("a broken 'shell'", async (t) => {
  await works(await startEditor(t, FILES, { init: 'vim.o.shell = "/no/such/shell"' }));
});

test('a host that is killed between requests starts again', async (t) => {
  const editor = await startEditor(t, FILES);
  await works(editor);
  process.kill(await editor.hostPid(), 'SIGKILL');
  await works(editor);
});

test('a host that dies during a request starts again with the next', async (t) => {
  const init = `vim.g.tree_docs = { spec_config = { jsdoc = { processors = { description = function()
    vim.loop.kill(vim.fn.jobpid(require("tree-docs.host").process.job), "sigkill")
  end } } } }`;
  const editor = await startEditor(t, FILES, { init });
  await refuses(editor, /the host stopped/);
  await editor.command('unlet g:tree_docs');
  await works(editor);
});

for (const [how, pattern] of [
  ['the time limit', /no answer in \d+ s and was stopped/],
  ['CTRL-C', /interrupted/],
]) {
  test(`${how} gets the editor back from a host that hangs`, async (t) => {
    const editor = await startEditor(t, FILES);
    await works(editor);
    const pid = await editor.hostPid();
    process.kill(pid, 'SIGSTOP');
    t.after(() => isRunning(pid) && process.kill(pid, 'SIGKILL'));
    const limit = (ms) => editor.lua('require("tree-docs.host").time_limit = ...', ms);
    await limit(how === 'CTRL-C' ? 600_000 : 200);
    await editor.press('gdd');
    if (how === 'CTRL-C') {
      await eventually(async () => assert.ok(await editor.lua('return require("tree-docs.request").busy')));
      await editor.press('<C-c>');
    }
    await eventually(() => editor.message(pattern));
    await eventually(() => assert.ok(!isRunning(pid)));
    await limit(60_000);
    await works(editor);
  });
}

test("a 'nomodifiable' buffer", async (t) => {
  const editor = await startEditor(t, FILES);
  await editor.command('setlocal nomodifiable');
  await refuses(editor, /'modifiable' is off/);
});

test('an unnamed buffer, without and with a filetype', async (t) => {
  const editor = await startEditor(t);
  await editor.command(`call setline(1, "${bare('a').trim()}") | TreeDocs`);
  await editor.message(/no filetype/);
  await editor.command('setfiletype javascript');
  await works(editor);
});

test('NUL and invalid UTF-8 bytes stay as they are', async (t) => {
  const code = '// \0 \xff\xc3\nfunction a(b = "\xe9\xf4\x8f\xbf\xbf") {}\n';
  const editor = await startEditor(t);
  appendFileSync(join(editor.folder, 'a.js'), code, 'latin1');
  await editor.command('edit ++enc=utf-8 ++bad=keep a.js');
  await editor.type('Ggdd', '<Esc>', ':write!<CR>');
  const saved = readFileSync(join(editor.folder, 'a.js'), 'latin1');
  assert.equal(saved.replace(/\/\*\*\n[^]*?\*\/\n/, ''), code);
  assert.match(saved, /@param \{string\} \[b="\xe9\xf4\x8f\xbf\xbf"\]/);
});

for (const [how, leave] of [
  ['quits', (editor) => editor.press(':qall!<CR>')],
  ['is killed', (editor) => editor.child.kill('SIGKILL')],
]) {
  test(`the host exits when Neovim ${how}`, async (t) => {
    const editor = await startEditor(t, FILES);
    await works(editor);
    const pid = await editor.hostPid();
    void leave(editor);
    await eventually(() => assert.ok(!isRunning(pid)));
  });
}
