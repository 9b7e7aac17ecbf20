import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { UserError } from '../errors';
import { skipOptimising } from '../speed/v8-flags';
import { checkSize } from '../syntax/parse';
import { DIST, VERSION } from '../system/package';
import { type Options, readArguments } from './args';
import { HELP } from './help';
import { runTask } from './job';
import { runAll, serveTasks } from './pool';
import { Projects } from './projects';
import { Tally } from './tally';
import { ClosedPipe, Terminal } from './terminal';
import { displayName, Walker } from './walk';

/** Below this much source, optimised WebAssembly does not repay its compilation. */
const SMALL_RUN = 300_000;

async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function runPiped(filename: string, options: Options, projects: Projects, tally: Tally): Promise<void> {
  const bytes = await readInput();
  const path = resolve(filename);
  const task = { path, name: displayName(path), size: bytes.length, config: projects.configFor(path), named: true };
  if (bytes.length < SMALL_RUN) skipOptimising();
  tally.add(task.name, await runTask(task, projects, options, bytes));
}

async function runPaths(options: Options, projects: Projects, tally: Tally, terminal: Terminal): Promise<void> {
  const walker = new Walker(projects, (name, message) => tally.fail(name, message));
  for (const path of options.paths.length > 0 ? options.paths : ['.']) await walker.add(path);
  const tasks = [...walker.tasks.values()];
  if (
    (options.at || options.lines || options.command === 'inspect') &&
    (tasks.length > 1 || tasks.some(({ named }) => !named))
  ) {
    throw new UserError('--at, --lines and inspect work on one file. Name that file alone.');
  }
  // Every config is read before any file is written.
  for (const config of new Set(tasks.map((task) => task.config))) await projects.load({ config });
  if (tasks.reduce((sum, { size }) => sum + size, 0) < SMALL_RUN) skipOptimising();
  let done = 0;
  await runAll(tasks, projects, options, (task, result) => {
    tally.add(task.name, result);
    terminal.progress((done += 1), tasks.length);
  });
}

async function run(options: Options | 'help' | 'version', terminal: Terminal): Promise<number> {
  if (typeof options === 'string') {
    terminal.output(options === 'help' ? HELP : `${VERSION}\n`);
    return 0;
  }
  const projects = new Projects(options, (warning) => terminal.note(warning, 'warning'));
  if (projects.forced !== undefined) await projects.load({ config: projects.forced });
  const tally = new Tally(options, terminal);
  await (options.stdinFilename === undefined
    ? runPaths(options, projects, tally, terminal)
    : runPiped(options.stdinFilename, options, projects, tally));
  return tally.finish();
}

/** The server is a bundle of its own. It owns standard input and output, and ends the process itself. */
function serveLanguage(): void {
  const loader = createRequire(join(DIST, 'load.js'))('./load.js') as { load(name: string): { serve(): void } };
  loader.load('lsp').serve();
}

function main(): void {
  const terminal = new Terminal();
  const fail = (error: unknown): never => {
    if (error instanceof ClosedPipe) process.exit(0);
    terminal.note(
      error instanceof UserError
        ? error.message
        : `internal fault, please report it: ${error instanceof Error ? error.stack : String(error)}`,
      'error',
    );
    process.exit(2);
  };
  process.on('uncaughtException', fail);
  const options = readArguments(process.argv.slice(2));
  if (typeof options !== 'string' && options.command === 'lsp') {
    serveLanguage();
    process.off('uncaughtException', fail);
  } else run(options, terminal).then((status) => process.exit(status), fail);
}

if (isMainThread) main();
else void serveTasks();
