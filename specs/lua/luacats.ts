import type { BuiltInSpec, Convention } from '../../src/kit';
import { fieldsBy, spacedType, tagReader, WORD } from '../common/tag-reader';
import { separatorFor, tagLine } from '../common/tag-writer';
import { luadocConvention, luaPlaceholder } from './luadoc';

const TYPE = String.raw`(?<type>${spacedType('[^\\s#@]')})?(?<separator>[ \t]*(?:#|@|--?(?=\s)))?`;
const parameter = fieldsBy(String.raw`\s*(?<name>\.\.\.|[${WORD}.]+)?\??[ \t]*${TYPE}`);
const result = fieldsBy(String.raw`\s*${TYPE}(?:[ \t]+[${WORD}]+[ \t]*#)?`);

const convention: Convention = {
  ...luadocConvention,
  margin: '---',
  read: tagReader({
    keyword: /^@(\w+)/,
    words: { param: 'param vararg', returns: 'return', closing: 'overload see nodiscard usage' },
    fields: (passage, from, role, word) => (role === 'param' && word !== 'vararg' ? parameter : result)(passage, from),
    complete: /^\s*@(?:type|inheritdoc|override)\b/im,
  }),
  // LuaCATS requires a type, and reads the word after a result's type as its name unless `#` comes first.
  write(role, fact, look) {
    const separator = role === 'param' ? separatorFor(role, look) : '#';
    return [
      tagLine(
        role,
        {
          keyword: role === 'param' ? '@param' : '@return',
          name: fact.name,
          type: 'any',
          separator,
          description: luaPlaceholder(role, fact),
        },
        look,
        true,
      ),
    ];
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
