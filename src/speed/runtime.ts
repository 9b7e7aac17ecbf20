import { readFileSync } from 'node:fs';
import { Language as Grammar, Parser } from 'web-tree-sitter';

/** Node has this, but TypeScript declares it only among a browser's types. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => object;
};

/** The parts of web-tree-sitter's Emscripten module that query images and the limits on compiling need. */
export interface Runtime {
  readonly HEAPU8: Uint8Array;
  /** Where the C stack now ends. */
  readonly stackPointer: { value: number };
  _malloc(size: number): number;
  _ts_query_new: (...args: number[]) => number;
}

interface Imports {
  readonly env: { readonly __stack_pointer: Runtime['stackPointer'] };
}

/** V8 compiles each function on its first call, so there is too little work here to hand to another thread. */
function moduleOf(wasm: Buffer): object {
  return new WebAssembly.Module(wasm);
}

let started: Promise<Runtime> | undefined;

/** Starts tree-sitter, once. Emscripten turns the options that it is given into the module. */
export function startRuntime(path: string): Promise<Runtime> {
  const start = async (): Promise<Runtime> => {
    const code = moduleOf(readFileSync(path));
    const module = {
      instantiateWasm(imports: Imports, receive: (instance: object, code: object) => void): void {
        Object.assign(module, { stackPointer: imports.env.__stack_pointer });
        receive(new WebAssembly.Instance(code, imports), code);
      },
    };
    await Parser.init(module);
    return module as unknown as Runtime;
  };
  return (started ??= start());
}

/** The runtime must have started. */
export function loadGrammar(wasm: Buffer): Grammar {
  return Grammar.loadSync(moduleOf(wasm));
}
