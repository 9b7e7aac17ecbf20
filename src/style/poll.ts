/** The one mechanism by which a habit is learnt: a vote among the comments in which its question arose. */
import type { Convention } from '../comment/model';
import type { Source } from '../entries/model';
import { remembered } from '../neighbours/files';
import type { Neighbourhood } from '../neighbours/neighbourhood';
import { commonest } from '../text/commonest';
import { documentedBy } from './documented';
import { type Habit, votesIn } from './habit';
import { ProjectVotes } from './project-votes';
import { type Sample, samplesIn } from './samples';

/** This many votes in the file decide without the project. */
const QUORUM = 3;
/** A count in the file ends at this many votes. */
const MAX_VOTES = 25;

/** The votes for one file. Each question is counted once, and other files are read only if the file cannot decide. */
export class Poll {
  readonly #own: readonly Sample[];
  readonly #project: ProjectVotes;
  readonly #results = new Map<string, unknown>();

  constructor(
    private readonly source: Source,
    private readonly convention: Convention,
    around: Neighbourhood,
  ) {
    this.#own = samplesIn(source.text, source.span, convention);
    this.#project = new ProjectVotes(source.syntax, convention, around);
  }

  /** The commonest answer: the file's if it has three, else the project's. Nothing if there is no evidence. */
  vote<T>(habit: Habit<T>): T | undefined {
    return remembered(this.#results, habit.name, () => this.#count(habit)) as T | undefined;
  }

  #count<T>(habit: Habit<T>): T | undefined {
    const { name, isShownBy, needsQuorum, keyOf } = habit;
    if (isShownBy && !this.#own.some(isShownBy) && !this.#project.show(name, isShownBy)) return undefined;
    const own = votesIn(habit, this.#own, (sample) => documentedBy(sample, this.source, this.convention), MAX_VOTES);
    const votes = own.length >= QUORUM ? own : [...own, ...this.#project.on(habit)];
    return needsQuorum && votes.length < QUORUM ? undefined : commonest(votes, keyOf);
  }
}
