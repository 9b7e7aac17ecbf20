import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atMost, CLI, fromEnvironment, inTurns, SCRATCH, time } from './measure.mjs';

const WORK = join(SCRATCH, 'export');
const OUT = join(SCRATCH, 'reference');

/** @param {number} copies */
function freshCopies(copies) {
  const source = fromEnvironment('BENCH_RXJS', 'the folder `src` of the unpacked npm package rxjs@7.8.1');
  for (const folder of [WORK, OUT]) rmSync(folder, { recursive: true, force: true });
  for (let copy = 0; copy < copies; copy += 1) cpSync(source, join(WORK, String(copy)), { recursive: true });
}

/** @param {number} copies */
function exported(copies) {
  freshCopies(copies);
  return time(process.execPath, [CLI, 'export', '--out', OUT], { cwd: WORK });
}

/** TypeDoc gets the same modules, and is spared the type check that it can do without. */
function typedoc() {
  const program = fromEnvironment('BENCH_TYPEDOC', 'the file `bin/typedoc` of an installed TypeDoc');
  freshCopies(1);
  const compilerOptions = { target: 'es2020', moduleResolution: 'node', lib: ['es2020', 'dom'], types: [] };
  writeFileSync(join(WORK, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['0'] }));
  const flags = ['--entryPointStrategy', 'expand', '--skipErrorChecking', '--readme', 'none', '--disableGit'];
  const links = ['--sourceLinkTemplate', '{path}#L{line}', '--logLevel', 'Error'];
  return time(process.execPath, [program, '0', ...flags, ...links, '--out', OUT], { cwd: WORK });
}

/** @returns {import('./measure.mjs').Row[]} */
export function reference() {
  const [theirs = NaN, one = NaN, ten = NaN] = inTurns(3, [typedoc, () => exported(1), () => exported(10)]);
  return [
    atMost("`export` of rxjs's `src`", 'TypeDoc', [one, theirs], 0.2),
    atMost('`export` of ten copies of it', 'one', [ten, one], 12),
  ];
}
