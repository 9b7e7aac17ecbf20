/** A part of a line that the editor offers as a tab stop. Offsets count from 0, and `stop` is excluded. */
export interface Mark {
  readonly kind: string;
  readonly start: number;
  readonly stop: number;
}

export interface MarkedText {
  readonly content: string;
  readonly marks: readonly Mark[];
}

/** What `ctx.build` joins. */
export type Part =
  string | MarkedText | { readonly content: string; readonly mark?: string | boolean } | undefined | false;

/** A syntax node. Rows count from 0 and columns are bytes, as in Neovim. */
export interface SyntaxNode {
  type(): string;
  range(): [startRow: number, startColumn: number, endRow: number, endColumn: number];
  start(): [row: number, column: number, byte: number];
  end_(): [row: number, column: number, byte: number];
}

export interface Capture {
  readonly node: SyntaxNode;
}

/** One member of a list such as `parameters`. */
export interface Item {
  readonly [property: string]: Capture | readonly Item[] | undefined;
}

/** What a processor knows of the definition. Each capture of the query is a property too. */
export interface Context {
  readonly [capture: string]: unknown;
  readonly name?: Capture;
  readonly parameters?: readonly Item[];
  readonly kind: string;
  readonly config: SpecOptions;
  /** The signature's lines. */
  readonly content: readonly string[];
  /** Set in Neovim only. */
  readonly bufnr: number | undefined;
  readonly start_line: number;
  readonly start_col: number;
  get_text(capture: unknown, fallback?: string): string;
  get_text(capture: unknown, fallback: string | undefined, multi: true): string[];
  iter(list: unknown): Iterable<{ index: number; entry: Item }>;
  is_empty(list: unknown): boolean;
  conf(path: string | readonly string[], fallback?: unknown): unknown;
  build(...parts: readonly Part[]): MarkedText;
}

export interface SlotInfo {
  readonly name: string;
  /** This slot's place in `processors`, from 1. */
  readonly index: number;
  /** The slots that print. */
  readonly processors: readonly string[];
}

type Awaitable<T> = T | Promise<T>;
export type Output = Part | readonly Part[] | null;
export type Build = (ctx: Context, info: SlotInfo) => Awaitable<Output>;

export interface ProcessorTable {
  readonly build?: Build;
  /** Fixed text, in place of `build`. */
  readonly text?: string | readonly string[];
  readonly when?: (ctx: Context) => unknown;
  readonly implicit?: boolean;
  /** The whole indent of the slot's lines: a number of spaces, or the characters. */
  readonly indent?: (lines: readonly MarkedText[], ctx: Context) => Awaitable<number | string>;
  /** The slots that stand in for this one. */
  readonly expand?: (
    positions: Readonly<Record<string, number>>,
    slots: Readonly<Record<string, boolean>>,
    ctx: Context,
  ) => Awaitable<readonly string[]>;
}

/** A string names another processor. */
export type Processor = Build | ProcessorTable | string;

export interface SpecOptions {
  readonly slots?: Readonly<Record<string, Readonly<Record<string, boolean>>>>;
  readonly templates?: Readonly<Record<string, readonly string[]>>;
  readonly processors?: Readonly<Record<string, Processor>>;
  readonly include_types?: boolean;
  readonly empty_line_after_description?: boolean;
  readonly expand_destructured?: boolean;
  readonly include_defaults?: boolean;
  readonly any_type?: string;
}

export interface Spec extends SpecOptions {
  readonly extends?: string;
}

export type Scope = 'top' | 'exported' | 'all';
export type RuleId =
  | 'missing-doc'
  | 'missing-param'
  | 'stale-param'
  | 'param-order'
  | 'missing-returns'
  | 'stale-returns'
  | 'placeholder'
  | 'syntax';

export interface UserLanguage {
  readonly grammar: string;
  readonly extensions?: readonly string[];
  readonly spec?: string;
}

export interface Config {
  readonly enable?: boolean;
  readonly keymaps?: {
    readonly doc_node_at_cursor?: string | false;
    readonly doc_all_in_range?: string | false;
    readonly edit_doc_at_cursor?: string | false;
  };
  readonly spec_config?: Readonly<Record<string, SpecOptions>>;
  readonly lang_config?: Readonly<Record<string, Readonly<Record<string, SpecOptions>>>>;
  readonly spec?: Readonly<Record<string, string>>;
  readonly specs?: Readonly<Record<string, Spec>>;
  readonly filetypes?: Readonly<Record<string, string>>;
  readonly languages?: Readonly<Record<string, UserLanguage>>;
  readonly query_paths?: readonly string[];
  readonly scope?: Scope;
  readonly ignore?: readonly string[];
  readonly rules?: Readonly<Partial<Record<RuleId, 'error' | 'warn' | 'off'>>>;
  readonly tabstops?: boolean;
  readonly diagnostics?: boolean;
  readonly preload?: boolean;
}

export interface TextOptions {
  /** Decides the language. The file need not exist. */
  readonly filename: string;
  /** No project file is read. Relative paths in it start at the current folder. */
  readonly config?: Config;
}

export interface DocumentOptions extends TextOptions {
  readonly spec?: string;
  readonly scope?: Scope;
  /** Only the definition at this position. Both numbers count from 1. */
  readonly at?: { readonly line: number; readonly column?: number };
  /** Only the definitions that start on these lines, counted from 1. */
  readonly lines?: { readonly first: number; readonly last: number };
}

/** The text of each capture, and the items of each list. */
export interface Properties {
  readonly [name: string]: string | readonly Properties[];
}

export interface EntrySummary {
  readonly kind: string;
  readonly name: string;
  /** Where the definition starts. Both numbers count from 1. */
  readonly line: number;
  readonly column: number;
  readonly documented: boolean;
  readonly properties: Properties;
}

/** The text with doc comments added. */
export function document(text: string, options: DocumentOptions): Promise<string>;

/** The definitions in a text, in source order. */
export function listEntries(text: string, options: TextOptions): Promise<EntrySummary[]>;

/** Gives a spec its type. */
export function defineSpec(spec: Spec): Spec;

/** Gives a config its type. */
export function defineConfig(config: Config): Config;
