/** What a sampled comment documents. "Are results listed?" arises only on a function that has a result. */
import { findDoc } from '../comment/find';
import { type Convention, LIST_OF, type Role } from '../comment/model';
import { collect } from '../entries/collect';
import { atCursor } from '../entries/cursor';
import type { Entry, Source } from '../entries/model';
import { lineEnd, type Span } from '../text/lines';
import { copyOf, type Sample } from './samples';

const MAX_REMEMBERED = 400;

/** The facts about a definition that habits depend on. Unlike an entry, they outlive the syntax tree. */
export interface Documented {
  /** The roles that it could have tags for. */
  readonly roles: readonly Role[];
  /**
   * Why a function has no result in its signature. A resultless one, such as a setter, cannot have any. A stub has
   * neither a body nor a declared type to tell by.
   */
  readonly noResult: 'void' | 'constructor' | 'resultless' | 'stub' | undefined;
  /** The convention's optional slots that it could have. */
  readonly slots: readonly string[];
}

/** Whether a function throws only under a condition. One that ends by throwing may stand in for one with a result. */
function onlyGuards({ properties, source }: Entry): boolean {
  const last = properties.get('body')?.syntax.lastNamedChild?.startIndex;
  const thrown = properties.list('throws').flatMap((item) => item.get('name') ?? []);
  if (last === undefined || thrown.length === 0) return false;
  return !thrown.some(({ start }) => start >= last && start < lineEnd(source.text, last));
}

function noResultOf(entry: Entry): Documented['noResult'] {
  const { returns, yields, returnsNothing } = entry.signature;
  if (!entry.callable || returns.length > 0 || yields.length > 0) return undefined;
  if (entry.has('initializer')) return 'constructor';
  if (entry.has('no_result')) return 'resultless';
  if (returnsNothing()) return 'void';
  if (entry.has('return_type')) return undefined;
  if (!entry.has('body')) return 'stub';
  return onlyGuards(entry) ? 'void' : undefined;
}

export function factsOf(entry: Entry, { slots, habits }: Convention): Documented {
  const optional = habits?.optionalSlots ?? {};
  const { signature } = entry;
  return {
    roles: (Object.keys(slots) as Role[]).filter((role) => signature[LIST_OF[role]]?.length),
    noResult: noResultOf(entry),
    slots: Object.keys(optional).filter((name) => optional[name]?.appliesTo(entry)),
  };
}

/** The documented definitions of a file that is not open, by the offset at which each comment ends. */
export class DocumentedEntries {
  readonly #entries: readonly Entry[];
  readonly #byEnd = new Map<number, Entry>();
  #next = 0;
  /** Where the last comment that was found starts. */
  #reach = -1;

  constructor(
    source: Source,
    private readonly convention: Convention,
  ) {
    this.#entries = collect(source).entries;
  }

  /** A vote asks about a file's first few comments, so the definitions are read only as far as needed. */
  of({ end }: Span): Documented | undefined {
    const { convention } = this;
    while (!this.#byEnd.has(end) && this.#reach < end) {
      const entry = this.#entries[this.#next];
      if (!entry) break;
      this.#next += 1;
      const doc = findDoc(entry, convention);
      if (doc && !this.#byEnd.has(doc.end)) this.#byEnd.set(doc.end, entry);
      this.#reach = doc?.start ?? this.#reach;
    }
    const entry = this.#byEnd.get(end);
    return entry && factsOf(entry, convention);
  }
}

interface Remembered {
  readonly facts: Documented;
  /** The definition's text, and where it starts when counted from the comment's start. */
  readonly code: string;
  readonly offset: number;
  /** The length of its decorators and the like, which stand before its node. */
  readonly lead: number;
}

const remembered = new WeakMap<Convention, Map<string, Remembered[]>>();

function isUnchanged({ code, offset, lead }: Remembered, { text, root }: Source, sample: Span): boolean {
  const [start, end] = [sample.start + offset, sample.start + offset + code.length];
  // An indented body can grow at its end, which only the tree shows.
  return start >= 0 && text.startsWith(code, start) && root.descendantForIndex(start + lead, end)?.endIndex === end;
}

/** The same for one comment of the file in hand. A query is slow, so it runs again only if the definition changed. */
export function documentedBy(sample: Sample, source: Source, convention: Convention): Documented | undefined {
  const known = remembered.get(convention) ?? new Map<string, Remembered[]>();
  remembered.set(convention, known);
  const alike = known.get(sample.text) ?? [];
  const held = alike.find((each) => isUnchanged(each, source, sample));
  if (held) return held.facts;

  const docOf = (entry: Entry): Span | undefined => findDoc(entry, convention);
  const entry = atCursor(source, { offset: sample.start, docOf })?.entry;
  const doc = entry && docOf(entry);
  if (!entry || !doc || doc.start >= sample.end || doc.end <= sample.start) return undefined;
  const facts = factsOf(entry, convention);
  if (known.size >= MAX_REMEMBERED) known.clear();
  const start = Math.min(entry.site.start, entry.start);
  const latest = {
    facts,
    code: copyOf(source.text.slice(start, entry.end)),
    offset: start - sample.start,
    lead: entry.start - start,
  };
  known.set(copyOf(sample.text), [latest, ...alike.slice(0, 7)]);
  return facts;
}
