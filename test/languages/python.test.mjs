import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply, generate, lines } from '../support/engine.mjs';
import { bareIn, findingsOf } from '../support/findings.mjs';

const BASE = lines('class Job:', '    """A job."""', '    def run(self):', '        """Runs it."""');
const heir = (head, base) =>
  lines(head, `class Sub(${base}):`, '    """Sub."""', '    def run(self): pass', '    def stop(self): pass');

for (const [name, head, base, files] of [
  ['a relative import', 'from ..base import Job', 'Job'],
  ['an absolute import under another name', 'from app.base import (\n    Job as J,  # why\n)', 'J'],
  ['a module', 'import app.base', 'app.base.Job'],
  ['a module under another name', 'from .. import base as b', 'b.Job[int], metaclass=Meta'],
  ['an alias', 'from .. import base\nParent = base.Job', 'six.with_metaclass(Meta, Parent)'],
  ['a re-export', 'from app import Job', 'Job', { 'src/app/__init__.py': 'from .base import Job\n' }],
  [
    'star imports in a ring',
    'from app import *',
    'Job',
    { 'src/app/__init__.py': 'from .base import *\nfrom . import *' },
  ],
  ['a class of the same name', 'from ..base import Job\nclass Job(Job):\n    "Mine."', 'Job'],
]) {
  test(`a method inherits through ${name}`, () => {
    const project = { 'src/app/__init__.py': '', 'src/app/base.py': BASE, 'src/app/sub/__init__.py': '', ...files };
    assert.deepEqual(bareIn({ ...project, 'src/app/sub/a.py': heir(head, base) }, 'src/app/sub/a.py'), ['stop']);
  });
}

test("neither an import in a string nor a package's own folder leads to an ancestor", () => {
  const project = { 'app/__init__.py': '', 'app/base.py': BASE };
  for (const head of ['"""\nfrom .base import Job\n"""', 'from base import Job'])
    assert.deepEqual(bareIn({ ...project, 'app/a.py': heir(head, 'Job') }, 'app/a.py'), ['run', 'stop']);
});

test('a stub file leaves the text to its module', () => {
  const stub = lines('class Job:', '    def run(self) -> None: ...', 'def extra() -> None: ...');
  assert.deepEqual(bareIn({ 'a.py': BASE, 'a.pyi': stub }, 'a.pyi'), ['extra']);
});

test('a docstring that would break the program is refused at the cursor too', async () => {
  const slots = lines('class Proxy:', '    __slots__ = ("__doc__",)');
  const rule = lines('def p_sum(p): pass', 'import ply.yacc');
  for (const text of [slots, rule]) assert.equal((await apply('generate --at 1:1', 'a.py', text)).text, text);
});

test('a whole-file run keeps lines within 79 columns', async () => {
  const name = 'a_parameter_with_a_very_long_name_indeed';
  assert.match(await generate('a.py', `def f(${name}): pass\n`), new RegExp(`${name}:\n {12}The ${name} param`));
  assert.match(await generate('a.py', `def ${name}_${name}(): pass\n`), /The function description/);
});

const documented = (head, ...rows) => lines(head, `    """${rows.join('\n    ')}\n    """`, '    return work()');
const numpy = (title, ...rows) => ['', title, '-'.repeat(title.length), ...rows];

for (const [name, text, expected] of [
  ['keywords listed first', documented('def f(a, **b) -> None:', 'F.', ':param b: B.', ':param a: A.'), []],
  ['positional order', documented('def f(a, b) -> None:', 'F.', ':param b: B.', ':param a: A.'), ['param-order']],
  ['a private parameter', documented('def f(a, _b) -> None:', 'F.', ':param a: A.'), []],
  ['an old name', documented('@deprecated_params(b="1")\ndef f(a) -> None:', 'F.', ':param a: A.', ':param b: B.'), []],
  ['an item one column off', documented('def f(a, b) -> None:', 'F.', 'Args:', '  a: A.', '   b: B.'), []],
  ['a list filled in later', documented('def f(a, b) -> None:', 'F.', 'Args:', '  a: A.', '  {shared}'), []],
  ['another form of list', documented('def f(a) -> None:', 'F.', '## Arguments', '- a: A.'), []],
  [
    'an item in another form',
    documented('def f(a, b) -> None:', 'F.', ...numpy('Parameters', 'a : int', 'b/c : int')),
    [],
  ],
  ['several results', documented('def f() -> tuple:', 'F.', ...numpy('Returns', 'int', '    A.', 'str', '    B.')), []],
  ['one wrong result', documented('def f() -> str:', 'F.', ...numpy('Returns', 'int', '    A.')), ['stale-type']],
  ['gathered arguments', documented('def f(*a: int) -> None:', 'F.', 'Args:', '  *a (tuple): A.'), []],
  ['a wrong default', documented('def f(a=2) -> None:', 'F.', 'Args:', '  a: A. Defaults to 1.'), ['stale-default']],
  ['a default in other units', documented('def f(a=1000) -> None:', 'F.', 'Args:', '  a: Defaults to 1 second.'), []],
  [
    'a result that NumPy wants',
    documented('def f(a):', 'Returns it.', ...numpy('Parameters', 'a')),
    ['missing-returns'],
  ],
  ['a former name', documented('def f(a, b) -> None:', 'F.', ':param a: A. It was previously called "b".'), []],
  [
    'parameters under a comment that hides them',
    documented('def f(\n    a,\n    # internal\n    b,\n    c,\n) -> None:', 'F.', ':param a: A.'),
    [],
  ],
  [
    'a comment that hides only the parameter on its line',
    documented('def f(\n    a,\n    b,  # deprecated\n    c,\n) -> None:', 'F.', ':param a: A.'),
    ['missing-param'],
  ],
  [
    'a deprecated parameter',
    `${documented('def f(a, b) -> None:', 'F.', ':param a: A.')}    warn("b is deprecated")\n`,
    [],
  ],
  ...[
    ['a warning against passing a parameter', 'b is not None', []],
    ['a warning against leaving it out', 'b is None', ['missing-param']],
    ['a warning about another parameter', 'a', ['missing-param']],
  ].map(([what, condition, expected]) => [
    what,
    `${documented('def f(a, b) -> None:', 'F.', ':param a: A.')}    if ${condition}:\n        warn("a without b is deprecated")\n`,
    expected,
  ]),
  ['a hook', lines('def f():', '    """F.', '    :return: A hook.', '    """', '    return None'), []],
]) {
  test(`check judges ${name}`, async () => assert.deepEqual(await findingsOf('a.py', text), expected));
}

test("a mixin's method is left alone if another file of the package mixes it in ahead of a documented one", () => {
  const files = {
    'app/__init__.py': '',
    'app/base.py': BASE,
    'app/mixins.py': lines('class Fast:', '    """Fast."""', '    def run(self): pass', '    def stop(self): pass'),
    'app/jobs/quick.py': lines(
      'from ..base import Job',
      'from .. import mixins',
      'class Q(mixins.Fast, Job):',
      '    "Q."',
    ),
  };
  assert.deepEqual(bareIn(files, 'app/mixins.py'), ['stop']);
});

for (const [what, rows, updated = rows] of [
  ['a hyphen in a name', [':param int delivery-tag: The tag.'], [':param int delivery_tag: The tag.']],
  ['a type on a line of its own', [':param a.B|c.D|None', '    delivery_tag: The tag.']],
  ['a type that goes on in the next line', [':param None | a.B |', '    c.D delivery_tag:', '        The tag.']],
  ['a type without a name', [':param pika.connection.Connection: The tag.']],
]) {
  test(`update keeps the type of a Sphinx field with ${what}`, async () => {
    const text = (fields) =>
      lines('def ack(delivery_tag):', ...['"""Acks.', '', ...fields, '"""'].map((row) => row && `    ${row}`));
    assert.equal((await apply('update', 'a.py', text(rows), { preset: 'drift' })).text, text(updated));
  });
}

test('a paragraph between Sphinx fields belongs to neither, so update leaves it in its place', async () => {
  const text = (parameters, ...fields) =>
    lines(
      `def f(${parameters}):`,
      ...['"""Does.', '', ':param a: A.', ...fields, '', 'Advanced:', '', ':param c: C.', '"""'].map(
        (row) => row && `    ${row}`,
      ),
    );
  assert.equal((await apply('update --prune', 'a.py', text('a, c', ':param gone: B.'))).text, text('a, c'));
  assert.match((await apply('update', 'a.py', text('a, b, c'))).text, /:param b: The b param.\n\n {4}Advanced:\n\n/);
});
