import { readSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Project } from '../engine/project';
import { UserError } from '../errors';
import type { Draft } from '../reference/draft';
import { tuneForSize } from '../speed/v8-flags';
import { checkSize } from '../syntax/parse';
import { diskFiles } from '../system/disk-files';
import { causeOf, errorCode, realPath } from '../system/files';
import type { Options } from './arguments/args';
import { Cache } from './cache/cache';
import { uninterrupted } from './files/interrupts';
import { Projects } from './files/projects';
import { sleep } from './files/store';
import { displayName, findTasks, type Task } from './files/walk';
import { runTask } from './jobs/job';
import { type Listener, runAll } from './jobs/pool';
import type { Result } from './jobs/result';
import { CheckReport } from './reports/check-report';
import { EditReport } from './reports/edit-report';
import { counted, type Report, Tally } from './reports/tally';
import type { Terminal } from './reports/terminal';

const INPUT_CHUNK = 65_536;

/** Standard input is read without a stream, which takes milliseconds to set up. */
function readInput(): Buffer {
  const chunks: Buffer[] = [];
  for (let size = 0; ;) {
    const chunk = Buffer.allocUnsafe(INPUT_CHUNK);
    try {
      const length = readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks);
      checkSize((size += length));
      chunks.push(Buffer.from(chunk.subarray(0, length)));
    } catch (error) {
      if (errorCode(error) === 'EAGAIN') sleep(2);
      // Windows ends a pipe with an error.
      else if (errorCode(error) === 'EOF') return Buffer.concat(chunks);
      else throw error instanceof UserError ? error : new UserError(`cannot read standard input: ${causeOf(error)}`);
    }
  }
}

function inspectReport(terminal: Terminal): Report {
  let found = 0;
  return {
    add(_, { output = '', count = 0 }) {
      terminal.output(output, 'latin1');
      found += count;
    },
    finish: () => [`found ${counted(found, 'definition')}`, 0],
  };
}

async function exportReport(options: Options, terminal: Terminal, projects: readonly Project[]): Promise<Report> {
  const { writeExport } = await import('./export/export');
  const drafts: Draft[] = [];
  return {
    add: (_, { module }) => void (module && drafts.push(module)),
    finish: (_, failures) =>
      writeExport(drafts, options, {
        projects,
        complete: failures.length === 0,
        note: (message) => terminal.note(message),
      }),
  };
}

async function reportFor(
  options: Options,
  terminal: Terminal,
  tasks: readonly Task[],
  projects: readonly Project[] = [],
): Promise<Report> {
  if (options.command === 'export') return exportReport(options, terminal, projects);
  if (options.command === 'check') return new CheckReport(options, terminal, tasks);
  return options.command === 'inspect' ? inspectReport(terminal) : new EditReport(options, terminal, tasks);
}

function tuneFor(tasks: readonly Task[]): void {
  tuneForSize(tasks.reduce((sum, { size }) => sum + size, 0));
}

interface Run {
  readonly options: Options;
  readonly projects: Projects;
  readonly terminal: Terminal;
  readonly tally: Tally;
}

/** Ends the report, which is when an export or a baseline is written. */
async function finish(report: Report, { options, tally }: Run): Promise<number> {
  const writesFiles = options.command === 'export' || options.writeBaseline;
  return writesFiles ? uninterrupted(() => tally.finish(report)) : tally.finish(report);
}

async function describe(projectOf: ReadonlyMap<Task, Project>, run: Run, piped?: Buffer): Promise<number> {
  const { DescribeRun } = await import('./jobs/describe');
  tuneFor([...projectOf.keys()]);
  return new DescribeRun(projectOf, run.options, run.terminal, run.tally).run(piped);
}

async function runPiped(filename: string, run: Run): Promise<number> {
  const { options, projects, terminal, tally } = run;
  const bytes = readInput();
  const path = realPath(resolve(filename));
  const name = displayName(resolve(filename));
  const task = { path, folder: dirname(path), name, size: bytes.length, config: projects.configFor(path), named: true };
  if (options.command === 'describe') return describe(await projects.loadAll([task]), run, bytes);
  const report = await reportFor(options, terminal, [task]);
  tuneFor([task]);
  tally.add(task, await runTask(task, projects, options, bytes), report);
  return finish(report, run);
}

/** Runs the tasks whose results the cache lacks, and reports all in their order. */
async function runCached(
  projectOf: ReadonlyMap<Task, Project>,
  run: Run,
  cache: Cache,
  listener: Listener,
): Promise<void> {
  const { options, projects } = run;
  const results = cache.lookUp(projectOf);
  const lacking = (): Task[] => [...results.keys()].filter((task) => !results.get(task));
  tuneFor(lacking());
  for (const [task, project] of projectOf) if (!results.get(task)) results.set(task, await cache.renew(task, project));
  for (const [task, project] of projectOf) if (!results.get(task)) await cache.restoreRecords(task, project);
  const keep = (task: Task, result: Result): void => void results.set(task, cache.add(task, result));
  await runAll(lacking(), projects, options, { ...listener, result: keep });
  await cache.save();
  results.forEach((result, task) => listener.result(task, result ?? {}));
}

async function runPaths(run: Run): Promise<number> {
  const { options, projects, terminal, tally } = run;
  const tasks = await findTasks(options, projects, tally.fail);
  const isForOne = options.at ?? options.lines ?? options.command === 'inspect';
  if (isForOne && (tasks.length > 1 || tasks.some(({ named }) => !named)))
    throw new UserError('--at, --lines and inspect work on one file. Name that file alone.');
  // Every config is read before any file is written.
  const projectOf = await projects.loadAll(tasks);
  if (options.command === 'describe') return describe(projectOf, run);
  const report = await reportFor(options, terminal, tasks, [...new Set(projectOf.values())]);
  const listener: Listener = {
    progress: (done, total) => terminal.progress(done, total),
    result: (task, result) => tally.add(task, result, report),
  };
  const warn = (warning: string): void => terminal.note(warning, 'warning');
  const cache = options.cache && report instanceof CheckReport ? Cache.open(options, report, warn) : undefined;
  if (cache) await runCached(projectOf, run, cache, listener);
  else {
    tuneFor(tasks);
    await runAll(tasks, projects, options, listener);
  }
  return finish(report, run);
}

/** Runs a command that works file by file, and gives the exit status. */
export async function runOnFiles(options: Options, terminal: Terminal): Promise<number> {
  diskFiles.hold();
  const projects = new Projects(options, (warning) => terminal.note(warning, 'warning'));
  if (projects.forced !== undefined) await projects.load({ config: projects.forced });
  const run = { options, projects, terminal, tally: new Tally(terminal) };
  return options.stdinFilename === undefined ? runPaths(run) : runPiped(options.stdinFilename, run);
}
