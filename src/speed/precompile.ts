import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../entries/model';
import { compileQuery } from '../query/compile';
import { DOCS_QUERY, type QueryFile, queryFiles, symbolFiles, SYMBOLS_QUERY } from '../query/files';
import { packedPath, readPacked } from './packed-grammar';
import { loadQuery, saveQuery, writeImage } from './query-image';
import { loadGrammar, startRuntime } from './runtime';

/**
 * For the build: writes the image of each built-in query beside its grammar. A broken query fails with its file
 * and line.
 */
export async function precompile(languages: readonly Language[], queries: string, grammars: string): Promise<void> {
  const runtime = await startRuntime(join(grammars, 'runtime.wasm'));
  const find =
    (file: string) =>
    (name: string): QueryFile[] => {
      const path = join(queries, name, file);
      return existsSync(path) ? [{ path, text: readFileSync(path, 'utf8'), builtIn: true }] : [];
    };
  for (const { name, grammar: file } of languages) {
    const grammar = loadGrammar(readPacked(packedPath(grammars, file)));
    const files = [...queryFiles(name, find(DOCS_QUERY)), ...symbolFiles(name, find(SYMBOLS_QUERY))];
    const { patterns } = compileQuery(grammar, files, (source) => {
      const image = saveQuery(runtime, grammar, source);
      writeImage(grammars, file, image);
      return loadQuery(runtime, grammar, image);
    });
    // A built-in pattern is read on first use, and that is when a wrong predicate fails.
    for (const pattern of patterns) void pattern.kinds;
  }
}
