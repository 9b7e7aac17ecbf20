/** The types of the symbol table. They come before `src/entries`, because a language's facts refer to them. */

/** A dotted name, taken apart: `a.b.C` is `['a', 'b', 'C']`. An empty first step means "from the global scope". */
export type Steps = readonly string[];

/** What an import or an alias stands for. `from ..jobs import Task` has the module `..jobs` and the path `Task`. */
export interface AliasTarget {
  /** The module as it is written. Without one, the path is a name that is looked up where the alias stands. */
  readonly module?: string;
  readonly path: Steps;
}

/** One name that a file binds. It is plain data, so it can be cached and sent to another thread. */
export interface SymbolRecord {
  /** `WILDCARD` for an import of all names. */
  readonly name: string;
  /**
   * An entry's kind, or `module` for the file, or `import`, or `extension`. An extension adds members to a type that
   * is defined elsewhere, as Rust's `impl Lamp` and the receiver of a Go method do.
   */
  readonly kind: string;
  /** The offset of its name. */
  readonly at: number;
  readonly members: readonly SymbolRecord[];
  /** The types that it extends or implements, as they are written. */
  readonly parents: readonly Steps[];
  readonly target?: AliasTarget;
  /** `docs.scm` captures it too, so it can have a comment. */
  readonly isEntry?: boolean;
  /** It is a method without any comment, so another file need not parse this one to learn that it inherits none. */
  readonly hasNoComment?: boolean;
  /** The code marks it for other modules, as `export` and `pub` do. */
  readonly isExported?: boolean;
  /** Only other modules see it: `export { a as b }` binds no `b` in its own file. */
  readonly isOnlyExported?: boolean;
  /** An attribute keeps this import out of the docs, as `#[doc(hidden)]` does. */
  readonly isHidden?: boolean;
  /** Other declarations of its name may add to it, as with a partial class. */
  readonly isPartial?: boolean;
  /** It may have members that its syntax does not show, as with a macro or `__getattr__`. */
  readonly isOpen?: boolean;
}

export const WILDCARD = '*';
/** The name of what a module is as a whole: `module.exports = Cart`, or Lua's `return M`. */
export const MODULE_VALUE = '=';

export interface FileRecord {
  readonly language: string;
  /** The package or namespace that the whole file declares itself to be in. */
  readonly namespace: Steps;
  /** The names captured as `@exported.name`, such as those in `__all__`. */
  readonly exportedNames: readonly string[];
  /** Names may be absent from the record: after a syntax error, a tool such as Lombok, or a user's own query. */
  readonly isIncomplete: boolean;
  readonly root: SymbolRecord;
}

/** A record in its place in the project. */
export interface ProjectSymbol {
  readonly record: SymbolRecord;
  readonly name: string;
  readonly kind: string;
  /** The path and the record of its file. */
  readonly path: string;
  readonly file: FileRecord;
  readonly facts: LookupFacts;
  /** What holds it. A module has nothing. */
  readonly outer: ProjectSymbol | undefined;
  readonly module: ProjectSymbol;
  readonly members: readonly ProjectSymbol[];
  /** Whether it is a class, an interface, an enum or a type alias. */
  readonly isType: boolean;
  /** Its own members of one name, in source order. */
  named(name: string): readonly ProjectSymbol[];
  /** The symbols of one name at any depth of its file. */
  namedInFile(name: string): readonly ProjectSymbol[];
}

export type Resolution =
  /** There are several symbols for overloads, and for the parts of one type. */
  | { readonly status: 'found'; readonly symbols: readonly [ProjectSymbol, ...ProjectSymbol[]] }
  /** The language or another project defines it. `name` is its full name, such as `collections.abc.Mapping`. */
  | { readonly status: 'external'; readonly name: string }
  | { readonly status: 'ambiguous'; readonly symbols: readonly ProjectSymbol[] }
  /** It was not found, but some place where it could be was not seen. */
  | { readonly status: 'unknown' }
  /** Every place where it could be was seen. `from` is what should have held it, if it is a member. */
  | { readonly status: 'missing'; readonly name: string; readonly from?: ProjectSymbol | undefined };

/** An ancestor that is not the project's, or was not found. */
export interface OutsideType {
  readonly kind: 'outside';
  /** Its full name if an import gives one, and otherwise its name as written, with dots. */
  readonly name: string;
}

export type Ancestor = ProjectSymbol | OutsideType;

/** Which files to parse for a name. A search only sifts: a file's record decides what it defines. */
export interface FileSearch {
  readonly folder: string;
  readonly endings: readonly string[];
  /** The folders below it are not searched. */
  readonly isShallow?: boolean;
  /** A file is taken if its name, up to the first dot, is this word. */
  readonly word: string;
  /** A file is also taken if the word is in a match of this global pattern, or in its groups if it has any. */
  readonly pattern?: RegExp;
}

export interface FoundFiles {
  /** Shallowest first. */
  readonly paths: readonly string[];
  /** No other file can hold what was looked for. */
  readonly isComplete: boolean;
}

/** The files around the one in hand. Paths are absolute. Each answer is read on first use, and the work is bounded. */
export interface ProjectFiles {
  /** The path of the file in hand, which need not exist. */
  readonly path: string;
  /** The nearest folder at or above the file's that has a repository or a tree-docs config, if any has. */
  readonly root: string | undefined;
  /** The path of the first of some names beside a file or in the nearest folder above it. */
  findUp(names: readonly string[], file?: string): string | undefined;
  /** The names in a folder, sorted. Those of folders end in `/`. */
  namesIn(folder: string): readonly string[];
  /** The paths under a folder that have one of some endings, shallowest first. */
  filesUnder(folder: string, endings: readonly string[]): readonly string[];
  search(search: FileSearch): FoundFiles;
  /** What a function makes of a file's text. It is kept under the key for as long as the file stays the same. */
  digest<T>(path: string, key: string, make: (text: string) => T): T | undefined;
}

/** Where an import leads. */
export type ModuleLocation =
  /** The file need not exist: a Python folder without `__init__.py` is an empty module. */
  | { readonly path: string; readonly isEmpty?: boolean }
  | { readonly symbol: ProjectSymbol }
  | { readonly namespace: Steps }
  | 'external'
  | 'unknown';

/** The places where the first step of a name is looked for. */
export type LookupStep =
  /** The members and named imports of each definition around the name, from the innermost to the module. */
  | 'scopes'
  /** The file's own package or namespace, in every file. */
  | 'namespace'
  /** The same, and then each namespace around that one. */
  | 'namespaces'
  /** Imports of all of a module's or a namespace's names. */
  | 'wildcards'
  /** The name as a full name. */
  | 'global'
  /** The only definition of that name, in any scope of the files that `findDeclaring` gives. */
  | 'anywhere';

/** A file that the users of a package import. */
export interface EntryPoint {
  readonly path: string;
  /** What they call it. Without one, it keeps the name that a reference gives its file. */
  readonly name?: string | undefined;
  /** It is no public module itself, and gives the module of that name only these of its members. */
  readonly only?: (member: ProjectSymbol) => boolean;
}

export interface Package {
  /** The same for all of its files. */
  readonly id: string;
  /** The main one first. With none, the scope `public` is that of `exported`. */
  entryPoints(files: ProjectFiles): readonly EntryPoint[];
}

/** Where the public API of a language's packages starts. */
export interface ApiFacts {
  readonly packageOf: (path: string, files: ProjectFiles) => Package | undefined;
  /** The public name of a file that `--entry` names. */
  readonly nameOf?: (path: string, files: ProjectFiles) => string | undefined;
  /** What stands between a module's name and a submodule's. By default, a dot. */
  readonly separator?: string;
  /** Whether an entry point can be imported at all. */
  readonly isImportable?: (module: ProjectSymbol) => boolean;
  /** Whether a name that can be imported from a module is meant to be. `meant` is what it leads to in the project. */
  readonly offers?: (module: ProjectSymbol, name: string, meant: ProjectSymbol | undefined) => boolean;
  /** Whether a public module has no exports because its users reach its definitions in another way. */
  readonly exportsGlobals?: (module: ProjectSymbol) => boolean;
  /** Users cannot call the members that a type has from a private parent, as with a Rust trait. */
  readonly hidesPrivateParents?: boolean;
}

/** How names are looked up in a language. doc/adding-a-language.md has examples. */
export interface LookupFacts {
  readonly lookupOrder: readonly LookupStep[];
  /** Without it the language has no entry points. */
  readonly api?: ApiFacts;
  /** For a language whose modules are files. `from` is what holds the import. */
  readonly findModule?: (module: string, from: ProjectSymbol, files: ProjectFiles) => ModuleLocation;
  /** The module that a name means without any import: a top-level package, or with `parent` one of its modules. */
  readonly findPackage?: (
    name: string,
    from: ProjectSymbol,
    files: ProjectFiles,
    parent?: ProjectSymbol,
  ) => ModuleLocation | undefined;
  /** For a language whose namespaces span files: the files that may declare a full name, likeliest first. */
  readonly findDeclaring?: (
    name: Steps,
    from: ProjectSymbol,
    files: ProjectFiles,
    isForType: boolean,
  ) => Iterable<FoundFiles>;
  /** The files that may have extensions of a type, where `findDeclaring` does not tell. */
  readonly findExtensions?: (type: ProjectSymbol, files: ProjectFiles) => FoundFiles;
  /** The files whose exported imports count in every other, as C#'s `global using` does. */
  readonly findPreludes?: (from: ProjectSymbol, files: ProjectFiles) => FoundFiles;
  /** A file's namespace, where the code does not declare it. */
  readonly namespaceOf?: (path: string) => Steps;
  /** An import gives a full name, as in Java, and not one that is looked up where it stands, as in Rust. */
  readonly importsFullNames?: boolean;
  /** A type and a namespace may have one name, as PHP's class `Shop\Cart` and the namespace of `Shop\Cart\Item` do. */
  readonly typesMayNameNamespaces?: boolean;
  /** A later binding of a name replaces an earlier one, as in Python. */
  readonly rebinds?: boolean;
  /** Only what is exported can be imported, as in JavaScript. */
  readonly hidesUnexported?: boolean;
  /** A module may have names that its syntax does not show, as a Lua table may. */
  readonly hasOpenModules?: boolean;
  /** A namespace sees nothing of the one around it, as a Rust module does not. */
  readonly isolatesNamespaces?: boolean;
  /** Whether a module's member is public. A wildcard import takes only these. By default all are. */
  readonly isPublic?: (symbol: ProjectSymbol) => boolean;
  /** The words for the type around a name, such as `this`. */
  readonly selfWords?: readonly string[];
  /** The words for a module, such as `crate`. `findModule` is asked for them. */
  readonly moduleWords?: readonly string[];
  /**
   * What a name is if nothing in the project binds its first step: `external` for what the language defines. By
   * default it is `unknown`. `missing` counts only if every scope that was looked in shows all its names.
   */
  readonly unbound?: (name: Steps, from: ProjectSymbol, files: ProjectFiles) => 'external' | 'unknown' | 'missing';
  /** Whether every type of its kind has a member, as every Java enum has `ordinal`. */
  readonly isBuiltInMember?: (name: string, type: ProjectSymbol) => boolean;
  /** Whether an outside parent is known to have no member of a name, as Java's `Closeable` has no `open`. */
  readonly lacksMember?: (parent: string, name: string) => boolean;
  /** Whether a wildcard import from outside is known not to bring a name, as `use std::path::*` brings no `Lamp`. */
  readonly wildcardLacks?: (holder: Steps, name: string) => boolean;
}

/** What a language says of an entry, where its `name` capture is not enough. */
export interface Description extends Pick<SymbolRecord, 'isExported' | 'isPartial'> {
  /** Each step before the last becomes an extension: `['Reader', 'Read']` for `func (r *Reader) Read()`. */
  readonly steps: Steps;
  readonly kind?: string | undefined;
}

export interface ResolveOptions {
  /** Functions and variables of that name are skipped. */
  readonly typesOnly?: boolean;
}

/** The answers that need only records. */
export interface NameLookup {
  /** What a name means where a symbol stands. `a.b`, `a::b`, `a\b` and `a#b` are alike; `#b` is the type's own. */
  resolve(name: string | Steps, from: ProjectSymbol, options?: ResolveOptions): Resolution;
  /** A type's ancestors in the order in which members are looked for, without the type itself. */
  ancestorsOf(type: ProjectSymbol): readonly Ancestor[];
  /** The names that other modules can import from a module or a namespace, each with what it means. */
  exportsOf(module: ProjectSymbol): ReadonlyMap<string, Resolution>;
  /** All whose members a module offers: first the module itself, then what it re-exports whole or returns. */
  holdersOf(module: ProjectSymbol): readonly ProjectSymbol[];
  /** The declarations of a symbol's full name in some files, in their order. */
  declarationsIn(paths: Iterable<string>, symbol: ProjectSymbol): ProjectSymbol[];
  /** The module of another file of the same language. Nothing if it cannot be read or a limit was reached. */
  moduleAt(path: string, like: ProjectSymbol): ProjectSymbol | undefined;
}

/** The symbol table as one request sees it. Its two types are parameters because they are defined after this file. */
export interface Symbols<Entry, Source> extends NameLookup {
  /** The module of a source, for names in comments that belong to no definition. */
  moduleOf(source: Source): ProjectSymbol;
  /** An entry's own symbol, if it binds a name. */
  symbolOf(entry: Entry): ProjectSymbol | undefined;
  /** Where names in an entry's comment are looked up from: its symbol, or else the nearest around it. */
  scopeOf(entry: Entry): ProjectSymbol;
  /** A symbol's entry, for its comment and signature. This parses the symbol's file. */
  entryOf(symbol: ProjectSymbol): Entry | undefined;
  /** The ancestors of an entry that is a type. */
  ancestorsOfEntry(type: Entry): readonly Ancestor[];
  /** The entries of one name among the members of some types. Only a file that has one is parsed. */
  membersIn(types: Iterable<Ancestor>, name: string): Iterable<Entry>;
  /** The same, less those that surely have no comment. */
  commentedMembersIn(types: Iterable<Ancestor>, name: string): Iterable<Entry>;
}
