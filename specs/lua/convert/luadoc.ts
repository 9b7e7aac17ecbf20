import { type ContentPart, type Converter, type Item, type Setting, Unconvertible } from '../../../src/kit';
import { readTags, type TagText, writeTags } from '../../common/convert/tags';
import type { Alias, LdocConvention } from '../ldoc-config';
import { classOf, classOfModule, declaresClass, isClass, isClassModule } from './classes';
import { find, hasSignatureTags, isAnnotated, KEYWORDS, refuseForeign } from './shared';
import { fromLdoc, toLdoc } from './types';

/** `[opt]`, `[optchain]`, `[opt=1]`, `[type=string]` */
const MODIFIER = /^(?:(?<opt>opt|optchain)(?:=(?<value>.+))?|type=(?<type>[^,]+))$/;
/** The annotations of LuaCATS that LDoc does not know, or knows with another meaning. */
const ANNOTATION = /^(?:alias|as|async|cast|class|enum|field|generic|meta|module|nodiscard|operator|overload|type)$/;

const aliasOf = (word: string, { aliases }: LdocConvention): Alias | undefined => aliases?.get(word);

function partOf({ tag, word, item, titled }: TagText, { entry, convention }: Setting): ContentPart {
  const { role, loose, keyword, names } = tag;
  if (word === 'type') return classOf(titled()) ?? titled();
  // An unknown tag such as `@array2d rows` is a type's alias only if it names a parameter.
  const isParameter = !loose || !!entry?.signature.parameters.some(({ name }) => name === names[0]?.text);
  if (!((role === 'param' && isParameter) || role === 'returns')) return titled();
  const [, modifier] = /\[(.*)\]$/.exec(keyword) ?? [];
  const groups = modifier === undefined ? {} : MODIFIER.exec(modifier)?.groups;
  if (!groups) throw new Unconvertible(`the modifier of ${keyword} has no other form`);
  const read = item(role);
  const alias = aliasOf(word, convention);
  const isTypeName = !alias && role === 'param' && !/^t?param$/.test(word);
  const type = read.type ?? groups.type ?? (isTypeName ? word : alias?.type);
  // `@treturn ... the values`
  if (type === '...' && role === 'returns') return { ...read, type: undefined, names: ['...'] };
  return { ...read, type: type && fromLdoc(type), optional: !!groups.opt || alias?.isOptional, value: groups.value };
}

function read(lines: readonly string[], setting: Setting): ContentPart[] {
  return withFunctionTag(readTags(lines, setting.convention, (tag) => partOf(tag, setting))).flatMap((part) =>
    part.kind === 'titled' && isClassModule(part) ? [part, ...classOfModule(part, setting)] : part,
  );
}

/** `@class function` with `@name cut` is the older spelling of `@function cut`. */
function withFunctionTag(parts: ContentPart[]): ContentPart[] {
  const kind = parts.find(
    (part) => part.kind === 'titled' && part.title === 'class' && part.text.join() === 'function',
  );
  const name = parts.find((part) => part.kind === 'titled' && part.title === 'name');
  if (!kind || name?.kind !== 'titled') return parts;
  return parts.filter((part) => part !== kind).map((part) => (part === name ? { ...name, title: 'function' } : part));
}

function headOf({ role, names, type, optional }: Item): (string | undefined)[] {
  if (role === 'class') return ['@type', ...names];
  const keyword = `@${type ? 't' : ''}${role === 'param' ? 'param' : 'return'}${optional ? '[opt]' : ''}`;
  return [keyword, type && toLdoc(type), names.join(',')];
}

function withNameInText(result: Item): Item {
  const [first, ...rest] = result.text;
  const lead = [...result.names, first].filter(Boolean).join(' ');
  return result.names.length === 0 ? result : { ...result, names: [], text: [lead, ...rest] };
}

export const luadoc: Converter = {
  from: ['luacats'],
  keywords: KEYWORDS,
  keywordsIn: ({ comment, convention }) =>
    convention.read(comment.rows).tags.flatMap(({ word = '' }) => {
      const alias = aliasOf(word, convention);
      return alias ? [word, alias.type ?? ''] : [];
    }),
  follows: (setting) =>
    !isAnnotated(setting) && (hasSignatureTags(setting) || declaresClass(setting, ['@type', '@classmod'])),
  find,
  read,
  fit(parts) {
    refuseForeign(parts, (word) => ANNOTATION.test(word), 'LDoc');
    // LDoc's results have no names, so that of `@return integer count` becomes the start of the text.
    return parts.map((part) => (part.kind === 'item' && part.role === 'returns' ? withNameInText(part) : part));
  },
  // `@classmod` declares its class by itself.
  write: (parts) => writeTags(parts.some(isClassModule) ? parts.filter((part) => !isClass(part)) : parts, headOf),
  enclose(lines) {
    // LDoc needs three dashes on the first line, and a tag there would look like an annotation.
    const all = lines[0]?.startsWith('@') ? ['', ...lines] : lines;
    return all.map((line, index) => `${index === 0 ? '---' : '--'} ${line}`.trimEnd());
  },
};
