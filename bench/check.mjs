import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atMost, CLI, fromEnvironment, inTurns, SCRATCH, three, time } from './measure.mjs';

const PROJECT = join(SCRATCH, 'checked');
const OXLINT_CONFIG = join(SCRATCH, 'oxlint.json');
/** A class with ancestors, whose comments its own methods may inherit. */
const EDITED = join(PROJECT, 'src/objects/Mesh.js');

/** @type {(oxlint: string) => string[]} */
function jsdocRulesOf(oxlint) {
  /** @type {{ scope: string, value: string }[]} */
  const rules = JSON.parse(execFileSync(oxlint, ['--rules', '--format', 'json'], { encoding: 'utf8' }));
  return rules.filter(({ scope }) => scope === 'jsdoc').map(({ value }) => value);
}

/** @param {string} oxlint */
function makeProject(oxlint) {
  cpSync(join(three(), 'src'), join(PROJECT, 'src'), { recursive: true });
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']])
    time('git', [...identity, ...args], { cwd: PROJECT });
  const rules = Object.fromEntries(jsdocRulesOf(oxlint).map((rule) => [`jsdoc/${rule}`, 'warn']));
  writeFileSync(OXLINT_CONFIG, JSON.stringify({ plugins: ['jsdoc'], categories: { correctness: 'off' }, rules }));
}

/**
 * Checks the folder under the default preset, which finds thousands of errors and so ends with status 1.
 * @param {string[]} flags
 * @returns {number}
 */
function check(...flags) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'check', 'src', ...flags], {
    cwd: PROJECT,
    maxBuffer: 1 << 30,
  });
  if (status !== 1) throw new Error(`check ${flags.join(' ')} ended with ${status}: ${stderr}`);
  return performance.now() - start;
}

/** @returns {import('./measure.mjs').Row[]} */
export function checking() {
  const oxlint = fromEnvironment('BENCH_OXLINT', 'the command of the npm package oxlint, in node_modules/.bin');
  makeProject(oxlint);
  check('--cache');
  let edits = 0;
  /** @type {(...flags: string[]) => () => number} */
  const afterEdit =
    (...flags) =>
    () => {
      appendFileSync(EDITED, `\nexport function added${(edits += 1)}(value) {}\n`);
      return check(...flags);
    };
  const [theirs = NaN, cold = NaN, cached = NaN, since = NaN] = inTurns(21, [
    () => time(oxlint, ['--config', OXLINT_CONFIG, 'src'], { cwd: PROJECT }),
    () => check(),
    afterEdit('--cache'),
    afterEdit('--since', 'HEAD'),
  ]);
  const beside = "oxlint's JSDoc rules on the whole folder";
  return [
    { ...atMost("`check` on three.js's `src`", beside, [cold, theirs], Infinity), target: 'none' },
    atMost('`check --cache`, one file changed', beside, [cached, theirs], 1.5),
    atMost('`check --since HEAD`, one file changed', beside, [since, theirs], 1.5),
  ];
}
