/** The one mechanism by which a habit is learnt: a vote among the comments in which its question arose. */
import type { Convention } from '../comment/model';
import type { Source } from '../entries/model';
import { remembered } from '../neighbours/files';
import type { Neighbourhood } from '../neighbours/neighbourhood';
import { commonest } from '../text/commonest';
import { FileVotes } from './file-votes';
import type { Habit } from './habit';
import { ProjectVotes } from './project-votes';

/** This many votes in the file decide without the project. */
const QUORUM = 3;

/** The votes for one file. Each question is counted once, and other files are read only if the file cannot decide. */
export class Poll {
  readonly #own: FileVotes;
  readonly #project: ProjectVotes;
  readonly #results = new Map<string, unknown>();

  constructor(source: Source, convention: Convention, around: Neighbourhood) {
    this.#own = FileVotes.of(source, convention);
    this.#project = new ProjectVotes(source.syntax, convention, around);
  }

  /** The commonest answer: the file's if it has three, else the project's. Nothing if there is no evidence. */
  vote<T>(habit: Habit<T>): T | undefined {
    return remembered(this.#results, habit.name, () => this.#count(habit)) as T | undefined;
  }

  #count<T>(habit: Habit<T>): T | undefined {
    const { name, isShownBy, needsQuorum, keyOf } = habit;
    if (!this.#own.show(habit) && isShownBy && !this.#project.show(name, isShownBy)) return undefined;
    const own = this.#own.on(habit);
    const votes = own.length >= QUORUM ? own : [...own, ...this.#project.on(habit)];
    return needsQuorum && votes.length < QUORUM ? undefined : commonest(votes, keyOf);
  }
}
