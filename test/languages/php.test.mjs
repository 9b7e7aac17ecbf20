import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lines } from '../support/engine.mjs';
import { bareIn, findingsOf } from '../support/findings.mjs';

const file = (namespace, ...rows) => lines('<?php', `namespace ${namespace};`, ...rows);

test('members inherit from a parent, and from an interface that it imports', () => {
  const files = {
    'Contracts/Job.php': file('App\\Contracts', 'interface Job {', '/** Runs. */', 'function run();', '}'),
    'Jobs/Base.php': file(
      'App\\Jobs',
      'use App\\Contracts\\{Other, Job as Contract};',
      'class Base implements Contract, \\Countable {',
      ...['/** The queue. */', 'protected $queue;', '/** Makes it. */', 'function __construct() {}', '}'],
    ),
    'Jobs/Mail.php': file(
      'App\\Jobs',
      '/** Mail. */',
      'class Mail extends Base {',
      ...['protected $queue;', 'function __construct($to) {}', 'function run() {}', 'function count() {}'],
      ...['#[\\Override]', 'function tick() {}', 'function queue() {}', '}'],
    ),
  };
  assert.deepEqual(bareIn(files, 'Jobs/Mail.php'), ['__construct', 'queue']);
});

const comment = (...tags) => ['/**', ' * F.', ...tags.map((tag) => ` * ${tag}`), ' */'];
const TWO = 'function f(array $a, int $b): void {}';

for (const [name, rows, expected] of [
  ["an analyser's tags", [...comment('@phpstan-param int $a', '@psalm-return int'), 'function f($a): int {}'], []],
  ['a list of only what narrows a type', [...comment('@param list<int> $a'), TWO], []],
  ['a list that repeats a type', [...comment('@param array $a'), TWO], ['missing-param']],
  ['one partial list', [...comment('@param array $a The rows.'), TWO], ['missing-param']],
  ['a habit of partial lists', [...comment('@param array $a Rows.'), TWO, ...comment('@param int $b Size.'), TWO], []],
  ['an empty hook', [...comment(), 'class A {', ...comment('@return int'), 'function f() {}', '}'], []],
  ['a lost result', [...comment('@return int'), 'function f() { work(); }'], ['stale-returns']],
]) {
  test(`check judges ${name}`, async () =>
    assert.deepEqual(await findingsOf('a.php', lines('<?php', ...rows)), expected));
}
