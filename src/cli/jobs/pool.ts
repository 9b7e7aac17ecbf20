import { once } from 'node:events';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { builtIn } from '../../built-in';
import { tuneForBatch } from '../../speed/v8-flags';
import { diskFiles } from '../../system/disk-files';
import { DIST } from '../../system/package';
import type { Options } from '../arguments/args';
import { uninterrupted } from '../files/interrupts';
import { Projects } from '../files/projects';
import type { Task } from '../files/walk';
import { batchEnds } from './batches';
import { runTask, writeTask } from './job';
import type { Result } from './result';

/** A thread's start costs about as much as this much source. */
const BYTES_PER_THREAD = 400_000;
const MAX_DEFAULT_THREADS = 8;
/** The main thread pauses this often to take in the others' results and print. */
const TURN_MS = 20;

export interface Listener {
  /** A file has been worked out, though it may not be written yet. */
  progress(done: number, total: number): void;
  /** Called in the tasks' order. */
  result(task: Task, result: Result): void;
}

interface Shared {
  readonly tasks: readonly Task[];
  readonly options: Options;
  /** Where each batch of tasks ends. */
  readonly ends: readonly number[];
  /** The index of the next batch, which every thread advances. */
  readonly next: Int32Array;
}

type News =
  | { readonly kind: 'worked-out' | 'out-of-tasks' }
  | { readonly kind: 'result'; readonly index: number; readonly result: Result };

/** The tasks of the batches that this thread comes to first, with their indexes. */
function* claimed({ tasks, ends, next }: Shared): Generator<[number, Task]> {
  for (let batch = Atomics.add(next, 0, 1); batch < ends.length; batch = Atomics.add(next, 0, 1)) {
    const start = ends[batch - 1] ?? 0;
    for (const [offset, task] of tasks.slice(start, ends[batch]).entries()) yield [start + offset, task];
  }
}

/**
 * One thread's part of a run. Files are each other's neighbours, so none is written until all are worked out:
 * otherwise a result would depend on which thread came first. So this gives a function that writes the thread's files.
 */
async function work(
  shared: Shared,
  projects: Projects,
  tell: (news: News) => Promise<void> | undefined,
): Promise<() => Promise<void>> {
  const toWrite: [number, Task, Result][] = [];
  for (const [index, task] of claimed(shared)) {
    const result = await runTask(task, projects, shared.options);
    await tell({ kind: 'worked-out' });
    if (result.pending) toWrite.push([index, task, result]);
    else await tell({ kind: 'result', index, result });
  }
  return async () => {
    for (const [index, task, result] of toWrite) await tell({ kind: 'result', index, result: writeTask(task, result) });
  };
}

/** The main function of a worker thread. The main thread has reported the configs' warnings. */
export async function serveTasks(): Promise<void> {
  const threads = builtIn('node:worker_threads');
  const [shared, port] = [threads.workerData as Shared, threads.parentPort];
  if (!port) return;
  tuneForBatch();
  diskFiles.hold();
  const tell = (news: News): undefined => void port.postMessage(news);
  const write = await work(shared, new Projects(shared.options, () => undefined), tell);
  tell({ kind: 'out-of-tasks' });
  await once(port, 'message');
  await write();
}

function threadCount(tasks: readonly Task[], asked: number | undefined): number {
  const bytes = tasks.reduce((sum, { size }) => sum + size, 0);
  const repaid = Math.min(MAX_DEFAULT_THREADS, Math.ceil(bytes / BYTES_PER_THREAD));
  return Math.min(
    tasks.length,
    asked ?? (repaid > 1 ? Math.min(repaid, builtIn('node:os').availableParallelism()) : 1),
  );
}

/** Something to wait for. */
class Signal {
  give = (): void => undefined;
  readonly given = new Promise<void>((resolve) => (this.give = resolve));
}

/** Takes in the threads' news, and passes the results on in the tasks' order. */
class Collector {
  readonly allWorkedOut = new Signal();
  readonly allReported = new Signal();
  readonly #waiting = new Map<number, Result>();
  #workedOut = 0;
  #reported = 0;

  constructor(
    private readonly tasks: readonly Task[],
    private readonly listener: Listener,
  ) {}

  hear(news: News): void {
    if (news.kind === 'worked-out') this.listener.progress((this.#workedOut += 1), this.tasks.length);
    if (this.#workedOut === this.tasks.length) this.allWorkedOut.give();
    if (news.kind !== 'result') return;
    this.#waiting.set(news.index, news.result);
    while (this.#reportNext());
    if (this.#reported === this.tasks.length) this.allReported.give();
  }

  /** Stands in for every result that has not come. */
  failRest(message: string): void {
    while (this.#reported < this.tasks.length)
      this.hear({ kind: 'result', index: this.#reported, result: { failure: { message, ofSetup: false } } });
  }

  #reportNext(): boolean {
    const [task, result] = [this.tasks[this.#reported], this.#waiting.get(this.#reported)];
    if (!task || !result) return false;
    this.#waiting.delete(this.#reported);
    this.#reported += 1;
    this.listener.result(task, result);
    return true;
  }
}

/** Runs tasks on this thread and on as many more as repay their start. */
export async function runAll(
  tasks: readonly Task[],
  projects: Projects,
  options: Options,
  listener: Listener,
): Promise<void> {
  const count = threadCount(tasks, options.jobs);
  const shared: Shared = {
    tasks,
    options,
    ends: batchEnds(tasks, count),
    next: new Int32Array(new SharedArrayBuffer(4)),
  };
  const collector = new Collector(tasks, listener);
  let death = 'it stopped early';
  const threads = Array.from({ length: count - 1 }, () => {
    const { Worker } = builtIn('node:worker_threads');
    const worker = new Worker(join(DIST, 'load.js'), { workerData: shared });
    const [idle, ended] = [new Signal(), new Signal()];
    worker.on('message', (news: News) => (news.kind === 'out-of-tasks' ? idle.give() : collector.hear(news)));
    worker.on('error', (error) => (death = error.message));
    worker.on('exit', idle.give).on('exit', ended.give);
    return { worker, idle, ended };
  });

  let lastTurn = Date.now();
  const tell = (news: News): Promise<void> | undefined => {
    collector.hear(news);
    return Date.now() - lastTurn < TURN_MS ? undefined : turn().then(() => void (lastTurn = Date.now()));
  };
  const write = await work(shared, projects, tell);
  // A thread that is still starting is not waited for, nor the file of one that has died.
  await Promise.race([collector.allWorkedOut.given, Promise.all(threads.map(({ idle }) => idle.given))]);
  const finish = async (): Promise<void> => {
    for (const { worker } of threads) worker.postMessage('write');
    await write();
    await Promise.race([collector.allReported.given, Promise.all(threads.map(({ ended }) => ended.given))]);
  };
  await (options.write ? uninterrupted(finish) : finish());
  collector.failRest(`the thread that had this file died: ${death}. Run again with --jobs 1.`);
}
