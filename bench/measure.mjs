import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * A line of the report. `ours` and `theirs` are in `unit`, and `met` is whether the target holds.
 * @typedef {{ work: string, beside: string, ours: number, theirs: number, unit: string, target: string, met: boolean }} Row
 */

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'bin', 'tree-docs.js');
export const SCRATCH = mkdtempSync(join(tmpdir(), 'tree-docs-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

// With this set, a bare Node starts far more slowly, which would flatter every ratio against it.
delete process.env.NODE_EXTRA_CA_CERTS;

/** A row's inputs are missing. */
export class Unavailable extends Error {}

/** @type {(name: string, what: string) => string} */
export function fromEnvironment(name, what) {
  const value = process.env[name];
  if (!value) throw new Unavailable(`set ${name} to ${what}`);
  return value;
}

export const three = () => fromEnvironment('BENCH_THREE', 'the unpacked npm package three@0.170.0');

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/**
 * Runs a program to its end and gives the milliseconds that it took.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {number}
 */
export function time(program, args, options = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { maxBuffer: 1 << 30, ...options });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return performance.now() - start;
}

/**
 * The median of each measurement. They take turns, so that a change in the machine's load meets all alike.
 * Every other round runs backwards, so that none always comes first.
 * @param {number} rounds
 * @param {(() => number)[]} measurements
 * @returns {number[]}
 */
export function inTurns(rounds, measurements) {
  /** @type {<T>(items: T[], round: number) => T[]} */
  const ordered = (items, round) => (round % 2 === 0 ? items : items.toReversed());
  const results = Array.from({ length: rounds }, (_, round) => {
    const figures = ordered(measurements, round).map((measure) => measure());
    return ordered(figures, round);
  });
  return measurements.map((_, index) => median(results.map((round) => round[index] ?? NaN)));
}

/** @type {(work: string, beside: string, figures: number[], limit: number, unit?: string) => Row} */
export function atMost(work, beside, [ours = NaN, theirs = NaN], limit, unit = 'ms') {
  return { work, beside, ours, theirs, unit, target: `at most ${limit}x`, met: ours <= limit * theirs };
}
