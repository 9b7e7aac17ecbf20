/** A reference as data: what `reference()` gives, what the writers take, and what the `json` format holds. */

export type Inline =
  | { readonly type: 'text' | 'code'; readonly text: string }
  | { readonly type: 'emphasis' | 'strong'; readonly content: readonly Inline[] }
  /** The address is absolute, and its scheme is http, https, ftp or mailto. */
  | { readonly type: 'link'; readonly url: string; readonly content: readonly Inline[] }
  | Mention
  | { readonly type: 'break' };

/** A name that a comment refers to. */
export interface Mention {
  readonly type: 'mention';
  readonly name: string;
  /** The id of the module or definition of that name, if the reference has one. */
  readonly target?: string;
  readonly content: readonly Inline[];
}

export type Block =
  | { readonly type: 'paragraph' | 'heading'; readonly content: readonly Inline[] }
  | { readonly type: 'code'; readonly language: string; readonly text: string }
  | { readonly type: 'quote'; readonly blocks: readonly Block[] }
  /** Only a numbered list has a start. */
  | { readonly type: 'list'; readonly start?: number; readonly items: readonly (readonly Block[])[] }
  /** The first row is the head. */
  | { readonly type: 'table'; readonly rows: readonly (readonly (readonly Inline[])[])[] };

/** A parameter, a field, a result or an error. */
export interface Item<Text = readonly Block[]> {
  readonly name?: string | undefined;
  readonly type?: string | undefined;
  /** What else the comment or the code states, such as `optional`, `in, out` or a default. */
  readonly note?: string | undefined;
  readonly description: Text;
}

/** An example, a "see also", or any other tag or headed section. */
export interface Section<Text = readonly Block[]> {
  readonly kind: 'example' | 'see' | 'tag';
  readonly title: string;
  readonly body: Text;
}

export type ItemList = 'typeParameters' | 'parameters' | 'fields' | 'returns' | 'yields' | 'throws';

/** What a comment says. */
export interface Documentation<Text = readonly Block[]> extends Readonly<Record<ItemList, readonly Item<Text>[]>> {
  readonly description: Text;
  /** Present if it is deprecated, and empty if no reason is given. */
  readonly deprecated?: Text | undefined;
  readonly sections: readonly Section<Text>[];
}

/** Signatures that share a comment. */
export interface Declaration {
  readonly signatures: readonly string[];
  /** From the exported folder, with forward slashes. */
  readonly path: string;
  /** From 1. */
  readonly line: number;
  /** The names of its parameters, if it can be called. */
  readonly parameters?: readonly string[] | undefined;
  readonly documentation?: Documentation | undefined;
  /** The definition that some or all of the text comes from. */
  readonly inheritedFrom?: Mention | undefined;
  /** The type names in its signatures and items that the reference defines. */
  readonly types: readonly { readonly name: string; readonly target: string }[];
}

export interface Definition {
  /** Unique in the reference. */
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly fullName: string;
  /** More than one where it is overloaded or declared again. */
  readonly declarations: readonly Declaration[];
  readonly members: readonly Definition[];
}

export interface Module {
  /** Unique in the reference. */
  readonly id: string;
  readonly name: string;
  readonly language: string;
  /** Its files, from the exported folder. */
  readonly paths: readonly string[];
  readonly documentation?: Documentation | undefined;
  readonly definitions: readonly Definition[];
}

export interface Reference {
  /** It grows only when a property is removed or changes its meaning. */
  readonly formatVersion: 1;
  readonly title: string;
  readonly modules: readonly Module[];
}
