import type { Reading, Role } from '../comment/model';
import type { RuleId } from '../contract/rules';
import type { Fact } from '../entries/facts';
import type { Difference, ListDifference } from './difference';

/** What counts as a fault of one comment. */
export interface Demands {
  isOn(rule: RuleId): boolean;
  /** Only what the comment says is judged. A list may then stop short of `*args`, `**kwargs` or a bare `...`. */
  readonly untruthsOnly: boolean;
  /** Whether the comment may have no tag of a role. */
  mayOmit(role: Role): boolean;
  /** Whether its list may leave out a parameter. */
  mayLack(parameter: Fact): boolean;
  /** Whether the tags that it lacks, or one parameter's, come from an ancestor. This may read other files. */
  inherits(parameter?: Fact): boolean;
}

function takesTheRest({ name, rest }: Fact): boolean {
  return name === '...' || rest === '*' || rest === '**';
}

function reportableList(list: ListDifference, { tags }: Reading, demands: Demands): ListDifference {
  const { role, missing, members, renamed } = list;
  const isListed = tags.some((tag) => tag.role === role && !tag.loose);
  const isWanted = demands.isOn('missing-param') && (isListed || !(demands.untruthsOnly || demands.mayOmit(role)));
  const isOwed = (fact: Fact): boolean => {
    if (role !== 'param') return !demands.inherits();
    if ((demands.untruthsOnly && takesTheRest(fact)) || demands.mayLack(fact)) return false;
    return !demands.inherits(isListed ? fact : undefined);
  };
  return {
    ...list,
    missing: isWanted ? missing.filter(isOwed) : [],
    members: members.filter(() => isWanted && !demands.inherits()),
    renamed: demands.isOn('stale-param') || demands.isOn('missing-param') ? renamed : [],
    stale: demands.isOn('stale-param') ? list.stale : [],
    ordered: demands.isOn('param-order') ? list.ordered : list.written,
    repeated: demands.isOn('duplicate-param') ? list.repeated : [],
  };
}

/** The part of a difference that `check` reports, which is all that `update` may mend. */
export function reportable(difference: Difference, comment: Reading, demands: Demands): Difference {
  const { lists, missingResults, staleResult, types, defaults } = difference;
  const lacksResult =
    missingResults.length > 0 && demands.isOn('missing-returns') && !demands.mayOmit('returns') && !demands.inherits();
  return {
    lists: lists.map((list) => reportableList(list, comment, demands)),
    missingResults: lacksResult ? missingResults : [],
    staleResult: demands.isOn('stale-returns') ? staleResult : undefined,
    types: demands.isOn('stale-type') ? types : [],
    defaults: demands.isOn('stale-default') ? defaults : [],
  };
}
