/** Decides whether `update` may correct a parameter's name unasked. */
import { isOtherDefault } from '../compare/default-clash';
import { type ListDifference, listOf } from '../compare/difference';
import { bare, type Rename } from '../compare/matching';
import { isSimilar, wordsOf } from '../compare/similar-names';
import { isSameType } from '../compare/type-clash';
import { wasParameter } from './excuses';
import type { Fix } from './fix';
import { confirms, echoes, isRespelling } from './name-evidence';
import { mentions } from './prose';
import { type CommentContext, fixesOnlyIfSure } from './rule';

const CAPITALISED = /^(?:\p{Lu}\p{Ll}+|A)$/u;
const ARTICLE = /^(?:the|an?|this)$/i;
/** Words that carry on a phrase, as in "number of rows" and "true if it is open". */
const CARRIES_ON = /^(?:of|to|for|that|which|if|when|with|in|from|is|or)\s/;

/** A flag under an unlike name may mean the opposite, or be no flag any more. */
const ABOUT_FLAG = /^(?:whether|(?:if|when) \W*(?:true|false)|\W*true\W* (?:if|to))\b/i;

/** The text that a documented name may be the first word of: it is a plain word, with no mark or article after it. */
function textCarryingOn({ documented: { tag } }: Rename, { entry }: CommentContext): string | undefined {
  const [[field], { description }] = [tag.names, tag];
  if (!field || !description || entry.source.text.slice(field.end, description.start) !== ' ') return undefined;
  // In `@param a The first` and `@param Size The size`, the sentence starts after the name.
  const startsAnew = ARTICLE.test(description.text.split(/\s/, 1)[0] ?? '');
  return /^\p{L}\p{Ll}*$/u.test(field.text) && !startsAnew ? description.text : undefined;
}

/** Whether a documented name seems to be the first word of a sentence, as in `@param {number} Number of rows`. */
function startsSentence(rename: Rename, context: CommentContext): boolean {
  const [{ name }, text] = [rename.documented, textCarryingOn(rename, context)];
  if (text === undefined) return false;
  if (CARRIES_ON.test(text) || name === 'the') return true;
  // Where the code's own names have capitals, a capital shows nothing.
  return CAPITALISED.test(name) && (!/^\p{Lu}/u.test(bare(rename.fact.name)) || /^(?:The|An|This)$/.test(name));
}

/** Whether a documented name is only the start of a longer word, as `std` is in `@tparam std::string`. */
function startsLongerWord({ documented: { tag } }: Rename): boolean {
  return (
    !!tag.description &&
    tag.description.start === tag.names[0]?.end &&
    /^\W+\w/.test(tag.description.text.split(/\s/, 1)[0] ?? '')
  );
}

/**
 * Whether a parameter may have replaced the documented one, and not only its name. Position alone pairs `path` with
 * `options`, but "The path to read" is still about a path. So is a body that still has a `path`.
 */
function mayBeReplacement(
  { fact, documented: { name, tag, fields } }: Rename,
  { entry, comment, difference }: CommentContext,
): boolean {
  const [newName, text] = [bare(fact.name), tag.description?.text ?? ''];
  if (isSimilar(name, newName)) return false;
  if (ABOUT_FLAG.test(text)) return true;
  // `@option attribute` beside `@param attributes` is a slip for that name, whatever stands in its place.
  const others = listOf(difference, 'param')?.facts.filter((other) => other !== fact) ?? [];
  if (others.some((other) => isSimilar(name, bare(other.name)))) return true;
  // `minSize` and `maxSize` are two things of one sort, so only the words that differ can show which the text is about.
  const [oldWords, newWords] = [wordsOf(name), wordsOf(newName)];
  const ownWords = newWords.filter((word) => !oldWords.includes(word));
  if (ownWords.length < newWords.length) return !echoes(text, ownWords.join('_'));
  if (echoes(`${name} ${text}`, newName)) return false;
  const gathered = /^(?:\\?\*|\.\.\.)/.test(fields[0]?.field.text ?? '');
  if (echoes(text, name) || (gathered && fact.rest === undefined)) return true;
  const body = entry.properties.get('body');
  const code = body && entry.source.slice({ start: Math.max(body.start, comment.end), end: body.end });
  return !!code && mentions(code, name);
}

/** Where parameters have come, gone or moved too, a name that is alike may be another thing. */
function isReworked({ stale, missing, written, ordered }: ListDifference): boolean {
  const hasMoved = written.some(({ tag }, index) => tag !== ordered[index]?.tag);
  return hasMoved || stale.length > 0 || missing.some(({ rest }) => rest === undefined);
}

/** Whether all that a tag says is true of a parameter, so that `update` may rename it while nobody watches. */
function isSure(rename: Rename, context: CommentContext): boolean {
  const { fact, documented } = rename;
  const { name, tag, fields } = documented;
  const [newName, text] = [bare(fact.name), tag.description?.text ?? ''];
  if (tag.value && fact.value !== undefined && isOtherDefault(fact.value, tag.value.text)) return false;
  // What was a list of `keys` may be a single `key` now.
  if (wordsOf(name).at(-1) === `${wordsOf(newName).at(-1) ?? ''}s`) return false;
  if (isRespelling(name, newName, text)) return true;
  if (context.difference.lists.some((list) => list.facts.includes(fact) && isReworked(list))) return false;
  // In `@param default session type`, the name may have been forgotten.
  if (/^\p{Ll}/u.test(textCarryingOn(rename, context) ?? '')) return false;
  const written = fields.find((each) => each.tag.type)?.tag.type?.text;
  // A parameter whose type has changed with its name is another thing.
  if (written !== undefined && fact.type !== undefined && !isSameType(fact.type, written)) return false;
  return text === '' ? written === undefined || fact.type !== undefined : confirms(text, name, newName);
}

/** A rename that may put a text under the wrong name is left to a person, unless `--since` shows the old name. */
export function renameFix(rename: Rename, context: CommentContext): Fix {
  const { fact, documented } = rename;
  const changes = [{ kind: 'rename', ...rename } as const];
  const isGuess = (): boolean => mayBeReplacement(rename, context) || !(context.isWatched || isSure(rename, context));
  const isNoName = startsSentence(rename, context) || startsLongerWord(rename);
  const isDoubtful = isNoName || (context.untruthsOnly && isGuess());
  return isDoubtful && !wasParameter(documented, context)
    ? { changes, offeredAs: `Rename "${documented.name}" to "${fact.name}"` }
    : { changes };
}

/** Whether, unattended under `drift`, a list keeps a wrong name. Only a person can then say where its tags belong. */
export function keepsWrongName({ renamed }: ListDifference, context: CommentContext): boolean {
  return fixesOnlyIfSure(context) && renamed.some((each) => renameFix(each, context).offeredAs !== undefined);
}
