import type { Node } from 'web-tree-sitter';
import type { Capture as PublicCapture, SyntaxNode } from '../contract/processors';
import type { Parsed } from '../syntax/parsed';
import { byteLength } from '../text/bytes';
import { lineStart, type Span } from '../text/lines';

/** A captured node. To processors it is also its own `node`, which answers in Neovim's units. */
export class Capture implements PublicCapture {
  constructor(
    readonly source: Parsed,
    readonly syntax: Node,
    /** Text that stands in for the node's own. */
    private readonly literal?: string,
    /** The end of the node that a `position` setting chose. */
    readonly position?: string,
  ) {}

  get start(): number {
    return this.syntax.startIndex;
  }

  get end(): number {
    return this.syntax.endIndex;
  }

  get text(): string {
    return this.literal ?? this.source.slice(this);
  }

  get node(): SyntaxNode {
    return new PublicNode(this);
  }

  /** The offset that the capture stands for, when it marks a point. */
  point(otherwise: keyof Span): number {
    return (this.position ?? otherwise) === 'start' ? this.start : this.end;
  }

  withText(text: string): Capture {
    return new Capture(this.source, this.syntax, text);
  }
}

export class PublicNode implements SyntaxNode {
  constructor(readonly capture: Capture) {}

  type(): string {
    return this.capture.syntax.type;
  }

  range(): [number, number, number, number] {
    const { syntax, start, end } = this.capture;
    return [syntax.startPosition.row, this.#column(start), syntax.endPosition.row, this.#column(end)];
  }

  start(): [number, number, number] {
    const [row, column] = this.range();
    return [row, column, byteLength(this.capture.source.text.slice(0, this.capture.start))];
  }

  end_(): [number, number, number] {
    const [, , row, column] = this.range();
    return [row, column, byteLength(this.capture.source.text.slice(0, this.capture.end))];
  }

  #column(offset: number): number {
    const { text } = this.capture.source;
    return byteLength(text.slice(lineStart(text, offset), offset));
  }
}

const NO_ITEMS: readonly Properties[] = [];
const NO_LISTS: ReadonlyMap<string, Properties[]> = new Map();

/** The captures and lists of an entry or of a list's item. */
export class Properties {
  readonly captures = new Map<string, Capture>();
  #lists: Map<string, Properties[]> | undefined;

  constructor(definition: Capture) {
    this.captures.set('definition', definition);
  }

  get lists(): ReadonlyMap<string, readonly Properties[]> {
    return this.#lists ?? NO_LISTS;
  }

  /** A list to add items to. */
  growList(name: string): Properties[] {
    const items = this.#lists?.get(name) ?? [];
    (this.#lists ??= new Map()).set(name, items);
    return items;
  }

  get(name: string): Capture | undefined {
    return this.captures.get(name);
  }

  has(name: string): boolean {
    return this.captures.has(name);
  }

  text(name: string): string | undefined {
    return this.get(name)?.text;
  }

  list(name: string): readonly Properties[] {
    return this.#lists?.get(name) ?? NO_ITEMS;
  }

  /** The earliest `start_point` and the furthest `end_point` win; otherwise the first capture does. */
  offer(name: string, capture: Capture): void {
    const held = this.get(name);
    const wins =
      !held ||
      (name.endsWith('start_point') && capture.point('start') < held.point('start')) ||
      (name.endsWith('end_point') && capture.point('end') > held.point('end'));
    if (wins) this.captures.set(name, capture);
  }
}
