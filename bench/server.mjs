import { inNeovim, sampleOf } from './editor.mjs';
import { atMost, inTurns, median } from './measure.mjs';

const ROUNDS = 3;
/** The first few answers of a new process are left out, as for `gdd`. */
const COLD = 3;

/** @returns {import('./measure.mjs').Row[]} */
export function server() {
  const sample = sampleOf();
  const fewer = { ...sample, lines: sample.lines.filter((_, index) => index % 2 === 0) };
  /** @type {(measure: string, preset: string) => () => number} */
  const warm = (measure, preset) => () =>
    median(inNeovim('tree-docs', measure, fewer, { script: 'server.lua', preset }).slice(COLD));
  const gdd = () => median(inNeovim('tree-docs', 'presses', fewer).slice(COLD));
  const keystrokes = ['drift', 'strict'].map((preset) =>
    atMost(
      `the server's diagnostics after a keystroke in 54,000 lines, \`${preset}\``,
      '`:TreeDocs check`',
      inTurns(ROUNDS, [warm('diagnostics', preset), warm('check', preset)]),
      0.25,
    ),
  );
  // Long enough to be checked in parts, which is the path that keeps something from one edit to the next.
  const memory = inNeovim('tree-docs', 'memory', sampleOf(7000), { script: 'server.lua' }).reverse();
  return [
    ...keystrokes,
    atMost('a code action in 54,000 lines', '`gdd`, warm', inTurns(ROUNDS, [warm('actions', 'drift'), gdd]), 3),
    atMost("the server's memory after 5,000 edits", 'after 500', memory, 1.1, 'MB'),
  ];
}
