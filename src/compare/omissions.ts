/** Where only untruths count: telling a list that has fallen behind from one that leaves parameters out on purpose. */
import type { Reading } from '../comment/model';
import type { Fact } from '../entries/facts';
import type { Entry } from '../entries/model';
import type { ListDifference } from './difference';

/** `_helper` and `M._helper`, and the metamethod `__index`, but not `__init__` */
const INTERNAL_NAME = /(?:^|[.:])_\w*(?<!__)$/;

function takesTheRest({ name, rest }: Fact): boolean {
  return name === '...' || rest === '*' || rest === '**';
}

/** The code itself says so. Merely not being exported is too common in scripts to mean it. */
function isInternal(entry: Entry): boolean {
  return !!entry.nestedIn || entry.has('private') || entry.has('local') || INTERNAL_NAME.test(entry.signature.name);
}

/** It has no word for a reader, and only tells a type checker what it cannot infer. */
function isTypeHint({ description, tags }: Reading): boolean {
  return !description && tags.every((tag) => tag.type && !tag.description);
}

/** A true list that lacks half of the parameters. Code gains them one by one, so in prose it must lack several. */
function isSelection({ missing, pairs, stale, renamed }: ListDifference, comment: Reading): boolean {
  const lacking = missing.filter((fact) => !takesTheRest(fact)).length;
  return stale.length + renamed.length === 0 && lacking >= pairs.size && (lacking > 1 || isTypeHint(comment));
}

export function isLeftOutOnPurpose(fact: Fact, list: ListDifference, comment: Reading, entry: Entry): boolean {
  return takesTheRest(fact) || (isInternal(entry) && isSelection(list, comment));
}
