import { indexBy } from '../text/index-by';
import type { Ancestor, FileRecord, LookupFacts, ProjectSymbol, Steps, SymbolRecord } from './model';

const TYPE_KINDS = new Set(['class', 'interface', 'enum', 'type_alias']);
const NONE: readonly ProjectSymbol[] = [];

const byName = (symbols: readonly ProjectSymbol[]): Map<string, ProjectSymbol[]> =>
  indexBy(symbols, ({ name }) => name);

/** A symbol's members at any depth, outer ones first. */
export function descendantsOf(symbol: ProjectSymbol): ProjectSymbol[] {
  const all = [...symbol.members];
  for (const each of all) for (const member of each.members) all.push(member);
  return all;
}

/** Told of each name that is looked for at a module's top level, and of no name when all are listed. */
export type Watcher = (name?: string) => void;

/** Its members and indexes are made on first use, since most symbols of a file are never asked for. */
class LazySymbol implements ProjectSymbol {
  readonly module: LazySymbol;
  #members: readonly ProjectSymbol[] | undefined;
  #byName: Map<string, ProjectSymbol[]> | undefined;
  #inFile: Map<string, ProjectSymbol[]> | undefined;

  constructor(
    readonly record: SymbolRecord,
    readonly path: string,
    readonly file: FileRecord,
    readonly facts: LookupFacts,
    readonly outer: LazySymbol | undefined,
    private readonly watcher?: Watcher,
  ) {
    this.module = outer?.module ?? this;
  }

  get name(): string {
    return this.record.name;
  }

  get kind(): string {
    return this.record.kind;
  }

  get isType(): boolean {
    return TYPE_KINDS.has(this.kind);
  }

  get members(): readonly ProjectSymbol[] {
    this.watcher?.();
    return this.#allMembers();
  }

  named(name: string): readonly ProjectSymbol[] {
    this.watcher?.(name);
    return (this.#byName ??= byName(this.#allMembers())).get(name) ?? NONE;
  }

  namedInFile(name: string): readonly ProjectSymbol[] {
    return (this.module.#inFile ??= byName(descendantsOf(this.module))).get(name) ?? NONE;
  }

  #allMembers(): readonly ProjectSymbol[] {
    const { path, file, facts } = this;
    return (this.#members ??= this.record.members.map((record) => new LazySymbol(record, path, file, facts, this)));
  }
}

export function moduleOf(path: string, file: FileRecord, facts: LookupFacts, watcher?: Watcher): ProjectSymbol {
  return new LazySymbol(file.root, path, file, facts, undefined, watcher);
}

/** A module with no names of its own, such as a folder of Python modules. */
export function emptyModule(path: string, like: ProjectSymbol): ProjectSymbol {
  const root: SymbolRecord = { name: '', kind: 'module', at: 0, members: [], parents: [] };
  const file = { language: like.file.language, namespace: [], exportedNames: [], isIncomplete: false, root };
  return moduleOf(path, file, like.facts);
}

export function isProjectSymbol(ancestor: Ancestor): ancestor is ProjectSymbol {
  return 'record' in ancestor;
}

/** A symbol and those around it, innermost first. */
export function* outwards(symbol: ProjectSymbol | undefined): Generator<ProjectSymbol> {
  for (let at = symbol; at; at = at.outer) yield at;
}

function namespaceOf({ facts, path, file }: ProjectSymbol): Steps {
  return facts.namespaceOf?.(path) ?? file.namespace;
}

/** The file's namespace, and then the names of the definitions down to a symbol. */
export function fullNameOf(symbol: ProjectSymbol): Steps {
  const names = [...outwards(symbol)].slice(0, -1).map(({ name }) => name);
  return [...namespaceOf(symbol), ...names.reverse()];
}

/** The declarations of a full name in one module. An import declares nothing. */
export function declaredIn(module: ProjectSymbol, fullName: Steps): readonly ProjectSymbol[] {
  const namespace = namespaceOf(module);
  if (fullName.length <= namespace.length || namespace.some((step, index) => step !== fullName[index])) return NONE;
  let found: readonly ProjectSymbol[] = [module];
  for (const step of fullName.slice(namespace.length)) found = found.flatMap((holder) => holder.named(step));
  return found.filter(({ kind }) => kind !== 'import');
}
