import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { tuneForBatch } from '../speed/v8-flags';
import { ROOT } from '../system/package';
import type { Options } from './args';
import { type Result, runTask } from './job';
import { Projects } from './projects';
import type { Task } from './walk';

/** A thread's start costs about as much as this much source. */
const BYTES_PER_THREAD = 400_000;
const MAX_DEFAULT_THREADS = 8;
/** The main thread pauses this often to take in the others' results and print. */
const TURN_MS = 20;

interface Shared {
  readonly tasks: readonly Task[];
  readonly options: Options;
  /** The index of the next task, which every thread advances. */
  readonly next: Int32Array;
}

async function work(
  { tasks, options, next }: Shared,
  projects: Projects,
  done: (index: number, result: Result) => Promise<void> | undefined,
): Promise<void> {
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const task = tasks[index];
    if (!task) return;
    await done(index, await runTask(task, projects, options));
  }
}

/** The main function of a worker thread. The main thread has reported the configs' warnings. */
export function serveTasks(): Promise<void> {
  const shared = workerData as Shared;
  tuneForBatch();
  return work(
    shared,
    new Projects(shared.options, () => undefined),
    (index, result) => void parentPort?.postMessage([index, result]),
  );
}

function threadCount(tasks: readonly Task[], asked: number | undefined): number {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  return Math.min(
    tasks.length,
    asked ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS, Math.ceil(bytes / BYTES_PER_THREAD)),
  );
}

/** Runs tasks on this thread and on as many more as repay their start. Results are reported in the tasks' order. */
export async function runAll(
  tasks: readonly Task[],
  projects: Projects,
  options: Options,
  report: (task: Task, result: Result) => void,
): Promise<void> {
  const shared: Shared = { tasks, options, next: new Int32Array(new SharedArrayBuffer(4)) };
  const waiting = new Map<number, Result>();
  let reported = 0;
  let finish = (): void => undefined;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const arrive = (index: number, result: Result): void => {
    waiting.set(index, result);
    for (
      let [task, next] = [tasks[reported], waiting.get(reported)];
      task && next;
      [task, next] = [tasks[reported], waiting.get(reported)]
    ) {
      waiting.delete(reported);
      reported += 1;
      report(task, next);
    }
    if (reported === tasks.length) finish();
  };

  let death = 'it stopped early';
  const exits = Array.from({ length: threadCount(tasks, options.jobs) - 1 }, () => {
    const worker = new Worker(join(ROOT, 'bin', 'tree-docs.js'), { workerData: shared });
    worker.on('message', ([index, result]: [number, Result]) => arrive(index, result));
    worker.on('error', (error) => (death = error.message));
    return new Promise((resolve) => worker.on('exit', resolve));
  });

  let lastTurn = Date.now();
  await work(shared, projects, (index, result) => {
    arrive(index, result);
    return Date.now() - lastTurn < TURN_MS ? undefined : turn().then(() => void (lastTurn = Date.now()));
  });
  await Promise.race([finished, Promise.all(exits)]);
  while (reported < tasks.length)
    arrive(reported, {
      failure: { message: `the thread that had this file died: ${death}. Run again with --jobs 1.`, ofSetup: false },
    });
}
