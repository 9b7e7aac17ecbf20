import { setFlagsFromString } from 'node:v8';
import { isOn } from './switches';

function setFlag(flag: string): void {
  if (isOn('v8-flags')) setFlagsFromString(flag);
}

/** The bytes of source from which optimised code repays its compilation. */
const REPAYS_FROM = { webAssembly: 300_000, javaScript: 100_000 };

/**
 * Keeps V8 from optimising in a run over little source. It would do so in the background and hold the exit until it
 * is done, which for one small file takes longer than the work: over a second with the Bash grammar.
 */
export function tuneForSize(bytes: number): void {
  if (bytes < REPAYS_FROM.webAssembly) setFlag('--liftoff-only');
  if (bytes < REPAYS_FROM.javaScript) setFlag('--no-turbofan');
}

/**
 * For a run on every core. V8's compiler threads would take the cores from ours, so it optimises
 * later and without inlining, and it collects garbage less often. The flags are the whole process's,
 * and a thread that starts after they change cannot use cached code; so a worker sets them, once it has loaded.
 */
export function tuneForBatch(): void {
  setFlag('--no-turbo-inlining');
  setFlag('--semi-space-growth-factor=8');
  // Each thread's heap would otherwise grow to four times what it holds.
  setFlag('--heap-growing-percent=40');
  // Later versions of V8 lack this flag, and would complain of it.
  if (process.versions.node.startsWith('20.')) setFlag('--interrupt-budget=700000');
}

/**
 * For a process that lives as long as the editor. V8 would otherwise let garbage grow its heap by some 25 MB, and
 * take 4 MB more to inline.
 */
export function keepHeapSmall(): void {
  setFlag('--semi-space-growth-factor=1');
  setFlag('--optimize-for-size');
  setFlag('--no-turbo-inlining');
}

/** For a process that someone waits for. V8 would optimise a grammar on four threads, and slow the first request. */
export function optimiseOnOneThread(): void {
  setFlag('--wasm-num-compilation-tasks=1');
}
