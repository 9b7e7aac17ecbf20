import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { type Language as Grammar, Parser } from 'web-tree-sitter';
import type { Loader } from '../engine/project';
import type { Language, Syntax } from '../entries/model';
import { SetupError } from '../errors';
import type { Files } from '../neighbours/files';
import { compileQuery, type DocsQuery } from '../query/compile';
import { DOCS_QUERY, type QueryFile, queryFiles, symbolFiles, SYMBOLS_QUERY } from '../query/files';
import { packedPath, readPacked } from '../speed/packed-grammar';
import { loadQuery, readImage } from '../speed/query-image';
import { loadGrammar, type Runtime, startRuntime } from '../speed/runtime';
import { isOn } from '../speed/switches';
import { diskFiles } from './disk-files';
import { causeOf, isFile, readText } from './files';
import { limitedCompiler } from './limited-compiler';
import { DIST, rebuildAdvice, ROOT } from './package';

/** Each edit of a query file makes a new query. The garbage collector frees those that drop out. */
const MAX_QUERIES = 64;

const grammars = new Map<string, Grammar>();
const queries = new Map<string, DocsQuery | SetupError>();
const builtInQueries = new Map<string, QueryFile[]>();

const GRAMMARS = join(DIST, 'grammars');

let runtime: Runtime | undefined;

export async function startParser(): Promise<Runtime> {
  const path = join(GRAMMARS, 'runtime.wasm');
  try {
    return (runtime ??= await startRuntime(path));
  } catch (error) {
    throw new SetupError(`cannot load the parser ${path}: ${causeOf(error).replace(/\.$/, '')}. ${rebuildAdvice()}`);
  }
}

function readGrammar({ name, grammar }: Language): Grammar {
  const path = isAbsolute(grammar) ? grammar : packedPath(GRAMMARS, grammar);
  try {
    const loaded = loadGrammar(isAbsolute(grammar) ? readFileSync(path) : readPacked(path));
    new Parser().setLanguage(loaded).delete();
    return loaded;
  } catch (error) {
    const remedy = isAbsolute(grammar)
      ? `Set languages.${name}.grammar to a .wasm file made by "tree-sitter build --wasm".`
      : rebuildAdvice();
    throw new SetupError(`cannot load the grammar ${path}: ${causeOf(error).replace(/\.$/, '')}. ${remedy}`);
  }
}

function queryIn(folder: string, name: string, builtIn: boolean, file = DOCS_QUERY): QueryFile[] {
  const path = join(folder, name, file);
  try {
    return isFile(path) ? [{ path, text: readText(path), builtIn }] : [];
  } catch (error) {
    throw new SetupError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

function builtInQuery(name: string, file = DOCS_QUERY): QueryFile[] {
  const files = builtInQueries.get(join(name, file)) ?? queryIn(join(ROOT, 'queries'), name, true, file);
  builtInQueries.set(join(name, file), files);
  return files;
}

/**
 * The build's image of a query serves if the grammar is the built-in one and the text is the same. A query's fault is
 * returned, to be kept, so that later requests do not wait for it again.
 */
function compiled({ grammar: name }: Language, grammar: Grammar, files: readonly QueryFile[]): DocsQuery | SetupError {
  const usersPaths = files.flatMap(({ builtIn, path }) => (builtIn ? [] : path)).join(', ');
  const limited = runtime && usersPaths !== '' ? limitedCompiler(runtime, grammar, usersPaths) : undefined;
  try {
    return compileQuery(grammar, files, (source) => {
      const image = isAbsolute(name) || !isOn('query-images') ? undefined : readImage(GRAMMARS, name);
      return runtime && image?.source === source ? loadQuery(runtime, grammar, image) : limited?.(source);
    });
  } catch (error) {
    if (error instanceof SetupError) return error;
    throw error;
  }
}

/** Loads grammars and queries on first use. Users' query files are read each time, so an edit counts at once. */
export class FileLoader implements Loader {
  readonly files: Files = diskFiles;
  readonly #settled = new Map<Language, Syntax>();

  constructor(private readonly queryFolders: readonly string[]) {}

  async syntax(language: Language): Promise<Syntax> {
    await startParser();
    return this.syntaxNow(language);
  }

  syntaxNow(language: Language): Syntax {
    const syntax = this.#settled.get(language) ?? this.#load(language);
    if (this.queryFolders.length === 0) this.#settled.set(language, syntax);
    return syntax;
  }

  #load(language: Language): Syntax {
    const grammar = grammars.get(language.grammar) ?? readGrammar(language);
    grammars.set(language.grammar, grammar);

    const files = queryFiles(language.name, (name) => [
      ...this.queryFolders.flatMap((folder) => queryIn(folder, name, false)),
      ...builtInQuery(name),
    ]);
    if (files.length === 0)
      throw new SetupError(
        `the language "${language.name}" has no query. Write ${language.name}/docs.scm in a folder of "query_paths".`,
      );
    // A user's own grammar, with a query of its own, may lack the nodes that the built-in patterns name.
    if (!isAbsolute(language.grammar) || files.some(({ builtIn }) => builtIn))
      files.push(...symbolFiles(language.name, (name) => builtInQuery(name, SYMBOLS_QUERY)));
    const key = [
      language.grammar,
      ...files.map((file) => (file.builtIn ? file.path : `${file.path}\0${file.text}`)),
    ].join('\0');
    const query = queries.get(key) ?? compiled(language, grammar, files);
    if (queries.size >= MAX_QUERIES) queries.clear();
    queries.set(key, query);
    if (query instanceof SetupError) throw query;
    return { language, grammar, query };
  }
}
