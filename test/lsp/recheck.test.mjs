import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { importSource } from '../../scripts/import-source.mjs';
import { FIXTURES } from '../support/fixtures.mjs';

const { check, checkWithBasis, createProject, Document, Mirror, recheck } = await importSource('test/lsp/engine.mjs');
const { project } = createProject([]);

/** Findings at one place come in no set order. */
const listed = (findings) => findings.map((finding) => JSON.stringify(finding)).sort();

/** Checks each version of a text from the one before and as a whole. Gives how many needed no whole check. */
async function follow(filename, versions) {
  const syntax = await project.loader.syntax(project.requireLanguage(filename, versions[0]));
  const mirror = new Mirror();
  const read = (use) =>
    Document.ofSource(project, mirror.source(syntax, true), { filename: `/nowhere/${filename}` }, use);
  let [basis, partial] = [undefined, 0];
  for (const [index, text] of versions.entries()) {
    mirror.replace({ start: 0, end: mirror.text.length }, text);
    const again = basis && (await read((document) => recheck(document, basis)));
    const checked = again ?? (await read(checkWithBasis));
    const whole = await read((document) => check(document, 'top'));
    assert.deepEqual(listed(checked.findings), listed(whole.findings), `${filename}, version ${index}:\n${text}`);
    basis = checked.basis ?? basis;
    partial += Number(!!again);
  }
  mirror.free();
  return partial;
}

/** Edits of the kinds that people make, at a line. `other` is another line of the same text. */
const EDITS = [
  (line) => line.replace(/\w+/, '$&x'),
  (line) => line.replace(/\(/, '(added, '),
  (line, other) => line.replace(/\w+(?=\W*$)/, /\w+(?=\s*\()|\w*$/.exec(other)[0]),
  (line, other) => `${other}\n${line}`,
  (line) => `\n${line}`,
  (line) => line.slice(0, -1),
  () => '',
];

function edited(text, [edit, at, from]) {
  const lines = text.split('\n');
  return lines.with(at % lines.length, edit(lines[at % lines.length], lines[from % lines.length])).join('\n');
}

test('a check after an edit finds what a whole check finds', async () => {
  const place = fc.noBias(fc.nat(9999));
  const steps = fc.array(fc.tuple(fc.noBias(fc.constantFrom(...EDITS)), place, place), { minLength: 2, maxLength: 2 });
  let [partial, all] = [0, 0];
  for (const [seed, { filename, before, after }] of FIXTURES.entries()) {
    const property = fc.asyncProperty(steps, fc.boolean(), async ([first, second], isBare) => {
      const text = isBare ? before : after;
      const versions = [text, edited(text, first), edited(edited(text, first), second), text];
      partial += await follow(filename, versions);
      all += versions.length - 1;
    });
    await fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 2), endOnFailure: true });
  }
  assert.ok(partial > all / 2, `only ${partial} of ${all} checks were partial`);
});

const FILLER = { js: 'function one() {}\nfunction two() {}\n', py: 'def one():\n    pass\ndef two():\n    pass\n' };

for (const [what, ending, parts, old, next] of [
  [
    "a base's comment reaches its descendants",
    'js',
    ['class A {\n  /** Runs. */\n  run() {}\n}\n', 'class B extends A {}\n', 'class C extends B {\n  run() {}\n}\n'],
    '/** Runs. */',
    '',
  ],
  [
    'a subclass still sees its ancestors',
    'js',
    [
      'class A {\n  /** Runs. */\n  run() {}\n}\n',
      'class B extends A {}\n',
      'class C extends B {\n  run() { go(); }\n}\n',
    ],
    'go()',
    'stop()',
  ],
  ['an export reaches its variable', 'js', ['const a = 1;\n', 'const b = 2;\n', 'export { a };\n'], '{ a }', '{ b }'],
  [
    "a base's docstring reaches its descendants",
    'py',
    [
      'class A:\n    def run(self):\n        """Runs."""\n        go()\n',
      'class B(A):\n    def run(self):\n        go()\n',
    ],
    '"""Runs."""',
    'pass',
  ],
]) {
  test(what, async () => {
    const text = FILLER[ending] + parts.join(FILLER[ending]);
    assert.equal(await follow(`a.${ending}`, [text, text.replace(old, next), text]), 2);
  });
}
