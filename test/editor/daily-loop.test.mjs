// :TreeDocs next and previous, update_on_save, :TreeDocs check PATH, and what whole-buffer commands say.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { read } from '../support/files.mjs';
import { eventually, from, startEditor } from '../support/nvim.mjs';
import { bare, documented } from '../support/samples.mjs';

const withParam = (tag, name = tag) => `/**\n * Runs.\n * @param ${tag} - One.\n */\nfunction run(${name}) {}\n`;
const HALF = withParam('x').replace('One.', 'The x param');
const MIXED = `// Top.\n\n${bare('a')}${withParam('y').replace('run(', 'done(')}${HALF}${bare('b')}`;

test('without tabstops, next and previous only move, with a count and by wrapscan', async (t) => {
  const editor = await startEditor(t, { 'a.js': MIXED }, { init: 'vim.g.tree_docs = { tabstops = false }' });
  await editor.command('nmap ]o <Plug>(tree-docs-next)| nmap [o <Plug>(tree-docs-previous)');
  for (const [keys, line] of [
    [']o', 3],
    [']o', 11],
    [']o', 14],
    [']o', 3],
    ['[o', 14],
    ['2[o', 3],
    ['``', 14],
    [':TreeDocs previous 2<CR>', 3],
    [':2TreeDocs next<CR>', 14],
    ['k2:TreeDocs previous<CR>', 3],
    [':set nowrapscan<CR>9]o', 14],
  ]) {
    await editor.type(keys);
    assert.equal(await editor.eval('line(".")'), line, keys);
  }
  await editor.type(']o');
  await editor.message(/no placeholder or undocumented definition below/);
  assert.deepEqual([await editor.text(), await editor.mode()], [MIXED, 'n']);
});

test('next documents a definition or goes to a placeholder, and starts the editing', async (t) => {
  const editor = await startEditor(t, { 'a.js': MIXED });
  await editor.command('imap <C-l> <Plug>(tree-docs-next)');
  await editor.type(':TreeDocs next<CR>');
  await editor.isAt('The a description');
  await editor.type('First.<Esc>', ':TreeDocs next<CR>');
  await editor.isAt('The x param');
  await editor.type('Second.<C-l>');
  await editor.isAt('The b description');
  await editor.type('Third<C-l>');
  await editor.message(/no placeholder or undocumented definition$/);
  // The message stays in view, and the editing goes on.
  assert.equal(await editor.eval('&showmode'), 0);
  await editor.type('<C-u><C-u><C-u>Third.<Esc>');
  assert.equal(await editor.eval('&showmode'), 1);
  assert.match(await editor.text(), /First\.[^]*x - Second\.[^]*Third\./);
});

test('whole-buffer commands say what they did', async (t) => {
  const editor = await startEditor(t, { 'a.js': bare('a') + bare('b') + withParam('x', 'y') });
  for (const [command, said] of [
    ['all', 'documented 2 definitions'],
    ['all', 'nothing to document'],
    ['update', 'updated 1 comment'],
    ['update', 'nothing to update'],
  ]) {
    await editor.command(`TreeDocs ${command}`);
    assert.deepEqual(await editor.messages(), [`tree-docs: ${said}`]);
  }
});

const ON_SAVE = { init: 'vim.g.tree_docs = { update_on_save = true }' };

test('update_on_save updates within the last undo step, and never prunes', async (t) => {
  const stale = withParam('gone', '').replace('run(', 'other(');
  const editor = await startEditor(t, { 'a.js': stale + withParam('x') }, ON_SAVE);
  await editor.type('Gfxry', ':write<CR>');
  assert.equal(read(editor.folder, 'a.js'), stale + withParam('y'));
  await editor.type('u');
  assert.equal(await editor.text(), stale + withParam('x'));
  await editor.command('let b:tree_docs = { "update_on_save": v:false } | $substitute/x/z/ | write');
  assert.equal(read(editor.folder, 'a.js'), stale + withParam('x', 'z'));
});

test('a save and :TreeDocs update leave what the baseline records, and a range does not', async (t) => {
  const findings = [{ file: 'a.js', definition: 'old', rule: 'missing-param', about: 'gap old' }];
  const accepted = withParam('x', 'x, gap').replace('run(', 'old(');
  const files = { 'a.js': accepted + withParam('x'), 'tree-docs.baseline.json': { version: 1, findings } };
  const editor = await startEditor(t, files, ON_SAVE);
  await editor.command('$substitute/x/y/ | write');
  assert.equal(read(editor.folder, 'a.js'), accepted + withParam('y'));
  await editor.command('$substitute/y/z/ | TreeDocs update');
  assert.equal(await editor.text(), accepted + withParam('z'));
  await editor.command('1,5TreeDocs update');
  assert.match(await editor.text(), /@param gap/);
});

test('a failed update does not keep the file from being written', async (t) => {
  const editor = await startEditor(t, { 'a.js': withParam('x'), 'tree-docs.config.json': '{ "scope": 7 }' }, ON_SAVE);
  await editor.command('$substitute/x/y/ | write');
  assert.equal(read(editor.folder, 'a.js'), withParam('x', 'y'));
  await editor.message(/the comments were not updated.*scope/s);
});

test("with update_on_save, a tag follows a server's rename in every buffer", from(10, 'LspRequest'), async (t) => {
  const server = `const write = (message) => {
      const body = JSON.stringify({ jsonrpc: '2.0', ...message });
      process.stdout.write('Content-Length: ' + Buffer.byteLength(body) + '\\r\\n\\r\\n' + body);
    };
    process.stdin.on('data', (data) => {
      for (const body of String(data).split(/Content-Length: \\d+\\r\\n\\r\\n/).filter(Boolean)) {
        const { id, method, params } = JSON.parse(body);
        const range = { start: { line: 4, character: 13 }, end: { line: 4, character: 14 } };
        if (method === 'initialize') write({ id, result: { capabilities: { renameProvider: true } } });
        if (method !== 'textDocument/rename') continue;
        const uris = ['a', 'open', 'closed'].map((name) => params.textDocument.uri.replace(/a.js$/, name + '.js'));
        write({ id, result: { changes: Object.fromEntries(uris.map((uri) => [uri, [{ range, newText: params.newName }]])) } });
      }
    });`;
  const files = { 'a.js': withParam('x'), 'open.js': withParam('x'), 'closed.js': withParam('x') };
  const editor = await startEditor(t, { ...files, 'other.js': withParam('x', 'y'), 'server.cjs': server }, ON_SAVE);
  await editor.command('call bufload(bufadd("open.js")) | call bufload(bufadd("other.js"))');
  await editor.lua('vim.lsp.start({ name = "renamer", cmd = { ..., "server.cjs" } })', process.execPath);
  await eventually(async () => assert.ok(await editor.lua('return vim.lsp.get_clients({ bufnr = 0 })[1].initialized')));
  await editor.lua('vim.lsp.buf.rename("size")');
  await eventually(async () => assert.equal(await editor.text(), withParam('size')));
  const textOf = async (name) => `${(await editor.eval(`getbufline(bufnr("${name}"), 1, "$")`)).join('\n')}\n`;
  assert.deepEqual(
    [await textOf('open.js'), await textOf('closed.js'), await textOf('other.js')],
    [withParam('size'), withParam('size'), withParam('x', 'y')],
  );
  await editor.type('u');
  assert.equal(await editor.text(), withParam('x'));
});

/** Starts a check of paths, and gives its last message and the quickfix list. */
async function checked(editor, paths) {
  const atOnce = await editor.lua('vim.cmd("TreeDocs check " .. ...) return table.remove(messages)', paths);
  assert.match(atOnce, /checking/);
  const said = await eventually(async () => (await editor.messages())[0] ?? assert.fail('no message yet'));
  return [said, await editor.eval('map(getqflist(), {_, item -> [bufname(item.bufnr), item.lnum, item.type]})')];
}

test(':TreeDocs check PATH fills the quickfix list later, by the settings of setup()', async (t) => {
  const files = { 'a.js': '', 'my src/b.js': bare('b'), 'my src/deep/c.js': documented('c'), 'other/d.js': bare('d') };
  const init = `require("tree-docs").setup({ rules = { ["missing-doc"] = "warn" },
    spec_config = { jsdoc = { slots = {}, processors = { author = function() end } } } })`;
  const editor = await startEditor(t, files, { init });
  assert.deepEqual(await checked(editor, 'my\\ src'), [
    'tree-docs: 2 findings; 0 of 2 definitions documented',
    [
      ['my src/b.js', 1, 'W'],
      ['my src/deep/c.js', 2, 'W'],
    ],
  ]);
  assert.match((await checked(editor, 'nowhere'))[0], /nowhere/);
  assert.deepEqual(await editor.call('call_function', 'getcompletion', ['TreeDocs check m', 'cmdline']), ['my\\ src/']);
});

test(':TreeDocs check PATH puts the cursor on a finding after non-ASCII text', async (t) => {
  const text = (word) => `/**\n * Runs.\n * @param a - One.\n */\nfunction run(a = '${word}', size) {}\n`;
  const editor = await startEditor(t, { 'src/a.js': text('é 🙂'), 'src/b.js': Buffer.from(text('Größe'), 'latin1') });
  await checked(editor, 'src');
  for (const number of [1, 2]) {
    await editor.command(`cc ${number}`);
    assert.equal(await editor.eval('getline(".")[col(".") - 1 :]'), 'size) {}');
  }
});

test(':TreeDocs check PATH runs a config only once it is trusted', from(9, ':trust'), async (t) => {
  const config = `import { writeFileSync } from 'node:fs';
    writeFileSync(new URL('ran', import.meta.url), '');
    export default { rules: { 'missing-doc': 'off' } };`;
  const editor = await startEditor(t, { 'notes.txt': '', 'src/b.js': bare('b'), 'src/tree-docs.config.mjs': config });
  const [said, items] = await checked(editor, '.');
  assert.match(said, /is not trusted/);
  assert.deepEqual([items.length, existsSync(join(editor.folder, 'src/ran'))], [1, false]);
  await editor.lua('vim.fn.mkdir(vim.fn.stdpath("state"), "p") vim.cmd("edit src/tree-docs.config.mjs | trust")');
  await editor.messages();
  assert.deepEqual((await checked(editor, '.'))[1], []);
});
