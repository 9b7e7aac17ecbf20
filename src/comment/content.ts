/** What a comment says, apart from any convention's syntax. `convert` reads a comment into parts and writes them. */
import type { Entry, Source } from '../entries/model';
import type { Span } from '../text/lines';
import type { Comment, Convention, Role } from './model';

interface Text {
  /** Its lines, with their indent relative to each other. */
  readonly text: readonly string[];
  /** The number of blank lines above it. */
  readonly gap: number;
}

export interface Prose extends Text {
  readonly kind: 'prose';
}

/** Free text under a heading such as "Examples", or after a tag such as `@usage`. */
export interface TitledText extends Text {
  readonly kind: 'titled';
  readonly title: string;
}

export type ItemRole = Role | 'keyword' | 'other-param' | 'attribute' | 'method' | 'receives' | 'warns' | 'class';

/** One parameter, result, error or attribute, or a class that the comment declares. An error's class is its `type`. */
export interface Item extends Text {
  readonly kind: 'item';
  readonly role: ItemRole;
  readonly names: readonly string[];
  readonly type?: string | undefined;
  /** Set only by conventions that have syntax for it. In Python, "optional" is a word of the type. */
  readonly optional?: boolean | undefined;
  /** The default value, likewise. */
  readonly value?: string | undefined;
}

export type ContentPart = Prose | TitledText | Item;

/** The comment that is being converted. */
export interface Setting {
  readonly comment: Comment;
  /** Its source text. */
  readonly written: string;
  /** The code around it, and the offset there at which it ends. */
  readonly source: Source;
  readonly end: number;
  /** The definition that it documents. A file's header has none. */
  readonly entry: Entry | undefined;
  /** The converter's own convention, as the project extends it. */
  readonly convention: Convention;
  /** Whether no value can have both a declared type and a written one. */
  readonly contradicts: (declared: string, written: string) => boolean;
}

/** A doc comment that may belong to no definition, such as a module's. */
export interface FoundComment extends Span {
  /** The program reads it. */
  readonly live?: boolean;
}

/** How one convention is read into parts and written from them. No converter knows of another. */
export interface Converter {
  /** The specs whose comments can be converted to this one. */
  readonly from: readonly string[];
  /** Matches each word, in lower case, that is syntax. Only these may appear or disappear. */
  readonly keywords: RegExp;
  /** Further words that are syntax in one comment, such as the tags that a project's config declares. */
  keywordsIn?(setting: Setting): string[];
  /** It has no syntax for types, so `fit` drops those that the signature declares. */
  readonly omitsTypes?: boolean;
  /** Whether a comment is in this convention. Without it, the convention that finds the most tags is the comment's. */
  follows?(setting: Setting): boolean;
  /** Every doc comment of a source that may belong to no definition. */
  find(source: Source, convention: Convention): FoundComment[];
  /** Splits lines into parts. Whatever is not this convention's syntax is prose. */
  read(lines: readonly string[], setting: Setting): ContentPart[];
  /** Rearranges parts into what the convention can say, as they will read back. */
  fit?(parts: readonly ContentPart[], setting: Setting): ContentPart[];
  /** The lines of the comment, without its delimiters and margin. */
  write(parts: readonly ContentPart[], setting: Setting): string[];
  /** Adds the delimiters and the margin, but not the indent. */
  enclose(lines: readonly string[], setting: Setting): string[];
}

/** Thrown by a converter or the guard to leave a comment as it is. The message is the reason that the user sees. */
export class Unconvertible extends Error {}
