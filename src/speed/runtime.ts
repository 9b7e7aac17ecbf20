import { readFileSync } from 'node:fs';
import { Parser } from 'web-tree-sitter';

/** The parts of web-tree-sitter's Emscripten module that query images need. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _ts_query_new: (...args: number[]) => number;
}

let started: Promise<Runtime> | undefined;

/** Starts tree-sitter, once. Emscripten turns the options that it is given into the module. */
export function startRuntime(path: string): Promise<Runtime> {
  const start = async (): Promise<Runtime> => {
    const module = { wasmBinary: readFileSync(path) };
    await Parser.init(module);
    return module as unknown as Runtime;
  };
  return (started ??= start());
}
