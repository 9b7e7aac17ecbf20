/** What a text shows about a rename: whether it still describes the thing under its new name. */
import { distance } from 'fastest-levenshtein';
import { abbreviates, wordsOf } from '../compare/similar-names';

/** Pairs of words that make opposites of two names. */
const OPPOSITES = new Set(
  `min/max reader/writer start/stop start/end begin/end open/close first/last
  encode/decode encrypt/decrypt enable/disable push/pop send/receive left/right before/after next/prev in/out
  input/output src/dst source/target from/to old/new lower/upper request/response client/server`.split(/\s+/),
);
/** Verbs that start names, by what they do. A name that changes from one sort to another means something else. */
const ACTIONS = [
  /^(?:get|read|load|find)$/,
  /^(?:set|write|save|update)$/,
  /^(?:add|new|create)$/,
  /^(?:delete|remove|clear)$/,
];
/** A unit says how a value is measured, and leaves it the same thing: `delay` and `delayMs`. */
const UNIT =
  /^(?:in|ms|us|ns|millis|(?:milli|micro|nano)?sec(?:ond)?s?|minutes|bytes|bits|px|deg(?:rees)?|rad(?:ians)?)$/;
/** Where the subject of a description ends: "The path | to read from", "the geometry|, if any". */
const END_OF_SUBJECT = /[,;(]|\.\s|\s(?:to|for|that|which|if|when|whose|with|in|from|on|at|by|as|into|where)\s/i;

/** The words of a text that start as a word does: "versions" and "Version" for `version`. */
function hasWord(text: string, word: string): boolean {
  const stem = word.replace(/(?<=...)s$/, '');
  return wordsOf(text).some((each) => (stem.length > 1 ? each.startsWith(stem) : each === stem && stem !== 'a'));
}

/** Whether a text has one of a name's longer words. */
export function echoes(text: string, name: string): boolean {
  return wordsOf(name).some((word) => word.length > 2 && hasWord(text, word));
}

/** `coords` and `coordinates`, `msg` and `message`, or `opactiy` and `opacity` */
function isSameWord(a: string, b: string): boolean {
  const [short = '', long = ''] = [a, b].sort((x, y) => x.length - y.length);
  if (/\d/.test(a + b) || short[0] !== long[0]) return false;
  const isShortened = short.length + 1 < long.length && long.startsWith(short.replace(/(?<=..)s$/, ''));
  const isSwap = short.length > 4 && [...a].sort().join() === [...b].sort().join() && distance(a, b) === 2;
  if (short.length > 1 && long === `${short}s`) return true;
  return isShortened || isSwap || abbreviates(short, long) || (short.length > 3 && distance(a, b) === 1);
}

/** The words that a rename drops and adds. A word that is only respelt is in neither list. */
function changedWords(oldName: string, newName: string, text: string): { dropped: string[]; added: string[] } {
  const [before, after] = [wordsOf(oldName), wordsOf(newName)];
  if (before.join('') === after.join('')) return { dropped: [], added: [] };
  // `date` is no typo for `data` if the text speaks of a date, nor is `file` one for `files`.
  const inText = new Set(wordsOf(text));
  const isMeant = (old: string, word: string): boolean =>
    distance(old, word) === 1 && inText.has(old) && !inText.has(word);
  const isKept = (old: string, word: string): boolean => old === word || (isSameWord(old, word) && !isMeant(old, word));
  return {
    dropped: before.filter((old) => !after.some((word) => isKept(old, word))),
    added: after.filter((word) => !before.some((old) => isKept(old, word))),
  };
}

function areOpposites(a: string, b: string): boolean {
  const [first, second] = [a, b].map((word) => ACTIONS.findIndex((verbs) => verbs.test(word)));
  if (first !== -1 && second !== -1) return first !== second;
  return OPPOSITES.has(`${a}/${b}`) || OPPOSITES.has(`${b}/${a}`) || a === `un${b}` || b === `un${a}`;
}

/** Whether two names differ only in their spelling, as `max_size`, `maxSize` and `maxSzie` do. */
export function isRespelling(oldName: string, newName: string, text: string): boolean {
  const { dropped, added } = changedWords(oldName, newName, text);
  return dropped.length + added.length === 0;
}

/** Whether a name of several words has lost them all. What it names was then reworked, and its text may be stale. */
export function isUnrelated(oldName: string, newName: string): boolean {
  const { length } = wordsOf(oldName);
  return length > 1 && changedWords(oldName, newName, '').dropped.length === length;
}

/**
 * Whether a text would be false under a new name. "The path to read" is not about `options`, since it repeats a word
 * that only the old name has. Nor is a comment on `getSize` about `setSize`, unless it speaks of setting.
 */
export function contradicts(text: string, oldName: string, newName: string): boolean {
  const { dropped, added } = changedWords(oldName, newName, '');
  const isOpposite = (word: string): boolean => dropped.some((old) => areOpposites(old, word));
  return (
    dropped.some((word) => word.length > 2 && hasWord(text, word)) ||
    added.some((word) => isOpposite(word) && !hasWord(text, word))
  );
}

/**
 * Whether a parameter's text is surely about a new name. The last word of a name says what the thing is, so `node` and
 * `startNode` are both nodes, but `clientId` is no `client`. A new last word must stand in the text's subject.
 */
export function confirms(text: string, oldName: string, newName: string): boolean {
  if (contradicts(text, oldName, newName)) return false;
  const { dropped, added } = changedWords(oldName, newName, text);
  const [oldHead = '', head = ''] = [oldName, newName].map((name) =>
    wordsOf(name).findLast((word) => !UNIT.test(word)),
  );
  const [subject = ''] = text.split(END_OF_SUBJECT, 1);
  const isConfirmed = (word: string): boolean => UNIT.test(word) || hasWord(subject, word);
  // In "the client identifier", the word `client` only qualifies another.
  if (dropped.includes(oldHead) && !added.includes(head)) return hasWord(wordsOf(subject).at(-1) ?? '', head);
  // "The device handle" says which handle it is, so it may not be about a `classHandle`.
  const words = wordsOf(subject);
  const qualifier = words[words.indexOf(head) - 1];
  const isQualified =
    qualifier !== undefined && !/^(?:the|an?|this)$/.test(qualifier) && !wordsOf(newName).includes(qualifier);
  return (dropped.length === 0 && !added.includes(head) && !isQualified) || added.every(isConfirmed);
}
