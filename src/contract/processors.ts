/** What a user's spec is made of, and what its processors are given. */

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
