import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, startEditor, TAB_STOPS } from '../support/nvim.mjs';

const code = (name) => `export function ${name}(size: number) {}\n`;
const described = (name, text) => `/**\n * Runs.\n *\n * @param size - ${text}\n */\n${code(name)}`;
const PROJECT = {
  'src/a.ts': code('a'),
  'src/near.ts': described('near', 'In bytes.') + described('unfilled', 'The size param').repeat(3),
  'lib/far.ts': `\ufeff${described('far', 'How many,\n *   at most.').repeat(2).replaceAll('\n', '\r\n')}`,
  'node_modules/other/index.ts': described('other', 'Foreign.').repeat(5),
  'tree-docs.config.json': '{}',
};

const GHOST = `local namespace = vim.api.nvim_create_namespace("tree-docs.suggestions")
  return table.concat(vim.tbl_map(function(mark) return mark[4].virt_text[1][1] end,
    vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })))`;
const shows = (editor, pattern) => eventually(async () => assert.match(await editor.lua(GHOST), pattern));

test("the project's commonest text is shown, and written only on request", TAB_STOPS, async (t) => {
  const editor = await startEditor(t, PROJECT);
  await editor.type('gdd', 'Runs.<Tab>');
  await shows(editor, /How many, at most\..*1\/2/);
  assert.equal(await editor.text(), described('a', 'The size param'));
  await editor.type('<C-n>');
  await shows(editor, /In bytes\..*2\/2/);
  await editor.type('<C-n><C-y>', '!');
  await shows(editor, /^$/);
  assert.equal(await editor.text(), described('a', 'How many,\n * at most.!'));
});

test('typing hides the suggestion and gives its keys back, and emptying the field shows it', TAB_STOPS, async (t) => {
  const editor = await startEditor(t, PROJECT);
  await editor.command('inoremap <C-y> mine');
  await editor.type('gdd', 'Runs.<Tab>x<C-y>');
  await shows(editor, /^$/);
  assert.equal(await editor.text(), described('a', 'xmine'));
  await editor.type('<C-u>');
  await shows(editor, /How many/);
  await editor.type('<Esc>');
  await shows(editor, /^$/);
});

test('a guessed type gets suggestions, and a key that is typed ahead waits for them', TAB_STOPS, async (t) => {
  const editor = await startEditor(t, {
    'a.lua': 'local function a(bufnr) end\n',
    'b.lua': '--- Runs.\n---@param bufnr integer: The buffer\nlocal function b(bufnr) end\n',
  });
  await editor.type(':TreeDocs spec=luacats<CR>Runs.<Tab><C-y><Tab><C-y><Esc>');
  await eventually(async () => assert.match(await editor.text(), /^---@param bufnr integer The buffer$/m));
});

test('after Visual gdd, Tab runs through all new comments, which suggest to each other', TAB_STOPS, async (t) => {
  const editor = await startEditor(t, { 'a.ts': code('a') + code('b') });
  await editor.type('Vjgdd', 'Runs.<Tab>One<CR>two<Tab>');
  await editor.isAt('The b description');
  await editor.type('<S-Tab><Tab>Runs.<Tab>');
  await shows(editor, /One two/);
  await editor.type('<C-y><Esc>');
  assert.equal(await editor.text(), described('a', 'One\n * two') + described('b', 'One\n * two'));
});

test('`suggestions = false` leaves the keys alone', TAB_STOPS, async (t) => {
  const editor = await startEditor(t, PROJECT, { init: 'vim.g.tree_docs = { suggestions = false }' });
  await editor.command('inoremap <C-y> mine');
  await editor.type('gdd', 'Runs.<Tab><C-y>');
  assert.equal(await editor.text(), described('a', 'mine'));
});

test('a request is answered while a search goes on', async (t) => {
  const many = Array.from({ length: 200 }, (_, index) => [`${index}.ts`, described('f', 'Text.').repeat(20)]);
  const editor = await startEditor(t, { 'a.ts': code('a'), ...Object.fromEntries(many) });
  await editor.lua(`answers = {}
    for _, method in ipairs({ "suggestions", "inspect" }) do
      require("tree-docs.request").send(method, 1, function(reply)
        table.insert(answers, reply.suggestions or method)
      end, { row = 0, topic = "description param size" })
    end`);
  await eventually(async () => assert.deepEqual(await editor.lua('return answers'), ['inspect', ['Text.']]));
});
