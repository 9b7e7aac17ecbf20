import type { Documented } from './documented';
import type { Sample, Written } from './samples';

/** One question of style. */
export interface Habit<T> {
  readonly name: string;
  /** A comment's answer, or nothing if the question did not arise in it. Asking what it documents is slow. */
  readonly answerOf: (written: Written, documented: () => Documented | undefined) => T | undefined;
  /** Answers with the same key are one answer. */
  readonly keyOf?: (answer: T) => unknown;
  /** One or two votes in the whole project decide nothing. One comment shows a spelling, but not what is left out. */
  readonly needsQuorum?: boolean;
  /** For something that few projects write, whether a comment shows it. If none does, no vote is held. */
  readonly isShownBy?: (sample: Sample) => boolean;
}

/** The answers of some comments, up to a number of them. */
export function votesIn<T>(
  { name, answerOf }: Habit<T>,
  samples: readonly Sample[],
  factsFor: (sample: Sample) => Documented | undefined,
  most: number,
): T[] {
  const votes: T[] = [];
  for (const sample of samples) {
    const { written } = sample;
    if (written.isGenerated) continue;
    let answer = written.answers.get(name) as T | undefined;
    if (!written.answers.has(name)) {
      const needs = { facts: false };
      answer = answerOf(written, () => {
        needs.facts = true;
        return factsFor(sample);
      });
      if (!needs.facts) written.answers.set(name, answer);
    }
    if (answer !== undefined && votes.push(answer) === most) break;
  }
  return votes;
}
