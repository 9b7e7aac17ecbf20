/** Questions about the words that a person wrote in a comment. */
import type { Comment } from '../comment/model';
import { fenced, indentOf, isBlank } from '../comment/rows';
import { wordsOf } from '../compare/similar-names';
import { escapeRegExp } from '../text/patterns';

/** Parameter names that any English sentence may hold by chance. */
const COMMON_WORD = /^(?:a|an|the|this|that|it|to|from|in|into|of|on|at|by|for|with|as|is|or|and|if|all|other)$/i;
/** What shows that a word is a name: a quote, emphasis, a sigil, or a command as in `\p from` */
const MARKED = String.raw`(?<=[\x60"'*>|+$@#]|[@\\]\w+ )`;

/** Whether a text holds a name as a word of its own. A name such as `from` counts only where it is marked as code. */
export function mentions(text: string, name: string, flags = ''): boolean {
  const lead = COMMON_WORD.test(name) ? MARKED : String.raw`(?<![\w\u00C0-\u1FFF.-])`;
  return new RegExp(String.raw`${lead}${escapeRegExp(name)}(?![\w\u00C0-\u1FFF-])`, flags).test(text);
}

/** Whether a text holds a name, or spells it out as "file system" does `fileSystem`. */
export function describes(text: string, name: string): boolean {
  const words = wordsOf(name);
  return mentions(text, name) || (words.length > 1 && mentions(text.replace(/\s+/g, ' '), words.join(' '), 'i'));
}

/** A comment's sentences, without its examples and without the names and types of its tags. */
export function proseOf({ description, tags, rows, sections = [] }: Comment): string {
  const inFence = fenced(rows);
  const texts = tags.map(({ role, first, last, description: text }) => {
    if (role !== 'other') return role === 'closing' ? '' : (text?.text ?? '');
    const own = rows.slice(first, last + 1).filter((_, index) => !inFence[first + index]);
    return own.map((row) => row.text).join('\n');
  });
  // A class may describe a constructor's parameter as the attribute that it sets.
  const fields = sections.flatMap((section) => section.fields ?? []).flatMap(({ names }) => names);
  // A list with bullets, `- size - The size`, describes a parameter although its convention sees no tag there.
  const bullets = rows.flatMap(({ text }, index) => (inFence[index] ? [] : (/^\s*[-*] +\S+/.exec(text) ?? [])));
  return [description?.text ?? '', ...texts, ...fields.map(({ text }) => text), ...bullets]
    .join('\n')
    .replace(/```[^]*?```|^\s*>>>.*/gm, '');
}

const THE_OTHERS = /\b(?:other|remaining|rest of the)\s+(?:\w+\s+)?(?:param(?:eter)?|arg(?:ument)?)s\b/;
const POINTS_ELSEWHERE = /\b(?:see|refer|same as|as (?:in|for)|described|documented|identical|inherited)\b/i;

/** Whether a comment sends the reader elsewhere for what its list lacks: "See `connect` for the other parameters." */
export function refersElsewhere({ rows }: Comment): boolean {
  const sentences = rows
    .map(({ text }) => text)
    .join('\n')
    .split(/\.\s|\n\s*\n/);
  return sentences.some((each) => POINTS_ELSEWHERE.test(each) && THE_OTHERS.test(each.toLowerCase()));
}

/** Whether lines such as "For servers only:" divide a list of parameters into groups. */
export function hasGroupHeadings({ tags, rows }: Comment): boolean {
  const starts = tags.filter(({ role, loose }) => role === 'param' && !loose).map(({ first }) => first);
  const [first = 0, last = 0] = [starts[0], starts.at(-1)];
  const depth = indentOf(rows[first]).length;
  return rows.some(
    (row, index) =>
      index > first &&
      index < last &&
      isBlank(rows[index - 1]) &&
      indentOf(row).length <= depth &&
      /^\s*\p{L}.*:\s*$/u.test(row.text) &&
      !starts.includes(index),
  );
}
