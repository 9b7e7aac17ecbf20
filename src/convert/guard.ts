/** The checks that a converted comment must pass. Each throws `Unconvertible` with the reason. */
import { type ContentPart, type Converter, type Item, Unconvertible } from '../comment/content';
import type { Reading } from '../comment/model';
import { bare } from '../compare/matching';
import { dedentHanging } from '../text/dedent';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export const isItem = (part: ContentPart): part is Item => part.kind === 'item';

/** What must stay the same of a part, each fact with the words by which a message quotes it. */
function factsOf(part: ContentPart): { fact: string; quote: string }[] {
  if (part.kind === 'prose') return part.text.filter(Boolean).map((line) => ({ fact: line, quote: line }));
  const text = dedentHanging(part.text.join('\n'));
  if (part.kind === 'titled') return [{ fact: JSON.stringify([part.title, text]), quote: part.title }];
  const { role, names, type = '', optional = false, value = '' } = part;
  const fact = JSON.stringify([role, names, type.replace(/\s/g, ''), optional, value, text]);
  return [{ fact, quote: names.join(', ') || type || (part.text[0] ?? role) }];
}

/** The new comment must read back as the parts that were written. */
export function checkParts(written: readonly ContentPart[], readBack: readonly ContentPart[]): void {
  const [meant, found] = [written.flatMap(factsOf), readBack.flatMap(factsOf)];
  const differing = meant.find(({ fact }, index) => fact !== found[index]?.fact) ?? found[meant.length];
  if (differing) throw new Unconvertible(`"${differing.quote.trim().slice(0, 40)}" would not read back the same`);
}

/**
 * Compares the words of the two texts. It does not rely on the readers, so it catches one that overlooks some text.
 * A word may be repeated, since `x, y : int` becomes two tags in some conventions.
 */
export function checkWords(
  before: readonly string[],
  after: readonly string[],
  parts: readonly ContentPart[],
  converters: readonly Converter[],
  ownKeywords: readonly string[],
): void {
  const own = new Set(ownKeywords.flatMap(wordsOf));
  const isKeyword = (word: string): boolean => own.has(word) || converters.some(({ keywords }) => keywords.test(word));
  const omitted = converters.some(({ omitsTypes }) => omitsTypes) ? parts.filter(isItem).map(({ type }) => type) : [];
  const [old, next] = [wordsOf(before.join('\n')), wordsOf([...after, ...omitted].join('\n'))];
  const spare = new Map<string, number>();
  for (const word of next) spare.set(word, (spare.get(word) ?? 0) + 1);
  // Sphinx names a parameter once for its text and once for its type.
  const names = new Set(wordsOf(parts.flatMap((part) => (isItem(part) ? part.names : [])).join(' ')));
  for (const word of old) {
    const count = spare.get(word);
    const isKept = count !== undefined && (count > 0 || names.has(word));
    if (!isKept && !isKeyword(word)) throw new Unconvertible(`the word "${word}" would be lost`);
    if (count) spare.set(word, count - 1);
  }
  const known = new Set(old);
  const added = next.find((word) => !known.has(word) && !isKeyword(word));
  if (added !== undefined) throw new Unconvertible(`the word "${added}" would be added`);
}

/** `check` and `update` must still find each parameter that they found before. */
export function checkParameters(parts: readonly ContentPart[], before: Reading, after: Reading): void {
  const namesIn = ({ tags }: Reading): Set<string> =>
    new Set(tags.flatMap(({ role, names }) => (role === 'param' ? names.map(({ text }) => bare(text)) : [])));
  const [old, next] = [namesIn(before), namesIn(after)];
  const lost = parts
    .flatMap((part) => (isItem(part) && part.role === 'param' ? part.names.map(bare) : []))
    .find((name) => old.has(name) && !next.has(name));
  if (lost !== undefined) throw new Unconvertible(`"${lost}" would no longer be read as a parameter`);
}
