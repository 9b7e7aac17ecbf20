import type { Language as Grammar, Node, Tree } from 'web-tree-sitter';
import type { DocsQuery } from '../query/compile';
import type { Language } from '../spec/language';
import { LineIndex, type Span } from '../text/lines';
import { parse } from './parse';

/** A language that is loaded and ready to use. */
export interface Syntax {
  readonly language: Language;
  readonly grammar: Grammar;
  readonly query: DocsQuery;
}

/** A text and its tree. For an embedded script, the text is the whole file and the tree covers the script. */
export class Source {
  readonly language: Language;
  readonly root: Node;
  #lines: LineIndex | undefined;

  constructor(
    readonly syntax: Syntax,
    readonly text: string,
    readonly tree: Tree,
    readonly span: Span = { start: 0, end: text.length },
    lines?: LineIndex,
  ) {
    this.language = syntax.language;
    this.root = tree.rootNode;
    this.#lines = lines;
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The same text, parsed only within some spans. The caller deletes its tree. */
  narrow(spans: readonly Span[], syntax = this.syntax): Source {
    const tree = parse(syntax.grammar, this.text, { only: { lines: this.lines, spans } });
    return new Source(
      syntax,
      this.text,
      tree,
      { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 },
      this.lines,
    );
  }
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}
