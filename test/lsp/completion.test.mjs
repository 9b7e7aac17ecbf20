import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from '../support/engine.mjs';
import { ADD } from '../support/samples.mjs';
import { applied, positionAt, SNIPPETS, startServer } from './client.mjs';

/** The items at the `|` of a text, each with the text that it makes. */
async function complete(client, name, marked) {
  const { uri, text } = await client.open(name, marked.replace('|', ''));
  const position = positionAt(text, marked.indexOf('|'));
  const items = await client.request('textDocument/completion', { textDocument: { uri }, position });
  return items.map((item) => ({ ...item, result: applied(text, [item.textEdit]) }));
}

const BLOCK = ['/**|', '/**|*/', '/**| */', '/** | */', '/**|\n  */'];
/** A file with `@` where the opener goes, and the ways to type it. */
const PLACES = [
  ['a.js', '/** An A. */\nclass A {\n @\n add(a, b) {}\n\n /** Later. */\n later() {}\n}\n', BLOCK],
  ['a.ts', '@\nexport function f<T>(a: T): T {\n  return a;\n}\n', ['/**|', '/**| */']],
  ['a.html', '<script>\n  @\n  function f(a) {}\n</script>\n', ['/**|', '/**| */']],
  ['a.java', '/** An A. */\nclass A {\n\t@\n\tint f(int a) { return a; }\n}\n', ['/**|', '/**| */']],
  ['a.php', '<?php\n@\nfunction f($a) {}\n', ['/**|']],
  ['a.c', '@\nint f(int a);\n', ['/**|']],
  ['a.cs', '/// <summary>An A.</summary>\nclass A {\n  @\n  int F(int a) => a;\n}\n', ['///|', '/// |', '/**| */']],
  ['a.rs', '@\n#[inline]\npub fn f(a: u8) {}\n', ['///|']],
  ['a.lua', '@\nlocal function f(a) end\n', ['---|']],
  ['a.rb', '@\ndef f(a)\nend\n', ['#|']],
  ['a.py', 'def f(a):\n    @\n    return a\n\n\ndef g():\n    """G."""\n', ['"""|', '"""|"""', '"""|"']],
  ['a.py', 'def f(\n  a,\n):\r\n  @\r\n  return a\r\n'.replace(/(?<!\r)\n/g, '\r\n'), ['"""|']],
  ['a.fnl', '(fn add [a b]\n  @\n  (+ a b))\n', ['"|', '"|"']],
];

test('an opener expands to the comment that generate writes, closed or not', async (t) => {
  const client = await startServer(t);
  for (const [name, text, openers] of PLACES) {
    const expected = await generate(name, text.replace(/.*@\r?\n/, ''));
    for (const opener of openers) {
      const items = await complete(client, name, text.replace('@', opener));
      assert.deepEqual(
        items.map(({ result, insertTextFormat }) => [name, opener, result, insertTextFormat]),
        [[name, opener, expected, 1]],
      );
    }
  }
  assert.deepEqual(client.messages, []);
});

test('the opener chooses between the conventions of a language, and a body need not be typed yet', async (t) => {
  const client = await startServer(t);
  const [line] = await complete(client, 'a.c', '///|\nvoid f(int a);\n');
  assert.match(line.result, /^(?:\/\/\/.*\n)+void f/);
  for (const typed of ['"""|', '"""|"""\n']) {
    const [bodiless] = await complete(client, 'a.py', `def f(a):\n    ${typed}`);
    assert.match(bodiless.result, /^def f\(a\):\n {4}"""The f description\.\n[^"]*a: The a param\.\n {4}"""\n?$/);
  }
});

test('placeholders are tab stops, and text from the code is no snippet syntax', async (t) => {
  const client = await startServer(t, {}, { capabilities: SNIPPETS });
  const [{ textEdit, insertTextFormat }] = await complete(client, 'a.js', '/**|\nfunction $1($a = "\\\\$0") {}\n');
  assert.equal(insertTextFormat, 2);
  assert.equal(
    textEdit.newText,
    String.raw`/**
 * @{1:The \$1 description}
 * @function \$1
 * @param {string\} [\$a="\\\\\$0"] - @{2:The \$a param}
 */`.replaceAll('@{', '${'),
  );
});

test('there is no item anywhere else', async (t) => {
  const client = await startServer(t);
  for (const [name, text] of [
    ['a.js', `/**|\n * Adds.\n */\n${ADD}`],
    ['a.js', `/**| Adds. */\n${ADD}`],
    ['a.js', `/** Adds. */\n/**|\n${ADD}`],
    ['a.js', `/*|\n${ADD}`],
    ['a.js', `go(); /**|\n${ADD}`],
    ['a.js', 'function f(a) {\n  /**|\n  go();\n}\n'],
    ['a.js', `const text = \`\n/**|\n${ADD}\`;\n`],
    ['a.js', '/**|'],
    ['a.lua', '--|\nlocal function f(a) end\n'],
    ['a.rs', '/// Runs.\n///|\nfn f() {}\n'],
    ['a.py', 'def f(a):\n    """|\n    Does\n    """\n'],
    ['a.py', 'def f(a):\n    """Does it.\n    """|\n    return a\n'],
    ['a.py', 'def f(a):\n    go()\n    """|\n'],
    ['a.py', 'def f(a):\n    "|"\n    go()\n'],
  ])
    assert.deepEqual([text, await complete(client, name, text)], [text, []]);
  assert.deepEqual(client.messages, []);
});
