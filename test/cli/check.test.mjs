import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importSource } from '../../scripts/import-source.mjs';
import { cli } from '../support/cli.mjs';
import { apply } from '../support/engine.mjs';
import { folderWith } from '../support/files.mjs';
import { bare, documented } from '../support/samples.mjs';

const { RULES } = await importSource('src/contract/rules.ts');
const WRITTEN = `/** Runs. */\n${bare('a')}`;

for (const [id, { example, severity }] of Object.entries(RULES)) {
  test(`the example of ${id} breaks that rule alone, and "rules" changes it`, async () => {
    const found = async (config) =>
      (await apply('check', 'a.js', example, config)).problems.map((problem) => [problem.rule, problem.severity]);
    assert.deepEqual(await found(), [[id, severity]]);
    const other = severity === 'warn' ? 'error' : 'warn';
    assert.deepEqual(await found({ rules: { [id]: other } }), [[id, other]]);
    assert.deepEqual(await found({ rules: { [id]: 'off' } }), []);
  });
}

test('text lists each finding and then coverage, in which placeholders do not count', () => {
  const { status, stdout, stderr } = cli(folderWith({ 'a.js': WRITTEN + documented('b') + bare('c') }), 'check');
  assert.match(stdout, /^a\.js:4:4: warning placeholder: .*\na\.js:8:10: error missing-doc: .*\n/);
  assert.match(stdout, /\ncoverage: 33\.3% \(1 of 3 definitions documented\)\n$/);
  assert.deepEqual([status, stderr], [1, '1 error and 1 warning in 1 file\n']);
});

test('warnings pass, and --min-coverage fails only below the figure', () => {
  const folder = folderWith({ 'a.js': WRITTEN + documented('b') });
  const statuses = ['check', 'check --min-coverage 50', 'check --min-coverage 50.1'].map(
    (args) => cli(folder, args).status,
  );
  assert.deepEqual(statuses, [0, 0, 1]);
});

const HOSTILE = { 'a,b: 100%\n.js': 'class A {\n  "%0A::x {0} [y]\x1b"() {}\n}\n' };
const report = (format) => cli(folderWith(HOSTILE), `check --format ${format}`).stdout;

test('text keeps control characters from the terminal', () => {
  assert.equal(report('text').split('\n').length, 4);
  assert.doesNotMatch(report('text'), /\x1b/);
});

test('JSON holds the findings and the coverage', () => {
  const { findings, coverage } = JSON.parse(report('json'));
  const { message, ...place } = findings[0];
  assert.match(message, /"A"/);
  const [file] = Object.keys(HOSTILE);
  assert.deepEqual(place, {
    file,
    line: 1,
    column: 7,
    endLine: 1,
    endColumn: 8,
    rule: 'missing-doc',
    severity: 'error',
  });
  assert.deepEqual(coverage, { documented: 0, total: 2, percent: 0 });
});

test('GitHub annotations are escaped', () => {
  const [, line] = report('github').split('\n');
  assert.match(line, /^::error file=a%2Cb%3A 100%25%0A\.js,line=2,col=3,.*title=missing-doc::.*%250A::x/);
});

test('SARIF names its rules and escapes paths and messages', () => {
  const { version, runs } = JSON.parse(report('sarif'));
  const [{ tool, results }] = runs;
  const { ruleId, ruleIndex, level, message, locations } = results[1];
  assert.deepEqual(
    [version, tool.driver.rules[ruleIndex].id, ruleId, level],
    ['2.1.0', 'missing-doc', 'missing-doc', 'error'],
  );
  assert.equal(locations[0].physicalLocation.artifactLocation.uri, 'a%2Cb%3A%20100%25%0A.js');
  assert.ok(message.text.includes('{{0}} \\[y\\]'));
});
