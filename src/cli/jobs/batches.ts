import type { Task } from '../files/walk';

/** The results of a batch wait in memory until those of all earlier batches have been reported. */
const MAX_BATCH_BYTES = 2_000_000;
/** What a file costs however short it is, in bytes of source. */
const BYTES_PER_FILE = 1000;

/**
 * Divides tasks into batches of consecutive files, and gives the index at which each batch ends. Files that lie
 * together share base classes and house style, which a thread works out once. The batches shrink towards the end, so
 * that the threads finish together.
 */
export function batchEnds(tasks: readonly Pick<Task, 'size'>[], threads: number): number[] {
  const ends: number[] = [];
  let left = tasks.reduce((sum, { size }) => sum + size + BYTES_PER_FILE, 0);
  let inBatch = 0;
  tasks.forEach(({ size }, index) => {
    inBatch += size + BYTES_PER_FILE;
    if (inBatch < Math.min(MAX_BATCH_BYTES, left / (1.5 * threads)) && index < tasks.length - 1) return;
    ends.push(index + 1);
    left -= inBatch;
    inBatch = 0;
  });
  return ends;
}
