import type * as ChildProcess from 'node:child_process';
import type * as Crypto from 'node:crypto';
import type * as Tty from 'node:tty';

interface BuiltIns {
  'node:child_process': typeof ChildProcess;
  'node:crypto': typeof Crypto;
  'node:tty': typeof Tty;
}

/** Every bundle is a CommonJS module. */
declare const require: (name: string) => unknown;

/** A module of Node's that many runs can do without. Each takes milliseconds to load, so it loads when first used. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  return require(name) as BuiltIns[Name];
}
