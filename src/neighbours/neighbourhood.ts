import { dirname, join } from 'node:path';
import { collectOutermost } from '../entries/collect';
import type { Entry, Language, Outline, Source, Surroundings } from '../entries/model';
import type { Files, StoredFile } from './files';
import { OutlineCache } from './outline-cache';

const ROOT_MARKERS = ['.git', '.hg', '.jj', ...['json', 'js', 'mjs'].map((ending) => `tree-docs.config.${ending}`)];
/** Folders that hold other projects' code, or none. */
const FOREIGN_FOLDER = /^(?:\..*|node_modules|vendor|__pycache__|site-packages)\/$/;
const MAX_FOLDERS = 1000;
const MAX_FILES = 4000;
/** How many files one question may have parsed. A limit for each file would make the cursor and a whole run differ. */
const MAX_OUTLINES = 48;
/** How many files of a folder show its style, and how many folders up that is looked for. */
const MAX_PEERS = 16;
const PEER_LEVELS = 3;

const outlines = new OutlineCache();
const digests = new WeakMap<StoredFile, Map<string, unknown>>();
/** For a folder's names and a language's endings, the first files. Every file of the folder asks for them. */
const sourcesIn = new WeakMap<readonly string[], Map<readonly string[], string[]>>();

function remembered<K, V>(known: Map<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as V;
}

/** A class, because V8 keeps what the getters of an object literal refer to until a full garbage collection. */
class OwnOutline implements Outline {
  #entries: readonly Entry[] | undefined;

  constructor(
    readonly source: Source,
    private readonly around: Surroundings,
    private readonly given: readonly Entry[] | undefined,
  ) {}

  get path(): string {
    return this.around.path;
  }

  get entries(): readonly Entry[] {
    return (this.#entries ??= (this.given ?? collectOutermost(this.source).entries).filter(
      ({ nestedIn }) => !nestedIn,
    ));
  }
}

/** One request's view of the files around its own. It sees each of them once, so the view holds still. */
export class Neighbourhood implements Surroundings {
  /** The files and folders that were asked for, with what they held. */
  readonly consulted = {
    files: new Map<string, StoredFile | undefined>(),
    folders: new Map<string, readonly string[]>(),
    /** For a folder in which only some names were looked for, those names. */
    sought: new Map<string, Set<string>>(),
  };
  readonly #outlines = new Map<Source, Outline>();
  readonly #listings = new Map<string, readonly string[]>();
  readonly #under = new Map<string, readonly string[]>();
  readonly #parsedForQuestion = new Set<string>();
  #path: string | undefined;
  #root: { readonly marker: string | undefined } | undefined;
  #usesCache = false;

  /** A text without a name has no neighbours. */
  constructor(
    private readonly files: Files,
    private readonly filename: string,
  ) {}

  get path(): string {
    return (this.#path ??= this.files.locate(this.filename || 'untitled'));
  }

  get root(): string | undefined {
    this.#root ??= { marker: this.findUp(ROOT_MARKERS) };
    return this.#root.marker && dirname(this.#root.marker);
  }

  findUp(names: readonly string[]): string | undefined {
    for (let folder = dirname(this.path); ; folder = dirname(folder)) {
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
    return remembered(this.#under, [folder, ...endings].join('\0'), () => {
      const [folders, found]: [string[], string[]] = [[folder], []];
      for (const at of folders) {
        for (const name of this.namesIn(at)) {
          if (endings.some((ending) => name.endsWith(ending))) found.push(join(at, name));
          else if (name.endsWith('/') && !FOREIGN_FOLDER.test(name) && folders.length < MAX_FOLDERS)
            folders.push(join(at, name.slice(0, -1)));
        }
        if (found.length >= MAX_FILES) break;
      }
      return found;
    });
  }

  /** Other files of a language: those of this folder, and then those of the folders above it in the same project. */
  *peers({ files }: Language): Generator<readonly string[]> {
    let folder = dirname(this.path);
    for (let level = 0; level < PEER_LEVELS; level += 1) {
      yield this.#peersIn(folder, files.extensions);
      if ((this.root ?? folder) === folder) return;
      folder = dirname(folder);
    }
  }

  digest<T>(path: string, key: string, make: (text: string) => T): T | undefined {
    const file = this.#file(path);
    if (!file) return undefined;
    let known = digests.get(file);
    if (!known) digests.set(file, (known = new Map<string, unknown>()));
    return remembered(known, key, () => make(file.text)) as T;
  }

  outline(path: string, like: Entry): Outline | undefined {
    // The text in hand may be newer than the file.
    if (path === this.path) return [...this.#outlines.values()].find((outline) => outline.path === path);
    if (this.#parsedForQuestion.add(path).size > MAX_OUTLINES) return undefined;
    const file = this.#file(path);
    if (!file) return undefined;
    if (!this.#usesCache) outlines.acquire();
    this.#usesCache = true;
    const outline = outlines.get(path, file, like.source.syntax);
    if (outline) this.#outlines.set(outline.source, outline);
    return outline;
  }

  outlineOf({ source }: Entry): Outline {
    return this.#outlines.get(source) ?? this.know(source);
  }

  /** Takes a source as the text in hand. Its entries are collected only if they are not given and someone asks. */
  know(source: Source, given?: readonly Entry[]): Outline {
    const outline = new OwnOutline(source, this, given);
    this.#outlines.set(source, outline);
    return outline;
  }

  /** Starts a question about a definition, with the whole allowance of parsing. */
  about(entry: Entry): Surroundings {
    this.outlineOf(entry);
    this.#parsedForQuestion.clear();
    return this;
  }

  close(): void {
    if (this.#usesCache) outlines.release();
    this.#usesCache = false;
  }

  #peersIn(folder: string, endings: readonly string[]): string[] {
    const names = this.namesIn(folder);
    const known = sourcesIn.get(names) ?? new Map<readonly string[], string[]>();
    sourcesIn.set(names, known);
    const isSource = (name: string): boolean =>
      endings.some((ending) => name.endsWith(ending)) && !name.startsWith('tree-docs.config.');
    const paths = remembered(known, endings, () =>
      names
        .filter(isSource)
        .slice(0, MAX_PEERS + 1)
        .map((name) => join(folder, name)),
    );
    return paths.filter((path) => path !== this.path).slice(0, MAX_PEERS);
  }

  #listing(folder: string): readonly string[] {
    return this.filename === '' ? [] : remembered(this.#listings, folder, () => this.files.names(folder));
  }

  #file(path: string): StoredFile | undefined {
    return this.filename === '' ? undefined : remembered(this.consulted.files, path, () => this.files.file(path));
  }
}
