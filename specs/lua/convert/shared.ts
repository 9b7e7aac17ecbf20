/** What the two Lua converters share. */
import { type ContentPart, type Converter, isLicence, type Setting, Unconvertible } from '../../../src/kit';
import { findComments } from '../../common/convert/tags';

const TAG_WORDS = 't?param|t?return|vararg|class|type|name|opt|optchain|default';
const TYPE_WORDS = 'any|nil|int|integer|bool|boolean|fun|func|function|tab|table|array';
export const KEYWORDS = new RegExp(`^(?:${TAG_WORDS}|${TYPE_WORDS})$`);

/** A header that declares a class is its doc, even if it has a `@copyright` too. */
export const find: Converter['find'] = (source, convention) =>
  findComments(source, convention, (comment) => isLicence(comment) && !comment.includes('@classmod'));

/** Tags that only LDoc has. They settle the convention of a comment, whatever its margin. */
const LDOC_ONLY = /^@(?:(?:tparam|treturn|string|number|int|bool|func|tab|array|thread)\b|param\[)/;

/** Both conventions have `@param`, so the margin tells them apart: the language server reads only `---` lines. */
export function isAnnotated({ comment: { rows } }: Setting): boolean {
  const tagged = rows.filter(({ text }) => /^\s*@\w/.test(text));
  return (
    tagged.some(({ prefix }) => prefix.trim() === '---') && !tagged.some(({ text }) => LDOC_ONLY.test(text.trim()))
  );
}

/** Whether a comment describes parameters or results. */
export function hasSignatureTags({ comment, convention }: Setting): boolean {
  const { tags } = convention.read(comment.rows);
  return tags.some(({ role, loose }) => (role === 'param' && !loose) || role === 'returns');
}

/** `luacheck: ignore`, `stylua: ignore`, `@diagnostic disable`: with another margin, their tools would miss them. */
const DIRECTIVE = /^\s*(?:(?:luacheck|stylua|selene|luacov):|@diagnostic\b)/;

/** Refuses a comment that holds a directive, or a tag that the target lacks or gives another meaning. */
export function refuseForeign(
  parts: readonly ContentPart[],
  isForeign: (word: string) => boolean,
  target: string,
): void {
  for (const part of parts) {
    if (part.text.some((line) => DIRECTIVE.test(line)) || (part.kind === 'titled' && part.title === 'diagnostic'))
      throw new Unconvertible('it holds a directive for another tool');
    if (part.kind === 'titled' && isForeign(part.title))
      throw new Unconvertible(`${target} has no form for this @${part.title}`);
  }
}
