// A committed .wasm file ends in a custom section that holds a hash of its source and of the rest of itself.
// So a test can tell without a compiler whether the two belong together.
import { createHash } from 'node:crypto';

const NAME = 'tree-docs-source';
const HASH_SIZE = 32;
/** The id of a custom section, its size, and its name with the name's size. Each size fits one byte. */
const HEADER = Buffer.from([0, 1 + NAME.length + HASH_SIZE, NAME.length, ...Buffer.from(NAME)]);

/** @type {(code: Buffer, source: string) => Buffer} */
export function stamped(code, source) {
  const hash = createHash('sha256').update(source.replaceAll('\r\n', '\n')).update(code).digest();
  return Buffer.concat([code, HEADER, hash]);
}

/** @type {(wasm: Buffer, source: string) => boolean} */
export function isBuiltFrom(wasm, source) {
  return stamped(wasm.subarray(0, -HEADER.length - HASH_SIZE), source).equals(wasm);
}
