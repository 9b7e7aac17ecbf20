import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../errors';
import { checkSize } from '../syntax/parse';

export interface Stored {
  readonly bytes: Buffer;
  readonly stats: Stats;
}

export function readStored(path: string): Stored {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    checkSize(stats.size);
    return { bytes: readFileSync(descriptor), stats };
  } finally {
    closeSync(descriptor);
  }
}

function writeCopy(path: string, bytes: Buffer, { uid, gid, mode }: Stats): void {
  const descriptor = openSync(path, 'wx', 0o600);
  try {
    writeFileSync(descriptor, bytes);
    const made = fstatSync(descriptor);
    // A change of owner clears the set-id bits, so the mode comes second.
    if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
    fchmodSync(descriptor, mode & 0o7777);
  } finally {
    closeSync(descriptor);
  }
}

/** Replaces a file by renaming a finished copy over it, so that it is wholly old or wholly new at every moment. */
export function replaceStored(path: string, read: Stored, bytes: Buffer): void {
  // A rename needs no permission on the file itself, and root has every one.
  if ((read.stats.mode & 0o222) === 0)
    throw new UserError('the file is read-only. Make it writable, or list it under "ignore".');
  accessSync(path, constants.W_OK);
  const copy = join(dirname(path), `.tree-docs-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeCopy(copy, bytes, read.stats);
    if (!readFileSync(path).equals(read.bytes))
      throw new UserError('the file changed after it was read, and was left as it is now. Run again.');
    renameSync(copy, path);
  } catch (error) {
    rmSync(copy, { force: true });
    throw error;
  }
}
