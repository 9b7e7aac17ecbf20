import type { Entry, Surroundings } from '../../src/kit';
import { indexBy, memo } from './memo';

/** Keeps the cost of a type at the end of a long chain small. */
const MAX_ANCESTORS = 64;

/** A type's ancestors, each before its own bases and otherwise in the order in which they are listed. */
export function ancestorsOf<T>(type: T, basesOf: (type: T) => readonly T[]): T[] {
  const seen = new Set<T>();
  const ordered: T[] = [];
  const visit = (each: T): void => {
    if (seen.has(each) || seen.size > MAX_ANCESTORS) return;
    seen.add(each);
    basesOf(each).toReversed().forEach(visit);
    ordered.unshift(each);
  };
  visit(type);
  return ordered.slice(1);
}

/** Gives a type's ancestors. They are worked out once for each request, since any of their files may change. */
export function lineage(
  basesOf: (type: Entry, around: Surroundings) => readonly Entry[],
): (type: Entry, around: Surroundings) => readonly Entry[] {
  const within = memo((around: Surroundings) =>
    memo((type: Entry) => ancestorsOf(type, (each) => basesOf(each, around))),
  );
  return (type, around) => within(around)(type);
}

const membersByName = memo(({ children }: Entry) => indexBy(children, ({ signature }) => signature.name));

export function membersNamed(type: Entry, name: string): readonly Entry[] {
  return membersByName(type).get(name) ?? [];
}

/** A set of the words of a text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
