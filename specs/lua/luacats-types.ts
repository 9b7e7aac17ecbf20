/** The LuaCATS annotations that declare a type, a field or several results. */
import { isBlank, Passage, type Row, type Tag } from '../../src/kit';
import { type Fields, fieldsBy, spacedType, WORD } from '../common/tag-reader';

type Item = NonNullable<Tag['items']>[number];

/** The colon in `@param size number: The size` is no part of the type. */
export const NO_FINAL_COLON = String.raw`(?!:(?!\S))`;
/** A comma ends a result's type. */
const TYPE = String.raw`(?<type>${spacedType(`${NO_FINAL_COLON}[^\\s#@,]`)}):?`;
/** A field's type goes on after a comma among the results of a function: `fun(): boolean, string`. */
const LONG_TYPE = String.raw`(?<type>${spacedType(String.raw`(?:,(?<=\):[^\n]*)[ \t]*|${NO_FINAL_COLON}[^\s#@])`)}):?`;
/** `Base, Other` */
const PARENTS = spacedType(String.raw`(?:,[ \t]*|[^\s#@])`);
/** A name, after any attributes such as `(exact)` */
const TYPE_NAME = String.raw`[ \t]+(?:\([\w, ]+\)[ \t]*)?(?<name>[${WORD}.*-]+)`;
const SEPARATOR = String.raw`(?:[ \t]*(?:#|@|--?(?=\s)))?`;
/** `(exact) Box<T> : Base, Other`: the type is all that follows the name on its line. */
const classHead = fieldsBy(String.raw`${TYPE_NAME}(?<type>(?:<[^>\n]*>)?(?:[ \t]*:[ \t]*${PARENTS})?)${SEPARATOR}`);
/** `Mode 'a'|'b'` */
const aliasHead = fieldsBy(String.raw`${TYPE_NAME}(?:<[^>\n]*>)?(?:[ \t]+${LONG_TYPE})?${SEPARATOR}`);
/** `size? integer # The size`, `[string] any` */
const fieldHead = fieldsBy(String.raw`[ \t]+(?<name>\[[^\]\s]*\]|[${WORD}.-]+)\??(?:[ \t]+${LONG_TYPE})?${SEPARATOR}`);
const ACCESS = /[ \t]+(?:private|protected|package|public)(?=[ \t]+\S+[ \t]+\S)/y;

export function declaredType(passage: Passage, from: number, word: string): Fields | undefined {
  if (word !== 'alias' && word !== 'class' && word !== 'enum') return undefined;
  const head = (word === 'alias' ? aliasHead : classHead)(passage, from);
  const name = passage.text.indexOf(
    head.names[0]?.text ?? '',
    passage.text.startsWith(' (', from) ? passage.text.indexOf(')', from) : from,
  );
  return { names: [], items: [{ ...head, access: passage.field(from, name) }] };
}

export function declaredField(passage: Passage, from: number): Fields {
  ACCESS.lastIndex = from;
  const afterAccess = from + (ACCESS.exec(passage.text)?.[0].length ?? 0);
  return { names: [], items: [{ ...fieldHead(passage, afterAccess), access: passage.field(from, afterAccess) }] };
}

let resultPattern: RegExp | undefined;

/**
 * Each result of `@return boolean ok, string? why # The text`. The word after a type is its name, as the language
 * server reads it, unless it starts a sentence, as in `@return boolean Whether it ran`.
 */
export function resultsIn(passage: Passage, from: number): Item[] {
  const name = String.raw`(?<name>\.\.\.|(?!(?:the|an?|true|false|nil|if|whether)[ \t]+[^#\s])[a-z_][${WORD}]*\??)`;
  resultPattern ??= new RegExp(
    String.raw`[ \t]*${TYPE}(?:[ \t]+${name}(?![^\s,#:]):?)?(?<more>[ \t]*,)?${SEPARATOR}`,
    'dyu',
  );
  const items: Item[] = [];
  for (let at = from; ;) {
    resultPattern.lastIndex = at;
    const match = resultPattern.exec(passage.text);
    if (!match) return items;
    at += match[0].length;
    const written = passage.group(match, 'name');
    const isLast = match.groups?.more === undefined;
    const names = written && written.text !== '_' ? [written] : [];
    items.push({ names, type: passage.group(match, 'type'), description: isLast ? passage.field(at) : undefined });
    if (isLast) return items;
  }
}

/** What continues the tag above: an indented row directly below it, or one of an alias's values. */
function ownEnd(rows: readonly Row[], { first, last }: Tag): number {
  let end = Math.max(
    first,
    rows.slice(0, last + 1).findLastIndex(({ text }, at) => at > first && /^\s*\|(?!\S+\|)/.test(text)),
  );
  while (end < last && /^\s+\S/.test(rows[end + 1]?.text ?? '')) end += 1;
  return end;
}

/** The text between one tag and a `@field`, `@class`, `@alias` or `@enum` describes the latter. */
export function withLeads(rows: readonly Row[], tags: readonly Tag[]): Tag[] {
  const result = [...tags];
  tags.forEach((tag, index) => {
    const above = result[index - 1];
    if (
      !above ||
      (above.role !== 'other' && above.role !== 'closing') ||
      !['field', 'class', 'alias', 'enum'].includes(tag.word ?? '')
    )
      return;
    const last = above.encloses ? above.last : ownEnd(rows, above);
    const lead = rows.findIndex((row, at) => at > last && !isBlank(row));
    if (lead >= tag.first) return;
    const own = new Passage(rows.slice(above.first, last + 1)).field(0);
    const items = above.items?.map((item) => ({ ...item, description: clipped(item.description, own?.end ?? 0) }));
    result[index - 1] = { ...above, last, ownLast: last, ...(items && { items }) };
    result[index] = { ...tag, lead };
  });
  return result;
}

function clipped(field: Item['description'], end: number): Item['description'] {
  return field && field.start < end ? { ...field, end: Math.min(field.end, end) } : undefined;
}
