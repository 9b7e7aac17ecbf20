import { type Group, type ListDifference, listOf } from '../../compare/difference';
import { bare } from '../../compare/matching';
import type { Fact } from '../../entries/facts';
import { hasNoReaders } from '../excuses';
import { mentions } from '../prose';
import { keepsWrongName } from '../rename-fix';
import { codeAndComment, type CommentContext, type Fault, nounFor, type Rule, spanOf } from '../rule';

/** A caller must know its position: it can be neither left out nor passed by name alone. */
function isRequiredPositional({ optional, value, rest, name, keywordOnly }: Fact): boolean {
  return !optional && value === undefined && rest === undefined && name !== '...' && !keywordOnly;
}

/** The tags whose order matters, as the comment has them and as the code does. */
function judged(list: ListDifference, untruthsOnly: boolean): Pick<ListDifference, 'written' | 'ordered'> {
  if (!untruthsOnly) return { written: list.written, ordered: list.ordered };
  const facts = list.role === 'param' ? list.facts.filter(isRequiredPositional) : [];
  const tags = new Set(facts.map((fact) => list.pairs.get(fact)?.tag));
  const counts = ({ tag }: Group): boolean => tags.has(tag);
  return { written: list.written.filter(counts), ordered: list.ordered.filter(counts) };
}

/** Words that point at a neighbouring tag, and would point at another after a move. */
const REFERS_BY_PLACE = /\b(?:above|ditto|likewise|(?:previous|preceding) (?:param|arg)\w*)\b/i;

const nameOf = ({ tag }: Group): string => bare(tag.names[0]?.text ?? '');

/** Whether one tag's text is about the other's name. */
function speaksOf({ tag }: Group, other: Group): boolean {
  return mentions(tag.description?.text ?? '', nameOf(other).replace(/^\$/, ''), 'i');
}

/** Whether the code declares two types that differ, so that a call with the two swapped would be caught. */
function cannotBeSwapped(a: Fact | undefined, b: Fact | undefined): boolean {
  return a?.type !== undefined && b?.type !== undefined && a.type !== b.type;
}

/** Whether the order was right at the `--since` revision. */
function wasInOrder({ role }: ListDifference, { earlier }: CommentContext): boolean {
  const list = listOf(earlier(), role);
  return !!list && list.written.every((group, index) => group === list.ordered[index]);
}

function checkList(list: ListDifference, context: CommentContext): Fault[] {
  const { comment, entry, untruthsOnly } = context;
  const { written, ordered } = judged(list, untruthsOnly);
  const moves = written.flatMap((group, index) =>
    group === ordered[index] ? [] : [[group, ordered[index] ?? group] as const],
  );
  const misplaced = moves[0]?.[0];
  if (!misplaced) return [];
  // In `driver: The vehicle` and `vehicle: The driver` the names are swapped, and moving the tags would hide that.
  const crossed = moves.find(([a, b]) => speaksOf(a, b) && speaksOf(b, a));
  const factOf = new Map([...list.pairs].map(([fact, { tag }]) => [tag, fact]));
  const isHarmless =
    hasNoReaders(context) || moves.some(([a, b]) => cannotBeSwapped(factOf.get(a.tag), factOf.get(b.tag)));
  if (untruthsOnly && !crossed && isHarmless && !wasInOrder(list, context)) return [];
  const [inCode = '', inComment = ''] = [ordered, written].map((groups) =>
    groups.map(({ tag }) => factOf.get(tag)?.name).join(', '),
  );
  const orders = codeAndComment(inCode, inComment);
  const dependsOnPlace = untruthsOnly && written.some(({ tag }) => REFERS_BY_PLACE.test(tag.description?.text ?? ''));
  return [
    {
      ...spanOf(misplaced.tag.names[0] ?? comment),
      message: `the ${nounFor(list, context)}s of "${entry.signature.name}" come in the order ${orders}`,
      help:
        crossed && `the texts of "${crossed.map(nameOf).join('" and "')}" name each other; are the two names swapped?`,
      fix: {
        changes: [{ kind: 'reorder', written, ordered }],
        ...((!!crossed || dependsOnPlace || keepsWrongName(list, context)) && {
          offeredAs: "Put the tags in the code's order",
        }),
      },
    },
  ];
}

export const paramOrder: Rule = {
  severity: 'error',
  drift: 'error',
  finds: 'Parameters documented in another order than the code declares them.',
  why: 'A caller who follows the comment swaps the arguments.',
  example:
    '/**\n * Copies a file.\n * @param to The copy.\n * @param from The original.\n */\nfunction copy(from, to) {}',
  checkComment: (context) => context.difference.lists.flatMap((list) => checkList(list, context)),
};
