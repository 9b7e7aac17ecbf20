// Which facts let `stale-reference` be sure that a link's target is gone, and which leave it in doubt.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lines } from '../support/engine.mjs';
import { staleIn } from '../support/links.mjs';

const CRATE = { 'Cargo.toml': '[package]\nname = "lamp"\n' };

for (const [title, files, expected] of [
  [
    'a wildcard import of a standard Rust module brings only what that module exports',
    {
      'src/lib.rs': lines(
        'use std::path::*;',
        'use core::cmp::Ordering::*;',
        '/// [`PathBuf`], [`MAIN_SEPARATOR`], [`Less`], [`Wick`], [`crate::Shade`], [`Lamp::dim`], [`Lamp::flush`]',
        'pub struct Lamp;',
        'impl std::io::Seek for Lamp { fn flush() {} }',
      ),
      ...CRATE,
    },
    ['Wick', 'crate::Shade', 'Lamp::dim'],
  ],
  ...['dep::path', 'std::arch::x86_64'].map((module) => [
    `a wildcard import of ${module} may bring any name`,
    { 'src/lib.rs': lines(`use ${module}::*;`, '/// [`Wick`], [`crate::Shade`]', 'pub struct Lamp;'), ...CRATE },
    [],
  ]),
  ...[
    ['', ['Wick']],
    ['pub use dep::*;', []],
  ].map(([reexport, stale]) => [
    `a wildcard import of the crate's own module ${reexport ? 'passes on its wildcards' : 'brings only its names'}`,
    {
      'src/lib.rs': lines('mod parts;', 'use crate::parts::*;', '/// [`Wick`], [`Oil`]', 'pub struct Lamp;'),
      'src/parts.rs': lines(reexport, 'pub struct Oil;'),
      ...CRATE,
    },
    stale,
  ]),
  [
    'a wildcard import of a JDK package or of an own package brings only its types',
    {
      'a/Tank.java': lines(
        'package a;',
        'import java.util.*;',
        'import a.parts.*;',
        '/** {@link BitSet}, {@link Pump}, {@link Valve} */',
        'class Tank { String label = "Valve"; }',
      ),
      'a/parts/Pump.java': 'package a.parts;\npublic class Pump {}\n',
    },
    ['Valve'],
  ],
  [
    'a wildcard import of a JDK package that is not listed may bring any type',
    { 'Tank.java': lines('import java.awt.*;', '/** {@link Valve} */', 'class Tank {}') },
    [],
  ],
  [
    'the name of a class before a member means the class, not its constructor',
    {
      'Tank.java': lines(
        '/** {@link Tank#fill}, {@link Tank#drain}, {@link Tank#Tank()}, {@link Vessel#leak} */',
        'class Tank extends Vessel { Tank() {} void fill() {} }',
        'class Vessel { Vessel() {} }',
      ),
    },
    ['Tank#drain', 'Vessel#leak'],
  ],
  [
    'a package comment is read when imports follow it',
    { 'a/package-info.java': lines('/** See {@link Valve}. */', '@Checked package a;', 'import b.Checked;') },
    ['Valve'],
  ],
  [
    'in Rust, a local or the method of another type is no evidence, but a macro, a trait or a call is',
    {
      'src/lib.rs': lines(
        '/// [`level`], [`Lamp::burn`], [`Lamp::glow`], [`Lamp::builder`], [`Lamp::shine`]',
        'pub struct Lamp;',
        'pub struct Oil;',
        'impl Oil { fn burn(level: u8) -> u8 { Lamp::builder(); level } }',
        'method!(Lamp, glow);',
        'pub trait Shine { fn shine() {} }',
      ),
      ...CRATE,
    },
    ['level', 'Lamp::burn'],
  ],
  [
    'in Python, a local or prose is no evidence, but a list of attributes, a string or an assignment is',
    {
      'a.py': lines(
        'class Cart:',
        '    """:func:`refund`, :func:`total`, :func:`ship`, :meth:`Cart.empty`,',
        '    :attr:`Cart.owner`, :attr:`Cart.size`, :attr:`Cart.colour`',
        '',
        '    It may be empty at first.',
        '',
        '    owner : str',
        '    """',
        '    __slots__ = ("size",)',
        'def paint(cart):',
        '    cart.colour = 1',
      ),
      'b.py': lines('def pay(total):', '    # No refund here.', '    return post.ship(total)'),
    },
    ['refund', 'total', 'Cart.empty'],
  ],
  [
    'a standard Python class has its own members, not those of the others',
    {
      'a.py': lines(
        'import collections, other',
        'class Bag(collections.Counter):',
        '    """:meth:`Bag.most_common`, :meth:`Bag.keys`, :meth:`Bag.append`, :meth:`Box.append`"""',
        'class Box(other.Counter): pass',
      ),
    },
    ['Bag.append'],
  ],
  [
    'a string below a Python assignment is its docstring',
    { 'a.py': lines('LIMIT = 1', '"""See :func:`refund`."""', 'TEXT = """See :func:`ship`."""') },
    ['refund'],
  ],
  [
    'in TypeScript, a local is no evidence, but a global, a key or an assignment is',
    {
      'a.ts': lines(
        '/** {@link total}, {@link matchMedia}, {@link Cart.open}, {@link Cart.size}, {@link Cart.weigh} */',
        'export class Cart implements PromiseLike<void> { then() {} }',
        'export class Till { open() {} }',
        'Object.assign(Cart.prototype, { weigh() {} });',
        'function fill(cart) { cart.size = 1; }',
      ),
      'b.ts': 'export function pay(total) { return matchMedia(total); }\n',
    },
    ['total', 'Cart.open'],
  ],
  [
    'a doc comment that belongs to no definition is read, and each link is reported once',
    {
      'a.ts': lines(
        '/** Sells a {@link Basket}.',
        ' * @module */',
        "import './b';",
        '/* {@link Trolley} */',
        '/** Calls {@link refund}. */',
        'export function buy() {}',
      ),
    },
    ['Basket', 'refund'],
  ],
  [
    'a sentence about what a method does is no note on an earlier version',
    {
      'Tank.java': lines(
        '/**',
        ' * Replaces any previously set {@link #limit}. A pump is added, or removed with {@link #detach}.',
        ' * Previously, {@link #pour} did this. It replaces the old {@link #tip}. {@link #spill} was removed.',
        ' */',
        'class Tank {}',
      ),
    },
    ['#limit', '#detach'],
  ],
  [
    'an index signature gives a link no target, but an outside parent may',
    {
      'a.ts': lines(
        "import { Base } from 'dep';",
        '/** {@link Claims.issuer}, {@link Claims.expiry}, {@link Claims.toString}, {@link Token.subject} */',
        'export interface Claims { issuer: string; [key: string]: string }',
        'export interface Token extends Base { [key: string]: string }',
      ),
    },
    ['Claims.expiry'],
  ],
  [
    'a module docstring may be assigned to __doc__',
    { 'a.py': lines('# A licence.', '__doc__ = """See :func:`refund`."""') },
    ['refund'],
  ],
  [
    'a field of a Rust tuple struct has a number for its name',
    { 'src/lib.rs': lines('/// [`Lamp::0`], [`Lamp::wick`]', 'pub struct Lamp(u8);'), ...CRATE },
    ['Lamp::wick'],
  ],
  [
    "a Ruby class that the project reopens keeps Ruby's methods, and so do its heirs",
    {
      'a.rb': lines(
        'module Kernel; def shout; end; end',
        'class Hash; def tidy; end; end',
        'class Bag < Hash; end',
        'module Shop; class Set; end; end',
        '# {Kernel#exec}, {Bag#fetch}, {Shop::Set#add}',
        'def run; end',
      ),
    },
    ['Shop::Set#add'],
  ],
  [
    'Java may link to a type of Scala, Kotlin or Groovy',
    {
      'java/a/Tank.java': lines(
        'package a;',
        '/** {@link a.Pump}, {@link Pump}, {@link Hose#getLength}, {@link a.PartsKt}, {@link Tap}, {@link a.Valve} */',
        'class Tank {}',
      ),
      'scala/a/Parts.scala': 'package a\ntrait Pump\n',
      'kotlin/a/Parts.kt': 'package a\nclass Hose(val length: Int)\n',
      'groovy/a/Parts.groovy': 'package a\nclass Tap {}\n',
    },
    ['a.Valve'],
  ],
  ...[
    ['Kotlin', 'a/Tank.kt', '[a.Pump], [Pump.start], [a.Pump.start], [Tank.drain]'],
    ['Scala', 'a/Tank.scala', '[[a.Pump]], [[Pump.start]], [[a.Pump.start]], [[Tank.drain]]'],
  ].map(([language, name, links]) => [
    `${language} may link to a type of Java`,
    {
      [name]: lines('package a', `/** ${links} */`, 'class Tank {}'),
      'a/Pump.java': 'package a;\nclass Pump { void start() {} }\n',
    },
    ['Tank.drain'],
  ]),
])
  test(title, async () => assert.deepEqual(await staleIn(files), expected));
