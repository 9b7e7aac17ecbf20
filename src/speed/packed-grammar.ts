// The built-in grammars are stored with gzip, at a tenth of their size. Brotli is no faster to read, and has no
// checksum.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, gunzipSync, gzipSync } from 'node:zlib';

/** No grammar comes near this. It limits what the size in a damaged file can make us allocate. */
const MAX_CHUNK_BYTES = 32e6;

export const packedPath = (folder: string, grammar: string): string => join(folder, `${grammar}.wasm.gz`);

/** Level 4 unpacks a third faster than level 1. Higher ones gain little more, and make the build slow. */
export function writePacked(path: string, wasm: Buffer): void {
  writeFileSync(path, gzipSync(wasm, { level: 4 }));
}

export function readPacked(path: string): Buffer {
  const packed = readFileSync(path);
  // A gzip file ends in the size of its content. One chunk of that size saves joining hundreds of small ones.
  const size = packed.length < 4 ? 0 : packed.readUInt32LE(packed.length - 4);
  return gunzipSync(packed, { chunkSize: Math.min(size, MAX_CHUNK_BYTES) + constants.Z_MIN_CHUNK });
}
