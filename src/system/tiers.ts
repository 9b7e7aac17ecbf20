import { setFlagsFromString } from 'node:v8';

/**
 * Keeps V8 from optimising WebAssembly. It would do so in the background and hold the exit until it
 * is done, which for one small file takes longer than the work: over a second with the Bash grammar.
 */
export function skipOptimising(): void {
  setFlagsFromString('--liftoff-only');
}

/**
 * For a run of a few seconds. Inlining doubles the work of V8's compiler threads, which then take the
 * cores from ours, and a young generation that grows faster needs fewer collections.
 */
export function tuneForBatch(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--semi-space-growth-factor=8');
}
