// Links and references in comments, and names that a change has removed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, ENV } from '../support/cli.mjs';
import { apply, lines } from '../support/engine.mjs';
import { folderWith, read, write } from '../support/files.mjs';
import { staleIn } from '../support/links.mjs';

const DRIFT = { preset: 'drift' };

for (const [title, files, expected] of [
  [
    'Javadoc',
    {
      'a/Tank.java': lines(
        'package a;',
        '/**',
        ' * {@link #fill(int)}, {@link #drain()}, {@link Pump#LIMIT}, {@link Pump.LIMIT}, {@link Valve}, {@link Thread#run}.',
        ' * This replaces {@link Barrel}.',
        ' * @deprecated Use {@link #empty()}, as this will be removed.',
        ' * @see Pump#stop',
        ' * @see The manual',
        ' */',
        'class Tank {',
        '  /** @throws LeakException If it leaks.\n   * @throws IllegalStateException If it is full. */',
        '  void fill(int litres) {}',
        '}',
      ),
      'a/Pump.java': 'package a;\nclass Pump { static final int LIMIT = 1; }\n',
    },
    ['#drain', 'Pump.LIMIT', 'Valve', '#empty', 'Pump#stop', 'LeakException'],
  ],
  [
    'Sphinx roles whose targets the manual declares',
    {
      'tank.py': lines(
        'class Tank:',
        '    """Calls :func:`on_full` and :func:`on_leak`, then :func:`on_empty`.',
        '',
        '    Set :attr:`Tank.litres` or :attr:`Tank.gallons`.',
        '    """',
      ),
      'docs/events.rst': lines(
        '.. function:: on_fill(tank)',
        '              on_full(tank)',
        '',
        '.. py:attribute:: Tank.litres',
        '',
        'See on_empty.',
      ),
      'docs/more.md': lines('```{py:function} on_leak()', '```'),
    },
    ['on_empty', 'Tank.gallons'],
  ],
  [
    'Javadoc with a wildcard import or an outside parent',
    { 'A.java': lines('import x.*;', '/** {@link Widget}, {@link #paint()} */', 'class A extends Panel {}') },
    [],
  ],
  [
    'JSDoc',
    {
      'a.ts': lines(
        "import { Cart } from './cart';",
        '/**',
        ' * {@link Cart.add}, {@link Cart#drop}, {@link Till}, {@link Till.shut}, {@link Options}, {@link refund}.',
        ' * {@link size}, {@link Promise}, {@link https://example.org}, {@link module:x~y}, {@link notes.md}',
        ' * @throws {HttpError} From the callee.',
        ' */',
        'export function buy(size: number) {}',
      ),
      'cart.ts': 'export class Cart { add() {} }\n',
      'till.js': lines(
        '/** @typedef {object} Options */',
        '/** Unlike refund, it opens. */',
        'export class Till { open() {} }',
      ),
    },
    ['Cart#drop', 'Till.shut', 'refund'],
  ],
  [
    'Sphinx',
    {
      'shop/a.py': lines(
        '"""See :func:`shop.b.gone`."""',
        'def buy(size):',
        '    """Uses :meth:`~shop.b.Cart.add`, :meth:`shop.b.Cart.drop`, :attr:`shop.b.Cart.owner`, :class:`.Basket`,',
        '    :class:`numpy.ndarray`, :exc:`KeyError`, :func:`!old`, :obj:`anything`, :paramref:`size` and :paramref:`count`.',
        '',
        '    .. versionchanged:: 2.0',
        '        Dropped :func:`shop.b.older`.',
        '',
        '    >>> def helper(): pass',
        '',
        '    Call :func:`helper`.',
        '    """',
      ),
      'shop/__init__.py': '',
      'shop/b.py': lines(
        'class Cart:',
        '    """Attributes:\n        owner: Who has it.\n    """',
        '    def add(self): pass',
      ),
    },
    ['shop.b.gone', 'shop.b.Cart.drop', '.Basket', 'count'],
  ],
  [
    'rustdoc',
    {
      'src/lib.rs': lines(
        '//! See [`Lamp::dim`].',
        'mod macros;',
        '/// [`Lamp::new`], [the wick](crate::Wick), [`Vec`], [`T`], [`serde::Serialize`], [`crate::glow`], [sic], `[a::b]`,',
        '/// [`Shade`], [`Oil`] and [`Lamp::clone`].',
        '///',
        '/// [`Shade`]: https://example.org',
        '/// [the old way]: Lamp::light',
        'pub struct Lamp<T>(T);',
        'impl<T> Lamp<T> { pub fn new() {} }',
      ),
      'src/macros.rs': '#[macro_export]\nmacro_rules! glow { () => {} }\n',
      'Cargo.toml': '[package]\nname = "lamp"\n',
    },
    ['Lamp::dim', 'crate::Wick', 'Oil', 'Lamp::light'],
  ],
  [
    'rustdoc, to macros and under its headings',
    {
      'src/lib.rs': lines(
        '/// Like [`glow!`], [`println!`] and [`flicker!`].',
        '///',
        '/// # Safety',
        '///',
        '/// * **Reminder:** the wick is hot.',
        'pub unsafe fn light() {}',
        'macro_rules! glow { () => {} }',
      ),
      'Cargo.toml': '[package]\nkeywords = ["light"]\nname = "lamp"\n',
    },
    ['flicker'],
  ],
  ...[
    ['a.ts', ['Pot.fill']],
    ['a.js', []],
  ].map(([name, stale]) => [
    `a class with computed keys, in ${name}`,
    {
      [name]: lines('/** {@link Pot.pour}, {@link Pot.fill} */', 'class Pot {', '  pour(key) { this[key] = 1; }', '}'),
    },
    stale,
  ]),
  [
    'a class with computed keys, a namespace and a standard parent',
    {
      'a.ts': lines(
        '/** {@link Leak.Options}, {@link Leak.Settings}, {@link Leak#message}, {@link Leak#plug} */',
        'export class Leak extends Error { mark(key) { this[key] = 1; } }',
        'export namespace Leak { export interface Options {} }',
      ),
    },
    ['Leak.Settings', 'Leak#plug'],
  ],
  [
    'Go',
    {
      'a.go': lines(
        'package a',
        '',
        '// Feed calls [NewSilo], [Silo.Fill], [Silo.Empty], [OldSilo] and [io.Reader] on map[SiloKey]int. [Optional]',
        'func Feed() {}',
      ),
      'b.go': lines('package a', 'type Silo struct{}', 'func NewSilo() {}', 'func (Silo) Fill() {}'),
    },
    ['Silo.Empty', 'OldSilo'],
  ],
  [
    'Go, where a method or field is named without its type',
    {
      'a.go': lines(
        'package a',
        '',
        '// Feed uses [TopUp], [MaxLoad], [ListBins], [OwnField] and [GoneAway], but not [Barn.TopUp].',
        'func Feed() {}',
        'type Barn struct{ OwnField int }',
      ),
      'b.go': lines(
        'package a',
        'type Silo struct{ MaxLoad int }',
        'type Store interface{ ListBins() }',
        'func (Silo) TopUp() { other.GoneAway() }',
      ),
    },
    ['GoneAway', 'Barn.TopUp'],
  ],
  [
    'C#',
    {
      'Orders/A.cs': lines(
        'namespace Shop.Orders;',
        'class A<T> {',
        '  /// <summary><see cref="Cart.Add(int)"/> <see cref="Cart.Drop"/> <see cref="Shop.Cart"/> <see cref="IDisposable"/>',
        '  /// <paramref name="size"/> <paramref name="count"/> <typeparamref name="T"/></summary>',
        '  void Buy(int size) {}',
        '}',
      ),
      'Orders/Cart.cs': 'namespace Shop.Orders;\nclass Cart { void Add(int size) {} }\n',
    },
    ['Cart.Drop', 'Shop.Cart', 'count'],
  ],
  [
    'PHPDoc',
    {
      'A.php': lines(
        '<?php',
        '/** @method void magic() */',
        'class A {',
        '  /** {@see self::$size} {@see A::gone()} {@see self::magic()} {@see Old::X} {@see DateTime} */',
        '  public $size;',
        '}',
      ),
    },
    ['A::gone', 'Old::X'],
  ],
  [
    'PHPDoc, where a class and a namespace have one name',
    {
      'Shop/Till.php': lines(
        '<?php',
        'namespace Shop;',
        '/**',
        ' * {@see \\Shop\\Cart\\Item::price()} {@see Cart\\Item::weight()} {@see Cart::clear()}',
        ' * {@see Cart\\Elsewhere} {@see Cart\\Rules\\Tax::rate()}',
        ' */',
        'class Till {}',
      ),
      'Shop/Cart.php': lines('<?php', 'namespace Shop;', 'class Cart {}'),
      'Shop/Cart/Item.php': lines('<?php', 'namespace Shop\\Cart;', 'class Item { function price() {} }'),
    },
    ['Cart\\Item::weight', 'Cart::clear'],
  ],
  [
    'YARD',
    {
      'a.rb': lines(
        'class Cart',
        '  # @!method made',
        '',
        '  # {#add}, {#drop}, {#open}, {.open}, {#made}, {String#size} and #{size}.',
        '  def add; end',
        '  def self.open; end',
        'end',
      ),
    },
    ['#drop', '#open'],
  ],
  [
    'LDoc',
    {
      'p/a.lua': lines(
        '--- Uses @{p.oven.heat}, @{p.oven.chill}, @{string.format}, @{other.thing} and @{bake_all}.',
        'function bake() end',
      ),
      'p/oven.lua': lines('local M = {}', 'function M.heat() end', 'return M'),
    },
    ['p.oven.chill', 'bake_all'],
  ],
  [
    'Doxygen',
    {
      'a.h': lines(
        '/** Sends \\p data of \\p length. See \\ref intro, \\ref stop and \\ref old_send.',
        ' * \\param data The bytes. */',
        'void send(char *data, int size);',
        'void stop(void);',
      ),
      'guide.md': '\\page intro The guide\n',
    },
    ['length', 'old_send'],
  ],
  [
    'Doxygen where \\p is any code',
    { 'a.h': lines('/** Like \\p memcpy or \\p memmove, in a \\p vector. */', 'void copy(char *data);') },
    [],
  ],
]) {
  test(`references in ${title}`, async () => assert.deepEqual(await staleIn(files), expected));
}

test('update renames a reference with its parameter', async () => {
  const comment = (name) =>
    `/// <summary>Takes <paramref name="${name}"/>.</summary>\n/// <param name="${name}">The size.</param>\n`;
  const text = (name) => `class A {\n${comment(name)}void F(int size) {}\n}\n`;
  assert.equal((await apply('update', 'A.cs', text('count'), DRIFT)).text, text('size'));
});

const findingsIn = (folder, ...flags) =>
  JSON.parse(cli(folder, ['check', '--format', 'json', ...flags]).stdout).findings.map(
    ({ file, line, rule }) => `${file}:${line} ${rule}`,
  );

test('deleting the target of a link makes a cached result stale', () => {
  const folder = folderWith({
    'tree-docs.config.json': DRIFT,
    'a.ts': '/** See {@link refund}. */\nfunction buy() {}\n',
    'b.ts': 'function refund() {}\n',
  });
  assert.deepEqual(findingsIn(folder, '--cache'), []);
  write(folder, { 'b.ts': 'function other() {}\n' });
  assert.deepEqual(findingsIn(folder, '--cache'), ['a.ts:1 stale-reference']);
});

test('under --since, comments in any file follow a definition that was renamed or removed', () => {
  const user = (name) =>
    lines(
      `/** Calls {@link ${name}}, unlike \`flush\`. We flush often. */`,
      'export function use() {',
      `  // ${name} is slow. Formerly drainTank was fast; see keepThis.`,
      '}',
    );
  const folder = folderWith({
    'tree-docs.config.json': DRIFT,
    'tank.ts': 'export function drainTank() {}\n',
    'old.ts': 'export function flush() {}\nexport function keepThis() {}\n',
    'other.py': 'def f():\n    """Ports drainTank."""\n    keepThis()\n',
    'use.ts': user('drainTank'),
  });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']])
    execFileSync('git', [...identity, ...args], { cwd: folder, env: ENV, stdio: 'pipe' });
  write(folder, { 'tank.ts': 'export function emptyTank() {}\n' });
  rmSync(join(folder, 'old.ts'));

  const found = ['other.py:2 stale-name', 'use.ts:1 stale-reference', 'use.ts:1 stale-name', 'use.ts:3 stale-name'];
  assert.deepEqual(findingsIn(folder, '--since', 'HEAD'), found);
  cli(folder, ['update', '--since', 'HEAD', '--write']);
  assert.equal(read(folder, 'use.ts'), user('emptyTank'));
  assert.deepEqual(findingsIn(folder, '--since', 'HEAD'), ['use.ts:1 stale-name']);
});

test('a class with a well-known standard parent has only the members of that parent besides its own', async () => {
  const java = (parent) => ({
    'Pot.java': lines(
      `import ${parent};`,
      '/** {@link #close} {@link #spill} */',
      'abstract class Pot implements Closeable {}',
    ),
  });
  assert.deepEqual(await staleIn(java('java.io.Closeable')), ['#spill']);
  assert.deepEqual(await staleIn(java('tea.Closeable')), []);
  const python = lines('class Pot(dict):', '    """:meth:`Pot.popitem` :meth:`Pot.spill`"""');
  assert.deepEqual(await staleIn({ 'pot.py': python }), ['Pot.spill']);
  const script = lines('/** {@link Leak.cause} {@link Leak.spill} */', 'class Leak extends Error {}');
  assert.deepEqual(await staleIn({ 'leak.ts': script }), ['Leak.spill']);
});

test("Java: a full name in the project's own package, and a comment on a package or without stars", async () => {
  const links = '{@link tea.Pot} {@link tea.Urn} {@link tea.Made} {@link coffee.Mill}\n  and {@link Cup}';
  const files = {
    'tea/package-info.java': `/**\n  ${links}\n*/\npackage tea;\n`,
    'tea/Pot.java': 'package tea;\nclass Pot { Made made; }\n',
  };
  assert.deepEqual(await staleIn(files), ['tea.Urn', 'Cup']);
});

test("Rust: a dependency's trait gives a type methods only where it is in scope", async () => {
  const crate = (head) => ({
    'src/lib.rs': lines(head, '/// [`Pot::brew`]', 'pub struct Pot;', '/// [`Urn`]', 'impl tea::Brew for Pot {}'),
    'Cargo.toml': '[package]\nname = "pots"\n[dependencies]\ntea = "1"\n',
  });
  assert.deepEqual(await staleIn(crate('')), ['Pot::brew', 'Urn']);
  assert.deepEqual(await staleIn(crate('use tea::Brew;')), ['Urn']);
  assert.deepEqual(await staleIn(crate('use tea::Brew as _;')), ['Urn']);
});

test('links count above an overload\'s implementation, in Sphinx\'s #: comments, and after "is used to"', async () => {
  const overloads = lines(
    'function pour(a: 1): void;',
    '/** A pot is used to {@link spill}. */',
    'function pour(a) {}',
  );
  assert.deepEqual(await staleIn({ 'a.ts': overloads }), ['spill']);
  const python = lines('class Pot:', '    #: See :attr:`size` and :meth:`spill`.', '    size = 1');
  assert.deepEqual(await staleIn({ 'a.py': python }), ['spill']);
});
