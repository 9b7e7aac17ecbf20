/** What a reference needs to know of a convention: how its prose is marked up, and what things are called. */
import type { Frame, Role } from '../comment/model';
import type { Entry, Source, Surroundings } from '../entries/model';

/** What some inline markup stands for. The text of `emphasis`, `strong` and `markup`, and a label, are read in turn. */
export type Found =
  | { readonly as: 'text' | 'code' | 'emphasis' | 'strong' | 'markup'; readonly text: string }
  /** The target is an address or the name of a definition. */
  | { readonly as: 'link'; readonly target: string; readonly label?: string | undefined }
  | { readonly as: 'break' };

export interface InlineRule {
  /** Sticky, and tried at each punctuation mark outside code, before Markdown's own rules. */
  readonly pattern: RegExp;
  readonly read: (match: RegExpExecArray) => Found;
}

/** Where a tag or a headed section goes. One that has no use and no role is shown under its own name. */
export type TagUse =
  /** Its text is part of the description. */
  | 'description'
  /** It is inline markup that happens to start a line. */
  | 'inline'
  | 'example'
  /** An example that is all code, unless some of it is marked as code. */
  | 'code'
  /** An example whose first line is its title, and the rest code. */
  | 'titled'
  | 'deprecated'
  | 'see'
  | 'field'
  /** It names what the comment documents, and so repeats the heading. */
  | 'name'
  /** It keeps a definition out of the scope `exported`. */
  | 'hidden'
  /** Of a tag with a role: its keyword is its type, as in `@string name`. */
  | 'type'
  /** Of a tag with a role: its keyword says more than the role does, as in `@option`. */
  | 'note';

/** A file that is being exported. */
export interface Place {
  /** From the exported folder, with forward slashes. */
  readonly path: string;
  readonly source: Source;
  readonly around: Surroundings;
}

export interface Naming {
  /** Within its module. It becomes a member if a definition has the name before its last separator. */
  readonly name: string;
  readonly fullName: string;
  /** It is private by custom, and so shown only if it is documented. */
  readonly isMinor?: boolean;
}

/** What a comment defines without any code. The kind `module` adds to the module's own text. */
export interface Declared extends Naming {
  readonly kind: string;
  readonly signature: string;
  readonly parameters?: readonly string[];
}

/** The names in one file. */
export interface Names {
  readonly module: string;
  /** An outermost definition, given its name as the code writes it. */
  of(written: string, entry: Entry): Naming;
  declaredBy?(comment: string): Declared | undefined;
}

export interface ModuleFacts {
  /** Names link only between modules of one family, which by default is their language. */
  readonly family?: string | undefined;
  /** What stands between a definition's name and a member's. */
  readonly separator: string;
  /** The same before a method's name, where that differs. */
  readonly methodSeparator?: string;
  /** The forms of a file's own comment, where they are not those of a definition's. */
  readonly headerFrames?: readonly Frame[];
  /** Shows that a comment at the top is the file's, whatever follows it. */
  readonly headerTag?: RegExp;
  /** Global. Finds the comments that may define something by themselves. */
  readonly declaring?: RegExp;
  /** Where the next thing starts in the text of a comment that defines several. It matches no characters. */
  readonly nextDeclaration?: RegExp;
  names(place: Place): Names;
}

export interface Markup {
  /** Rewrites code blocks, lists, headings and tables as Markdown's, and leaves inline markup as it is. */
  readonly blocks: (text: string) => string;
  readonly inline: readonly InlineRule[];
  /** Global. Names in plain prose that link without any markup. */
  readonly call?: RegExp;
  /** By a tag's word or a section's title, in lower case. */
  readonly tags: Readonly<Record<string, TagUse>>;
  /** Roles whose sections read better as the prose that they are. */
  readonly proseRoles?: readonly Role[];
  /** Global. What is only syntax in a tag, besides its keyword. */
  readonly tagSyntax?: RegExp;
  /** The start of a field's text, with the groups `name`, `type` and `note`. */
  readonly field?: RegExp;
  /** The start of an example that is its title, in the first group. */
  readonly caption?: RegExp;
  /** Prose that deprecates, with the reason in the first group. */
  readonly deprecation?: RegExp;
  /** An attribute in a signature that deprecates. */
  readonly deprecatingAttribute?: RegExp;
  /** The last step for a signature, as to drop the attributes that tell a reader nothing. */
  readonly signature?: (code: string) => string;
  /** What stands for an ancestor's description. */
  readonly inherit?: RegExp;
  /** Rewrites a comment's text before its tags are read, as to undo a string's escapes. */
  readonly prepare?: (text: string, opener: string) => string;
  readonly modules: ModuleFacts;
}

export interface Markups {
  /** A spec that has none takes that of its nearest ancestor. */
  readonly bySpec: Readonly<Record<string, Markup>>;
  readonly fallback: Markup;
  /** The text of a comment that no convention reads, without its delimiters. */
  readonly bare: (comment: string) => string;
}
