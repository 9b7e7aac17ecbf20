import type * as ChildProcess from 'node:child_process';
import type * as Crypto from 'node:crypto';
import type * as Os from 'node:os';
import type * as Tty from 'node:tty';
import type * as WorkerThreads from 'node:worker_threads';

interface BuiltIns {
  'node:child_process': typeof ChildProcess;
  'node:crypto': typeof Crypto;
  'node:os': typeof Os;
  'node:tty': typeof Tty;
  'node:worker_threads': typeof WorkerThreads;
}

/** Every bundle is a CommonJS module. */
declare const require: (name: string) => unknown;

/** A module of Node's that many runs can do without. Each takes milliseconds to load, so it loads when first used. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  return require(name) as BuiltIns[Name];
}
