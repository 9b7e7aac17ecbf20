import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { builtIn } from '../../built-in';
import { causeOf, errorCode } from '../../system/files';
import { ROOT } from '../../system/package';

/** A hook's environment has these, and they hold only in the folder where the hook started. */
const HOOK_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_INDEX_FILE', 'GIT_PREFIX'];
/** `GIT_DIFF_OPTS=-u9` would win over the `--unified=0` that we pass. */
const DROPPED_VARIABLES = [...HOOK_VARIABLES, 'GIT_DIFF_OPTS'];
const FOLDS_NAMES = ['darwin', 'win32'].includes(process.platform);
const SETTINGS = ['-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false'];

/** What Git printed, or its whole message if it failed. */
export type Answer = { readonly output: string } | { readonly output?: undefined; readonly fault: string };

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

const repositories = new Map<string, string | undefined>();

/** The root of the work tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  if (!repositories.has(folder)) {
    const above = dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
    repositories.set(folder, isRepository(folder) ? folder : above);
  }
  return repositories.get(folder);
}

export function git(folder: string, args: readonly string[]): Answer {
  const { spawnSync } = builtIn('node:child_process');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !DROPPED_VARIABLES.includes(name)));
  // Windows looks for a program in the working folder first, so that is never the project's.
  const options = { cwd: ROOT, env, encoding: 'utf8', maxBuffer: Infinity, windowsHide: true } as const;
  const { status, stdout, stderr, error } = spawnSync('git', ['-C', folder, ...SETTINGS, ...args], options);
  if (error) return { fault: errorCode(error) === 'ENOENT' ? 'Git is not installed' : causeOf(error) };
  return status === 0 ? { output: stdout } : { fault: stderr.trim() };
}

/** A name as it is compared with Git's. On macOS and Windows, the two may spell one file differently. */
export function comparable(name: string): string {
  return FOLDS_NAMES ? name.normalize().toLowerCase() : name;
}

/** The names that a command printed under `-z`, ready to compare. */
export function namesIn(output: string): string[] {
  return comparable(output).split('\0').slice(0, -1);
}
