import { type BuiltInSpec, type Convention, lineFrame, placeholder } from '../../src/kit';
import { printing } from '../common/printing';
import { fieldsBy, nested, tagReader } from '../common/tag-reader';
import { isTyped, sibling, tagLine } from '../common/tag-writer';

const TYPE = String.raw`\[(?<type>(?:[^\[\]]|${nested('\\[', '\\]')})*)\]`;
const NAME = String.raw`(?<name>[*&]*\p{ID_Continue}+)?:?`;
const typeFirst = fieldsBy(String.raw`\s*${TYPE}\s*${NAME}`);
const nameFirst = fieldsBy(String.raw`\s*${NAME}(?:\s*${TYPE})?`);
const typed = fieldsBy(String.raw`\s*(?:${TYPE})?`);
const KEYWORDS = { generic: '', param: '@param', returns: '@return', yields: '@yield', throws: '@raise' };

const convention: Convention = {
  frames: [lineFrame(/^#+/)],
  margin: '# ',
  hanging: { param: '  ', returns: '  ', yields: '  ', throws: '  ' },
  slots: { param: 'param', returns: 'returns', yields: 'yields', throws: 'throws' },
  standalone: /^#\s*@!(?:end)?group\b.*$/,
  opaque: /^=begin\b/,
  read: tagReader({
    keyword: /^@(!?\w+)/,
    words: {
      param: 'param option',
      returns: 'return',
      throws: 'raise',
      closing: 'yield yieldparam yieldreturn see since',
    },
    fields(passage, from, role, word) {
      if (role !== 'param') return typed(passage, from);
      return {
        ...(/^\s*\[/.test(passage.text.slice(from)) ? typeFirst : nameFirst)(passage, from),
        companion: word === 'option',
      };
    },
    complete: /^\s*(?:@overload\b|@!(?:macro|method|attribute)\b|@macro\b|\(see |@param \(see |:nodoc:)/m,
  }),
  write(role, fact, look) {
    const like = sibling(role, look);
    const type = role === 'throws' ? fact.name : role !== 'yields' && isTyped(look) && (fact.inferredType ?? 'Object');
    const cells = {
      keyword: KEYWORDS[role],
      type: type ? `[${type}]` : undefined,
      name: role === 'param' ? fact.name : undefined,
      description: placeholder(role, fact),
    };
    return [tagLine(role, cells, look, (like?.names[0]?.start ?? 0) < (like?.type?.start ?? Infinity))];
  },
};

export const yard: BuiltInSpec = {
  extends: 'line_comments',
  ...printing(convention),
  include_types: true,
  empty_line_after_description: true,
};
