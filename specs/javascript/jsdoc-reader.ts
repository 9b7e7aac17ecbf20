import { parse } from 'comment-parser';
import { type Block, type Field, partsOf, type Passage } from '../../src/kit';
import { type Fields, tagReader } from '../common/tag-reader';

/** Stands in for the keyword, so that `@param{string}` reads like `@param {string}`. */
const OPENING = '/**@x ';

/** The type in braces and the name after an offset, and where each ends. comment-parser balances their brackets. */
function typeAndName(
  passage: Passage,
  from: number,
): { type: Field | undefined; typeEnd: number; name: string; nameStart: number } {
  const lines = passage.text.slice(from).split('\n');
  const [tag] = parse(`${OPENING}${lines.join('\n* ')} */`)[0]?.tags ?? [];
  const skip = (offset: number): number => offset + (/^\s*/.exec(passage.text.slice(offset))?.[0].length ?? 0);
  const typeStart = skip(from);
  let typeEnd = from;
  for (const { tokens } of tag?.source ?? [])
    if (tokens.type !== '') typeEnd = passage.text.indexOf(tokens.type.trim(), typeEnd) + tokens.type.trim().length;
  // `{@link …}` starts the description.
  if (passage.text[typeStart] !== '{' || passage.text[typeStart + 1] === '@') typeEnd = from;
  const nameStart = skip(typeEnd);
  const parsed = tag?.source.find(({ tokens }) => tokens.name !== '')?.tokens.name;
  const rest = passage.text.slice(nameStart);
  // comment-parser gives up on a default that holds `=` or an odd bracket.
  const name = rest.startsWith('[') ? (parsed ?? /^\[.*?\](?=\s+-\s|$)|^\[.*?\](?=\s)/m.exec(rest)?.[0]) : undefined;
  return {
    type: typeEnd > from ? passage.field(typeStart + 1, typeEnd - 1) : undefined,
    typeEnd,
    name: name ?? /^\S*/.exec(rest)?.[0] ?? '',
    nameStart,
  };
}

function describedAfter(passage: Passage, from: number): Pick<Fields, 'separator' | 'description'> {
  const separator = /^\s*[-–—:](?=\s|$)|^/.exec(passage.text.slice(from))?.[0] ?? '';
  return { separator, description: passage.field(from + separator.length) };
}

/** `K, V` */
const NAME_LIST = /^[\p{ID_Continue}$]+(?:\s*,\s*[\p{ID_Continue}$]+)+/u;
const LISTED_NAME = /[\p{ID_Continue}$]+/gu;
/** The name in `size`, `[size=1]`, `...rest`, `items[].id`, or a bare `...` */
const NAME = /(?<=^\[?\s*)(?:\.\.\.)?[\p{ID_Continue}$](?:[\p{ID_Continue}$.-]|\[\w*\](?=\.))*(?<![.-])|^\.\.\.$/gu;
/** The default in `[size = 1]` */
const DEFAULT = /(?<=^\[[^=]*=\s*)\S(?:.*\S)?(?=\s*\]$)/g;

function fields(passage: Passage, from: number, role: Block['role']): Fields {
  const { type, typeEnd, name, nameStart } = typeAndName(passage, from);
  if (role !== 'param' && role !== 'generic') {
    const link = role === 'throws' ? (/^\s*\{@link [^}]*\}/.exec(passage.text.slice(typeEnd))?.[0] ?? '') : '';
    return { names: [], type, ...describedAfter(passage, typeEnd + link.length) };
  }
  const list = role === 'generic' ? NAME_LIST.exec(passage.text.slice(nameStart))?.[0] : undefined;
  const nameEnd = nameStart + (list ?? name).length;
  const word = passage.field(nameStart, nameEnd);
  const names = partsOf(word, list === undefined ? NAME : LISTED_NAME);
  if (names.length === 0) return { names, type, ...describedAfter(passage, typeEnd) };
  // Some put the type after the name.
  const late = type ? undefined : typeAndName(passage, nameEnd);
  const [value] = name.startsWith('[') ? partsOf(word, DEFAULT) : [];
  return { names, value, type: type ?? late?.type, ...describedAfter(passage, late?.typeEnd ?? nameEnd) };
}

/** The tags that have a type and a name, as a parameter's does. */
const DECLARING = new Set(['property', 'prop', 'typedef', 'callback']);

export const readJsdoc = tagReader({
  keyword: /^@([A-Za-z]+)(?![\w./-])/,
  words: {
    generic: 'template typeParam typeparam',
    param: 'param arg argument',
    returns: 'returns return',
    yields: 'yields yield',
    throws: 'throws exception',
    closing: 'example see since todo',
  },
  fields,
  declares: (passage, from, word) => (DECLARING.has(word) ? fields(passage, from, 'param') : undefined),
  complete: /(?:^|[\s{])@(?:inheritdoc|override|type|overload|satisfies|copydoc|borrows|ignore|name)\b/i,
});
