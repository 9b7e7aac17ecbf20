import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UserError } from '../errors';
import { DIST, VERSION } from '../system/package';
import { type HelpRequest, type Options, readArguments } from './arguments/args';
import { ClosedPipe, Terminal } from './reports/terminal';
import { runOnFiles } from './run';

export { serveTasks } from './jobs/pool';

async function run(options: Options | HelpRequest | 'version', terminal: Terminal): Promise<number> {
  if (options === 'version') terminal.output(`${VERSION}\n`);
  else if (options.command === 'help') terminal.output((await import('./arguments/help')).helpOn(options.topic));
  else if (options.command === 'completion')
    terminal.output((await import('./arguments/completion')).scriptFor(options.paths));
  else if (options.command === 'init') await (await import('./init')).init(options, terminal);
  else
    return runOnFiles(
      {
        ...options,
        explains: terminal.isWatched && options.format === 'text',
        countsBytes: process.env.TREE_DOCS_EDITOR !== undefined,
      },
      terminal,
    );
  terminal.flush();
  return 0;
}

/** The server is a bundle of its own. It owns standard input and output, and ends the process itself. */
function serveLanguage(): void {
  const loader = createRequire(join(DIST, 'load.js'))('./load.js') as { load(name: string): { serve(): void } };
  loader.load('lsp').serve();
}

export function main(): void {
  const terminal = new Terminal();
  const fail = (error: unknown): never => {
    if (error instanceof ClosedPipe) process.exit(0);
    const stack = error instanceof Error ? error.stack : String(error);
    terminal.note(error instanceof UserError ? error.message : `internal fault, please report it: ${stack}`, 'error');
    process.exit(2);
  };
  process.on('uncaughtException', fail);
  const options = readArguments(process.argv.slice(2));
  const command = typeof options === 'string' ? options : options.command;
  if (command === 'lsp') {
    serveLanguage();
    process.off('uncaughtException', fail);
    return;
  }
  // The status of check is its answer, so it runs to the end even if nobody reads the findings.
  terminal.outlivesReader = command === 'check';
  run(options, terminal).then((status) => process.exit(status), fail);
}
