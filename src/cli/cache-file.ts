import { readFileSync } from 'node:fs';
import { BUILD } from '../system/package';
import { digest } from './digest';
import { writeWhole } from './store';

/** An index, which is JSON, and bytes that it points into. Those are printed as they are, so they are never decoded. */
export interface Stored<Index> {
  readonly index: Index;
  readonly bytes: Buffer;
}

/** The first line ties the rest to this very build and place, so a file that is damaged or another's is as none. */
function sealOf(path: string, body: readonly Buffer[]): string {
  return `${digest([BUILD, path, ...body])}\n`;
}

export function readCacheFile<Index>(path: string): Stored<Index> | undefined {
  try {
    const content = readFileSync(path);
    const start = content.indexOf('\n') + 1;
    if (content.toString('utf8', 0, start) !== sealOf(path, [content.subarray(start)])) return undefined;
    const end = content.indexOf('\n', start);
    return { index: JSON.parse(content.toString('utf8', start, end)) as Index, bytes: content.subarray(end + 1) };
  } catch {
    return undefined;
  }
}

/** Replaces the file whole, so that runs may overlap. */
export function writeCacheFile(path: string, index: unknown, parts: readonly Buffer[]): void {
  const body = [Buffer.from(`${JSON.stringify(index)}\n`), ...parts];
  writeWhole(path, [Buffer.from(sealOf(path, body)), ...body]);
}
