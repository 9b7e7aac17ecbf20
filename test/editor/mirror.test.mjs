import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import fc from 'fast-check';
import { eventually, startEditor } from '../support/nvim.mjs';
import { ADD, bare, documented } from '../support/samples.mjs';

const PIECES = ['é', '😀', '漢', 'x', ' ', '\t', '\n', '(', ')', '{', '}', '"', '`', '/*', '*/', 'function f(a) {}\n'];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const NORMAL = ['x', 'dd', 'J', 'yyp', 'ddP', '>>', 'dG', 'ggdG', '\x16jx', 'u', 'u', '\x12', 'g-'];
const COMMANDS = ['edit!', 'write', '%sort', '%s/a/é\\r/ge', 'move 0', 'TreeDocs', 'TreeDocs all', 'sleep 40m'];

const step = fc.record({
  row: fc.nat(12),
  column: fc.nat(20),
  action: fc.oneof(
    fc.record({ insert: text }),
    fc.record({ normal: fc.constantFrom(...NORMAL) }),
    fc.record({ command: fc.constantFrom(...COMMANDS) }),
  ),
});

const PERFORM = `for _, step in ipairs(...) do
  vim.fn.cursor(step.row + 1, step.column + 1)
  local action = step.action
  if action.insert then
    vim.api.nvim_put(vim.split(action.insert, "\\n"), "c", false, false)
  else
    vim.cmd("silent! " .. (action.command or "normal! " .. action.normal))
  end
  vim.cmd("let &undolevels = &undolevels")
end`;

/** Asks without the retry that would hide a mirror that is out of step. */
const AUDIT = `local host, request = require("tree-docs.host"), require("tree-docs.request")
  host.start()
  return host.ask(request.compose("audit", vim.api.nvim_get_current_buf(), { row = 0 }))`;

test('the mirror equals the buffer, and its tree a fresh parse, after random edits', async (t) => {
  const editor = await startEditor(t, { 'a.js': ADD + documented('é') });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 6 }), async (steps) => {
      await editor.lua(PERFORM, steps);
      const { hash, same_tree: sameTree } = await editor.lua(AUDIT);
      assert.equal(
        hash,
        createHash('sha256')
          .update(await editor.text())
          .digest('hex'),
      );
      assert.ok(sameTree);
    }),
    { seed: 6, numRuns: 300, endOnFailure: true },
  );
});

test('a request that finds the mirror out of step reloads it', async (t) => {
  const editor = await startEditor(t, { 'a.js': bare('a') });
  await editor.lua(AUDIT);
  await editor.lua(
    'require("tree-docs.host").notify("sync", 1, { head = 0, tail = 0, text = "\\nrun();", version = 1 })',
  );
  assert.ok((await editor.lua(AUDIT)).stale);
  await editor.command('TreeDocs');
  assert.equal(await editor.text(), documented('a'));
});

test('votes that were counted while idle follow the comments as they change', async (t) => {
  const written = (name) => `/**\n * Does it.\n * @arg a The input.\n */\nfunction ${name}(a) {}\n`;
  const editor = await startEditor(t, {
    'a.js': `${['a', 'b', 'c'].map(written).join('')}${['d', 'e', 'f'].map((name) => `function ${name}(${name}1) {}\n`).join('')}`,
  });
  await editor.lua('vim.g.tree_docs = { tabstops = false }');
  await editor.command('call search("function d") | TreeDocs');
  await editor.command('1,15s/@arg/@argument/ | sleep 100m | call search("function e") | TreeDocs');
  await editor.command('sleep 100m | 1,15s/@argument/@param/ | call search("function f") | TreeDocs');
  assert.deepEqual((await editor.text()).match(/@\w+ \w1/g), ['@arg d1', '@argument e1', '@param f1']);
});

test('mirrors go when their buffers do', async (t) => {
  const editor = await startEditor(t, { 'a.js': bare('a') });
  const count = () => editor.lua('return require("tree-docs.request").ask("status", 1, {}).buffers');
  for (const name of ['b', 'c', 'd']) await editor.command(`edit ${name}.js | TreeDocs all`);
  assert.equal(await count(), 4);
  await editor.command('buffer 1 | bwipeout b.js | bdelete c.js | bunload d.js');
  await eventually(async () => assert.equal(await count(), 1));
});
