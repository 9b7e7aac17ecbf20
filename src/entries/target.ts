import type { Node, QueryMatch } from 'web-tree-sitter';
import type { KindInPattern } from '../query/compile';
import type { Span } from '../text/lines';
import type { Entry } from './model';

/** One match, as it bears on one kind. */
export interface Contribution {
  readonly part: KindInPattern;
  readonly match: QueryMatch;
}

/** A node that matches named as a definition, and those matches. */
export class Target implements Span {
  readonly start: number;
  readonly end: number;
  readonly contributions: Contribution[] = [];
  /** It owns the parameters, returns and throws inside it. */
  isScope = false;
  /** A scope whose inside does not count as nested, such as a class or a wrapper that is called at once. */
  open = false;
  around: Target | undefined = undefined;
  /** The innermost function around it. */
  nestedIn: Target | undefined = undefined;
  /** Its entry, or the innermost around it. */
  entry: Entry | undefined = undefined;

  constructor(readonly node: Node) {
    this.start = node.startIndex;
    this.end = node.endIndex;
  }

  add(part: KindInPattern, match: QueryMatch): void {
    this.contributions.push({ part, match });
    this.isScope ||= part.kind === 'scope';
    this.open ||= part.opens;
  }

  has(kind: string): boolean {
    return kind === 'scope' ? this.isScope : this.contributions.some(({ part }) => part.kind === kind);
  }

  /**
   * Of several kinds for one node, the one that the query introduces last is the most specific. `any` and
   * `scope` make no entry.
   */
  get kind(): string | undefined {
    let best: string | undefined;
    let latest = -1;
    for (const { part, match } of this.contributions) {
      const { kind } = part;
      if (kind === 'any' || kind === 'scope' || match.patternIndex <= latest) continue;
      if (this.contributions.some((other) => other.part.kind === kind && other.match.patternIndex < match.patternIndex))
        continue;
      best = kind;
      latest = match.patternIndex;
    }
    return best;
  }
}
