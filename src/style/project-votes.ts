/** The votes of the files near one file, which decide a habit when its own comments cannot. */
import { dirname } from 'node:path';
import type { Convention } from '../comment/model';
import type { Syntax } from '../entries/model';
import { remembered } from '../neighbours/files';
import { nearbyFiles } from '../neighbours/nearby-files';
import type { Neighbourhood } from '../neighbours/neighbourhood';
import { type Documented, DocumentedEntries } from './documented';
import { type Habit, votesIn } from './habit';
import { type Sample, samplesIn } from './samples';

/** A count ends at this many votes: in one file, and in the project. */
const MAX_VOTES = { file: 5, project: 15 };
/** It also ends once this many agree and none differs, since they are then most of any count. */
const UNANIMOUS = 10;
/** No further file is parsed for a question after this many characters. One file may have up to three times that. */
const MAX_PARSED = 40_000;

/** The comments of one file. They are cached with its text, so nothing here may keep a request alive. */
interface Voters {
  readonly path: string;
  readonly samples: readonly Sample[];
  /** The characters that must be parsed to learn what they document. */
  readonly cost: number;
  readonly documented: Map<Sample, Documented | undefined>;
  /** By a habit's name, whether any of the comments shows it. */
  readonly shows: Map<string, boolean>;
}

/** Tells conventions and queries apart in the keys of digests. Each project may have its own. */
const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(thing: object): number {
  const id = ids.get(thing) ?? (lastId += 1);
  ids.set(thing, id);
  return id;
}

/** What has been counted, by the habits' names. */
interface Counts {
  readonly votes: Map<string, readonly unknown[]>;
  readonly shown: Map<string, boolean>;
}

/** A file without comments is left out of no count, so in a run over a folder all such files share their counts. */
let lastFolder: { readonly key: string; readonly counts: Counts } | undefined;

export class ProjectVotes {
  readonly #key: string;
  readonly #voters: Voters[] = [];
  readonly #folders: Iterator<readonly string[]>;
  #paths: string[] = [];
  readonly #entries = new Map<Voters, DocumentedEntries | undefined>();
  #counts: Counts | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly convention: Convention,
    private readonly around: Neighbourhood,
  ) {
    this.#key = `voters ${idOf(syntax.query)} ${idOf(convention)}`;
    this.#folders = nearbyFiles(syntax.language, around);
  }

  /** Whether any comment passes a habit's test. */
  show(name: string, test: (sample: Sample) => boolean): boolean {
    return remembered(this.#currentCounts().shown, name, () => {
      for (const { samples, shows } of this.#files())
        if (remembered(shows, name, () => samples.some(test))) return true;
      return false;
    });
  }

  on<T>(habit: Habit<T>): readonly T[] {
    return remembered(this.#currentCounts().votes, habit.name, () => this.#count(habit)) as readonly T[];
  }

  #currentCounts(): Counts {
    if (this.#counts) return this.#counts;
    const { around } = this;
    const counts = { votes: new Map(), shown: new Map() };
    if (!around.isHeld || this.#votersAt(around.path)?.samples.length) return (this.#counts = counts);
    const key = `${this.#key} ${dirname(around.path)}`;
    if (lastFolder?.key !== key) lastFolder = { key, counts };
    return (this.#counts = lastFolder.counts);
  }

  /** The allowance of parsing is spent whether or not a file is cached, so that every run gets the same votes. */
  #count<T>(habit: Habit<T>): T[] {
    const votes: T[] = [];
    let parsed = 0;
    for (const voters of this.#files()) {
      const mayParse = voters.cost <= 3 * MAX_PARSED;
      const needs = { tree: false };
      const factsFor = (sample: Sample): Documented | undefined => {
        needs.tree = true;
        return mayParse ? this.#documentedIn(voters, sample) : undefined;
      };
      const cast = votesIn(habit, voters.samples, factsFor, MAX_VOTES.file);
      // Without the tree, only the comments that have a tag could vote on it, which would bias the count.
      if (needs.tree && !mayParse) continue;
      if (needs.tree) parsed += voters.cost;
      if (votes.push(...cast) >= MAX_VOTES.project || parsed >= MAX_PARSED) break;
      if (votes.length >= UNANIMOUS && new Set(votes.map((vote) => habit.keyOf?.(vote) ?? vote)).size === 1) break;
    }
    return votes;
  }

  #documentedIn(voters: Voters, sample: Sample): Documented | undefined {
    if (voters.documented.has(sample)) return voters.documented.get(sample);
    const entries = remembered(this.#entries, voters, () => {
      const outline = this.around.outlineAt(voters.path, this.syntax.language.name);
      return outline && new DocumentedEntries(outline.source, this.convention);
    });
    return entries && remembered(voters.documented, sample, () => entries.of(sample));
  }

  #votersAt(path: string): Voters | undefined {
    return this.around.digest(path, this.#key, (text) => {
      const samples = samplesIn(text, { start: 0, end: text.length }, this.convention);
      return { path, samples, cost: text.length, documented: new Map(), shows: new Map() };
    });
  }

  /** The files that have comments, nearest first. Each is read when a count first gets to it. */
  *#files(): Generator<Voters> {
    yield* this.#voters;
    for (;;) {
      const path = this.#paths.shift();
      if (path === undefined) {
        const folder = this.#folders.next();
        if (folder.done) return;
        this.#paths = [...folder.value];
        continue;
      }
      const voters = this.#votersAt(path);
      if (!voters?.samples.length) continue;
      this.#voters.push(voters);
      yield voters;
    }
  }
}
