import { dirname, resolve } from 'node:path';
import { RULE_IDS } from '../../contract/rules';
import { coverageOf } from '../../engine/check/check';
import type { Baseline } from '../../system/baseline';
import { isInside, pathFrom, realPath } from '../../system/files';
import type { Options } from '../arguments/args';
import type { Judge } from '../cache/cache';
import { digest } from '../cache/digest';
import { homeOf } from '../files/homes';
import type { Task } from '../files/walk';
import { repositoryOf } from '../git/git';
import type { Problem, Result, Sum, Sums, Verdict } from '../jobs/result';
import { Baselines } from './baselines';
import { withoutTwins } from './excerpt';
import { FORMATS } from './formats';
import { counted, type Ending, type Failure, type Report } from './tally';
import type { Terminal } from './terminal';

/** Fewer findings than this are quicker to read than a hint. */
const HINT_FROM = 3;
const HINT = 'hint: most of these are docs that are missing; --preset drift reports only stale comments';

/** The report of `check`: the findings that the baseline lacks, and the coverage. */
export class CheckReport implements Report, Judge {
  readonly #sums: Sums = {};
  readonly #problems: Problem[] = [];
  readonly #unparsed: string[] = [];
  readonly #baselines: Baselines | undefined;
  readonly #baselineDigests = new Map<Baseline, string>();
  readonly #root = repositoryOf(process.cwd());
  readonly #isConfigured: boolean;

  constructor(
    private readonly options: Options,
    private readonly terminal: Terminal,
    tasks: readonly Task[],
  ) {
    this.#isConfigured = options.settings.preset !== undefined || tasks.some(({ config }) => config !== undefined);
    if (!options.noBaseline) this.#baselines = new Baselines(options.writeBaseline ? homeOf(tasks) : undefined);
    // A damaged baseline stops the run before it prints anything.
    for (const { folder } of tasks) this.#baselines?.of(folder);
  }

  termsFor(task: Task): string {
    const { format, explains } = this.options;
    const baseline = this.#baselines?.of(task.folder);
    if (baseline && !this.#baselineDigests.has(baseline))
      this.#baselineDigests.set(baseline, digest([baseline.path, JSON.stringify(baseline.asRead)]));
    const shownName = FORMATS[format].fromRoot ? this.#nameFromRoot(task) : '';
    return [
      format,
      explains,
      this.terminal.hasColours,
      baseline && this.#baselineDigests.get(baseline),
      shownName,
    ].join(' ');
  }

  verdictOn(task: Task, { problems = [], coverage, isUnparsed }: Result): Verdict {
    const baseline = this.#baselines?.of(task.folder);
    if (this.options.writeBaseline) baseline?.record(task.path, problems);
    const unrecorded = baseline?.newIn(task.path, problems) ?? problems;
    const fresh = this.options.explains ? withoutTwins(unrecorded) : unrecorded;
    const sums: Sums = { ...coverage };
    if (isUnparsed) sums.unparsed = 1;
    if (unrecorded.length < problems.length) sums.recorded = problems.length - unrecorded.length;
    for (const { rule, severity, explanation } of fresh)
      for (const key of [rule, severity, explanation?.fixedBy]) if (key) sums[key] = (sums[key] ?? 0) + 1;

    const { line, fromRoot } = FORMATS[this.options.format];
    const file = fromRoot ? this.#nameFromRoot(task) : task.name;
    const shown = fromRoot ? fresh.map((problem) => ({ ...problem, file })) : fresh;
    const text = line ? shown.map((problem) => line(problem, this.terminal.paint)).join('') : JSON.stringify(shown);
    return { sums, printed: Buffer.from(text) };
  }

  add(task: Task, result: Result): void {
    const { sums, printed } = result.verdict ?? this.verdictOn(task, result);
    if (sums.unparsed) this.#unparsed.push(task.name);
    for (const key of Object.keys(sums) as Sum[]) this.#sums[key] = (this.#sums[key] ?? 0) + (sums[key] ?? 0);
    if (FORMATS[this.options.format].line) this.terminal.output(printed);
    else for (const problem of JSON.parse(printed.toString()) as Problem[]) this.#problems.push(problem);
  }

  finish(files: number, failed: readonly Failure[]): Ending {
    const { format, minCoverage = 0, maxWarnings = Infinity, writeBaseline } = this.options;
    const { error = 0, warn = 0, update = 0, prune = 0, recorded = 0, covered = 0, total = 0 } = this.#sums;
    const counts = RULE_IDS.map((rule) => [rule, this.#sums[rule] ?? 0] as const)
      .filter(([, count]) => count > 0)
      .sort(([, a], [, b]) => b - a);
    const written = writeBaseline ? this.#baselines?.write() : undefined;
    const failures = failed.map(({ name, message }) => {
      const path = realPath(resolve(name));
      return { name: this.#nameFromRoot({ path, folder: dirname(path), name }), message };
    });
    this.terminal.output(
      FORMATS[format].end({ findings: this.#problems, failures, counts, coverage: coverageOf(covered, total) }),
    );

    for (const name of this.#unparsed)
      this.terminal.note(`${name}: did not parse in full, but no doc comment seems affected`);
    const missing = counts.reduce((sum, [rule, count]) => sum + (rule.startsWith('missing-') ? count : 0), 0);
    if (!this.#isConfigured && missing >= HINT_FROM && 2 * missing > error + warn) this.terminal.note(HINT);
    const low = 100 * covered < minCoverage * total - 1e-9;
    const parts = [
      written
        ? `recorded ${counted(recorded, 'finding')} of ${counted(files, 'file')} in ${written.join(', ')}`
        : `${counted(error, 'error')} and ${counted(warn, 'warning')} in ${counted(files, 'file')}`,
      !written && recorded > 0 && `the baseline hides ${recorded} more`,
      update > 0 &&
        `"tree-docs update --write" can fix ${update}${prune > 0 ? `, and ${prune} more with --prune` : ''}`,
      update === 0 && prune > 0 && `"tree-docs update --write --prune" can fix ${prune}`,
      warn > maxWarnings && `--max-warnings allows ${maxWarnings}`,
      low && `coverage is below ${minCoverage}%`,
    ];
    return [parts.filter(Boolean).join('; '), Number(low || error > 0 || warn > maxWarnings)];
  }

  #nameFromRoot({ path, folder, name }: Pick<Task, 'path' | 'folder' | 'name'>): string {
    const root = this.#root !== undefined && isInside(this.#root, path) ? this.#root : repositoryOf(folder);
    return root === undefined ? name : pathFrom(root, path);
  }
}
