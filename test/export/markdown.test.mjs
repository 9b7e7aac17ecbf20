import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { LIVE, SAMPLES, WORDS } from './samples.mjs';
import { exported, rendered } from './support.mjs';

const { out, pages } = exported(SAMPLES);

test('there is an index, and a page for each module under the name that its language gives it', () => {
  const stems =
    'Acme.Log Acme.Mail cart.rb com.acme.Box index kit pkg.net ring.h run.sh seq shapes stack store util.text';
  assert.deepEqual(
    Object.keys(pages).sort(),
    stems.split(' ').map((stem) => `${stem}.md`),
  );
});

test('no word is lost', () => {
  const shown = new Set(rendered(Object.values(pages).join('\n')).match(/w\d+/g));
  assert.deepEqual(
    WORDS.filter((word) => !shown.has(word) && word !== 'w51'),
    [],
  );
});

test('every link leads to a page, an anchor or a source file', () => {
  const links = Object.entries(pages).flatMap(([name, text]) =>
    [...rendered(text).matchAll(/href="(?!https:)([^"#]*)#?([^"]*)"/g)].map(([, file, anchor]) => [
      file || name,
      anchor,
    ]),
  );
  assert.ok(links.length > 100);
  for (const [file, anchor] of links) {
    assert.ok(existsSync(join(out, file)), file);
    if (anchor && pages[file]) assert.ok(pages[file].includes(`<a id="${anchor}">`), `${file}#${anchor}`);
  }
});

const EXPECTED = {
  'shapes.md': [
    '```typescript\nexport function move(to: Point): Point\n```\n\nMoves w5',
    '[the field w6](#property_signature-point-x) and w7 (`nowhere`)',
    '- `to`: The goal w8',
    '**Errors:** `RangeError`: If far w10',
    'Simple w11\n\n```typescript\nmove({ x: 1 }); // w12\n```',
    '**Custom:** Unknown w13',
    '**Deprecated:** Pass a point w4.',
    '**Types:** [`Point`](#interface-point)',
    '(../src/shapes.ts#L24)',
  ],
  'pkg.net.md': [
    'Sends w15 with [`fetch`](#function-fetch)',
    '- `data` (`bytes`): The bytes w16',
    '**Errors:** `ValueError`: If empty w17',
    '**Text inherited from:** [`Base.send`](#method-base-send)',
    'w19 \\_\\_init\\_\\_',
    '**Deprecated:** 2.0 Use w20.',
    '```pycon\n>>> fetch("w22")\n```',
    '- `values` (`list`, optional): The numbers w24',
    '**See also:** [`fetch`](#function-fetch), [`Base`](#class-base)',
  ],
  'kit.md': [
    '- `depth` (`integer`): The depth w27',
    '## `kit.Size`',
    '[`kit.stop()`](#function-stop)',
    '```lua\nkit.start() -- w30\n```',
    '- `opts` ([`kit.Options`](#class-kit-options))',
  ],
  'util.text.md': ['[trimming w35](#function-trim)', '- `width` (`int`, opt)', 'function text.trim(s)'],
  'com.acme.Box.md': [
    '`List<T>`',
    '- One w41\n- Two **w42**',
    '| w45 | w46 |',
    '(#method-box-fill) does',
    '**Deprecated**',
  ],
  'stack.md': [
    '[`Stack::push`](#method-stack-push) and [the book](https://example.com/book)',
    '```rust\npub fn push(&mut self, item: T)\n```',
    'impl<T> Drop for Stack<T>\n```',
    '**Panics**\n\n- `item` - When full w54',
  ],
  'ring.h.md': ['## `ring::size`', 'w58 by `n`, unlike [`ring_free()`](#function-ring_free)', 'in,out): The ring w59'],
  'Acme.Log.md': ['[`Write`](#method-log-write)', 'Writes `line` w63.', '`IOException`: If closed w65'],
  'store.md': ['### `Store.Get`', '[`Store.Get`](#method-store-get)', '**Deprecated:** Use w70.'],
  'cart.rb.md': ['### `Cart#add`', '**Example: Twice w73**\n\n```ruby\nadd(1) # w74\n```'],
  'run.sh.md': ['on \\*files\\*', '- `$1`: The file w79'],
  'seq.md': ['(fn first [items])', 'The "first" w81.'],
};

for (const [name, parts] of Object.entries(EXPECTED))
  test(`${name} shows its convention's markup`, () => {
    assert.deepEqual(
      parts.filter((part) => !pages[name].includes(part)),
      [],
      pages[name],
    );
  });

test('text is inherited across files, into the gaps that a comment leaves', () => {
  const made = exported({
    'Shape.java':
      'public interface Shape {\n  /** Scales it.\n   * @param by the factor */\n  void scale(int by);\n}\n',
    'Dot.java':
      'public class Dot implements Shape {\n  /** {@inheritDoc} Not here. */\n  public void scale(int by) {}\n}\n',
  });
  assert.match(
    made.pages['Dot.md'],
    /Scales it\. Not here\.[^]*`by` \(`int`\): the factor[^]*\(Shape\.md#method-shape-scale\)/,
  );
});

test('what a tag states besides its name and type is shown', () => {
  const comment =
    '/**\n * @param {number} [size=1] How big\n * @param {string} [name] What\n * @throws {@link Full} If so\n */';
  const { 'a.md': page } = exported({
    'a.js': `${comment}\nexport function f(size, name) {}\nexport class Full {}\n`,
  }).pages;
  assert.match(page, /- `size` \(`number`, default 1\): How big\n- `name` \(`string`, optional\): What/);
  assert.match(page, /\*\*Errors:\*\* \[`Full`\]\(#class-full\): If so/);
});

test('placeholders and what is not public are left out', () => {
  assert.match(pages['shapes.md'], /## `blank`/);
  assert.doesNotMatch(pages['shapes.md'], /The blank|The a param|The result|secret|local/);
  assert.doesNotMatch(pages['kit.md'] + pages['stack.md'], /_hidden|fn drop/);
  assert.match(exported({ 'a.ts': SAMPLES['shapes.ts'] }, '--scope top').pages['a.md'], /## `local`/);
});

test("a comment's text stays text", () => {
  const marks = [
    ...'`*_[]()<>!|\\&#-{} \n',
    '```',
    '<script>',
    '<code>',
    '</code>',
    '{@code ',
    '](javascript:x)',
    '    ',
    '- ',
    '> ',
  ];
  const soup = fc.array(fc.constantFrom(...marks), { minLength: 8, maxLength: 30, size: 'max' });
  const texts = [...LIVE, ...fc.sample(soup, { seed: 15, numRuns: 400 }).map((parts) => parts.join(''))];
  const functions = texts.map((text, index) => {
    const comment = `${text}\n@param a ${text}`.replaceAll('\0', '').replace(/^/gm, ' * ');
    return `/**\n${comment}\n */\nexport function f${index}(a) {}\n`;
  });
  const html = rendered(Object.values(exported({ 'a.js': functions.join('') }).pages).join('\n'));
  const allowed =
    /<\/?(?:h\d|p|ul|ol(?: start="\d+")?|li|em|strong|br|pre|code(?: class="[\w+#-]*")?|blockquote|t\w+|a)>/g;
  const links = /<a (?:id="[\w-]+"|href="(?:https:|#|\.\.\/|a\.md|index\.md)[^"]*")>|<!-- Made by [^<>]*>/g;
  assert.deepEqual(
    html
      .replace(allowed, '')
      .replace(links, '')
      .match(/<.{0,40}/g),
    null,
  );
  assert.equal(html.match(/<h2><code>f\d+/g).length, texts.length);
});

test('modules whose names would meet on a disk get pages of their own', () => {
  const source = '/** Here. */\nexport function f() {}\n';
  const names = ['a/b.js', 'a.b.js', 'A.b.js', 'readme.js', 'con.js', '_x y#.js'];
  const made = exported(Object.fromEntries(names.map((name) => [name, source]))).pages;
  assert.deepEqual(Object.keys(made).sort(), [
    'A.b.md',
    'a.b-2.md',
    'a.b-3.md',
    'con_.md',
    'index.md',
    'readme-2.md',
    'x-y-.md',
  ]);
  assert.match(made['x-y-.md'], /\(\.\.\/src\/_x%20y%23\.js#L2\)/);
});

test("a spec of the user's own is exported as Markdown", () => {
  const config = JSON.stringify({
    specs: { mine: { templates: { function: ['%content%'] } } },
    spec: { javascript: 'mine' },
  });
  const made = exported({
    'tree-docs.config.json': config,
    'a.js': '// Adds *two* [b].\nexport function a() {}\nexport function b() {}\n',
  });
  assert.match(made.pages['a.md'], /Adds \*two\* \[`b`\]\(#function-b\)\./);
});

test("the text of a group of definitions joins its module's", () => {
  const { pages } = exported({
    'm.lua':
      'local M = {}\n\n--- Cutting.\n-- These copy their input.\n-- @section cut\n\n--- Cuts.\nfunction M.cut() end\nreturn M\n',
    'io.h':
      '/** Opens. */\nvoid open(void);\n\n/**\n * \\name Readers\n * These never block.\n * \\{\n */\n\n/** Reads. */\nvoid read(void);\n/** \\} */\n',
  });
  const text = Object.values(pages).join('');
  assert.match(text, /These copy their input/);
  assert.match(text, /These never block/);
});
