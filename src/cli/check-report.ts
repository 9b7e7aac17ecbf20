import { dirname } from 'node:path';
import { RULE_IDS, type RuleId } from '../contract/rules';
import { isInside, pathFrom } from '../system/files';
import type { Options } from './args';
import { Baselines } from './baselines';
import { coverageOf, FORMATS } from './formats';
import { repositoryOf } from './git';
import { homeOf } from './homes';
import type { Problem, Result } from './result';
import { counted, type Ending, type Report } from './tally';
import type { Terminal } from './terminal';
import type { Task } from './walk';

/** Fewer findings than this are quicker to read than a hint. */
const HINT_FROM = 3;
const HINT = 'hint: most of these are docs that are missing; --preset drift reports only comments that are untrue';

/** The report of `check`: the findings that the baseline lacks, and the coverage. */
export class CheckReport implements Report {
  readonly #sums = { error: 0, warn: 0, recorded: 0, covered: 0, total: 0 };
  readonly #counts = new Map<RuleId, number>();
  readonly #problems: Problem[] = [];
  readonly #baselines: Baselines | undefined;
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
    for (const { path } of tasks) this.#baselines?.of(dirname(path));
  }

  add(task: Task, { problems = [], coverage }: Result): void {
    const baseline = this.#baselines?.of(dirname(task.path));
    if (this.options.writeBaseline) baseline?.record(task.path, problems);
    const fresh = baseline?.newIn(task.path, problems) ?? problems;
    const sums = this.#sums;
    sums.recorded += problems.length - fresh.length;
    sums.covered += coverage?.covered ?? 0;
    sums.total += coverage?.total ?? 0;
    for (const { rule, severity } of fresh) {
      sums[severity] += 1;
      this.#counts.set(rule, (this.#counts.get(rule) ?? 0) + 1);
    }
    if (fresh.length === 0) return;

    const { line, fromRoot } = FORMATS[this.options.format];
    const file = fromRoot ? this.#nameFromRoot(task) : task.name;
    const shown = fromRoot ? fresh.map((problem) => ({ ...problem, file })) : fresh;
    if (line) this.terminal.output(shown.map((problem) => line(problem, this.terminal.paint)).join(''));
    else for (const problem of shown) this.#problems.push(problem);
  }

  finish(files: number): Ending {
    const { format, minCoverage = 0, writeBaseline } = this.options;
    const { error, warn, recorded, covered, total } = this.#sums;
    const counts = RULE_IDS.map((rule) => [rule, this.#counts.get(rule) ?? 0] as const)
      .filter(([, count]) => count > 0)
      .sort(([, a], [, b]) => b - a);
    const written = writeBaseline ? this.#baselines?.write() : undefined;
    this.terminal.output(
      FORMATS[format].end({ findings: this.#problems, counts, coverage: coverageOf(covered, total) }),
    );

    const missing = counts.reduce((sum, [rule, count]) => sum + (rule.startsWith('missing-') ? count : 0), 0);
    if (!this.#isConfigured && missing >= HINT_FROM && 2 * missing > error + warn) this.terminal.note(HINT);
    const low = 100 * covered < minCoverage * total - 1e-9;
    const parts = [
      written
        ? `recorded ${counted(recorded, 'finding')} of ${counted(files, 'file')} in ${written.join(', ')}`
        : `${counted(error, 'error')} and ${counted(warn, 'warning')} in ${counted(files, 'file')}`,
      !written && recorded > 0 && `the baseline hides ${recorded} more`,
      low && `coverage is below ${minCoverage}%`,
    ];
    return [parts.filter(Boolean).join('; '), Number(low || error > 0)];
  }

  #nameFromRoot({ path, name }: Task): string {
    const root = this.#root !== undefined && isInside(this.#root, path) ? this.#root : repositoryOf(dirname(path));
    return root === undefined ? name : pathFrom(root, path);
  }
}
