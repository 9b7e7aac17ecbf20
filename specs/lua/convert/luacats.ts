import { type ContentPart, type Converter, type Entry, type Item, type Setting, Unconvertible } from '../../../src/kit';
import { oneNameEach, withDefaultInText } from '../../common/convert/lines';
import { readTags, type TagText, writeTags } from '../../common/convert/tags';
import { parts as partsOfNode } from '../../common/nodes';
import { checkClassPlace, classOf, declaresClass } from './classes';
import { find, hasSignatureTags, isAnnotated, KEYWORDS, refuseForeign } from './shared';

/** LDoc's tags that the language server reads with another meaning. It shows all others, such as `@usage`, as text. */
const CLASHING = /^(?:alias|class|field|module|type|version)$/;
/** A description that starts so would be read as more of the type, or lose its first character. */
const NEEDS_SEPARATOR = /^[^\p{L}\p{N}`]/u;

function partOf({ tag, word, head, item, titled }: TagText): ContentPart {
  if (word === 'class') return classOf(titled()) ?? titled();
  if (tag.role !== 'param' && tag.role !== 'returns') return titled();
  const found = item(tag.role);
  if (found.type?.endsWith(',') || found.text.some((line) => line.startsWith('|')))
    throw new Unconvertible(`the type in "${head.trim()}" goes on after its first word`);
  const read = { ...found, type: found.type === 'any' ? undefined : found.type };
  if (tag.role === 'param')
    return { ...read, names: word === 'vararg' ? ['...'] : read.names, optional: /^@param\s+[^\s?]+\?/.test(head) };
  // `@return any ... # The values`
  const [first = '', ...rest] = read.text;
  const [dots] = (!head.includes('#') && /^\.\.\.(?: *#)? */.exec(first)) || [];
  if (dots) return { ...read, names: ['...'], text: [first.slice(dots.length), ...rest] };
  // `@return integer count # The number`
  const afterType = head.slice(head.indexOf(found.type ?? '', tag.keyword.length) + (found.type?.length ?? 0));
  return { ...read, names: afterType.match(/\w+/g) ?? [] };
}

function fitItem(item: Item, setting: Setting): Item {
  if (item.role === 'class') {
    checkClassPlace(item, setting);
    return item;
  }
  const [name] = item.names;
  if (item.role === 'param' && name === undefined) throw new Unconvertible('a parameter has no name');
  if (name !== '...' && name?.includes('.')) throw new Unconvertible(`LuaCATS has no form for the member "${name}"`);
  if (!setting.entry?.callable) throw new Unconvertible('LuaCATS needs a function below @param and @return');
  return withDefaultInText({ ...item, type: item.type === 'any' ? undefined : item.type });
}

/**
 * LDoc lets a comment name the arguments in `...`, and with `@function` describe another signature than the one below.
 * Such a name is not stale, but LuaCATS can only name a parameter of the function below.
 */
function checkNames(parts: readonly ContentPart[], { signature }: Entry): void {
  const declared = signature.parameters.map(({ name }) => name);
  const hasOwnSignature = parts.some((part) => part.kind === 'titled' && part.title === 'function');
  if (!hasOwnSignature && !declared.includes('...')) return;
  const other = parts
    .flatMap((part) => (part.kind === 'item' && part.role === 'param' ? part.names : []))
    .find((name) => !declared.includes(name) && !signature.tolerates?.(name));
  if (other !== undefined)
    throw new Unconvertible(`LuaCATS has no form for "${other}", which the function below does not name`);
}

/** The standard functions that return several values, also as `table.unpack`, `text:gsub` or a local `_unpack`. */
const RETURNS_SEVERAL = /(?:^_?|[.:])(?:unpack|select|x?pcall|gsub|find|byte|next|i?pairs|load(?:file)?|resume)$/;

/** Whether a function may return more values than some number. */
function returnsMoreThan(count: number, { signature, properties }: Entry): boolean {
  if (signature.returns.length > count) return true;
  return properties.list('returns').some((statement) => {
    const values = partsOfNode(statement.get('definition')?.syntax);
    const last = values.at(-1);
    const callee = last?.type === 'function_call' ? last.childForFieldName('name')?.text : undefined;
    return values.length === count && (last?.type === 'vararg_expression' || RETURNS_SEVERAL.test(callee ?? ''));
  });
}

/**
 * In LDoc, one `@return` without a type may describe several values. The language server counts them, so where the
 * function returns more than are listed, the last becomes `@return any ...`.
 */
function withOpenResult(parts: readonly ContentPart[], { entry }: Setting): ContentPart[] {
  const results = parts.filter((part): part is Item => part.kind === 'item' && part.role === 'returns');
  const last = results.at(-1);
  const isOpen = last?.type === undefined && !!entry && returnsMoreThan(results.length, entry);
  return parts.map((part) => (isOpen && part === last ? { ...last, names: ['...'] } : part));
}

/** LuaCATS requires a type, and reads the word after a result's type as its name unless `#` comes first. */
function headOf({ role, names: [name], type = 'any', optional, text: [first = ''] }: Item): (string | false)[] {
  if (role === 'class') return ['@class', name ?? false];
  if (role === 'returns') return ['@return', type, name ?? false, first !== '' && '#'];
  return ['@param', `${name ?? ''}${optional ? '?' : ''}`, type, NEEDS_SEPARATOR.test(first) && '#'];
}

export const luacats: Converter = {
  from: ['luadoc'],
  keywords: KEYWORDS,
  // A class with fields is a table's type, which LDoc's `@type`, a section of methods, is not.
  follows: (setting) =>
    isAnnotated(setting) &&
    (hasSignatureTags(setting) || (declaresClass(setting, ['@class']) && !setting.written.includes('@field'))),
  find,
  read: (lines, { convention }) => readTags(lines, convention, partOf),
  fit(parts, setting) {
    refuseForeign(parts, (word) => CLASHING.test(word), 'LuaCATS');
    const fitted = parts.flatMap(oneNameEach).map((part) => (part.kind === 'item' ? fitItem(part, setting) : part));
    if (setting.entry) checkNames(fitted, setting.entry);
    return withOpenResult(fitted, setting);
  },
  write: (parts) => writeTags(parts, headOf),
  enclose: (lines) =>
    lines
      .slice(lines.findIndex(Boolean))
      .map((line) => (line.startsWith('@') ? `---${line}` : `--- ${line}`.trimEnd())),
};
