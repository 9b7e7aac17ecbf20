/** What `stale-reference` needs to know of a language: how its comments refer to things, and when one is gone. */
import type { Entry, Source, Surroundings } from '../entries/model';
import type { ProjectSymbol, Resolution } from '../symbols/model';
import type { Span } from '../text/lines';

/** One way to write a reference. */
export interface LinkForm {
  /** It has the flags `d` and `g`, and a group `name`. It runs on a comment's text without the margins. */
  readonly pattern: RegExp;
  /** It names a parameter or a type parameter of the definition, as `<paramref>` does, and not a symbol. */
  readonly isParameter?: boolean;
  /** It names a type that the definition throws. */
  readonly isThrown?: boolean;
}

/** A reference in a comment, and where it is looked up from. */
export interface Link {
  readonly name: string;
  readonly form: LinkForm;
  /** The whole comment, without the margins. */
  readonly text: string;
  readonly source: Source;
  /** A file's own comment has none. */
  readonly entry: Entry | undefined;
  readonly scope: ProjectSymbol;
  readonly around: Surroundings;
}

/** A link may be `missing` although its target exists, if the doc tool needs another spelling to find it. */
export type LinkResolution = Resolution & { readonly misspelt?: { readonly cause: string; readonly meant: string } };

export interface LinkFacts {
  readonly forms: readonly LinkForm[];
  /**
   * What a link means to the language's doc tool, which may look further than the compiler does, or be stricter. By
   * default that is what the symbol table says. Only `missing` is reported.
   */
  readonly resolve?: (link: Link) => LinkResolution;
  /** Whether a word that is no parameter may be meant as something else. Some projects use `\p` for any code. */
  readonly mayBeOther?: (link: Link) => boolean;
  /** The file's own comment, and a pattern for what starts each of its lines. */
  readonly header?: (source: Source) => (Span & { readonly margin: RegExp }) | undefined;
  /** More comments that a doc tool reads. Those that are a definition's own may be among them, and are skipped. */
  readonly otherComments?: (source: Source) => readonly (Span & { readonly margin: RegExp })[];
}

/** By the name of the language. */
export type Links = Readonly<Record<string, LinkFacts>>;
