import { collectOutermost, keepMatches } from '../entries/collect';
import type { Collection, Entry, Outline, Source, Syntax } from '../entries/model';
import { UserError } from '../errors';
import { maskedReading, Trees } from '../recovery/index';
import type { FileRecord } from '../symbols/model';
import { recordOf } from '../symbols/record';
import { parse } from '../syntax/parse';
import { Parsed } from '../syntax/parsed';
import { digestOf, type StoredFile } from './files';

/** How much source stays parsed between requests. A tree takes some 20 bytes a character. */
const MAX_KEPT = 1_500_000;
/** The same for files that were parsed only for their records, and whose trees may never be asked for. */
const MAX_SPARE = 300_000;

interface Kept {
  readonly file: StoredFile;
  readonly outline: Outline | undefined;
  readonly trees: Trees;
}

/** A class, because V8 keeps what the getters of an object literal refer to until a full garbage collection. */
export class LazyOutline implements Outline {
  #collection: Collection | undefined;
  #entries: readonly Entry[] | undefined;

  constructor(
    private readonly locate: () => string,
    readonly source: Source,
    private readonly collect: () => Collection,
  ) {}

  get path(): string {
    return this.locate();
  }

  get collection(): Collection {
    return (this.#collection ??= this.collect());
  }

  get entries(): readonly Entry[] {
    return (this.#entries ??= this.collection.entries.filter(({ nestedIn }) => !nestedIn));
  }
}

/** A config can change a language's query and its macros. */
function readsAlike(a: Syntax, b: Syntax): boolean {
  return a.query === b.query && a.language.recovery.expand === b.language.recovery.expand;
}

/** Whether a source is the plain parse of a whole text. Any other reading may depend on who asked for it. */
function isPlainReading({ root, masked, span }: Source, text: string): boolean {
  return !root.hasError && masked === undefined && span.start === 0 && span.end === text.length;
}

function outlineOf(path: string, syntax: Syntax, text: string, trees: Trees): Outline | undefined {
  try {
    const parsed = trees.keep(new Parsed(syntax, text, parse(syntax.grammar, text)));
    const source = maskedReading(trees, parsed);
    keepMatches(source);
    return new LazyOutline(
      () => path,
      source,
      () => collectOutermost(source),
    );
  } catch (error) {
    // A neighbour that passes the parser's limits tells nothing, and is no fault of the file in hand.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

interface HeldRecord {
  syntax?: Syntax;
  record?: FileRecord | undefined;
}

function heldRecord(file: StoredFile, { language }: Syntax): HeldRecord {
  return digestOf<HeldRecord>(file, `record ${language.name}`, () => ({}));
}

/** Takes a record that an earlier run made of the same text, so that the file need not be parsed for it. */
export function restoreRecord(file: StoredFile, syntax: Syntax, record: FileRecord): void {
  Object.assign(heldRecord(file, syntax), { syntax, record });
}

function storedRecord(file: StoredFile, syntax: Syntax, parsed: () => Outline | undefined): FileRecord | undefined {
  const cached = heldRecord(file, syntax);
  if (cached.syntax && readsAlike(cached.syntax, syntax)) return cached.record;
  const outline = parsed();
  cached.record = outline && recordOf(outline.source, outline.collection, 'stored');
  cached.syntax = syntax;
  return cached.record;
}

const keyOf = (path: string, { language }: Syntax): string => `${language.name} ${path}`;

/** Parsed neighbours, the most recently used last. Trees are freed only while no request is using any. */
export class OutlineCache {
  readonly #kept = new Map<string, Kept>();
  /** The keys of those that were parsed only for their records, with the lengths of their texts. */
  readonly #spare = new Map<string, number>();
  readonly #outdated: Trees[] = [];
  #users = 0;
  /** The length of the texts that are kept. */
  #size = 0;

  acquire(): void {
    this.#users += 1;
  }

  get(path: string, file: StoredFile, syntax: Syntax): Outline | undefined {
    const key = keyOf(path, syntax);
    let kept = this.#kept.get(key);
    if (kept?.file !== file || (kept.outline && !readsAlike(kept.outline.source.syntax, syntax))) {
      if (kept) this.#outdated.push(kept.trees);
      this.#size += file.text.length - (kept?.file.text.length ?? 0);
      const trees = new Trees();
      kept = { file, trees, outline: outlineOf(path, syntax, file.text, trees) };
    }
    this.#spare.delete(key);
    this.#kept.delete(key);
    this.#kept.set(key, kept);
    return kept.outline;
  }

  /** The source of a file, if it has been parsed as a neighbour. The caller holds the cache while it uses it. */
  sourceOf(path: string, text: string, syntax: Syntax): Source | undefined {
    const source = this.#kept.get(keyOf(path, syntax))?.outline?.source;
    return source?.syntax === syntax && source.text === text && isPlainReading(source, text) ? source : undefined;
  }

  /** The record of a file that a request has parsed for itself, if its neighbours can be given the same. */
  sharedRecord(file: StoredFile, outline: Outline): FileRecord | undefined {
    const { source } = outline;
    if (source.text !== file.text || source.holes.length > 0 || !isPlainReading(source, file.text)) return undefined;
    return storedRecord(file, source.syntax, () => outline);
  }

  /** A file's record outlasts its tree. The tree is kept too while there is room, as its comments may be asked for. */
  recordOf(path: string, file: StoredFile, syntax: Syntax): FileRecord | undefined {
    const trees = new Trees();
    try {
      return storedRecord(file, syntax, () => {
        if (this.#size >= 2 * MAX_KEPT) return outlineOf(path, syntax, file.text, trees);
        const outline = this.get(path, file, syntax);
        this.#spare.set(keyOf(path, syntax), file.text.length);
        return outline;
      });
    } finally {
      trees.free();
    }
  }

  release(): void {
    this.#users -= 1;
    if (this.#users > 0) return;
    for (const trees of this.#outdated.splice(0)) trees.free();
    let spare = 0;
    for (const length of this.#spare.values()) spare += length;
    for (const [key, length] of this.#spare) {
      if (spare <= MAX_SPARE) break;
      spare -= length;
      this.#drop(key);
    }
    for (const key of this.#kept.keys()) {
      if (this.#size <= MAX_KEPT) break;
      this.#drop(key);
    }
  }

  #drop(key: string): void {
    const kept = this.#kept.get(key);
    this.#size -= kept?.file.text.length ?? 0;
    kept?.trees.free();
    this.#kept.delete(key);
    this.#spare.delete(key);
  }
}
