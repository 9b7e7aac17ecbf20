/**
 * Compiles users' queries within limits. A few hundred optional nodes in one pattern keep tree-sitter busy for minutes,
 * and deep nesting overflows its stack.
 */
import { type Language as Grammar, Query } from 'web-tree-sitter';
import { SetupError } from '../errors';
import { tooSlow } from '../query/limits';
import type { Runtime } from '../speed/runtime';
import { TimeLimit } from '../text/time-limit';

/** Below the 10 s after which Neovim stops its host, so that this message is the one that is shown. */
const COMPILE_MS = 8000;
/** The stack of web-tree-sitter's WebAssembly. It grows down, and nothing stops it from running into other data. */
const STACK_BYTES = 65536;
const STACK_END_BYTES = 4096;

/** Gives a function that compiles queries, which share one time limit. `place` names their files in an error. */
export function limitedCompiler(runtime: Runtime, grammar: Grammar, place: string): (source: string) => Query {
  const limit = new TimeLimit(COMPILE_MS);
  return (source) => {
    // A compilation that is cut short may leave the allocator in any state, so all of the memory is put back.
    const [memory, stackTop] = [runtime.HEAPU8.slice(), runtime.stackPointer.value];
    const stackEnd = (bytes: Uint8Array): Uint8Array =>
      bytes.subarray(stackTop - STACK_BYTES, stackTop - STACK_BYTES + STACK_END_BYTES);
    const refuseIfOverflowed = (): void => {
      if (Buffer.compare(stackEnd(memory), stackEnd(runtime.HEAPU8)) !== 0)
        throw new SetupError(`${place}: the query is nested too deeply. Simplify the pattern or remove the file.`);
    };
    const compile = runtime._ts_query_new;
    // Only this call is timed. Once a `Query` exists, the garbage collector frees its memory, which must then be real.
    runtime._ts_query_new = (...args) => {
      try {
        return limit.run(
          () => compile(...args),
          () => tooSlow(place),
        );
      } finally {
        refuseIfOverflowed();
      }
    };
    try {
      return new Query(grammar, source);
    } catch (error) {
      runtime.HEAPU8.set(memory);
      runtime.HEAPU8.fill(0, memory.length);
      runtime.stackPointer.value = stackTop;
      throw error;
    } finally {
      runtime._ts_query_new = compile;
    }
  };
}
