import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { Language as Grammar, Parser } from 'web-tree-sitter';
import type { Loader } from '../engine/project';
import { SetupError } from '../errors';
import { compileQuery, type DocsQuery } from '../query/compile';
import { type QueryFile, queryFiles } from '../query/files';
import type { Language } from '../spec/language';
import type { Syntax } from '../syntax/source';
import { causeOf, findUp, isFile, readText } from './files';
import { DIST, ROOT } from './package';

/** Each edit of a query file makes a new query. The garbage collector frees those that drop out. */
const MAX_QUERIES = 64;

let runtime: Promise<void> | undefined;
const grammars = new Map<string, Promise<Grammar>>();
const queries = new Map<string, DocsQuery>();
const builtInQueries = new Map<string, QueryFile[]>();

export function startRuntime(): Promise<void> {
  return (runtime ??= Parser.init({ wasmBinary: readFileSync(join(DIST, 'grammars', 'runtime.wasm')) }));
}

async function readGrammar({ name, grammar }: Language): Promise<Grammar> {
  const path = isAbsolute(grammar) ? grammar : join(DIST, 'grammars', `${grammar}.wasm`);
  try {
    await startRuntime();
    const loaded = await Grammar.load(readFileSync(path));
    new Parser().setLanguage(loaded).delete();
    return loaded;
  } catch (error) {
    grammars.delete(grammar);
    const remedy = isAbsolute(grammar)
      ? `Set languages.${name}.grammar to a .wasm file made by "tree-sitter build --wasm".`
      : 'Build tree-docs again with :TreeDocs build or "npm ci".';
    throw new SetupError(`cannot load the grammar ${path}: ${causeOf(error).replace(/\.$/, '')}. ${remedy}`);
  }
}

function queryIn(folder: string, name: string, builtIn: boolean): QueryFile[] {
  const path = join(folder, name, 'docs.scm');
  try {
    return isFile(path) ? [{ path, text: readText(path), builtIn }] : [];
  } catch (error) {
    throw new SetupError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

function builtInQuery(name: string): QueryFile[] {
  const files = builtInQueries.get(name) ?? queryIn(join(ROOT, 'queries'), name, true);
  builtInQueries.set(name, files);
  return files;
}

/** Loads grammars and queries on first use. Users' query files are read each time, so an edit counts at once. */
export class FileLoader implements Loader {
  constructor(private readonly queryFolders: readonly string[]) {}

  async syntax(language: Language): Promise<Syntax> {
    const loading = grammars.get(language.grammar) ?? readGrammar(language);
    grammars.set(language.grammar, loading);
    const grammar = await loading;

    const files = queryFiles(language.name, (name) => [
      ...this.queryFolders.flatMap((folder) => queryIn(folder, name, false)),
      ...builtInQuery(name),
    ]);
    if (files.length === 0)
      throw new SetupError(
        `the language "${language.name}" has no query. Write ${language.name}/docs.scm in a folder of "query_paths".`,
      );
    const key = [language.grammar, ...files.map((file) => (file.builtIn ? file.path : file.text))].join('\0');
    const query = queries.get(key) ?? compileQuery(grammar, files);
    if (queries.size >= MAX_QUERIES) queries.clear();
    queries.set(key, query);
    return { language, grammar, query };
  }

  nearest(filename: string, names: readonly string[]): string | undefined {
    const path = findUp(dirname(resolve(filename)), names);
    return path && basename(path);
  }
}
