import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from '../system/package';

interface BuiltFrom {
  readonly path: string;
  readonly mtime: number;
  readonly hash: string;
}

/**
 * A source file that differs from the one the build was made of. A copy may have new times, so only content counts.
 * The installer builds a copy that keeps them to the millisecond.
 */
export async function changedSource(): Promise<string | undefined> {
  for (const { path, mtime, hash } of JSON.parse(readFileSync(join(DIST, 'sources.json'), 'utf8')) as BuiltFrom[]) {
    const file = join(ROOT, path);
    const now = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (now === undefined || Math.abs(now - mtime) < 1) continue;
    const { createHash } = await import('node:crypto');
    if (createHash('sha256').update(readFileSync(file)).digest('hex') !== hash) return path;
  }
  return undefined;
}
