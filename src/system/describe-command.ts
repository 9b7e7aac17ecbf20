/** Runs the user's `describe.command` once. No process that it starts outlives the call. */
import { stripVTControlCharacters } from 'node:util';
import { builtIn } from '../built-in';
import { UserError } from '../errors';
import { attempt, errorCode, isFolder } from './files';

export const MAX_ANSWER_BYTES = 500_000;
const KEPT_ERROR_LENGTH = 4000;
const MAX_SHOWN_LENGTH = 300;
const ON_WINDOWS = process.platform === 'win32';

export interface CommandOptions {
  readonly cwd?: string | undefined;
  readonly env?: NodeJS.ProcessEnv | undefined;
  /** Told of the process groups that run, for an editor that must end them if this process is killed. */
  readonly onProcesses?: ((ids: number[]) => void) | undefined;
}

/** What a command printed. */
export interface Output {
  readonly text: string;
  /** The last line of its standard error, if it wrote any. */
  readonly errorLine?: string | undefined;
}

const running = new Set<number>();

/** A command is often a script that starts the real client, so its whole process group is ended. */
function endGroup(id: number): void {
  if (!running.delete(id)) return;
  if (ON_WINDOWS)
    builtIn('node:child_process').spawnSync('taskkill', ['/pid', String(id), '/t', '/f'], { windowsHide: true });
  else attempt(() => process.kill(-id, 'SIGKILL'));
}

/** For a process that is about to end without its `exit` event. */
export function endAllCommands(): void {
  for (const id of running) endGroup(id);
}

/** The commands have process groups of their own, so CTRL-C does not reach them. This process ends them as it ends. */
function endCommandsAtExit(): void {
  if (process.listeners('exit').includes(endAllCommands)) return;
  process.on('exit', endAllCommands);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      endAllCommands();
      process.kill(process.pid, signal);
    });
  }
}

/** The last line that has words, fit to be shown in a message. */
export function lastLine(output: string): string | undefined {
  const lines = stripVTControlCharacters(output).split(/[\r\n]+/);
  const line = lines.findLast((each) => /[\p{L}\p{N}]/u.test(each) && !/^\s+at |^Node\.js v/.test(each));
  const named = lines.findLast((each) => /^\w*Error\b/.test(each));
  return (/^\s/.test(line ?? '') ? (named ?? line) : line)
    ?.replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim()
    .slice(0, MAX_SHOWN_LENGTH);
}

function startFailure(error: unknown, program: string, cwd: string | undefined): string {
  if (cwd !== undefined && !isFolder(cwd)) return `there is no folder ${cwd}. Correct "describe.cwd"`;
  if (errorCode(error) === 'ENOENT') return `"${program}" was not found. Install it, or correct "describe.command"`;
  return `"${program}" cannot be started (${errorCode(error) ?? String(error)}). Correct "describe.command"`;
}

/** Gives the output of a command that ends with status 0. Otherwise, and when the signal is aborted, it rejects. */
export function runCommand(
  [program = '', ...args]: readonly string[],
  input: string,
  signal: AbortSignal,
  { cwd, env, onProcesses }: CommandOptions,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    endCommandsAtExit();
    const child = builtIn('node:child_process').spawn(program, args, {
      cwd,
      env,
      detached: !ON_WINDOWS,
      windowsHide: true,
    });
    const chunks: Buffer[] = [];
    let [size, errors] = [0, ''];
    const end = (): void => {
      if (child.pid !== undefined) endGroup(child.pid);
      onProcesses?.([...running]);
    };
    const fail = (cause: string): void => {
      end();
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      reject(new UserError([cause, lastLine(errors)].filter(Boolean).join(': ')));
    };
    child.on('error', (error) => reject(new UserError(startFailure(error, program, cwd))));
    if (child.pid === undefined) return;
    running.add(child.pid);
    onProcesses?.([...running]);

    signal.addEventListener('abort', () => fail(String(signal.reason)));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(-KEPT_ERROR_LENGTH)));
    child.stdout.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) > MAX_ANSWER_BYTES) fail(`the answer is longer than ${MAX_ANSWER_BYTES} bytes`);
      else chunks.push(chunk);
    });
    // A process that it left behind would hold the pipes open.
    child.on('exit', end);
    child.on('close', (status, killedBy) => {
      if (status === 0) resolve({ text: Buffer.concat(chunks).toString(), errorLine: lastLine(errors) });
      else {
        errors ||= Buffer.concat(chunks).toString();
        fail(`"${program}" ${killedBy ? `was ended by ${killedBy}` : `failed with status ${status}`}`);
      }
    });
    // A command need not read its input.
    child.stdin.on('error', () => undefined).end(input);
  });
}
