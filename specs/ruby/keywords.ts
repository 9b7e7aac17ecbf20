/** Comments often list keyword parameters as the keys of one hash: `@option opts [Integer] :count`. */
import { escapeRegExp, type Fact, type Reading, type Tag } from '../../src/kit';

/** What they call that hash. */
export const KEYWORDS_AS_HASH = ['options', 'opts', 'kwargs'];

export function isKeyword({ item }: Fact): boolean {
  return item?.get('definition')?.syntax.type === 'keyword_parameter';
}

export function isListedAsKey(fact: Fact, { tags }: Reading): boolean {
  const key = new RegExp(String.raw`(?:^|:)${escapeRegExp(fact.name)}\b`);
  const listsKeys = ({ companion, type }: Tag): boolean => !!companion || !!type?.text.startsWith('Hash');
  return isKeyword(fact) && tags.some((tag) => listsKeys(tag) && key.test(tag.description?.text ?? ''));
}
