/** A Go comment starts with the name of what it documents. This tells another name from an ordinary first word. */
import { anyOf, type Comment, type Entry, type Field, Passage } from '../../src/kit';

/** `drainTank empties`, `A Silo stores`, `Open() returns` */
const OPENING = /^\s*(?:(?:An?|The) +)?(?<name>[\p{L}_][\p{L}\p{N}_]*)(?:\(\))?\s+(?<next>\p{Ll}+)\b/du;
/** `drainTank`, `NewTLSConfig`, `max_size`. Not `GPS`, `IDs`, `IPv6`, `gRPC` or `macOS`. */
const IDENTIFIER = /\p{Ll}{2}\p{Lu}|\p{Lu}{2}\p{Ll}{3}|\p{Ll}\d*\p{Lu}\p{Ll}{2}|\p{Ll}_\p{L}/u;
const BRAND = /^(?:macOS|\w+(?:BSD|SSL|SQL)|\w+Script|Git(?:Hub|Lab))$/;
/** What follows the subject of a sentence: `empties`, `is`, `will`. Not `this`, `across` or a heading's noun. */
const VERB = /^(?:\w+[^su]s|is|has|can|may|must|should|will|return)$/;
const NOT_VERB =
  /^(?:this|its|always|methods|functions|values|constants|types|options|fields|errors|helpers|flags|details)$/;
/** First words that stand for the definition, or for someone else, without naming it. */
const PRONOUN = anyOf(
  [
    /^(?:it|this|that|which|func|function|method|helper|test|caller|nil|default)$/,
    /^(?:always|also|only|just|never|now|simply|note|todo)$/,
  ],
  'i',
);

/** `TestOpen`, `Example_open`, but not `Testify` */
export const TEST_NAME = /^(?:Test|Benchmark|Fuzz|Example)(?!\p{Ll})/u;

/** `Close closes`, `Get returns`: a plain word is a name if it is the subject of a verb that only a function can be. */
function actsAsName(word: string, verb: string): boolean {
  return (
    !PRONOUN.test(word) &&
    (/^(?:returns|implements)$/.test(verb) || verb.replace(/e?s$/, '') === word.toLowerCase().replace(/e$/, ''))
  );
}

function namesIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

function wordsOf(name: string): string[] {
  return name.split(/_|(?<=\p{Ll})(?=\p{Lu})/u).map((word) => word.toLowerCase());
}

/** The names of the values that follow one without a blank line or a comment between. Its comment may head them all. */
function namesBelow({ node }: Entry): string[] {
  const names: string[] = [];
  let last =
    node.parent && /^(?:var|const)_declaration$/.test(node.parent.type) && !node.nextSibling ? node.parent : node;
  for (let next = last.nextNamedSibling; next; next = next.nextNamedSibling) {
    const rowsApart = next.startPosition.row - last.endPosition.row;
    if (next.isExtra && rowsApart === 0) continue;
    if (next.type !== last.type || rowsApart > 1) break;
    const name = next.childForFieldName('name') ?? next.firstNamedChild?.childForFieldName('name');
    if (name) names.push(name.text);
    last = next;
  }
  return names;
}

/** Whether a word is a field's name in JSON or Protocol Buffers, with which the comment of an API's field may start. */
function isSerialisedName({ node }: Entry, word: string): boolean {
  if (node.type !== 'field_declaration') return false;
  return /^\p{Ll}+(?:_[\p{Ll}\d]+)+$/u.test(word) || namesIn(node.childForFieldName('tag')?.text ?? '').includes(word);
}

export function statedName({ rows }: Comment, entry: Entry): Field | undefined {
  const passage = new Passage(rows);
  const match = OPENING.exec(passage.text);
  const [stated, next = ''] = [passage.group(match, 'name'), match?.groups?.next];
  const { name } = entry.signature;
  if (!stated || stated.text === name || name === '_' || name === 'init' || entry.kind === 'module') return undefined;
  if (!VERB.test(next) || NOT_VERB.test(next) || BRAND.test(stated.text)) return undefined;
  const word = stated.text;
  // A test's comment often starts with what it tests.
  if (TEST_NAME.test(name) && !TEST_NAME.test(word)) return undefined;
  // Only the package's own authors read about `match`, and they write "Match is called…" as any sentence starts.
  if (!/^\p{Lu}/u.test(name) && word.toLowerCase() === name.toLowerCase()) return undefined;
  // "An entry is…" is a sentence about an `Entry`.
  if (word === name.toLowerCase() && /^\s*(?:An?|The) /.test(passage.text)) return undefined;
  if (isSerialisedName(entry, word)) return undefined;
  // A comment that names its definition elsewhere starts with something else on purpose.
  const isNamedLater =
    rows.some(({ text }) => namesIn(text)[0] === name) ||
    (IDENTIFIER.test(name) && namesIn(rows[0]?.text ?? '').includes(name));
  // So does one about a parameter, a type or a callee of the definition.
  if (isNamedLater || (namesIn(entry.source.slice(entry)).includes(word) && word.toLowerCase() !== name.toLowerCase()))
    return undefined;
  if (!IDENTIFIER.test(word)) {
    const isRespelled = !entry.isPlain && word.toLowerCase() === name.toLowerCase();
    return isRespelled || (entry.callable && actsAsName(word, next)) ? stated : undefined;
  }
  // The comment above a value often heads all the values below it, as a mutex's does what it guards.
  // `configKeys` may stand for `configKeyZone` and its like.
  if (entry.isPlain && namesBelow(entry).some((below) => below.startsWith(word.replace(/s$/, '')))) return undefined;
  const sharesWord = wordsOf(word).some((part) => wordsOf(name).includes(part));
  return sharesWord || !entry.isPlain ? stated : undefined;
}
