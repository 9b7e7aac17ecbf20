import type { SpecOptions } from '../contract/processors';
import type { Fact } from '../entries/facts';
import type { Entry, Source } from '../entries/model';
import type { Span } from '../text/lines';
import type { Line } from '../text/marked';
import type { EscapingOf } from './escaping';

/** One line of a comment, split so that `prefix + text + tail` is the source again. */
export interface Row {
  /** The indent and comment markers. */
  readonly prefix: string;
  readonly text: string;
  /** Trailing space and the line ending. */
  readonly tail: string;
  /** The offset of `text` in the source. */
  readonly at: number;
  /** It shares a line with the row before it. */
  readonly joined: boolean;
}

/** A comment as rows. The delimiters are rows of their own, even where they share a line with text. */
export interface Layout extends Span {
  readonly opener?: Row | undefined;
  readonly rows: readonly Row[];
  readonly closer?: Row | undefined;
  /** The prefix of a new row. */
  readonly margin: string;
  /** A closer that shares the last row's line stays on whichever row is last. */
  readonly closerFollows?: boolean;
  /** The delimiters as they are written once a one-line comment has grown. */
  readonly grown?: { readonly opener: string; readonly closer: string; readonly openerAlone: boolean };
}

/** How comments of one form are delimited. */
export interface Frame {
  /** Whether a comment node has this form. */
  readonly matches: RegExp;
  /** For line comments: the line that a doc comment must start with, if not any. */
  readonly starts?: RegExp;
  /** Each line is a comment node of its own. */
  readonly perLine: boolean;
  /** Blank lines and other comments may lie between it and its definition. */
  readonly reaches: boolean;
  /** What an editor does about typed text that would close a comment of this form. */
  readonly escaping: EscapingOf;
  /** Where a comment of this form that starts at an offset ends, by the text alone. */
  endFrom?(text: string, start: number): number;
  split(text: string, span: Span, indent: string): Layout;
}

export interface Field extends Span {
  readonly text: string;
  /** What stands in its text before a placeholder's words, such as `TODO: `. */
  readonly prefix?: string;
}

export type Role = 'generic' | 'param' | 'returns' | 'yields' | 'throws';

/** The list of a signature that each role's tags speak of. */
export const LIST_OF = {
  generic: 'generics',
  param: 'parameters',
  returns: 'returns',
  yields: 'yields',
  throws: 'throws',
} as const;

/** Rows from `first` to `last`, both included. A `closing` block, such as an example, follows all that have a role. */
export interface Block {
  readonly role: Role | 'closing' | 'other';
  readonly first: number;
  readonly last: number;
}

/** One thing that a tag describes, such as the field in `@field private size integer The size`. */
export interface TagItem {
  readonly names: readonly Field[];
  readonly type?: Field | undefined;
  /** Who may use it: `private` in the example. */
  readonly access?: Field | undefined;
  readonly description?: Field | undefined;
}

export interface Tag extends Block {
  /** As written, such as `@arg` or `\param`. */
  readonly keyword: string;
  /** The keyword without its punctuation and options: `param` for `@param[in]`. An item under a heading has none. */
  readonly word?: string;
  readonly names: readonly Field[];
  readonly type?: Field | undefined;
  /** The default value that it states, as in `[size=1]`. */
  readonly value?: Field | undefined;
  readonly description?: Field | undefined;
  /** What stands between the last field and the description. */
  readonly separator?: string | undefined;
  /** It only adds to another tag of the same name, as Sphinx's `:type x:` does. */
  readonly companion?: boolean;
  /** It documents a parameter if one has its name, and is otherwise left alone, as under "Keyword Args". */
  readonly loose?: boolean;
  /** The last row that is surely its own, where later paragraphs may speak of the whole definition. */
  readonly ownLast?: number;
  /**
   * What it describes, where `names` and `type` do not tell it all: the field or the type that it declares, or each
   * result in `@return boolean ok, string? why`. These are for reading; no edit touches them.
   */
  readonly items?: readonly TagItem[];
  /** The first row of the text above it that describes it, as LuaCATS writes the text of a field. */
  readonly lead?: number;
  /** Its first and last rows are delimiters, as in `@usage [[` and `@usage ]]`. The rows between hold no tags. */
  readonly encloses?: boolean;
}

/** A group of rows, most often under a heading such as `Args:`. */
export interface Section extends Block {
  readonly heading?: {
    readonly title: string;
    /** The first row below the heading. */
    readonly body: number;
    /** The column at which text starts on the heading's own row, as in `Returns: The size.` */
    readonly inline?: number | undefined;
  };
  /** The fields that it lists, as under `Attributes:`. They are not among the comment's tags. */
  readonly fields?: readonly Tag[];
}

/** What a comment says, with the exact span of each field. Update, check and `gde` all work from it. */
export interface Reading {
  readonly description?: Field | undefined;
  readonly tags: readonly Tag[];
  /** The headed groups of tags, in conventions that have them. */
  readonly sections?: readonly Section[];
  /** It inherits, or types the whole function, so nothing is missing from it. */
  readonly complete: boolean;
  /** The rows that say "None" in a section without tags. Its first tag replaces that row. */
  readonly emptyRows?: ReadonlyMap<Block['role'], number>;
  /** Roles that it covers in prose, which is not ours to correct. */
  readonly covered?: readonly Role[];
}

export interface Comment extends Layout, Reading {
  readonly convention: Convention;
}

/** A slot that some projects write and others do not, such as `@function` or `# Panics`. */
export interface OptionalSlot {
  /** Matches it in a comment. */
  readonly pattern: RegExp;
  /** Whether a definition could have it. Only the comments of such definitions vote against it. */
  readonly appliesTo: (entry: Entry) => boolean;
  /** Few projects write it, so it is off in a project whose comments never show it. */
  readonly rare?: boolean;
}

/** A convention's facts for the house style. One that declares none still gets the habits of `src/style/habits.ts`. */
export interface DeclaredHabits {
  /** Its tools need the summary, so it is written even where the project leaves it out. */
  readonly needsSummary?: boolean;
  /** A function's comment may be prose alone, so a project may list not even parameters. */
  readonly proseSuffices?: boolean;
  /** Projects differ in the margin of their tags, as in `---@param` and `--- @param`. */
  readonly looseMargin?: boolean;
  /** Matches the whole of a type or text that says "no result", from `^` to `$`, such as `void`. */
  readonly noValue?: RegExp;
  readonly optionalSlots?: Readonly<Record<string, OptionalSlot>>;
}

/** What stands before each line of a block comment and before its closer, after the indent. Usually ` * ` and ` `. */
export interface Gutter {
  readonly line: string;
  readonly closer: string;
}

/** The project's habits that no option of a spec stands for. Where one has no answer, the spec decides. */
export interface Habits {
  /** A comment that has tags has no summary. */
  readonly omitsSummary: boolean;
  /** The lines that say that this definition has no result, without the margin. */
  readonly voidResult: readonly string[] | undefined;
  /** Whether the text of a comment of several lines starts on the opener's line. */
  startsOnOpener(): boolean | undefined;
  gutter(): Gutter | undefined;
  /** What starts the summary in a run of line comments. */
  summaryMargin(): string | undefined;
  /** The spaces before each of a parameter's first fields. */
  spacing(): readonly string[] | undefined;
  /** Whether a role's tags have no description. */
  isBare(role: Role): boolean;
  heading(role: Role): readonly string[] | undefined;
}

/** How a new tag should look. */
export interface Look {
  readonly options: SpecOptions;
  /** The part of `options` that the user set. */
  readonly configured: SpecOptions;
  readonly entry: Entry | undefined;
  /** Nobody is there to fill it in, as in a whole-file run, so a guess would stay. */
  readonly unattended: boolean;
  /** Whether it has a type, where that is settled whatever `like` has. */
  readonly typed?: boolean | undefined;
  /** What will be put before its placeholder, for a writer that fits lines to a width. */
  readonly placeholderPrefix?: string | undefined;
  /** The spaces before each of its first fields. */
  readonly spacing?: readonly string[] | undefined;
  /** It has no description, provided that a name or a type is left. */
  readonly bare?: boolean | undefined;
  /** The comment that it joins (for the house style, tags without rows), and the tag there to resemble. */
  readonly comment?: Comment | undefined;
  readonly like?: Tag | undefined;
}

/** The tags that a convention has, each without its `@`, and the markup that it reads. */
export interface TagSyntax {
  /** Tags that are used often, so that a word one edit away from one is a slip. */
  readonly common: readonly string[];
  /** Words that are right although they are one edit away from one of those. */
  readonly others?: readonly string[];
  /** The tags that are written as `{@link Cart}`. */
  readonly inline?: readonly string[];
  /** Backticks mark code, as in Markdown. */
  readonly hasCodeSpans?: boolean;
  /** The keywords of the tags whose text is code. */
  readonly examples?: RegExp;
  /** The first lines of parameter tags that are right although the reader finds no name in them. */
  readonly needsNoName?: RegExp;
  /** Its tags are XML elements. */
  readonly xml?: {
    /** The elements that hold samples of code, with elements of any name. */
    readonly samples: readonly string[];
    /** For an element that documents something, the one that only refers to it. */
    readonly references: ReadonlyMap<string, string>;
  };
}

/** The reading and writing of one convention's tags. */
export interface Convention {
  readonly frames: readonly Frame[];
  /** What starts each line of a new comment, after the indent. */
  readonly margin: string;
  /** The slot that prints each role that the convention has. */
  readonly slots: Readonly<Partial<Record<Role, string>>>;
  /** Comments that stand alone, such as `@typedef`, whatever follows them. */
  readonly standalone?: RegExp;
  /** A comment or attribute above a definition that documents it in a form that is not read. */
  readonly opaque?: RegExp;
  /** A comment after a definition, on its line, that documents it. */
  readonly trailing?: RegExp;
  /** Where a further tag starts within a row. */
  readonly inlineTag?: (layout: Layout) => RegExp | undefined;
  /** Blank lines separate its sections. */
  readonly spaced?: boolean;
  /** The blank line after the description is syntax, not taste. */
  readonly needsBlankLine?: boolean;
  /** What a project's own comments may decide, beyond what they decide in every convention. */
  readonly habits?: DeclaredHabits;
  /** The config's `placeholder_prefix`. */
  readonly placeholderPrefix?: string;
  /** Its placeholder for a parameter is the terse one, which elsewhere is prose. */
  readonly terse?: boolean;
  /** How much deeper than a tag's first line its further lines stand, where it must. */
  readonly hanging?: Readonly<Partial<Record<Role, string>>>;
  /** What a plain comment must not hold to become a description, because it would be read as markup. */
  readonly unadoptable?: RegExp;
  /**
   * One line of plain text, with code in backticks, as it must be written to stay text: it ends no comment and starts
   * no tag. `opener` is the comment's opening delimiter, if it has one.
   */
  readonly escape?: (text: string, opener: string) => string;
  /** Whether its own guide lets a comment have no tag of a role. A list that is there must still be true. */
  readonly mayOmit?: (role: Role, entry: Entry, comment: Reading) => boolean;
  /** Whether its own guide lets a list leave out one parameter. */
  readonly mayLack?: (fact: Fact, comment: Reading, entry: Entry) => boolean;
  /** Under `drift`: whether the project's other files show that it leaves out such parameters. `nearby` parses them. */
  readonly mayLackByHabit?: (fact: Fact, comment: Reading, entry: Entry, nearby: () => readonly Source[]) => boolean;
  /** What `malformed-comment` holds its comments to. */
  readonly syntax?: TagSyntax;
  /** The word by which a comment names its definition, if that is another name than the definition has. */
  readonly statedName?: (comment: Comment, entry: Entry) => Field | undefined;
  /** The name that a file's header gives the file. */
  readonly statedFile?: (source: Source) => Field | undefined;
  /** The fields that a file's comments declare twice, where comments can declare a type by themselves. */
  readonly repeatedFields?: (source: Source) => Field[];
  /** What findings call the things that its parameter tags name, where those are no parameters. */
  readonly parameterNoun?: (entry: Entry) => string | undefined;
  /** It lists the members of a destructured parameter. */
  readonly listsMembers?: boolean;
  /** Its names have no sigils: `done?` and `*out*` are whole names. */
  readonly wholeNames?: boolean;
  /** A dot is part of a name: `na.rm` is one parameter, and no member of `na`. */
  readonly dottedNames?: boolean;
  /** A parameter's name as this convention writes it, where that differs from the code's. */
  readonly spell?: (fact: Fact) => string;
  /** A declared type as it would replace a written one; nothing where the written one must stay. */
  readonly spellType?: (fact: Fact, written: string, writtenName?: string) => string | undefined;
  /** The lines that open a role's section. */
  readonly heading?: (role: Role) => readonly string[];
  read(rows: readonly Row[]): Reading;
  /** The lines of one tag, without the margin. */
  write(role: Role, fact: Fact, look: Look): Line[];
}
