import { readFileSync } from 'node:fs';
import { Language as Grammar, Parser } from 'web-tree-sitter';

/** Node has this, but TypeScript declares it only among a browser's types. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => object;
};

/** The parts of web-tree-sitter's Emscripten module that query images need. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _ts_query_new: (...args: number[]) => number;
}

/**
 * The memory grows on demand, and starts at 256 pages of 64 KB in place of web-tree-sitter's 512. V8 answers
 * a block of that size with a full garbage collection, which a short run never needs otherwise.
 */
const FIRST_PAGES = 256;
const PAGE_BYTES = 65_536;

/** The import of the memory: its name, its kind, that it has a maximum, and its minimum in two bytes of LEB128. */
function memoryImport(pages: number): Buffer {
  return Buffer.from([...Buffer.from('\x06memory'), 2, 1, 0x80 | (pages & 0x7f), pages >> 7]);
}

/** For the build: web-tree-sitter's binary, changed to accept the smaller memory. */
export function withSmallMemory(binary: Buffer): Buffer {
  const place = binary.indexOf(memoryImport(512));
  if (place < 0) throw new Error('this web-tree-sitter imports its memory in another way. Adapt src/speed/runtime.ts.');
  const changed = Buffer.from(binary);
  changed.set(memoryImport(FIRST_PAGES), place);
  return changed;
}

/** V8 compiles each function on its first call, so there is too little work here to hand to another thread. */
function moduleAt(path: string): object {
  return new WebAssembly.Module(readFileSync(path));
}

let started: Promise<Runtime> | undefined;

/** Starts tree-sitter, once. Emscripten turns the options that it is given into the module. */
export function startRuntime(path: string): Promise<Runtime> {
  const start = async (): Promise<Runtime> => {
    const code = moduleAt(path);
    const module = {
      INITIAL_MEMORY: FIRST_PAGES * PAGE_BYTES,
      instantiateWasm: (imports: object, receive: (instance: object, code: object) => void): void =>
        receive(new WebAssembly.Instance(code, imports), code),
    };
    await Parser.init(module);
    return module as unknown as Runtime;
  };
  return (started ??= start());
}

/** The runtime must have started. */
export function loadGrammar(path: string): Grammar {
  return Grammar.loadSync(moduleAt(path));
}
