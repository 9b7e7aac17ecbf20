import type { Node } from 'web-tree-sitter';

/** Which files are in the language. */
export interface FileFacts {
  readonly extensions: readonly string[];
  /** Neovim's names for it. */
  readonly filetypes: readonly string[];
  /** Interpreters that a shebang line may name. */
  readonly interpreters?: RegExp;
  /** Folders in which walks skip its files, because they hold no code of the project's own. */
  readonly foreignFolders?: readonly string[];
}

/** The lines of conditional compilation, each without its indent. */
export interface Conditionals {
  readonly opens: RegExp;
  readonly divides: RegExp;
  readonly closes: RegExp;
}

/** What stands between a doc comment and its definition, and where the comment goes. */
export interface CommentFacts {
  /** The types of comment nodes and of their parts. */
  readonly nodes: RegExp;
  /** Where a string above a definition documents it: the string that holds a node. It then counts as a comment. */
  readonly docstringAround?: (node: Node) => Node | undefined;
  /** The types of nodes that belong to the definition after them, as decorators do. */
  readonly prefixNodes?: readonly string[];
  /** What the text of such a node must match, where its type alone does not tell. */
  readonly prefixText?: RegExp;
  /** Lines or statements that an existing doc comment may stand above, such as macros. A new one goes below them. */
  readonly bridges?: RegExp;
  /** An existing doc comment may stand above these too, or have them inside it. */
  readonly conditionals?: Conditionals;
  /** Its first group names what a comment documents. Above anything else, that comment stands alone. */
  readonly namesSubject?: RegExp;
  /** The same, for a comment with a blank line below it. Directly above a definition, another name is an old one. */
  readonly namesSubjectIfApart?: RegExp;
  /** A doc comment belongs to the next definition even at the top of a file, where it might look like a header. */
  readonly alwaysAttached?: boolean;
  /** How many blank lines may follow a doc comment whose form does not reach across any number. */
  readonly blankLines?: number;
  /** The convention's `trailing` comment documents functions and types too, at the end of their signature. */
  readonly trailsSignatures?: boolean;
  /** Comments that bind to the next line, so that a doc comment goes above them. */
  readonly directives?: RegExp;
  /** Lines that stay above a file's header, and are no definition's doc. */
  readonly preamble?: RegExp;
  /** Doc comments go inside the body, which may have to move off the signature's line. */
  readonly inBody?: boolean;
  /** A body that moves stands this far right of where its definition starts, as in Lisp. */
  readonly bodyStep?: string;
  /**
   * For a language that embeds scripts: what it reads even inside their comments, in lower case, such as `</script`.
   * Typed prose gets a backslash after the first character of such a text.
   */
  readonly reservedInScripts?: readonly string[];
}

/** How to read a text that does not parse. `src/recovery/index.ts` says when each is used. */
export interface RecoveryFacts {
  /** The text with what the grammar cannot read respelled at its own length. */
  readonly mask?: (text: string) => string;
  /** A language to try for a file with this extension, `unless` its text shows that it is not that. */
  readonly fallback?: { readonly extension: string; readonly language: string; readonly unless?: RegExp };
  /** Errors are normal, because macros may stand anywhere. Only a signature's name and parameters must parse. */
  readonly macros?: boolean;
  /** Matches a macro or a directive. A file that holds one may be valid although the grammar cannot read it. */
  readonly preprocessed?: RegExp;
  /** Makes `expand` from the config's `macros`, in a language that has macros. */
  readonly macroExpander?: (macros: readonly string[]) => (text: string) => string;
  /** The text with the user's macros expanded at their own length. Unlike `mask`, it applies to every text. */
  readonly expand?: (text: string) => string;
  /** Like `mask`, for what the grammar misreads without an error. It is given the tree of the text. */
  readonly revise?: (text: string, root: Node) => string;
  /** What ends a block. */
  readonly closer?: string;
  /** What a definition that is still being typed may lack. */
  readonly endings?: readonly string[];
  /** A tag that code must follow. */
  readonly opener?: RegExp;
}

/** The part of a language that holds before any definition is known. */
export interface Notation {
  readonly name: string;
  /** A bundled grammar's name, or the absolute path of a `.wasm` file. */
  readonly grammar: string;
  readonly files: FileFacts;
  readonly comments: CommentFacts;
  readonly recovery: RecoveryFacts;
}
