// What names resolve to, in small projects on disk.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { internals, lines, plainProject } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';

/** Asks the table from the last definition of a project's first file. */
function ask(files, question) {
  const folder = folderWith({ ...files, 'tree-docs.config.json': '{}' });
  const [[name, text]] = Object.entries(files);
  const placeOf = ({ path, name: own }) => `${path.slice(folder.length + 1)}:${own}`;
  const shown = (meaning) => {
    if (meaning.status === 'found') return placeOf(meaning.symbols[0]);
    return meaning.status === 'external' ? `external ${meaning.name}` : meaning.status;
  };
  const options = { filename: join(folder, name) };
  return internals.Document.ofText(plainProject, plainProject.languageOfName(name), text, options, (document) => {
    const { symbols } = document.neighbours;
    const entry = document.neighbours.outlineOfSource(document.sources[0]).entries.at(-1);
    return question({ symbols, entry, shown, placeOf });
  });
}

function resolves(title, files, expected) {
  test(title, async () => {
    const answers = await ask(files, ({ symbols, entry, shown }) =>
      Object.keys(expected).map((name) => [name, shown(symbols.resolve(name, symbols.scopeOf(entry)))]),
    );
    assert.deepEqual(Object.fromEntries(answers), expected);
  });
}

resolves(
  'TypeScript follows imports, re-exports and aliases',
  {
    'src/shop.ts': lines(
      "import { Cart, Till as Desk }\n  from '@/parts';",
      "import Shelf, * as shelves from './shelf.js';",
      "import { Store } from 'stores';",
      "import { Lost } from './nowhere';",
      'function buy() {}',
    ),
    'src/parts/index.ts': lines("export * from './cart';", "export { Register as Till } from './till';"),
    'src/parts/cart.ts': lines(
      'class Bag { empty() {} }',
      'export class Cart extends Bag { constructor(private size: number) { this.owner = 1; } }',
    ),
    'src/parts/till.ts': lines("import { Base } from 'tills';", 'export class Register extends Base {}'),
    'src/shelf.ts': lines(
      'export default class Rack { fill() {} }',
      'export const { height } = sizes;',
      'const own = 1;',
    ),
    'tsconfig.json': '{ "extends": "./base" } // A comment.',
    'base.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  },
  {
    Cart: 'src/parts/cart.ts:Cart',
    'Cart.empty': 'src/parts/cart.ts:empty',
    'Cart#size': 'src/parts/cart.ts:size',
    'Cart.owner': 'src/parts/cart.ts:owner',
    'Cart.gone': 'missing',
    Desk: 'src/parts/till.ts:Register',
    'Desk.open': 'unknown',
    'Shelf.fill': 'src/shelf.ts:fill',
    'shelves.height': 'src/shelf.ts:height',
    'shelves.own': 'missing',
    'Store.open': 'external stores.Store.open',
    Lost: 'unknown',
    Promise: 'unknown',
  },
);

resolves(
  'CommonJS modules are followed',
  {
    'a.js': lines(
      "const Cart = require('./cart');",
      "const { weigh, Scale: S } = require('./tools');",
      'function f() {}',
    ),
    'cart.js': lines('class Cart {}', 'Cart.prototype.add = function () {};', 'module.exports = Cart;'),
    'tools.js': lines('class Scale {}', 'module.exports = { Scale, weigh() {} };'),
  },
  {
    Cart: 'cart.js:Cart',
    'Cart.add': 'cart.js:add',
    'Cart.gone': 'missing',
    S: 'tools.js:Scale',
    weigh: 'tools.js:weigh',
  },
);

resolves(
  'a cycle of imports ends',
  {
    'a.ts': lines("import { X } from './b';", "export * from './b';", 'function f() {}'),
    'b.ts': "export * from './a';\n",
  },
  { X: 'unknown' },
);

resolves(
  'Python follows packages, wildcards and attributes',
  {
    'garden/beds.py': lines('import os.path', 'from . import tools', 'from .seeds import *', 'def water(): pass'),
    'garden/__init__.py': 'from .tools import Can\n',
    'garden/tools.py': lines(
      'class Can:',
      '    def __init__(self):',
      '        self.litres = 5',
      '        local = 1',
      'class Proxy:',
      '    def __getattr__(self, name): pass',
      'LIMIT = 3',
    ),
    'garden/seeds.py': lines('__all__ = ["sow"]', 'def sow(): pass', 'def hidden(): pass'),
    'garden/wild.py': 'from weeds import *\n',
    'garden/broken.py': 'def (:\n',
    'garden/lazy.py': '(__getattr__, __dir__) = attach(__name__)\n',
    'garden/swapped.py': lines('import sys', 'sys.modules[__name__] = Shed()'),
    'garden/filled.py': 'locals().update(TOOLS)\n',
    'garden/plain.py': lines('def label(name):', '    return "%(name)s" % locals()'),
  },
  {
    'garden.Can': 'garden/tools.py:Can',
    'garden.Can.litres': 'garden/tools.py:litres',
    'garden.Can.local': 'missing',
    'tools.LIMIT': 'garden/tools.py:LIMIT',
    'tools.Proxy.anything': 'unknown',
    'garden.tools.hose': 'missing',
    'garden.wild.thistle': 'unknown',
    'garden.broken.thing': 'unknown',
    'garden.lazy.thing': 'unknown',
    'garden.swapped.thing': 'unknown',
    'garden.filled.thing': 'unknown',
    'garden.plain.thing': 'missing',
    sow: 'garden/seeds.py:sow',
    hidden: 'unknown',
    'os.getcwd': 'external os.getcwd',
  },
);

resolves(
  "Python's import of a submodule is not what a wildcard has under that name",
  {
    'beds.py': 'def water(): pass\n',
    'garden/__init__.py': lines('from . import tools', 'from .shed import *'),
    'garden/tools.py': 'class Can: pass\n',
    'garden/shed/__init__.py': 'from . import tools\n',
    'garden/shed/tools.py': 'class Saw: pass\n',
  },
  { 'garden.tools.Can': 'garden/tools.py:Can', 'garden.tools.Saw': 'missing' },
);

resolves(
  "a syntax error hides no name if it stays within a line of a function's body",
  {
    'a.js': lines(
      "import * as small from './small.js';",
      "import * as open from './open.js';",
      "import * as top from './top.js';",
      'function f() {}',
    ),
    'small.js': lines('export function pour() {', '  fill(pot @);', '}'),
    'open.js': lines('export function pour() {', '  if (pot) {', '}', 'export function stir() {}'),
    'top.js': lines('export function pour() {}', 'fill(pot @);'),
  },
  { 'small.gone': 'missing', 'open.gone': 'unknown', 'top.gone': 'unknown' },
);

resolves(
  'Java looks in the type, the imports, the package and the wildcards',
  {
    'a/Log.java': lines(
      'package a;',
      'import b.Sink;',
      'import c.*;',
      'import d.*;',
      'import java.util.List;',
      'class Log extends Base { int x, y; }',
    ),
    'a/Base.java': lines('package a;', 'class Base { void put() {} }', 'class Second {}'),
    'a/Sink.java': lines('package a;', 'class Sink {}'),
    'b/Sink.java': lines('package b;', 'public enum Sink { OPEN }'),
    'c/Tap.java': lines('package c;', 'public class Tap extends Thread {}'),
    'c/Pipe.java': lines('package c;', 'public class Pipe {}'),
    'd/Pipe.java': lines('package d;', 'public class Pipe {}'),
  },
  {
    '#y': 'a/Log.java:y',
    '#put': 'a/Base.java:put',
    '#gone': 'missing',
    '#toString': 'external toString',
    Second: 'a/Base.java:Second',
    'Sink#OPEN': 'b/Sink.java:OPEN',
    'Sink#ordinal': 'external ordinal',
    'Tap#start': 'unknown',
    Pipe: 'ambiguous',
    'd.Pipe': 'd/Pipe.java:Pipe',
    'List#size': 'external java.util.List.size',
  },
);

resolves(
  'C# looks in the namespaces around a name, and then in those that it uses',
  {
    'Disk.cs': lines('using Kit = Tools.Box;', 'namespace App.Files { class Disk {} }'),
    'Usings.cs': 'global using Tools;\n',
    'Other.cs': lines('namespace Billing { interface IStore {} }', 'namespace Tools { class Box { int Lid; } }'),
    'Store.cs': lines('namespace App;', 'interface IStore { void Save(); }'),
    'p.csproj': '<Project/>',
  },
  {
    IStore: 'Store.cs:IStore',
    'IStore.Gone': 'missing',
    'Billing.IStore': 'Other.cs:IStore',
    Box: 'Other.cs:Box',
    'Kit.Lid': 'Other.cs:Lid',
  },
);

resolves(
  'PHP follows PSR-4',
  {
    'app/Mail.php': lines('<?php', 'namespace App;', 'use Lib\\{Job as Task};', 'class Mail { const TO = 1; }'),
    'lib/src/Job.php': lines('<?php', 'namespace Lib;', 'class Job { function __construct(private $queue) {} }'),
    'composer.json': '{"autoload": {"psr-4": {"Lib\\\\": "lib/src"}}}',
  },
  {
    Task: 'lib/src/Job.php:Job',
    'Task::queue': 'lib/src/Job.php:queue',
    '\\Lib\\Job::gone': 'missing',
    'self::TO': 'app/Mail.php:TO',
  },
);

resolves(
  'Ruby finds a class in any file, and its members in any opening',
  {
    'lib/shop.rb': lines('module Shop', '  class Till; end', 'end'),
    'lib/a.rb': lines('class Shop::Cart', '  attr_reader :size, :owner', 'end'),
    'lib/b.rb': lines(
      'module Shop',
      '  class Cart',
      '    def empty?; end',
      '  end',
      '  class Order',
      '    has_many :rows',
      '  end',
      'end',
    ),
  },
  {
    'Cart#owner': 'lib/a.rb:owner',
    'Shop::Cart#empty?': 'lib/b.rb:empty?',
    'Cart#gone': 'missing',
    'Order#rows': 'unknown',
  },
);

resolves(
  'Rust follows modules, use lists and impls in other files',
  {
    'src/room.rs': lines(
      'use crate::{parts::{self, Wick as W}, Lamp};',
      'use super::made::*;',
      'impl Lamp { fn dim() {} }',
    ),
    'src/lib.rs': lines(
      'mod room;',
      'pub mod parts;',
      'mod made;',
      'pub struct Lamp;',
      'impl Lamp { pub fn new() {} }',
    ),
    'src/parts/mod.rs': 'pub enum Wick { Flat }\n',
    'src/made.rs': lines('pub fn light() {}', 'make_more!();'),
    'Cargo.toml': '[package]\nname = "the-lamp"\n',
  },
  {
    'Self::new': 'src/lib.rs:new',
    'crate::Lamp::dim': 'src/room.rs:dim',
    'Self::with_wick': 'missing',
    'W::Flat': 'src/parts/mod.rs:Flat',
    'parts::Gone': 'missing',
    light: 'src/made.rs:light',
    'crate::made::other': 'unknown',
    'the_lamp::parts::Wick': 'src/parts/mod.rs:Wick',
  },
);

resolves(
  'Go sees its whole package, and those of its module',
  {
    'farm/a.go': lines('package farm', 'import ("io"; "example.org/m/soil/v2")', 'func Feed() {}'),
    'farm/b.go': lines('package farm', 'type Silo struct { Base; w, H int }', 'type Base struct{}'),
    'farm/c.go': lines('package farm', 'func (b *Base) Fill() {}'),
    'soil/v2/soil.go': lines('package soil', 'const (', '\tClay = iota', ')'),
    'go.mod': 'module example.org/m\n',
  },
  {
    'Silo.H': 'farm/b.go:H',
    'Silo.Fill': 'farm/c.go:Fill',
    'Silo.Gone': 'missing',
    Barn: 'missing',
    'soil.Clay': 'soil/v2/soil.go:Clay',
    'soil.Loam': 'missing',
    'io.Reader': 'external io.Reader',
  },
);

resolves(
  'Lua follows require to the table that a module returns',
  {
    'lua/p/a.lua': lines("local oven = require('p.oven')", 'local function f() end'),
    'lua/p/oven.lua': lines('local function warm() end', 'local M = {}', 'function M.heat() end', 'return M'),
  },
  { 'oven.heat': 'lua/p/oven.lua:heat', 'oven.warm': 'unknown' },
);

resolves(
  'C++ looks in the headers that a file includes',
  {
    'a.cpp': lines('#include "pen.h"', '// #include "old.h"', 'using namespace art;', 'void draw() {}'),
    'pen.h': 'namespace art { struct Tool { void up(); }; class Pen : public Tool {}; }\n',
    'old.h': 'struct Quill {};\n',
  },
  { 'Pen::up': 'pen.h:up', 'art::Pen::gone': 'missing', Quill: 'unknown' },
);

test('ancestors come in the order of Python’s __mro__', async () => {
  const files = {
    'a.py': lines(
      'from b import *',
      'from abc import ABC',
      'Alias = C',
      'class B(B, ABC): pass',
      'class D(B, Alias): pass',
    ),
    'b.py': lines('class A(object): pass', 'class B(A): pass', 'class C(A): pass'),
  };
  const ancestors = await ask(files, ({ symbols, entry, placeOf }) =>
    symbols.ancestorsOfEntry(entry).map((type) => (type.kind === 'outside' ? type.name : placeOf(type))),
  );
  assert.deepEqual(ancestors, ['a.py:B', 'b.py:B', 'b.py:C', 'b.py:A', 'abc.ABC']);
});

test('a nested Java class may extend the class around it', async () => {
  const files = { 'A.java': 'class A { static class B extends A {} }' };
  const ancestors = await ask(files, ({ symbols, entry, placeOf }) => symbols.ancestorsOfEntry(entry).map(placeOf));
  assert.deepEqual(ancestors, ['A.java:A']);
});

test('a cycle of parents, and a very long chain, make a member unknown', async () => {
  const chain = Array.from({ length: 200 }, (_, index) => `class C${index + 1} extends C${index} {}`);
  for (const text of ['class A extends B {}\nclass B extends A {}\n', lines('class C0 {}', ...chain)]) {
    const status = await ask(
      { 'a.js': text },
      ({ symbols, entry }) => symbols.resolve('#x', symbols.scopeOf(entry)).status,
    );
    assert.equal(status, 'unknown');
  }
});

test('a module’s exports are listed under their public names, and a record is plain data', async () => {
  const files = {
    'index.ts': lines(
      "export * from './a';",
      'const own = 1;',
      'export { own as shared };',
      'export default function run() {}',
    ),
    'a.ts': lines('export class A {}', 'class Hidden {}'),
  };
  await ask(files, ({ symbols, entry, shown }) => {
    const { module } = symbols.scopeOf(entry);
    const exported = [...symbols.exportsOf(module)].map(([name, meaning]) => `${name} ${shown(meaning)}`);
    assert.deepEqual(exported.sort(), ['A a.ts:A', 'default index.ts:run', 'shared index.ts:own']);
    assert.deepEqual(structuredClone(module.file), module.file);
  });
});
