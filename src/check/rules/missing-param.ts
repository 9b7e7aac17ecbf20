import { type ListDifference, listOf } from '../../compare/difference';
import { bare } from '../../compare/matching';
import type { Fact } from '../../entries/facts';
import { indexBy } from '../../text/index-by';
import { hasNoReaders, isExcused, staleNames, wasParameter } from '../excuses';
import { type Fix, titleOf } from '../fix';
import { misspeltLines } from '../malformed/misspellings';
import { isAboutSomethingElse } from '../other-subjects';
import { describes, hasGroupHeadings, proseOf, refersElsewhere } from '../prose';
import { keepsWrongName, renameFix } from '../rename-fix';
import { type CommentContext, type Fault, fixesOnlyIfSure, nameSpan, nounFor, type Rule, spanOf } from '../rule';

function takesTheRest({ name, rest }: Fact): boolean {
  return name === '...' || rest === '*' || rest === '**';
}

/** Whether the list named every parameter at the `--since` revision. */
function wasWhole({ role }: ListDifference, { earlier }: CommentContext): boolean {
  const list = listOf(earlier(), role);
  return !!list && list.pairs.size > 0 && list.missing.every(takesTheRest);
}

/** Whether a list's length shows that it was meant to be whole, rather than to hold notes on a few parameters. */
function isMeantWhole({ pairs, facts }: ListDifference, gaps: readonly Fact[]): boolean {
  const last = facts.findLast((fact) => !fact.implied && !takesTheRest(fact));
  return pairs.size > gaps.length || gaps.every((fact) => fact === last);
}

/** The names that a list lacks and ought to have. */
function gapsIn(list: ListDifference, context: CommentContext): readonly Fact[] {
  const { comment, entry, untruthsOnly, inherits } = context;
  const { mayOmit, mayLack } = comment.convention;
  const isParameter = list.role === 'param';
  const isListed = comment.tags.some(({ role, loose }) => role === list.role && !loose);
  const isOwn = (fact: Fact): boolean => !inherits(isParameter && isListed ? fact : undefined);
  const notOnParents = (facts: readonly Fact[]): readonly Fact[] => {
    const documented = isParameter && facts.length > 0 ? context.parametersOfParents() : undefined;
    return facts.filter(({ name }) => !documented?.has(bare(name)));
  };
  const lacking = untruthsOnly ? list.missing.filter((fact) => !takesTheRest(fact)) : list.missing;
  if (lacking.length === 0) return [];
  if (untruthsOnly && wasWhole(list, context)) return notOnParents(lacking.filter(isOwn));
  if (!isListed && (untruthsOnly || mayOmit?.(list.role, entry, comment))) return [];

  const owed = lacking.filter((fact) => !(isParameter && mayLack?.(fact, comment, entry)) && isOwn(fact));
  if (!untruthsOnly) return owed;
  const hasWrongName = staleNames(list, context).length + list.renamed.length > 0;
  const prose = proseOf(comment);
  if (isParameter && refersElsewhere(comment)) return [];
  const gaps = notOnParents(owed.filter(({ name }) => !describes(prose, bare(name).replace(/^\$/, ''))));
  if (gaps.length === 0 || (!hasWrongName && (!isMeantWhole(list, gaps) || hasNoReaders(context)))) return [];
  return gaps.filter((fact) => !(isParameter && isExcused(fact, context)));
}

/** The same for the members of destructured parameters. */
function memberGapsIn(list: ListDifference, context: CommentContext): ListDifference['members'] {
  const { members, stale, role } = list;
  if (members.length === 0 || context.inherits()) return [];
  if (!context.untruthsOnly) return members;
  const earlier = listOf(context.earlier(), role);
  const prose = proseOf(context.comment);
  const byParent = indexBy(members, ({ parent }) => parent.name);
  return [...list.pairs].flatMap(([whole, parent]) => {
    const lacking = byParent.get(parent.name) ?? [];
    const isMember = (name: string): boolean => name.startsWith(`${parent.name}.`);
    const hadMembers = [...(earlier?.pairs.values() ?? [])].some(({ fields }) =>
      fields.some(({ field }) => isMember(field.text)),
    );
    if (hadMembers && !earlier?.members.some(({ fact }) => isMember(fact.name))) return lacking;
    const gaps = lacking.filter(({ fact }) => !describes(prose, fact.label ?? fact.name));
    const last = whole.members?.at(-1)?.name;
    const isMeant =
      stale.some(({ name }) => isMember(name)) ||
      parent.fields.filter(({ field }) => isMember(field.text)).length > gaps.length ||
      gaps.every(({ fact }) => fact.label === last);
    return isMeant ? gaps : [];
  });
}

/**
 * A parameter as its new tag describes it. A default shows one value that it takes and not its type: `alpha=1` may
 * take any real number, and `unit=False` a unit. So under `drift`, that guess is written only if a person sees it.
 */
function asWritten(fact: Fact, context: CommentContext): Fact {
  return fixesOnlyIfSure(context) && fact.value !== undefined ? { ...fact, inferredType: undefined } : fact;
}

/**
 * Whether only a person can place a new tag: it would fall under a heading that may not fit it, or beside a wrong name
 * that `update` leaves, whose text may be the missing one.
 */
function isPlaceUnclear(list: ListDifference, context: CommentContext): boolean {
  return (fixesOnlyIfSure(context) && hasGroupHeadings(context.comment)) || keepsWrongName(list, context);
}

function checkList(list: ListDifference, context: CommentContext): Fault[] {
  const { entry } = context;
  if (isAboutSomethingElse(list, context)) return [];
  const about = ({ item, name }: Fact): Fault => ({
    ...spanOf(item?.get('name') ?? item?.get('definition') ?? nameSpan(entry)),
    message: `${nounFor(list, context)} "${name}" of "${entry.signature.name}" is not documented`,
  });
  const added = [...gapsIn(list, context).map((fact) => ({ fact })), ...memberGapsIn(list, context)];
  // `@parma seed` holds the real text, so a placeholder beside it would be wrong.
  const misspelt = new Set(
    added.length > 0
      ? misspeltLines(context.comment)
          .join(' ')
          .split(/[^\w$]+/)
      : [],
  );
  // A stale tag may hold the text of a missing parameter, unless `--since` shows that its own parameter was removed.
  const isBesideStale =
    context.untruthsOnly && added.length > 0 && staleNames(list, context).some((each) => !wasParameter(each, context));
  const fixOf = (gap: (typeof added)[number]): Fix => {
    const changes = [{ kind: 'add-name', ...gap, written: asWritten(gap.fact, context), isBesideStale } as const];
    return { changes, ...(isPlaceUnclear(list, context) && { offeredAs: titleOf(changes) }) };
  };
  return [
    ...added.map((gap): Fault => ({
      ...about(gap.fact),
      fix: misspelt.has(gap.fact.name) ? undefined : fixOf(gap),
    })),
    ...list.renamed.map((rename): Fault => ({
      ...about(rename.fact),
      pair: rename.documented.name,
      fix: renameFix(rename, context),
    })),
  ];
}

export const missingParam: Rule = {
  severity: 'error',
  drift: 'error',
  finds: 'A parameter or type parameter that the comment does not list.',
  why: 'A caller who trusts the comment does not learn that it exists.',
  example: '/** Stops the server. */\nfunction stop(code) {}',
  checkComment: (context) => context.difference.lists.flatMap((list) => checkList(list, context)),
};
