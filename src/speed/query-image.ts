/**
 * Compiled queries, saved at build time. tree-sitter analyses each pattern against the grammar's whole
 * parse table, which takes up to 250 ms for a language, and it has no API to save the result. An image
 * is a copy of the C struct: thirteen arrays, of which one holds arrays, then the grammar's address.
 * The build checks that shape, and a test compares each image's results with a fresh compilation's.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { type Language as Grammar, Query } from 'web-tree-sitter';
import type { Runtime } from './runtime';

const WORD = 4;
/** An array is an address, a length and a capacity. */
const ARRAY = 3 * WORD;
const ARRAYS = 13;
/** The quantifiers, which are an array for each pattern. */
const NESTED = 4;

/** A block of memory in Base64, and the blocks that the arrays at its start point to. */
interface Block {
  readonly bytes: string;
  readonly arrays: readonly (Block | null)[];
}

export interface QueryImage {
  readonly source: string;
  readonly struct: Block;
}

/** web-tree-sitter keeps an object's address as its element 0. */
const addressOf = (object: Query | Grammar): number => (object as unknown as [number])[0];
const memoryOf = ({ HEAPU8 }: Runtime): Buffer => Buffer.from(HEAPU8.buffer);

function saveBlock(memory: Buffer, address: number, arrays: number, isStruct = false): Block {
  // The allocator keeps a block's size, with three flag bits, in the word before it.
  const size = (memory.readUInt32LE(address - WORD) & ~7) - WORD;
  return {
    bytes: memory.toString('base64', address, address + size),
    arrays: Array.from({ length: arrays }, (_, index) => {
      const [contents = 0, length = 0] = [0, WORD].map((field) => memory.readUInt32LE(address + index * ARRAY + field));
      return contents === 0 ? null : saveBlock(memory, contents, isStruct && index === NESTED ? length : 0);
    }),
  };
}

function loadBlock(runtime: Runtime, { bytes, arrays }: Block): number {
  const copy = Buffer.from(bytes, 'base64');
  arrays.forEach((block, index) => copy.writeUInt32LE(block ? loadBlock(runtime, block) : 0, index * ARRAY));
  const address = runtime._malloc(copy.length);
  runtime.HEAPU8.set(copy, address);
  return address;
}

export function saveQuery(runtime: Runtime, grammar: Grammar, source: string): QueryImage {
  const query = new Query(grammar, source);
  const [memory, address] = [memoryOf(runtime), addressOf(query)];
  const fits =
    memory.readUInt32LE(address + ARRAYS * ARRAY) === addressOf(grammar) &&
    memory.readUInt32LE(address + NESTED * ARRAY + WORD) === query.patternCount();
  if (!fits) throw new Error('this web-tree-sitter lays out TSQuery in another way. Adapt src/speed/query-image.ts.');
  return { source, struct: saveBlock(memory, address, ARRAYS, true) };
}

const pathOf = (folder: string, grammar: string): string => join(folder, `${grammar}.query.gz`);

/** A damaged image would corrupt tree-sitter's memory, so it is stored with gzip's checksum. */
export function writeImage(folder: string, grammar: string, image: QueryImage): void {
  writeFileSync(pathOf(folder, grammar), gzipSync(JSON.stringify(image)));
}

/** Nothing if the file is missing or damaged. */
export function readImage(folder: string, grammar: string): QueryImage | undefined {
  try {
    return JSON.parse(gunzipSync(readFileSync(pathOf(folder, grammar))).toString()) as QueryImage;
  } catch {
    return undefined;
  }
}

/** The query that compiling the image's source would give. */
export function loadQuery(runtime: Runtime, grammar: Grammar, { source, struct }: QueryImage): Query {
  const address = loadBlock(runtime, struct);
  memoryOf(runtime).writeUInt32LE(addressOf(grammar), address + ARRAYS * ARRAY);
  const compile = runtime._ts_query_new;
  runtime._ts_query_new = () => address;
  try {
    return new Query(grammar, source);
  } finally {
    runtime._ts_query_new = compile;
  }
}
