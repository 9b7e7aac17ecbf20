// Facts about code come from its tree, so a word in a comment or a string changes none.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { importSource } from '../../scripts/import-source.mjs';
import { apply, generate, lines } from '../support/engine.mjs';
import { findingsOf } from '../support/findings.mjs';

const block = (...tags) => ['/**', ' * Text.', ...tags.map((tag) => ` * ${tag}`), ' */'].join('\n');
const php = (...rows) => ['<?php', ...rows];
const docstring = (...rows) => ['    """Text.', '', ...rows.map((row) => `    ${row}`), '    """'].join('\n');

function findsIn(cases) {
  for (const [title, filename, code, expected = []] of cases)
    test(title, async () => assert.deepEqual((await findingsOf(filename, lines(...code))).sort(), expected));
}

describe('an exception is documented if it gets past the handlers', () => {
  const python = (head, body, before = '') =>
    `${before}def f():\n    try:\n        raise Late()\n    ${head}\n        ${body}\n`;
  const ruby = (body) => `def f\n  raise Late\nrescue Late => error\n  ${body}\nend\n`;
  for (const [title, filename, code, escapes] of [
    ['"raise" in a comment', 'a.py', python('except Late:', 'pass  # never raise'), false],
    ['"raise" in a string', 'a.py', python('except Late:', 'log("raise; now")'), false],
    ['a bare raise', 'a.py', python('except Late:', 'raise'), true],
    ['the same error, with a cause', 'a.py', python('except Late as e:', 'raise e from None'), true],
    ['a class named in a comment', 'a.py', python('except Early:  # not Late, nor any Exception', 'pass'), true],
    [
      'a base in the file',
      'a.py',
      python('except Base:', 'pass', 'class Late(Mixin, Base):\n    """Text."""\n'),
      false,
    ],
    ['a base in a comment', 'a.py', python('except Base:', 'pass', '# class Late(Base)\n'), true],
    ['Ruby: a comment', 'a.rb', ruby('log # then raise'), false],
    ['Ruby: a conditional raise', 'a.rb', ruby('raise if strict'), true],
    ['JavaScript: a comment', 'a.js', 'function f() { try { throw new Late(); } catch (e) {\n// throw e;\n} }', false],
    ['JavaScript: thrown again', 'a.js', 'function f() { try { throw new Late(); } catch (e) { throw e } }', true],
    ['C++: dots in a comment', 'a.cpp', 'void f() { try { throw Late(); } catch (Early /* ... */) {} }', true],
    ['C++: any', 'a.cpp', 'void f() { try { throw Late(); } catch (...) {} }', false],
  ]) {
    test(title, async () => {
      const added = (await generate(filename, code)).split('Late').length - code.split('Late').length;
      assert.equal(added, Number(escapes));
    });
  }
});

describe('words that are not code', () => {
  const STALE = ['stale-param'];
  findsIn([
    [
      'func_get_args in a string',
      'a.php',
      php(block('@param int $a A.'), 'function f() { log("func_get_args()"); }'),
      STALE,
    ],
    ['func_get_args itself', 'a.php', php(block('@param int $a A.'), 'function f() { run(\\func_get_args()); }')],
    [
      "a nested function's arguments",
      'a.js',
      [block('@param a A.'), 'function f() { on(function () { run(arguments); }); }'],
      STALE,
    ],
    ["an arrow function's arguments", 'a.js', [block('@param a A.'), 'function f() { on(() => run(arguments)); }']],
    ['a constructor in a comment', 'a.js', [block('@param a A.'), 'class A { /* no constructor */ }'], STALE],
    [
      'a body that only starts with a comment',
      'a.js',
      [block('@returns A.'), 'function f() {', '// Run.', 'run();', '}'],
      ['stale-returns'],
    ],
    [
      'a warning in a comment',
      'a.py',
      ['def f(a, b):', docstring('Args:', '    a: A.'), '    # warn("b is deprecated")'],
      ['missing-param'],
    ],
    [
      'a decorator with a comment',
      'a.py',
      ['class A:', '  """Text."""', '  @timed  # no staticmethod', '  def f(me):', '    """Text."""'],
    ],
    [':nodoc: in a string', 'a.rb', ['def f(a = "# :nodoc:"); end'], ['missing-doc']],
  ]);

  for (const [filename, code, isExported] of [
    ['A.java', '@Note("public") class A {}', false],
    ['a.c', 'int /* not static */ f(void) { return 1; }', true],
  ]) {
    test(`${code} is ${isExported ? '' : 'not '}exported`, async () => {
      const { problems } = await apply('check --scope exported', filename, lines(code));
      assert.equal(problems.length, Number(isExported));
    });
  }

  test('__all__ may be built in steps', async () => {
    const code = lines(
      '__all__ = ["a"] + base.__all__',
      '__all__ += ["b"]',
      '__all__.append("c")',
      '__all__.extend(["d"])',
      ...[...'abcde'].map((name) => `def ${name}(): pass`),
    );
    const { problems } = await apply('check --scope exported', 'a.py', code);
    assert.deepEqual(
      problems.map(({ definition }) => definition),
      [...'abcd'],
    );
  });
});

describe('comments that are complete', () => {
  const MISSING = ['missing-param'];
  findsIn([
    [
      'a type that goes on after a backslash',
      'a.py',
      ['def f(a, b):', docstring('Args:', '    a (int | \\', '        str, \\', '        optional): A.', '    b: B.')],
    ],
    [
      'a type that goes on in its parentheses',
      'a.py',
      ['def f(b, a):', docstring('Args:', '    b: B.', '    a (int |', '       str): A.')],
    ],
    ['dots before a type parameter', 'a.cpp', [block('@tparam ...T A.'), 'template <class... T> void f();']],
    [
      "PHP: a body that throws a factory's error",
      'a.php',
      php(block('@return int'), 'function f() { throw Errors::unsupported(); }'),
    ],
    [
      "Python: a body that raises a factory's error",
      'a.py',
      ['def f():', docstring('Returns:', '    A.'), '    raise unsupported()'],
    ],
    [
      'a returned promise of nothing',
      'a.ts',
      [block(), 'function f() { return new Promise<void>((done) => { return on(done); }); }'],
    ],
    [
      'a promise of a value',
      'a.ts',
      [block(), 'export const f = () => new Promise<number>(run);'],
      ['missing-returns'],
    ],
    ['a doc block on a parameter', 'a.js', [block('@param a A.'), 'function f(a, /** B. */ b) {}']],
    ['a plain comment on a parameter', 'a.js', [block('@param a A.'), 'function f(a, /* B. */ b) {}'], MISSING],
    [
      "a doc block that ends another parameter's line",
      'a.js',
      [block('@param a A.'), 'function f(a, /** A. */', 'b) {}'],
      MISSING,
    ],
    ['PHP: a doc block on a parameter', 'a.php', php(block(), 'function f(', '/** @var int */', '$a) {}')],
    ['Lua: comments after the parameters', 'a.lua', ['--- Text.', 'function f(a, -- A.', 'b) -- B.', 'end']],
    ['Lua: a comment after a list of one line', 'a.lua', ['--- Text.', 'function f(a) -- Slow.', 'end'], MISSING],
    ['Lua: a tag in a long comment', 'a.lua', ['--[==[@param a integer]==]', 'function f(a) end']],
    [
      "a later overload's name at the same position",
      'a.ts',
      [
        block('@param many - A.'),
        'function f(one: A): void;',
        block('@param many - A.'),
        'function f(many: A[]): void;',
        'function f(a) {}',
      ],
    ],
    [
      "a later overload's name at another position",
      'a.ts',
      [
        block('@param b - B.'),
        'function f(a: A): void;',
        block('@param a - A.', '@param b - B.'),
        'function f(a: A, b: B): void;',
        'function f(a) {}',
      ],
      MISSING,
    ],
  ]);
});

describe('syntax that the grammars lack', () => {
  for (const [filename, ...code] of [
    [
      'a.lua',
      'global <const> *',
      'global a, b',
      'global c <const> = 1',
      'local <const> d = 1',
      'global function f(...rest) end',
    ],
    ['a.py', 'lazy from a import b', 'if b:', '    lazy import c', 'def f(): return {**a for a in b}'],
    [
      'a.js',
      'import defer * as a from "a";',
      'import source b from "b";',
      'export * from "c" with { type: "json" };',
      'function f() {}',
    ],
    [
      'a.ts',
      'import defer * as a from "a";',
      'for (using b of a) {}',
      'load<typeof import("c")>();',
      'function f() {}',
    ],
    ['a.php', '<?php', '(void) run();', 'function f() {}'],
    [
      'a.php',
      '<?php',
      'class f { const MIXED = 4; const VOID = 0; const FALSE = 1; const TRUE = 2; const NEVER = 3; }',
    ],
    ['a.sh', 'for arg do', '  echo "$arg"', 'done', 'f() { :; }'],
    ['a.cs', 'class A {', '  int f(bool async) => async ? G(async, 1) : G(async: false);', '}'],
    [
      'a.kt',
      'fun f() {',
      '  val a = 1',
      '  where = a',
      '  where?.let { }',
      '  var b: A? = null',
      '  suspend {',
      '  }',
      '}',
    ],
    ['a.kt', 'class f(', '  @Value($$"${pot.show-size:false}")', '  val size: Int,', ')'],
    ['a.hpp', 'template <class Pen> void f(std::initializer_list<void (Pen::*)()> strokes, int count);'],
    ['a.ts', 'class A {', '  f(a: string): Generator<B, void>', '  *f(a?: string): Generator<B, void> {}', '}'],
    ['a.ts', 'let as: Server', 'function f() {}'],
    ['a.cs', 'class A {', '  void f() { if (b) *(int*)at = 0; G((in Key k, in Value v) => v); }', '}'],
    ['A.java', 'import module java.sql;', 'class f {}'],
    ['a.cs', '#:package A@1', 'ref partial struct f<T> where T : allows ref struct {}'],
    ['a.cs', 'class A {', '  void G() { *at++ = *((int*) b); c?.D = 1; }', '  int[] f = [];', '}'],
    ['a.cs', 'class A {', '  void G([In] int a) { m.Invoke(this, [a, ..b]); m.Run([a]); }', '  int[] f = [1];', '}'],
    ['a.cs', 'class A', '#pragma warning restore S1', '{', '  int[] f = [];', '}'],
    [
      'a.cs',
      'static class A {',
      '  extension<T>(List<T> list) {',
      '    int f => 1;',
      '  }',
      '  extension(string) {}',
      '}',
    ],
  ]) {
    test(`${filename}: ${code.join(' ')}`, async () => {
      const { problems } = await apply('check', filename, lines(...code));
      assert.deepEqual(
        problems.filter(({ rule }) => rule === 'syntax'),
        [],
      );
      assert.ok(problems.some(({ definition }) => /(?:^|\.)f$/.test(definition)));
    });
  }
});

test('C#: an error in a body with a conditional hides no other method', async () => {
  const body = ['#if A', '    if (a) ) {', '      run(;', '#else', '    walk();', '#endif'];
  const code = lines('class A {', '  void F() {', ...body, '  }', '  void G() {}', '}');
  const { problems } = await apply('check', 'a.cs', code);
  assert.ok(problems.some(({ definition, rule }) => /G$/.test(definition) && rule === 'missing-doc'));
});

const { KNOWN_DECORATORS } = await importSource('specs/python/decorators.ts');
const { FUNCTION_WRAPPERS } = await importSource('specs/javascript/language.ts');
const { METHOD_PREFIXES } = await importSource('specs/ruby/language.ts');

describe("frameworks' names", () => {
  const USES = {
    property: (name) => [`@${name}`, 'def f():', '    """Text."""', '    return 1'],
    'old-names': (name) => [`@${name}("a", b="1.0")`, 'def f():', docstring('Args:', '    a: A.', '    b: B.')],
  };
  findsIn(KNOWN_DECORATORS.map(({ effect, example }) => [`@${example}`, 'a.py', USES[effect](example)]));
  findsIn(
    Object.values(FUNCTION_WRAPPERS)
      .flat()
      .flatMap((name) => [
        [`${name}()`, 'a.js', [block(), `const A = ${name}((props) => {});`], ['missing-param']],
        [`export default ${name}()`, 'a.js', [block(), `export default ${name}((props) => {});`], ['missing-param']],
      ]),
  );
  findsIn(
    Object.values(METHOD_PREFIXES)
      .flat()
      .map((name) => [name, 'a.rb', ['# Text.', `${name} "a"`, 'def f; end']]),
  );
});
