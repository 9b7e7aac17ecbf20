import { parse } from 'comment-parser';
import { type Block, type Field, partsOf, type Passage } from '../../src/kit';
import { type Fields, tagReader } from '../common/tag-reader';

/** Stands in for the keyword, so that `@param{string}` reads like `@param {string}`. */
const OPENING = '/**@x ';

/** The type in braces and the name that follow an offset, and where each ends. comment-parser balances their brackets. */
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

function fields(passage: Passage, from: number, role: Block['role']): Fields {
  const { type, typeEnd, name, nameStart } = typeAndName(passage, from);
  if (role !== 'param' && role !== 'generic') {
    const link = role === 'throws' ? (/^\s*\{@link [^}]*\}/.exec(passage.text.slice(typeEnd))?.[0] ?? '') : '';
    return { names: [], type, ...describedAfter(passage, typeEnd + link.length) };
  }
  const written =
    role === 'generic'
      ? (/^[\p{ID_Continue}$]+(?:\s*,\s*[\p{ID_Continue}$]+)+/u.exec(passage.text.slice(nameStart))?.[0] ?? name)
      : name;
  const word = passage.field(nameStart, nameStart + written.length);
  const names = partsOf(
    word,
    written.includes(',') && role === 'generic'
      ? /[\p{ID_Continue}$]+/gu
      : /(?<=^\[?\s*)(?:\.\.\.)?[\p{ID_Continue}$](?:[\p{ID_Continue}$.-]|\[\](?=\.))*(?<![.-])|^\.\.\.$/gu,
  );
  if (names.length === 0) return { names, type, ...describedAfter(passage, typeEnd) };
  // Some put the type after the name.
  const late = type ? undefined : typeAndName(passage, nameStart + written.length);
  return { names, type: type ?? late?.type, ...describedAfter(passage, late?.typeEnd ?? nameStart + written.length) };
}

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
  complete: /(?:^|[\s{])@(?:inheritdoc|override|type|overload|satisfies|copydoc|borrows|ignore)\b/i,
});
