import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { readFixture } from '../scripts/fixture.mjs';
import { atMost, CLI, inTurns, ROOT, SCRATCH, three, time } from './measure.mjs';

/** @typedef {import('./measure.mjs').Row} Row */

const node = process.execPath;
const WORK = join(SCRATCH, 'work');
const PEAK = join(SCRATCH, 'peak');

/** @param {number} copies */
function freshCopies(copies) {
  rmSync(WORK, { recursive: true, force: true });
  for (let copy = 0; copy < copies; copy += 1)
    cpSync(join(three(), 'src'), join(WORK, String(copy)), { recursive: true });
}

/** @type {(copies: number, flags?: string[]) => number} */
export function generate(copies, flags = []) {
  freshCopies(copies);
  return time(node, [...flags, CLI, 'generate', '--write'], { cwd: WORK });
}

function eslintFix() {
  freshCopies(1);
  const plugin = JSON.stringify(createRequire(import.meta.url).resolve('eslint-plugin-jsdoc'));
  const rules = {
    'jsdoc/require-jsdoc': ['warn', { require: { MethodDefinition: true, ClassDeclaration: true } }],
    'jsdoc/require-param': 'warn',
  };
  const config = `const jsdoc = require(${plugin}); module.exports = [{ plugins: { jsdoc: jsdoc.default ?? jsdoc }, linterOptions: { noInlineConfig: true }, rules: ${JSON.stringify(rules)} }];`;
  writeFileSync(join(WORK, 'eslint.config.cjs'), config);
  return time(node, [join(ROOT, 'node_modules/eslint/bin/eslint.js'), '--fix', '.'], { cwd: WORK });
}

/** @returns {Row[]} */
export function folder() {
  const figures = inTurns(5, [() => generate(1), eslintFix]);
  return [atMost("`generate --write` on three.js's `src`", 'eslint-plugin-jsdoc `--fix`', figures, 0.1)];
}

/** @returns {Row[]} the slowest language */
export function smallFile() {
  const fixtures = join(ROOT, 'test/fixtures');
  const names = readdirSync(fixtures, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\b(?:shapes|declarations|assignments|component)\./i.test(name),
  );
  const samples = names.map((name) => readFixture(join(fixtures, name)));
  const runs = samples.map(
    ({ filename, before }) =>
      () =>
        time(node, [CLI, 'generate', '-', '--stdin-filename', filename], { input: before, cwd: SCRATCH }),
  );
  const [bare = NaN, ...each] = inTurns(9, [() => time(node, ['-e', '0']), ...runs]);
  const slowest = Math.max(...each);
  return [
    atMost(
      `one small file from standard input (slowest: \`${extname(samples[each.indexOf(slowest)]?.filename ?? '')}\`)`,
      '`node -e 0`',
      [slowest, bare],
      5,
    ),
  ];
}

/** @returns {Row[]} */
export function scaling() {
  const probe = join(SCRATCH, 'peak.cjs');
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(PEAK)}, String(process.resourceUsage().maxRSS)));`,
  );
  const folders = inTurns(3, [() => generate(10, ['--require', probe]), () => generate(1)]);
  const peak = Number(readFileSync(PEAK, 'utf8')) / 1024;
  const text = readFileSync(join(three(), 'src/renderers/WebGLRenderer.js'), 'utf8').repeat(10);
  const files = inTurns(
    3,
    [10, 1].map(
      (times) => () =>
        time(node, [CLI, 'generate', '-', '--stdin-filename', 'a.js'], { input: text.repeat(times), cwd: SCRATCH }),
    ),
  );
  return [
    atMost('ten copies of that folder', 'one', folders, 12),
    {
      work: 'their peak memory',
      beside: 'the limit',
      ours: peak,
      theirs: 400,
      unit: 'MB',
      target: 'under 400 MB',
      met: peak < 400,
    },
    atMost('one file of 280,000 lines', 'a tenth of it', files, 12),
  ];
}
