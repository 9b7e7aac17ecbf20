/** A definition and its language. They share a file because each refers to the other. */
import type { Node, QueryMatch } from 'web-tree-sitter';
import type { KindInPattern } from '../query/compile';
import type { Description, LookupFacts, ProjectFiles, Symbols } from '../symbols/model';
import type { Notation } from '../syntax/notation';
import { type Loaded, Parsed } from '../syntax/parsed';
import type { Span } from '../text/lines';
import type { Properties } from './capture';
import type { Signature } from './facts';

/** Where a definition stands in the text. */
export interface Site {
  /** Its first character, counting `export`, decorators and attributes. */
  readonly start: number;
  readonly signatureEnd: number;
  readonly indent: string;
  readonly startsLine: boolean;
  /** The start of the line that a new comment goes above. */
  readonly above: number;
  /** The comments that start a line above it or among its decorators, in source order. */
  readonly comments: readonly Span[];
  /** Its decorators and attributes. */
  readonly prefixes: readonly Span[];
}

/** A definition: what the query's matches say of one node. */
export interface Entry extends Span {
  readonly source: Source;
  readonly node: Node;
  readonly kind: string;
  readonly callable: boolean;
  /** Whether it names a value, not a function or a type. */
  readonly isPlain: boolean;
  readonly properties: Properties;
  /** The node that holds the signature: the definition, or the function that is its value. */
  readonly subject: Node;
  /** The innermost entry around this one. */
  readonly parent: Entry | undefined;
  /** The entry that this one is a member of: its parent, unless a function lies between them. */
  readonly owner: Entry | undefined;
  readonly children: Entry[];
  /** The innermost function around this entry, named or not. Outermost entries have none. */
  readonly nestedIn: Span | undefined;
  readonly site: Site;
  readonly signature: Signature;
  has(property: string): boolean;
}

export interface Exports {
  /** The file's `@exported.name` captures. */
  readonly names: ReadonlySet<string>;
  /** Other files can use the definition's owner, or it has none. */
  readonly reachable: boolean;
}

/** What a definition takes and gives, and who can use it, where the captures alone cannot say. */
export interface SignatureFacts {
  /** Declared result types that are no value. */
  readonly noValue?: RegExp;
  /** What a constructor is called, where it has neither its class's name nor an `initializer` capture. */
  readonly constructorName?: string;
  /** The node inside one that only wraps a value, as parentheses and casts do. */
  readonly unwrap?: (node: Node) => Node | null | undefined;
  /** The name inside a node captured as one, where names nest deeper than a pattern can follow. */
  readonly nameIn?: (node: Node) => Node | undefined;
  /** The type of a literal default value. */
  readonly literalType?: (node: Node) => string | undefined;
  /** Corrects what the captures say of a definition. */
  readonly correct?: (captured: Signature, entry: Entry) => Signature;
  /** Whether other files can use a definition that is not `private`. By default, whenever they can use its owner. */
  readonly exported?: (entry: Entry, around: Exports) => boolean;
  /** The names of a class's attributes, where its comment may list them as it lists parameters. */
  readonly attributes?: (entry: Entry) => readonly string[];
  /** Whether a modifier or the name says that a definition is private, where no `private` capture does. */
  readonly isPrivate?: (entry: Entry) => boolean;
  /** Whether a value inside a function counts in spite of `top_level`, as `this.size = 0` does in a constructor. */
  readonly declaresMember?: (entry: Entry) => boolean;
}

export interface ExportedName {
  readonly name: string;
  readonly start: number;
}

/** A match of `docs-symbols.scm`. */
export interface SymbolMatch {
  readonly part: KindInPattern;
  readonly match: QueryMatch;
}

export interface Collection {
  /** In source order, outer before inner. */
  readonly entries: readonly Entry[];
  /** The texts captured as `@exported.name`. */
  readonly exportedNames: ReadonlySet<string>;
  /** The same names, each with the place of its capture. */
  readonly exports: readonly ExportedName[];
  /** Where the last node starts that a match named as a definition, even if the span held no more of it. */
  readonly reach: number;
  readonly symbolMatches: () => readonly SymbolMatch[];
  /** Whether an offset lies inside a function. */
  readonly isNested: (offset: number) => boolean;
}

/** A file that has been parsed. */
export interface Outline {
  readonly path: string;
  readonly source: Source;
  readonly collection: Collection;
  /** Its definitions that lie outside all functions, in source order. */
  readonly entries: readonly Entry[];
}

/** What a language's facts may ask about the project. */
export interface Surroundings extends ProjectFiles {
  /** What names mean. Every question about a definition in another file starts here. */
  readonly symbols: Symbols<Entry, Source>;
  /** Another file, parsed. `language` is that of the file which names it. Parsing is expensive: sift files first. */
  outlineAt(path: string, language: string): Outline | undefined;
  /** The file that holds a definition. */
  outlineOf(entry: Entry): Outline;
}

type Question<T> = (entry: Entry, around: Surroundings) => T;

/**
 * How a definition may be documented without a comment above it. What its own syntax shows is for the query to flag:
 * `doc_inherited`, `doc_elsewhere`, `doc_opted_out`, `doc_waived`, `doc_live` and `doc_forbidden`.
 */
export interface StandingFacts {
  /** The parameters that a constructor passes on by name to a parent in another project, which documents them. */
  readonly passedToOutsideParent?: (constructor: Entry, around: Surroundings) => readonly string[];
  /** Its comment in a place where the engine does not look. It counts as documentation and is never changed. */
  readonly ownDoc?: (entry: Entry) => Span | undefined;
  /** The definitions that it overrides, nearest first. It inherits if one of them is documented. */
  readonly overridden?: Question<Iterable<Entry>>;
  /** It inherits, whether or not its ancestor can be found. */
  readonly inherits?: Question<boolean>;
  /** Every declaration of the same thing, itself included. If all are bare, the first gets the comment. */
  readonly declarations?: Question<readonly Entry[]>;
  /** The definitions that its comment may describe too. It may list their parameters, and they may list its own. */
  readonly sharers?: Question<readonly Entry[]>;
  /** The project hides it, and its members, from its docs. It needs no comment, and `export` leaves it out. */
  readonly hidden?: Question<boolean>;
  /** The project has turned off its linter's demand for a comment, as `#[allow(missing_docs)]` does. */
  readonly waived?: Question<boolean>;
  /** A new comment would disturb the code around it, so only a person at the cursor gets one. */
  readonly unsafe?: Question<boolean>;
  /** The program would use its comment, as a command's help or a schema's text. */
  readonly live?: Question<boolean>;
  /** Why a comment would break the program, as in "a docstring would become its result". */
  readonly forbidden?: Question<string | undefined>;
}

export interface SymbolFacts extends LookupFacts {
  /** The types of the syntax nodes that are no part of a name, such as type arguments. */
  readonly notInName?: RegExp;
  /** By default an entry binds the text of its name. One that gets no description binds nothing. */
  readonly describe?: (entry: Entry) => Description | undefined;
  /** Whether a definition is outside the scope `public` although its name is exported. */
  readonly excludes?: (entry: Entry) => boolean;
}

/** What the engine needs to know of a language besides its query. Only `specs/` names syntax nodes. */
export interface Language extends Notation {
  /** The specs that a file may follow. The first is the default. */
  readonly specs: readonly string[];
  /** The language whose `spec` and `lang_config` settings apply here too. */
  readonly dialectOf?: string;
  readonly signatures: SignatureFacts;
  readonly standing: StandingFacts;
  readonly symbols: SymbolFacts;
}

export type Syntax = Loaded<Language>;
export type Source = Parsed<Language>;
