import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { codeOf } from '../support/code.mjs';
import { apply } from '../support/engine.mjs';
import { flagFor, hostile, NAMES, PROGRAMS, SEEDED } from '../support/programs.mjs';

const parameter = fc.record({ name: fc.constantFrom(...NAMES), text: fc.option(hostile, { nil: undefined }) });
const parameters = fc.uniqueArray(parameter, { selector: ({ name }) => name, maxLength: 5 });

/** Generates, and checks what must hold of any result. */
async function generated(filename, before, flags = '') {
  const run = (command, text) => apply(`${command} ${flags}`.trim(), filename, text);
  const { text: after, count } = await run('generate', before);
  assert.ok(count > 0, 'nothing was written');
  assert.equal(await codeOf(filename, after), await codeOf(filename, before));
  assert.equal((await run('generate', after)).text, after);
  assert.equal((await run('update --prune', after)).text, after);
  assert.deepEqual(
    (await run('check', after)).problems.filter(({ rule }) => rule !== 'placeholder'),
    [],
  );
  return after;
}

for (const [spec, [filename, program]] of Object.entries(PROGRAMS)) {
  test(`${spec}: whatever types and defaults hold, the code stays and the parameters are listed in order`, () =>
    fc.assert(
      fc.asyncProperty(parameters, fc.constantFrom('\n', '\r\n'), async (given, ending) => {
        const after = await generated(filename, program(given).replaceAll('\n', ending), flagFor(spec));
        const listed = [...after.matchAll(new RegExp(`The \\$?(${NAMES.join('|')})`, 'g'))].map(([, name]) => name);
        assert.deepEqual(
          listed,
          given.map(({ name }) => name),
        );
      }),
      SEEDED,
    ));
}

const quoted = (text) => JSON.stringify(`n${text}`);
const NAMED_BY_STRINGS = {
  'a.js': (text) => `class A {\n  ${quoted(text)}(a) {}\n  [${quoted(text)} + 1]({ ${quoted(text)}: b }) {}\n}\n`,
  'a.ts': (text) => `interface A {\n  ${quoted(text)}(a: 1): void;\n}\ndeclare module ${quoted(text)} {}\n`,
  'a.lua': (text) => `M[${quoted(text)}] = function(a) end\n`,
  'a.vue': (text) => `<script>\nexports[${quoted(text)}] = function (a) {};\n</script>\n`,
};

for (const [filename, program] of Object.entries(NAMED_BY_STRINGS)) {
  test(`${filename}: whatever a name holds, the code stays`, () =>
    fc.assert(
      fc.asyncProperty(hostile, async (text) => void (await generated(filename, program(text)))),
      { ...SEEDED, examples: [['--']] },
    ));
}
