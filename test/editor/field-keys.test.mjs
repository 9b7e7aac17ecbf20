// What each kind of key does in a field. typing.test.mjs checks that no mix of them costs code.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startEditor } from '../support/nvim.mjs';

const BODY = '  go();\n'.repeat(60);
/** Each file has one comment, whose text stands at the `%`. */
const FILES = {
  'a.js': `function above() {}\n/**\n * %\n */\nfunction run() {\n${BODY}}\n`,
  'b.js': '/** % */\nfunction run() {}\n',
  'a.py': 'def run():\n    """%"""\n    go()\n',
  'b.py': 'def run():\n    r"""%"""\n    go()\n',
  'c.py': "def run():\n    '%'\n    go()\n",
  'a.go': 'package a\n\n// %\nfunc run() {}\n',
  'a.lua': '--[[-- %]]\nlocal function run() end\n',
  'a.rs': '/** % */\nfn run() {}\n',
  'A.java': '/** % */\nclass run {}\n',
  'a.c': '/// %\nvoid run(void) {}\n',
  'a.html': '<script>\n/** % */\nfunction run() {}\n</script>\n',
  'a.vue': '<script lang="ts">\n/**\n * %\n */\nfunction run() {}\n</script>\n',
  'a.fnl': '(fn run []\n  "%"\n  1)\n',
};
const withText = (name, text) => FILES[name].replace('%', () => text);

/** Runs each case from gde on a fresh file. A step is keys, or a function of the editor. */
function cases(title, rows) {
  test(title, async (t) => {
    const files = Object.keys(FILES).map((name) => [name, withText(name, 'Old text')]);
    const editor = await startEditor(t, Object.fromEntries(files));
    await editor.lua('vim.o.mouse = "a" vim.fn.setreg("a", "one\\n  two\\n  three")');
    for (const [name, steps, text, change = (whole) => whole] of rows) {
      await editor.command(`edit! ${name} | edit! | call search("run")`);
      for (const step of ['gde', steps, '<Esc>'].flat()) await (step.call ? step(editor) : editor.type(step));
      assert.equal(await editor.text(), change(withText(name, text)), `${name}: ${steps}`);
    }
  });
}

const paste =
  (text, phase = -1) =>
  (editor) =>
    editor.call('paste', text, true, phase);

cases('Right and End go to the end of a field, and Left and Home to its start', [
  ['a.py', '<Right>!', 'Old text!'],
  ['a.py', '<End><Right><Right>!', 'Old text!'],
  ['a.go', '<Left><Left>!', '!Old text'],
  ['b.js', '<Home>!', '!Old text'],
  ['b.js', 'ac<Left>b<Home>_<End>d', '_abcd'],
]);

cases('Backspace, Del, CTRL-U and CTRL-W empty an untouched field, and spare the markers', [
  ...['<BS>', '<Del>', '<C-u>', '<C-w>'].flatMap((key) =>
    ['a.js', 'a.py', 'a.go'].map((name) => [name, `${key.repeat(4)}New`, 'New']),
  ),
  ['a.js', 'One two<C-w>three', 'One three'],
  ['a.go', 'One<CR>two<C-u>three', 'One\n// three'],
  ['a.go', 'One<CR>two<Home><BS> ', 'One two'],
  ['a.go', 'One<CR>two<Up><End><Del> ', 'One two'],
  ['a.go', 'One<C-t> two<C-d>.', 'One two.'],
]);

cases('after scrolling, text goes back into the field', [
  ['a.js', ['<PageDown>', 'New'], 'New'],
  ['a.js', 'One<PageDown><PageDown><BS>ly', 'Only'],
  ['a.js', ['One', '<ScrollWheelDown><0,0>'.repeat(3), paste(' two'), '.'], 'One two.'],
]);

cases('an arrow key or a click out of the comment ends the editing, and within it does not', [
  ['a.js', '<Up><Up><Home>async <Tab>', 'Old text', (whole) => `async \t${whole}`],
  ['a.js', ['<LeftMouse><0,0><LeftRelease><0,0>', 'async '], 'Old text', (whole) => `async ${whole}`],
  ['a.js', 'One<Down> two', 'One two'],
  ['a.js', 'One<CR>two<Up><End>,', 'One,\n * two'],
]);

cases('new lines get the margin, and Enter keeps a deeper indent', [
  ['a.go', [paste('one\r\n\r\n  two'), 'dd'], 'one\n//\n//   twodd'],
  ['a.go', [paste('one\n  t', 1), paste('wo\nthr', 2), paste('ee', 3)], 'one\n//   two\n// three'],
  ['a.go', '<C-r>a.', 'one\n//   two\n//   three.'],
  ['a.go', 'List:<CR>  - a<CR>- b<CR><BS><BS>End', 'List:\n//   - a\n//   - b\n// End'],
]);

cases('text that would close the comment is escaped', [
  ['b.js', 'a/**/b', 'a/**\\/b'],
  ['b.js', '*x/<Left><BS>', '*\\/'],
  ['a.js', [paste('a */ b */')], 'a *\\/ b *\\/'],
  ['a.py', 'Say "hi" twice', 'Say "hi" twice'],
  ['a.py', 'Say "hi"', 'Say "hi" '],
  ['a.py', 'a """ b', 'a ""\\" b'],
  ['a.py', 'C:\\Users\\<BS>', 'C:\\\\Users'],
  ['b.py', '\\d\\', '\\d\\ '],
  ['c.py', "it's", "it\\'s"],
  ['a.lua', 'a[b[1]]', 'a[b[1] ] '],
  ['a.rs', 'src/*.rs', 'src/\\*.rs'],
  ['A.java', 'C:\\users', 'C:\\\\users'],
  ['a.c', '\\b C:\\', '\\b C:\\.'],
  ['a.html', 'Ends at <lt>/script>', 'Ends at <\\/script>'],
  ['a.html', '/script><Home><lt>', '<\\/script>'],
  ['a.vue', [paste('<!-- <script> </SCRIPT >')], '<\\!-- <script> <\\/SCRIPT >'],
  ['b.js', '<lt>/script>', '</script>'],
  ['a.fnl', 'a "b"<BS>', 'a \\"b'],
]);

test('a window that is split off has the options of the one before the editing', async (t) => {
  const editor = await startEditor(t, { 'a.py': withText('a.py', 'Old') });
  const options = () => editor.eval('[&foldenable, &autoindent, &formatoptions, &indentexpr]');
  const before = await options();
  await editor.type('gde', 'New<C-o>:vsplit<CR>');
  assert.deepEqual(await options(), before);
});
