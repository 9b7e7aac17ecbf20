import { splitOutside } from '../../src/kit';
import { nested } from '../common/tag-reader';

/** `[T = int]` in `class Box[T = int]` */
const TYPE_PARAMETERS = new RegExp(String.raw`(?=\[)(?<=\b(?:class|def|type) +[^\s([]+ *)${nested('\\[', '\\]')}`, 'g');

function withoutDefault(parameter: string): string {
  return parameter.replace(/=[^]*/, (value) => value.replace(/\S/g, ' '));
}

/** `lazy import json`, `lazy from a import b` */
const LAZY_IMPORT = /(?<=^[ \t]*)lazy +(import|from)\b/gm;
/** `{**each for each in maps}` */
const UNPACKING_COMPREHENSION = /(?<=\{\s*)\*\*(?=[^{},:]+\sfor\s)/g;
/** Comments in the first column, below an indented decorator */
const BELOW_DECORATOR = /^([ \t]+@.*\r?\n)((?:#.*\r?\n)+)/gm;

/** Respells valid Python that the grammar rejects, at its own length. */
export function maskGaps(text: string): string {
  return text
    .replace(TYPE_PARAMETERS, (list) => `[${splitOutside(list.slice(1, -1), ',').map(withoutDefault).join(',')}]`)
    .replace(LAZY_IMPORT, (words, keyword: string) => keyword.padEnd(words.length))
    .replace(BELOW_DECORATOR, (_, decorator: string, comments: string) => decorator + comments.replace(/./g, ' '))
    .replace(UNPACKING_COMPREHENSION, '  ');
}
