/** The votes of a file's own comments. They depend on its tree alone, so the editor counts them while it is idle. */
import type { Convention } from '../comment/model';
import type { Source } from '../entries/model';
import { remembered } from '../neighbours/files';
import { documentedBy } from './documented';
import { type Habit, votesIn } from './habit';
import { type Sample, samplesIn } from './samples';

/** A count ends at this many votes. */
const MAX_VOTES = 25;

type Question = Omit<Habit<unknown>, 'keyOf'>;

export class FileVotes {
  static #latest: FileVotes | undefined;
  readonly #samples: readonly Sample[];
  readonly #votes = new Map<string, readonly unknown[]>();
  readonly #shown = new Map<string, boolean>();

  private constructor(
    private readonly source: Source,
    private readonly convention: Convention,
    /** The habits that requests have asked about, by name. */
    private readonly asked = new Map<string, Question>(),
  ) {
    this.#samples = samplesIn(source.text, source.span, convention);
  }

  static of(source: Source, convention: Convention): FileVotes {
    const latest = FileVotes.#latest;
    const isAlike = latest?.convention === convention && latest.source.syntax === source.syntax;
    if (isAlike && latest.source.tree === source.tree) return latest;
    return (FileVotes.#latest = new FileVotes(source, convention, isAlike ? latest.asked : undefined));
  }

  /** Counts, in a buffer that has changed, what earlier requests asked about. The next is likely to ask the same. */
  static countAhead(source: Source): void {
    const latest = FileVotes.#latest;
    // A request reads a text with errors from another tree.
    if (latest?.source.syntax !== source.syntax || source.root.hasError) return;
    const votes = FileVotes.of(source, latest.convention);
    for (const habit of votes.asked.values()) if (votes.show(habit)) votes.on(habit);
  }

  /** Whether any comment passes a habit's test, if it has one. */
  show(habit: Question): boolean {
    const { name, isShownBy } = habit;
    this.asked.set(name, habit);
    return !isShownBy || remembered(this.#shown, name, () => this.#samples.some(isShownBy));
  }

  on<T>(habit: Habit<T>): readonly T[] {
    const count = (): T[] =>
      votesIn(habit, this.#samples, (sample) => documentedBy(sample, this.source, this.convention), MAX_VOTES);
    return remembered(this.#votes, habit.name, count) as readonly T[];
  }
}
