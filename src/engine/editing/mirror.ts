import { Edit as TreeEdit, type Tree } from 'web-tree-sitter';
import type { Source, Syntax } from '../../entries/model';
import { parse } from '../../syntax/parse';
import { Parsed } from '../../syntax/parsed';
import { byteLength } from '../../text/bytes';
import { sharedEnds } from '../../text/edits';
import { LineIndex, type Span } from '../../text/lines';

/** Replaces the lines between the first `head` and the last `tail`. Each new line follows a line feed in `text`. */
export interface Change {
  readonly head: number;
  readonly tail: number;
  readonly text: string;
  /** The mirror's version that it applies to. A change without one is the whole buffer. */
  readonly base?: number;
  readonly version: number;
}

/** Enough about a buffer's text to tell that a mirror is out of step. */
export interface Checksum {
  readonly version: number;
  readonly rows: number;
  readonly bytes: number;
  /** A line of the buffer: the cursor's, if it is shown. */
  readonly row: number;
  readonly line: string;
}

/** Up to this size, a tree with errors is always parsed afresh. */
const SMALL_TEXT = 100_000;

/** A copy of a buffer and its tree, kept in step by the buffer's changes. */
export class Mirror {
  lines = new LineIndex('');
  #version: number | undefined;
  #bytes = 0;
  #parsed: { syntax: Syntax; tree: Tree; edited: boolean; incremental: boolean } | undefined;

  get text(): string {
    return this.lines.text;
  }

  /** Takes a change from the Lua front, in whose buffers every line ends in a line feed. */
  apply({ head, tail, text, base, version }: Change): void {
    const rows = this.lines.count - 1;
    if (base !== undefined && (base !== this.#version || head + tail > rows)) {
      this.#version = undefined;
      return;
    }
    const [start, end] =
      base === undefined ? [0, this.text.length] : [this.lines.startOf(head), this.lines.startOf(rows - tail)];
    this.replace({ start, end }, text === '' ? '' : `${text.slice(1)}\n`);
    this.#version = version;
  }

  /** Tells the tree only of the part that differs, so that even a whole buffer sent again is cheap. */
  replace({ start, end }: Span, text: string): void {
    const before = this.lines;
    const old = before.text.slice(start, end);
    if (old === text) return;
    const { prefix, suffix } = sharedEnds(old, text);
    this.#bytes += byteLength(text) - byteLength(old);
    this.lines = before.replaced({ start, end }, text);
    if (!this.#parsed) return;
    const [startIndex, oldEndIndex, newEndIndex] = [start + prefix, end - suffix, start + text.length - suffix];
    const points = {
      startPosition: before.pointAt(startIndex),
      oldEndPosition: before.pointAt(oldEndIndex),
      newEndPosition: this.lines.pointAt(newEndIndex),
    };
    this.#parsed.tree.edit(new TreeEdit({ startIndex, oldEndIndex, newEndIndex, ...points }));
    this.#parsed.edited = true;
  }

  /** A copy to try changes on. It shares the tree's nodes, and the caller frees it. */
  fork(): Mirror {
    const copy = new Mirror();
    copy.lines = this.lines;
    copy.#parsed = this.#parsed && { ...this.#parsed, tree: this.#parsed.tree.copy() };
    return copy;
  }

  agreesWith({ version, rows, bytes, row, line }: Checksum): boolean {
    const { start, end } = this.lines.rows(row, row);
    return (
      version === this.#version &&
      rows === this.lines.count - 1 &&
      bytes === this.#bytes &&
      this.text.slice(start, end - 1) === line.slice(1)
    );
  }

  /** Brings the tree up to date, if there is one. It gives the text with the new tree, if that took a parse. */
  catchUp(): Source | undefined {
    const parsed = this.#parsed;
    if (!parsed?.edited) return undefined;
    return new Parsed(parsed.syntax, this.text, this.#parse(parsed.syntax, parsed.tree), { lines: this.lines });
  }

  /**
   * The text with its tree. Around a syntax error, an incremental parse may recover otherwise than a fresh one,
   * so such a tree is parsed afresh when that is cheap or when the request reads the whole of it.
   */
  source(syntax: Syntax, readsAll: boolean): Source {
    if (this.#parsed?.syntax.grammar === syntax.grammar) this.catchUp();
    const parsed = this.#parsed;
    const doubtful =
      parsed?.incremental && (readsAll || this.text.length < SMALL_TEXT) && parsed.tree.rootNode.hasError;
    const tree = parsed?.syntax.grammar === syntax.grammar && !doubtful ? parsed.tree : this.#parse(syntax);
    return new Parsed(syntax, this.text, tree, { lines: this.lines });
  }

  #parse(syntax: Syntax, previous?: Tree): Tree {
    const old = this.#parsed?.tree;
    this.#parsed = undefined;
    try {
      const tree = parse(syntax.grammar, this.text, { previous });
      this.#parsed = { syntax, tree, edited: false, incremental: !!previous };
      return tree;
    } finally {
      old?.delete();
    }
  }

  free(): void {
    this.#parsed?.tree.delete();
    this.#parsed = undefined;
  }
}
