import { builtIn } from '../built-in';
import type { Document } from '../engine/document/document';
import { collect } from '../entries/collect';
import type { Entry } from '../entries/model';
import { soundSource } from '../recovery/index';
import { contains, type Span, without } from '../text/lines';

/** An offset that stays within a definition, whatever comment is written for it. */
export function anchorOf(entry: Entry): number {
  return entry.properties.get('name')?.start ?? entry.start;
}

/** The definitions around an entry, outermost first. */
export function enclosing({ parent }: Entry): Entry[] {
  return parent ? [...enclosing(parent), parent] : [];
}

/** The text of a span without some others, which may lie anywhere and overlap. */
export function textWithout(text: string, span: Span, holes: readonly Span[], mark = ''): string {
  const inside: Span[] = [];
  for (const hole of holes.toSorted((a, b) => a.start - b.start))
    if (contains(span, hole) && hole.start >= (inside.at(-1)?.end ?? 0)) inside.push(hole);
  return without(span, inside)
    .map(({ start, end }) => text.slice(start, end))
    .join(mark);
}

export function withDescendants(entry: Entry): Entry[] {
  return [entry, ...entry.children.flatMap(withDescendants)];
}

/** All definitions of a document, and the means to find one of them again in a later version of the text. */
export class Definitions {
  readonly all: readonly Entry[];
  readonly #byAnchor = new Map<number, Entry>();
  readonly #byName = new Map<string, Entry[]>();
  readonly #digests = new Map<Entry, string>();

  constructor(readonly document: Document) {
    this.all = document.sources.flatMap((source) => collect(soundSource(document.trees, source)).entries);
    for (const entry of this.all) {
      const name = nameOf(entry);
      if (!this.#byAnchor.has(anchorOf(entry))) this.#byAnchor.set(anchorOf(entry), entry);
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), entry]);
    }
  }

  at(anchor: number): Entry | undefined {
    return this.#byAnchor.get(anchor);
  }

  /**
   * Stays the same when a definition moves, or doc comments in it change, and differs once its code does. Identical
   * definitions, as in the branches of an `#ifdef`, are told apart by their order.
   */
  idOf(entry: Entry): DefinitionId {
    const [name, digest] = [nameOf(entry), this.#digestOf(entry)];
    const twins = this.#twins(name, digest);
    return { name, digest, index: twins.indexOf(entry), count: twins.length };
  }

  find({ name, digest, index, count }: DefinitionId): Entry | undefined {
    const twins = this.#twins(name, digest);
    return twins.length === count ? twins[index] : undefined;
  }

  #twins(name: string, digest: string): Entry[] {
    return (this.#byName.get(name) ?? []).filter((entry) => this.#digestOf(entry) === digest);
  }

  #digestOf(entry: Entry): string {
    const known = this.#digests.get(entry);
    if (known !== undefined) return known;
    const docs = withDescendants(entry).flatMap((each) => this.document.docOf(each) ?? []);
    const code = textWithout(entry.source.text, { start: entry.site.start, end: entry.end }, docs);
    const digest = builtIn('node:crypto').createHash('sha1').update(code.replace(/\s+/g, '')).digest('base64');
    this.#digests.set(entry, digest);
    return digest;
  }
}

export interface DefinitionId {
  /** Its name after those of the definitions around it. */
  readonly name: string;
  readonly digest: string;
  /** Its place among the definitions that have this name and digest, and their number. */
  readonly index: number;
  readonly count: number;
}

function nameOf(entry: Entry): string {
  return [...enclosing(entry), entry].map(({ properties, kind }) => properties.text('name') ?? kind).join('.');
}
