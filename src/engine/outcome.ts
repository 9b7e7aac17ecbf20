import type { Edit } from '../text/edits';

/** Something to tell the user about a place in the text. */
export interface Note {
  readonly offset: number;
  readonly message: string;
}

/** The result of a request that may change the text. */
export interface Outcome {
  /** In order, and never overlapping. */
  readonly edits: readonly Edit[];
  /** The number of comments written or changed. */
  readonly count: number;
  /** Syntax errors that kept definitions out. */
  readonly skipped: readonly Note[];
  /** The edits all lie within one existing comment. */
  readonly inOneComment?: boolean;
  /** Why nothing changed, for a request about one definition. */
  readonly reason?: string;
}

export function unchanged(reason: string): Outcome {
  return { edits: [], count: 0, skipped: [], reason };
}
