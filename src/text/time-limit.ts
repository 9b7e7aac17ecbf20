/** Stops users' patterns that run too long: `(a*)*b` takes hours on forty letters. */
import { createContext, Script } from 'node:vm';

const LIMIT_MS = 3000;
/** Each call adds this to the limit, so that many quick ones never reach it. */
const ALLOWANCE_MS = 1;

let runner: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/** Only a `vm` timeout can interrupt a regular expression, or WebAssembly. Gives nothing if it did. */
function runFor<T>(milliseconds: number, work: () => T): { result: T } | undefined {
  runner ??= { script: new Script('work()'), context: createContext({}) };
  runner.context.work = work;
  try {
    return { result: runner.script.runInContext(runner.context, { timeout: Math.ceil(milliseconds) }) as T };
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** A few seconds that several calls share. Once they are used up, every later call fails at once. */
export class TimeLimit {
  #left: number;
  #fault: Error | undefined;

  constructor(private readonly milliseconds = LIMIT_MS) {
    this.#left = milliseconds;
  }

  /** Gives the full time again, for the next batch of calls. */
  restart(): void {
    this.#left = this.milliseconds;
  }

  /** `fault` makes the error for work that was stopped. */
  run<T>(work: () => T, fault: () => Error): T {
    if (this.#fault) throw this.#fault;
    const started = performance.now();
    const done = this.#left > 0 ? runFor(this.#left, work) : undefined;
    this.#left += ALLOWANCE_MS - (performance.now() - started);
    if (!done) throw (this.#fault = fault());
    return done.result;
  }
}
