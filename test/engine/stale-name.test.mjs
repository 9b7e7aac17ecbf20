// Comments that call their definition or their file by another name.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli, findings } from '../support/cli.mjs';
import { apply, lines } from '../support/engine.mjs';
import { folderWith, read } from '../support/files.mjs';

const DRIFT = { preset: 'drift' };
const go = (...rows) => lines('package mill', '', ...rows);
const rules = async (file, text) => (await apply('check', file, text, DRIFT)).problems.map(({ rule }) => rule);
const updated = async (file, text) => (await apply('update', file, text, DRIFT)).text;

test('Go: an old first word is reported, and renamed wherever the comment uses it', async () => {
  for (const [old, name, ...rows] of [
    ['grindOats', 'grind', '// % makes flour. Call % twice.', 'func grind() {}'],
    ['OldWheel', 'Wheel', '// An % turns.', 'type Wheel struct{}'],
    ['Stop', 'Halt', '// % stops the wheel.', 'func (m *Mill) Halt() {}'],
    ['sieve', 'Sieve', '// % is fine.', 'func Sieve() {}'],
    ['sackCount', 'sackTotal', 'type store struct {', '\t// % is how many.', '\tsackTotal int', '}'],
  ]) {
    const [stale, fixed] = [old, name].map((word) => go(...rows).replaceAll('%', word));
    assert.deepEqual(await rules('a.go', stale), ['stale-name'], stale);
    assert.equal(await updated('a.go', stale), fixed);
  }
});

test('Go: the name of something else is reported and left, since the text may be copied', async () => {
  const text = go('// openSluice lets water in.', 'func closeSluice() {}', 'func openSluice() {}');
  assert.deepEqual(await rules('a.go', text), ['stale-name']);
  assert.equal(await updated('a.go', text), text);
});

test('Go: a name of which no word remains is reported and left, since the text may be stale too', async () => {
  const text = go('// toSackInfo returns a checked sack.', 'func validate() error { return nil }');
  assert.deepEqual(await rules('a.go', text), ['stale-name']);
  assert.equal(await updated('a.go', text), text);
});

test('Go: other first words are prose', async () => {
  for (const rows of [
    ['// It returns flour.', 'func grind() {}'],
    ['// Callers must wait.', 'func grind() {}'],
    ['// URLs are checked.', 'func grind() {}'],
    ['// macOS lacks this.', 'func grind() {}'],
    ['// sackSize is in pounds.', 'func grind(sackSize int) {}'],
    ['// GrainSource methods', 'func (m *Mill) Next() {}'],
    ['// grindOats and grindRye make flour.', 'func grindRye() {}'],
    ['// GrindOats is called twice.', 'func TestGrinding(t *testing.T) {}'],
    ['const (', '\t// sackSizes are in pounds.', '\tsackSizeSmall = 1', '\tsackSizeLarge = 2', ')'],
    ['// readAll blocks, so use a timer.', 'func grind() { readAll() }'],
  ])
    assert.deepEqual(await rules('a.go', go(...rows)), [], rows[0]);
});

test('a header that names another file is fixed, unless that file exists', async () => {
  const header = (name) => `/** @file ${name}\n * Pumps. */\n`;
  assert.equal(await updated('pump.h', header('hw/old.h')), header('hw/pump.h'));
  for (const text of [
    header('hw/pump.h'),
    header('Pump control'),
    header('a.h') + header('b.h'),
    'char *s = "@file a.h ";\n',
  ])
    assert.deepEqual(await rules('pump.h', text), [], text);

  const folder = folderWith({ 'pump.h': header('valve.h'), 'valve.h': header('valve.h') });
  assert.deepEqual(findings(folder), ['pump.h:1 stale-name']);
  cli(folder, 'update --write');
  assert.equal(read(folder, 'pump.h'), header('valve.h'));
});

test('Go: a comment above a run of values may be about any of them', async () => {
  const head = '// sackCount is how many.';
  const runs = (...between) => [
    go(head, 'var sackLock int', ...between, 'var sackCount int'),
    go('var (', head, 'sackLock int // Held briefly.', 'flour int', ...between, 'sackCount int', ')'),
    go('type store struct {', head, 'sackLock int', 'flour int', ...between, 'sackCount int', '}'),
  ];
  for (const text of runs()) assert.deepEqual(await rules('a.go', text), [], text);
  for (const text of [...runs(''), ...runs('// Another.')])
    assert.deepEqual(await rules('a.go', text), ['stale-name'], text);
});

test("Go: a field's comment may start with its name in JSON or Protocol Buffers", async () => {
  const store = (word, tag) => go('type Store struct {', `// ${word} is how many.`, `SackCount int ${tag}`, '}');
  assert.deepEqual(await rules('a.go', store('sackCount', '`json:"sackCount,omitempty"`')), []);
  assert.deepEqual(await rules('a.go', store('total_sack_count', '')), []);
  assert.deepEqual(await rules('a.go', store('sackTotal', '`json:"sackCount"`')), ['stale-name']);
});

test("Go: so is a name that another of the package's files defines", () => {
  const files = {
    'go.mod': 'module mill\n',
    'a.go': go(
      '// openSluice lets water in.',
      'func closeSluice() {}',
      '// Start starts it.',
      'func (m *Mill) Stop() {}',
    ),
    'b.go': go('type Mill struct{}', 'func openSluice() {}', 'func (m *Mill) Start() {}'),
  };
  const folder = folderWith(files);
  assert.equal(findings(folder, '--preset drift').length, 2);
  assert.equal(cli(folder, 'update').stdout, '');
});
