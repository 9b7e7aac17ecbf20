import type { ReportedFinding } from '../../contract/requests';
import type { RuleId, Severity } from '../../contract/rules';
import type { RatedFinding } from '../../engine/check/check';
import type { Outcome } from '../../engine/outcome';
import type { Draft } from '../../reference/draft';
import type { Basis } from '../cache/basis';
import type { PendingWrite } from '../files/store';

/** What a terminal shows of a finding besides its message. */
export interface Explanation extends Pick<RatedFinding, 'help' | 'pair' | 'fixedBy'> {
  /** Its source line: the text before the fault, the fault, and the text after it. */
  readonly excerpt: readonly [string, string, string];
}

/** A finding in a named file. */
export interface Problem extends ReportedFinding {
  readonly file: string;
  readonly definition: string;
  readonly explanation?: Explanation;
}

/** One file's part of the report of `check`, which is what the cache keeps. */
export interface Verdict {
  /** The findings that the baseline lacks: as lines of the report, or as JSON in a format that has no lines. */
  readonly printed: Buffer;
  readonly sums: Readonly<Sums>;
}

/**
 * Findings by rule, by severity and by what fixes them; those that the baseline hides; files without doc comments that
 * did not parse; and the coverage.
 */
export type Sum = RuleId | Severity | 'update' | 'prune' | 'recorded' | 'unparsed' | 'covered' | 'total';
export type Sums = Partial<Record<Sum, number>>;

/** What became of one file. It crosses threads, so it is plain data. */
export interface Result extends Pick<Outcome, 'left' | 'stale' | 'dropped' | 'unconverted'> {
  /** A whole text, as Latin-1 bytes. */
  readonly output?: string;
  /** A diff without its header, likewise. */
  readonly hunks?: string;
  readonly pending?: PendingWrite;
  /** The number of comments written or changed. */
  readonly count?: number;
  /** The comment at the cursor was there already. */
  readonly updated?: boolean;
  /** After `convert`: the config keys that do not name its target yet. */
  readonly keysToSet?: readonly string[];
  readonly warnings?: readonly string[];
  readonly problems?: readonly Problem[];
  readonly coverage?: { readonly covered: number; readonly total: number };
  /** It has a syntax error, but no doc comment that could have been checked. */
  readonly isUnparsed?: boolean;
  /** What `export` takes from it. */
  readonly module?: Draft | undefined;
  readonly failure?: { readonly message: string; readonly ofSetup: boolean };
  /** It is binary, minified or generated. */
  readonly passedOver?: boolean;
  /** Given under `--cache`. */
  readonly basis?: Basis;
  /** From the cache, in place of `problems` and `coverage`. */
  readonly verdict?: Verdict;
}
