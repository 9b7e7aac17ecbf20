import { setFlagsFromString } from 'node:v8';

/**
 * Keeps V8 from optimising WebAssembly. It would do so in the background and hold the exit until it
 * is done, which for one small file takes longer than the work: over a second with the Bash grammar.
 */
export function skipOptimising(): void {
  setFlagsFromString('--liftoff-only');
}
