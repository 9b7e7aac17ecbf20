/** The symbol table as one request sees it: the resolver, and the way between entries and their symbols. */
import type { Entry, Outline, Source } from '../entries/model';
import { lastStartingBy } from '../text/lines';
import type { Ancestor, FileRecord, LookupFacts, ProjectFiles, ProjectSymbol, SymbolRecord, Symbols } from './model';
import { descendantsOf, isProjectSymbol, moduleOf, type Watcher } from './project-symbol';
import { recordOf } from './record';
import { Resolver } from './resolver';

/** Another file's record, as one request gets it. */
export interface Stored {
  readonly file: FileRecord;
  readonly facts: LookupFacts;
  readonly watcher: Watcher;
}

/** What the table needs of the files around a request. */
export interface Neighbours extends ProjectFiles {
  /** The outline that holds a source that has been parsed. */
  outlineOfSource(source: Source): Outline;
  /** The outline of the file in hand. */
  readonly ownOutline: Outline | undefined;
  /** Another file's record. `language` is that of the file which names it. */
  recordAt(path: string, language: string): Stored | undefined;
  /** In a run over many files, the record of the file in hand, which is made once for it and for its neighbours. */
  sharedRecord(outline: Outline): FileRecord | undefined;
  outlineAt(path: string, language: string): Outline | undefined;
}

/** The symbols of a source that has been parsed. */
interface SourceSymbols {
  readonly module: ProjectSymbol;
  readonly symbolOf: (entry: Entry) => ProjectSymbol | undefined;
}

/** Where an entry's name stands, which is how its record is found. An entry may be collected more than once. */
function offsetOf(entry: Entry): number {
  return entry.properties.get('name')?.start ?? entry.start;
}

export class SymbolTable extends Resolver implements Symbols<Entry, Source> {
  readonly #ofSource = new Map<Outline, SourceSymbols>();
  readonly #withLocals = new Map<Outline, SourceSymbols>();
  readonly #ofPath = new Map<string, ProjectSymbol | undefined>();
  readonly #outlines = new Map<ProjectSymbol, Outline>();

  constructor(private readonly neighbours: Neighbours) {
    super({ files: neighbours, moduleAt: (path, like) => this.#moduleAt(path, like) });
  }

  moduleOf(source: Source): ProjectSymbol {
    return this.#symbolsOf(this.neighbours.outlineOfSource(source)).module;
  }

  symbolOf(entry: Entry): ProjectSymbol | undefined {
    return this.#symbolsOf(this.neighbours.outlineOfSource(entry.source), !!entry.nestedIn).symbolOf(entry);
  }

  scopeOf(entry: Entry): ProjectSymbol {
    return this.symbolOf(entry) ?? (entry.parent ? this.scopeOf(entry.parent) : this.moduleOf(entry.source));
  }

  entryOf({ module, path, file, record }: ProjectSymbol): Entry | undefined {
    const outline = this.#outlines.get(module) ?? this.neighbours.outlineAt(path, file.language);
    const entries = outline?.collection.entries ?? [];
    let entry = entries[lastStartingBy(entries.length, (index) => entries[index]?.start ?? 0, record.at)];
    while (entry && offsetOf(entry) !== record.at) entry = entry.parent;
    return entry;
  }

  ancestorsOfEntry(type: Entry): readonly Ancestor[] {
    const symbol = this.symbolOf(type);
    return symbol ? this.ancestorsOf(symbol) : [];
  }

  membersIn(types: Iterable<Ancestor>, name: string): Iterable<Entry> {
    return this.#entriesIn(types, name, ({ isEntry }) => isEntry);
  }

  commentedMembersIn(types: Iterable<Ancestor>, name: string): Iterable<Entry> {
    return this.#entriesIn(types, name, ({ isEntry, hasNoComment }) => isEntry && !hasNoComment);
  }

  *#entriesIn(types: Iterable<Ancestor>, name: string, isWanted: (member: SymbolRecord) => unknown): Generator<Entry> {
    for (const type of types) {
      for (const member of isProjectSymbol(type) ? type.named(name) : []) {
        const entry = isWanted(member.record) ? this.entryOf(member) : undefined;
        if (entry) yield entry;
      }
    }
  }

  #symbolsOf(outline: Outline, withLocals = false): SourceSymbols {
    const made = withLocals ? this.#withLocals : this.#ofSource;
    let symbols = made.get(outline);
    if (!symbols) {
      const { path, source } = outline;
      // An ancestor's file has a module already, with what is known of its types.
      const known = withLocals || path === this.neighbours.path ? undefined : this.#ofPath.get(path);
      const module = known ?? moduleOf(path, this.#recordOf(outline, withLocals), source.language.symbols);
      let byOffset: Map<number, ProjectSymbol> | undefined;
      const isOwn = ({ record }: { record: SymbolRecord }): boolean => !!record.isEntry;
      const index = (): Map<number, ProjectSymbol> =>
        new Map(
          descendantsOf(module)
            .filter(isOwn)
            .map((symbol) => [symbol.record.at, symbol]),
        );
      made.set(outline, (symbols = { module, symbolOf: (entry) => (byOffset ??= index()).get(offsetOf(entry)) }));
      this.#outlines.set(module, outline);
    }
    return symbols;
  }

  #recordOf(outline: Outline, withLocals: boolean): FileRecord {
    const shared = withLocals ? undefined : this.neighbours.sharedRecord(outline);
    return shared ?? recordOf(outline.source, outline.collection, withLocals ? 'with-locals' : 'own');
  }

  #moduleAt(path: string, like: ProjectSymbol): ProjectSymbol | undefined {
    const { ownOutline } = this.neighbours;
    // The text in hand may be newer than the file.
    if (path === this.neighbours.path) return ownOutline && this.#symbolsOf(ownOutline).module;
    if (this.#ofPath.has(path)) return this.#ofPath.get(path);
    const found = this.neighbours.recordAt(path, like.file.language);
    const module = found && moduleOf(path, found.file, found.facts, found.watcher);
    if (module) this.#ofPath.set(path, module);
    return module;
  }
}
