import { type BuiltInSpec, type Convention, Passage, type Reading, type Row, type Tag } from '../../src/kit';
import { fieldsBy, spacedType, tagReader, WORD } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { separatorFor, tagLine } from '../common/tag-writer';
import { firstWord, HELP_BLOCKS, NAMING_TAGS } from './help-tags';
import { declaredField, declaredType, NO_FINAL_COLON, resultsIn, withLeads } from './luacats-types';
import { luadocConvention, luaPlaceholder } from './luadoc';
import { repeatedFields } from './repeated-fields';

const TYPE_TEXT = spacedType(String.raw`${NO_FINAL_COLON}[^\s#@]`);
const TYPE = String.raw`(?:(?<type>${TYPE_TEXT}):?)?(?<separator>[ \t]*(?:#|@|--?(?=\s)))?`;
const parameter = fieldsBy(String.raw`\s*(?<name>\.\.\.|[${WORD}.]+)?\??[ \t]*${TYPE}`);
const result = fieldsBy(String.raw`\s*${TYPE}(?:[ \t]+[${WORD}]+[ \t]*#)?`);

const readTags = tagReader({
  keyword: /^@(\w+)/,
  words: { param: 'param vararg', returns: 'return', closing: 'overload see nodiscard usage' },
  fields(passage, from, role, word) {
    if (role === 'returns') return { ...result(passage, from), items: resultsIn(passage, from) };
    if (word !== 'vararg') return parameter(passage, from);
    const fields = result(passage, from);
    return { ...fields, items: [{ ...fields, names: [{ text: '...', start: from, end: from }] }] };
  },
  declares(passage, from, word) {
    if (word === 'type') return result(passage, from);
    if (word === 'field') return declaredField(passage, from);
    return NAMING_TAGS.has(word) ? firstWord(passage, from) : declaredType(passage, from, word);
  },
  ...HELP_BLOCKS,
  complete: /^\s*@(?:type|inheritdoc|override)\b/im,
});

/** After two dashes, `@field width the width` is LDoc's, and has no type. */
function asLdocField(rows: readonly Row[], tag: Tag): Tag {
  if (tag.word !== 'field' || rows[tag.first]?.prefix.includes('---')) return tag;
  const passage = new Passage(rows.slice(tag.first, tag.last + 1));
  return { ...tag, items: [firstWord(passage, passage.text.indexOf(tag.keyword) + tag.keyword.length)] };
}

/** Among annotations, one with a dash less, as in `--@param level integer`, is switched off. */
function read(rows: readonly Row[]): Reading {
  const plain = readTags(rows);
  const reading = {
    ...plain,
    tags: withLeads(
      rows,
      plain.tags.map((tag) => asLdocField(rows, tag)),
    ),
  };
  const isOn = ({ first }: Tag): boolean => !!rows[first]?.prefix.includes('---');
  if (!reading.tags.some(isOn)) return reading;
  return { ...reading, tags: reading.tags.map((tag) => (isOn(tag) ? tag : { ...tag, role: 'other', names: [] })) };
}

const convention: Convention = {
  ...luadocConvention,
  margin: '---',
  habits: { looseMargin: true, noValue: /^nil$/ },
  syntax: tagSyntax({ common: 'field class generic overload private' }, { needsNoName: /^@vararg/ }),
  repeatedFields,
  read,
  // LuaCATS requires a type, and reads the word after a result's type as its name unless `#` comes first.
  write(role, fact, look) {
    const cells = {
      keyword: role === 'param' ? '@param' : '@return',
      name: fact.name,
      type: 'any',
      guess: 'any',
      separator: role === 'param' ? separatorFor(role, look) : '#',
      description: luaPlaceholder(role, fact),
    };
    return [tagLine(role, cells, look, true)];
  },
};

export const luacats: BuiltInSpec = {
  extends: 'luadoc',
  convention,
  evidence: /^\s*---[ \t]?@(?:param|return|class|field|type|alias|generic|meta|enum|overload|vararg)\b/gm,
  hint: /(?<![\w.])vim\.\w/,
  markers: ['.luarc.json', '.luarc.jsonc', '.emmyrc.json'],
  include_types: true,
  // LuaCATS's @module imports a module; it does not name one.
  slots: { module: { module: false } },
};
