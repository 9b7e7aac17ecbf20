/** What a PHP member overrides. */
import type { Entry, StandingFacts, Surroundings } from '../../src/kit';
import { unqualified } from '../common/nodes';
import { words } from '../common/words';

/** The methods of PHP's own interfaces, whose comments and types the analysers bring with them. */
const STANDARD: Readonly<Record<string, string>> = {
  ArrayAccess: 'offsetExists offsetGet offsetSet offsetUnset',
  Countable: 'count',
  Iterator: 'current key next rewind valid',
  IteratorAggregate: 'getIterator',
  JsonSerializable: 'jsonSerialize',
  Serializable: 'serialize unserialize',
  Stringable: '__toString',
};

const parameterNames = ({ signature }: Entry): string => signature.parameters.map(({ name }) => name).join();

/**
 * Properties and constants inherit too. A constructor takes single tags from any ancestor's, but a whole comment only
 * from one with the same parameters.
 */
function overridden(entry: Entry, { symbols }: Surroundings): Entry[] {
  const { owner, kind, signature } = entry;
  if (!owner || entry.has('private')) return [];
  const takesAny = signature.name !== '__construct' || entry.site.comments.length > 0;
  return [...symbols.commentedMembersIn(symbols.ancestorsOfEntry(owner), signature.name)]
    .filter((other) => other.kind === kind && !other.has('private'))
    .filter((other) => takesAny || parameterNames(other) === parameterNames(entry));
}

function overridesStandard({ owner, callable, signature }: Entry, { symbols }: Surroundings): boolean {
  const holders = Object.keys(STANDARD).filter((type) => words(STANDARD[type] ?? '').has(signature.name));
  if (!owner || !callable || holders.length === 0) return false;
  return symbols.ancestorsOfEntry(owner).some(({ name }) => holders.includes(unqualified(name)));
}

export const standing: StandingFacts = { overridden, inherits: overridesStandard };
