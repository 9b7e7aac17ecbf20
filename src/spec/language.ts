import type { Node } from 'web-tree-sitter';
import type { Entry } from '../entries/entry';
import type { Signature } from '../entries/signature';
import type { Span } from '../text/lines';

export interface Exports {
  /** The file's `@exported.name` captures. */
  readonly names: ReadonlySet<string>;
  /** Other files can use the definition's owner, or it has none. */
  readonly reachable: boolean;
}

/** What the engine needs to know of a language besides its query. Only `specs/` names syntax nodes. */
export interface Language {
  readonly name: string;
  /** A bundled grammar's name, or the absolute path of a `.wasm` file. */
  readonly grammar: string;
  readonly extensions: readonly string[];
  readonly filetypes: readonly string[];
  /** Interpreters that a shebang line may name. */
  readonly interpreters?: RegExp;
  /** The specs that a file may follow. The first is the default. */
  readonly specs: readonly string[];
  /** The language whose `spec` and `lang_config` settings apply here too. */
  readonly dialectOf?: string;
  /** A language to try for a file with this extension when it does not parse cleanly. */
  readonly fallback?: { readonly extension: string; readonly language: string };
  /** The definitions are in scripts, which the query captures as `@injection.content`. */
  readonly embeds?: boolean;

  /** The types of comment nodes and of their parts. */
  readonly commentNodes: RegExp;
  /** The types of nodes that belong to the definition after them, as decorators do. */
  readonly prefixNodes?: readonly string[];
  /** What the text of such a node must match, where its type alone does not tell. */
  readonly prefixText?: RegExp;
  /** Comments that bind to the next line, so that a doc comment goes above them. */
  readonly directives?: RegExp;
  /** Lines that stay above a file's header, and are no definition's doc. */
  readonly preamble?: RegExp;
  /** Doc comments go inside the body, which may have to move off the signature's line. */
  readonly docInBody?: boolean;
  /** Errors are normal, because macros may stand anywhere. Only a signature's name and parameters must parse. */
  readonly macros?: boolean;
  /** The text with what the grammar cannot read respelled at its own length. It is tried when the real text has errors. */
  readonly mask?: (text: string) => string;
  /** Statements that no comment depends on, provided that they lie in a function. Whole-file runs skip their parsing. */
  readonly inert?: (text: string) => Span[];
  /** What ends a block, what a definition that is still being typed may lack, and any tag that code must follow. */
  readonly repair?: { readonly closer: string; readonly endings: readonly string[]; readonly opener?: RegExp };

  /** Declared result types that are no value. */
  readonly noValue?: RegExp;
  /** The node inside one that only wraps a value, as parentheses and casts do. */
  readonly unwrap?: (node: Node) => Node | null | undefined;
  /** The name inside a node captured as one, where names nest deeper than a pattern can follow. */
  readonly nameIn?: (node: Node) => Node | undefined;
  /** The type of a literal default value. */
  readonly literalType?: (node: Node) => string | undefined;
  /** Corrects what the captures alone say of a definition. */
  readonly signature?: (captured: Signature, entry: Entry) => Signature;
  /** Whether other files can use a definition that is not `private`. By default, whenever they can use its owner. */
  readonly exported?: (entry: Entry, around: Exports) => boolean;
}

/** A language with the defaults filled in. Grammars agree on having "comment" in the names of comment nodes. */
export function defineLanguage(facts: Pick<Language, 'name' | 'extensions' | 'specs'> & Partial<Language>): Language {
  return { grammar: facts.name, filetypes: [facts.name], commentNodes: /comment/, ...facts };
}
