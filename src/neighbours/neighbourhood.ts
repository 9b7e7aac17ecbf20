import { dirname, join } from 'node:path';
import { collect } from '../entries/collect';
import type { Collection, Entry, Outline, Source, Surroundings, Syntax } from '../entries/model';
import type { FileRecord, FileSearch, FoundFiles } from '../symbols/model';
import { type Neighbours, type Stored, SymbolTable } from '../symbols/table';
import { parse } from '../syntax/parse';
import { Parsed } from '../syntax/parsed';
import { FileIndex, listFiles, searchKey } from './file-index';
import { digestOf, type Files, remembered, type StoredFile } from './files';
import { LazyOutline, OutlineCache } from './outline-cache';

const ROOT_MARKERS = ['.git', '.hg', '.jj', ...['json', 'js', 'mjs'].map((ending) => `tree-docs.config.${ending}`)];
/** How many files one question may have parsed. A limit for each file would make the cursor and a whole run differ. */
const MAX_PARSED = 200;

const outlines = new OutlineCache();

/** What a request saw of a file's record. */
export interface SeenRecord {
  readonly file: StoredFile;
  /** That of the file which named it. */
  readonly language: string;
  readonly record: FileRecord;
  /** The names that were looked for at its top level, unless all were listed. */
  names: Set<string> | undefined;
}

/** Runs a request on a file's source, which is parsed unless an earlier request has parsed it as a neighbour. */
export async function withSource<T>(
  path: string,
  text: string,
  syntax: Syntax,
  use: (source: Source) => Promise<T>,
): Promise<T> {
  const kept = outlines.sourceOf(path, text, syntax);
  const source = kept ?? new Parsed(syntax, text, parse(syntax.grammar, text));
  if (kept) outlines.acquire();
  try {
    return await use(source);
  } finally {
    if (kept) outlines.release();
    else source.tree.delete();
  }
}

/** One request's view of the files around its own. It sees each of them once, so the view holds still. */
export class Neighbourhood implements Surroundings, Neighbours {
  /** The files and folders that were asked for, with what they held. */
  readonly consulted = {
    files: new Map<string, StoredFile | undefined>(),
    /** The files that were asked for their records. One that is not among `files` too was read in no other way. */
    records: new Map<string, SeenRecord>(),
    folders: new Map<string, readonly string[]>(),
    /** For a folder in which only some names were looked for, those names. */
    sought: new Map<string, Set<string>>(),
    /** By `searchKey`. */
    searches: new Map<string, FoundFiles>(),
  };
  readonly #files = new Map<string, StoredFile | undefined>();
  readonly #outlines = new Map<Source, Outline>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #under = new Map<string, readonly string[]>();
  readonly #parsedForQuestion = new Set<string>();
  #path: string | undefined;
  #root: { readonly marker: string | undefined } | undefined;
  #maxParsed = MAX_PARSED;
  #usesCache = false;
  #index: FileIndex | undefined;
  #symbols: SymbolTable | undefined;
  ownOutline: Outline | undefined;

  /** A text without a name has no neighbours. */
  constructor(
    private readonly files: Files,
    private readonly filename: string,
    /** The syntax to read a neighbour in, given the language of the file that names it. Without it none is parsed. */
    private readonly syntaxFor?: (path: string, importer: string) => Syntax,
  ) {}

  get path(): string {
    return (this.#path ??= this.files.locate(this.filename || 'untitled'));
  }

  /** No file changes while this process runs. */
  get isHeld(): boolean {
    return this.files.isHeld;
  }

  get root(): string | undefined {
    this.#root ??= { marker: this.findUp(ROOT_MARKERS) };
    return this.#root.marker && dirname(this.#root.marker);
  }

  get symbols(): SymbolTable {
    return (this.#symbols ??= new SymbolTable(this));
  }

  findUp(names: readonly string[], file = this.path): string | undefined {
    for (let folder = dirname(file); ; folder = dirname(folder)) {
      const sought = remembered(this.consulted.sought, folder, () => new Set<string>());
      for (const name of names) sought.add(name);
      const present = this.#listing(folder);
      const name = names.find((candidate) => present.includes(candidate) || present.includes(`${candidate}/`));
      if (name !== undefined) return join(folder, name);
      if (folder === dirname(folder)) return undefined;
    }
  }

  namesIn(folder: string): readonly string[] {
    return remembered(this.consulted.folders, folder, () => this.#listing(folder));
  }

  filesUnder(folder: string, endings: readonly string[]): readonly string[] {
    const list = (): readonly string[] => listFiles((each) => this.namesIn(each), { folder, endings }).paths;
    return remembered(this.#under, [folder, ...endings].join('\0'), list);
  }

  search(search: FileSearch): FoundFiles {
    if (this.filename === '') return { paths: [], isComplete: false };
    return remembered(this.consulted.searches, searchKey(search), () =>
      (this.#index ??= FileIndex.of(this.files)).search(search),
    );
  }

  digest<T>(path: string, key: string, make: (text: string) => T): T | undefined {
    const file = this.#wholeFile(path);
    return file && digestOf(file, key, make);
  }

  recordAt(path: string, language: string): Stored | undefined {
    const { file, syntax } = this.#toParse(path, language) ?? {};
    const record = file && syntax && outlines.recordOf(path, file, syntax);
    // A second language may read the file in another way.
    if (!record || this.consulted.records.has(path)) this.#wholeFile(path);
    if (!record) return undefined;
    const seen: SeenRecord = { file, language, record, names: new Set() };
    this.consulted.records.set(path, seen);
    const watcher = (name?: string): void => void (seen.names = name === undefined ? undefined : seen.names?.add(name));
    return { file: record, facts: syntax.language.symbols, watcher };
  }

  sharedRecord(outline: Outline): FileRecord | undefined {
    const file = this.isHeld ? this.#file(outline.path) : undefined;
    return file && outlines.sharedRecord(file, outline);
  }

  outlineAt(path: string, language: string): Outline | undefined {
    // The text in hand may be newer than the file.
    if (path === this.path) return this.ownOutline;
    this.#wholeFile(path);
    const { file, syntax } = this.#toParse(path, language) ?? {};
    const outline = file && syntax && outlines.get(path, file, syntax);
    if (outline) this.#outlines.set(outline.source, outline);
    return outline;
  }

  outlineOf({ source }: Entry): Outline {
    return this.outlineOfSource(source);
  }

  outlineOfSource(source: Source): Outline {
    return this.#outlines.get(source) ?? this.know(source);
  }

  /** Takes a source as the text in hand. Its collection is made only if someone asks. */
  know(source: Source, collection = (): Collection => collect(source)): Outline {
    const outline = new LazyOutline(() => this.path, source, collection);
    this.#outlines.set(source, outline);
    if (!this.ownOutline || this.ownOutline.source === source) this.ownOutline = outline;
    return outline;
  }

  /** Starts a question about a definition, with the whole allowance of parsing. */
  about(entry: Entry): Surroundings {
    this.outlineOf(entry);
    if (this.#parsedForQuestion.size > 0) this.#parsedForQuestion.clear();
    return this;
  }

  /** A view that may parse a whole package, and sees `source` in place of its stored file. The caller closes it. */
  unlimited(source?: Source): Neighbourhood {
    const view = new Neighbourhood(this.files, source ? this.filename : join(dirname(this.path), '*'), this.syntaxFor);
    view.#maxParsed = Infinity;
    if (source) view.know(source);
    return view;
  }

  close(): void {
    if (this.#usesCache) outlines.release();
    this.#usesCache = false;
  }

  #toParse(path: string, language: string): { file: StoredFile; syntax: Syntax } | undefined {
    const file = this.#parsedForQuestion.add(path).size > this.#maxParsed ? undefined : this.#file(path);
    if (!file || !this.syntaxFor) return undefined;
    if (!this.#usesCache) outlines.acquire();
    this.#usesCache = true;
    return { file, syntax: this.syntaxFor(path, language) };
  }

  #listing(folder: string): readonly string[] {
    return this.filename === '' ? [] : remembered(this.#listings, folder, () => this.files.names(folder));
  }

  #file(path: string): StoredFile | undefined {
    return this.filename === '' ? undefined : remembered(this.#files, path, () => this.files.file(path));
  }

  /** A file on all of whose text the request's result may depend. */
  #wholeFile(path: string): StoredFile | undefined {
    const file = this.#file(path);
    if (this.filename !== '') this.consulted.files.set(path, file);
    return file;
  }
}
