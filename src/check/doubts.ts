/** Tells a list that has fallen behind its code from one that may be loose on purpose. */
import type { Comment, Reading } from '../comment/model';
import type { ListDifference } from '../compare/difference';
import type { Fact } from '../entries/facts';
import type { Entry } from '../entries/model';

/** `_helper` and `M._helper`, and the metamethod `__index`, but not `__init__` */
const INTERNAL_NAME = /(?:^|[.:])_\w*(?<!__)$/;
/** `@private`, `\internal`, and `@deprecated`, which new callers are as little meant to read */
const INTERNAL_TAG = /^[@\\](?:private|package|internal|deprecated)$/;

/** The code or the comment says so. Merely not being exported is too common in scripts to mean it. */
function isInternal(entry: Entry, { tags }: Reading): boolean {
  if (entry.nestedIn || entry.has('private') || entry.has('local')) return true;
  return INTERNAL_NAME.test(entry.signature.name) || tags.some(({ keyword }) => INTERNAL_TAG.test(keyword));
}

function hasOnlyTrueNames({ stale, renamed }: ListDifference): boolean {
  return stale.length === 0 && renamed.length === 0;
}

/** Its tags have no word for a reader, and only tell a type checker what it cannot infer. */
function isTypeHint({ pairs }: ListDifference): boolean {
  return [...pairs.values()].every(({ tag }) => !tag.description);
}

/** Code gains its parameters one by one, so a list that lacks several, and half of all, never was whole. */
function isSelection({ missing, pairs }: ListDifference): boolean {
  return missing.length >= Math.max(2, pairs.size);
}

/** It lists the required parameters and none of the optional ones, or the reverse. */
function listsOneSort({ missing, pairs }: ListDifference): boolean {
  const isOptional = ({ optional, value }: Fact): boolean => !!optional || value !== undefined;
  const listedSorts = new Set([...pairs.keys()].map(isOptional));
  return missing.every((fact) => !listedSorts.has(isOptional(fact)));
}

export function gapsMayBeMeant(list: ListDifference, comment: Comment, entry: Entry): boolean {
  if (!hasOnlyTrueNames(list)) return false;
  const { mayLackByHabit } = comment.convention;
  if (mayLackByHabit && list.missing.every((fact) => mayLackByHabit(fact, comment, entry))) return true;
  if (isInternal(entry, comment)) return isTypeHint(list) || isSelection(list);
  return isSelection(list) && listsOneSort(list);
}

export function orderMayBeMeant(list: ListDifference, comment: Reading, entry: Entry): boolean {
  return hasOnlyTrueNames(list) && isInternal(entry, comment);
}
