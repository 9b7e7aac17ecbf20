import type { Options } from './args';
import { coverageLine, coverageOf, githubLine, jsonReport, sarifReport, textLine } from './formats';
import type { Problem, Result } from './job';
import type { Terminal } from './terminal';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Prints each file's result as it comes, and at the end the summary. */
export class Tally {
  readonly #sums = { files: 0, changed: 0, count: 0, failed: 0, error: 0, warn: 0, covered: 0, total: 0 };
  readonly #problems: Problem[] = [];
  readonly #setupFaults = new Set<string>();
  #updated = false;

  constructor(
    private readonly options: Options,
    private readonly terminal: Terminal,
  ) {}

  fail(name: string, message: string, ofSetup = false): void {
    this.#sums.failed += 1;
    if (!this.#setupFaults.has(message)) this.terminal.note(`${name}: ${message}`, 'error');
    if (ofSetup) this.#setupFaults.add(message);
  }

  add(name: string, result: Result): void {
    const { output, count = 0, warnings = [], problems = [], coverage, failure, passedOver } = result;
    const { options, terminal } = this;
    const sums = this.#sums;
    if (failure) this.fail(name, failure.message, failure.ofSetup);
    if (failure || passedOver) return;
    this.#updated ||= !!result.updated;
    sums.files += 1;
    sums.changed += Math.sign(count);
    sums.count += count;
    sums.covered += coverage?.covered ?? 0;
    sums.total += coverage?.total ?? 0;
    for (const warning of warnings) terminal.note(warning, 'warning');
    if (output !== undefined && (options.stdinFilename !== undefined || options.command === 'inspect'))
      terminal.output(output, 'latin1');
    else if (output !== undefined) terminal.diff(output);

    for (const { severity } of problems) sums[severity] += 1;
    if (options.format === 'text')
      terminal.output(problems.map((problem) => textLine(problem, terminal.paint)).join(''));
    else if (options.format === 'github') terminal.output(problems.map(githubLine).join(''));
    else for (const problem of problems) this.#problems.push(problem);
  }

  /** Prints what is left, and gives the exit status. */
  finish(): number {
    const { failed } = this.#sums;
    const [summary, status] = this.options.command === 'check' ? this.#finishCheck() : [this.#summary(), 0];
    this.terminal.note(`${summary}${failed > 0 ? `; ${failed} could not be handled` : ''}`);
    return failed > 0 ? 2 : status;
  }

  #summary(): string {
    const { command, write, stdinFilename } = this.options;
    const { files, changed, count } = this.#sums;
    if (command === 'inspect') return `found ${counted(count, 'definition')}`;
    const verb =
      write || stdinFilename !== undefined
        ? { generate: 'added', update: 'updated' }
        : { generate: 'would add', update: 'would update' };
    return `${command === 'update' || this.#updated ? verb.update : verb.generate} ${counted(count, 'comment')} in ${changed} of ${counted(files, 'file')}`;
  }

  #finishCheck(): [string, number] {
    const { format, minCoverage = 0 } = this.options;
    const { files, error, warn, covered, total } = this.#sums;
    const coverage = coverageOf(covered, total);
    const reports = { json: jsonReport, sarif: sarifReport };
    this.terminal.output(
      format === 'json' || format === 'sarif'
        ? reports[format](this.#problems, coverage)
        : `${format === 'github' ? '::notice title=coverage::' : ''}${coverageLine(coverage)}\n`,
    );
    const low = 100 * covered < minCoverage * total - 1e-9;
    const summary = `${counted(error, 'error')} and ${counted(warn, 'warning')} in ${counted(files, 'file')}`;
    return [low ? `${summary}; coverage is below ${minCoverage}%` : summary, Number(low || error > 0)];
  }
}
