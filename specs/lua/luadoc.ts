import {
  blockFrame,
  build,
  type BuiltInSpec,
  type Convention,
  type Fact,
  lineFrame,
  placeholder,
  type Role,
  stop,
  subjectOf,
  wording,
} from '../../src/kit';
import { byKind, on, template } from '../common/kinds';
import { description, tagProcessors } from '../common/processors';
import { fieldsBy, tagReader, WORD } from '../common/tag-reader';
import { sibling, tagLine } from '../common/tag-writer';

export function luaPlaceholder(role: Role, fact: Fact): string {
  return role === 'param' && fact.name !== '...' ? wording('terseParam', fact.name) : placeholder(role, fact);
}

const NAME = String.raw`(?<name>\.\.\.|[${WORD}.]+(?<!\.)(?:,[${WORD}.]+)*)?(?<separator>\s*[:-](?=\s))?`;
const TYPE = String.raw`(?<type>(?:\{[^}]*\}|\([^)]*\)|\S)+)`;
const [byName, byTypeAndName, byType, byNothing] = [
  fieldsBy(String.raw`\s*${NAME}`),
  fieldsBy(String.raw`\s*${TYPE}\s*${NAME}`),
  fieldsBy(String.raw`\s*${TYPE}`),
  fieldsBy(''),
];

export const luadocConvention: Convention = {
  frames: [
    blockFrame(/^--\[=*\[--+/, /(?:--)?\]=*\](?:--)?$/, ''),
    lineFrame(/^--(?!\[=*\[)-*/, { starts: /^---|^--\s*@(?:t?param|t?return)\b/, ruler: /^-{5,}$/ }),
  ],
  margin: '-- ',
  slots: { param: 'param', returns: 'returns' },
  standalone: /^(?![^]*@(?:t?param|t?return)\b)[^]*@(?:alias|section|meta|script|classmod|submodule)\b/,
  read: tagReader({
    keyword: /^@(\w+)(?:\[[^\]]*\])?/,
    words: {
      param: 'param tparam string number int bool boolean func tab thread array',
      returns: 'return treturn',
      throws: 'raise error',
      closing: 'usage see',
    },
    fields: (passage, from, role, word) =>
      (role === 'param' ? (word === 'tparam' ? byTypeAndName : byName) : word === 'treturn' ? byType : byNothing)(
        passage,
        from,
      ),
    complete: /^\s*@(?:type|inheritdoc|override)\b/im,
  }),
  write(role, fact, look) {
    const neighbour = sibling(role, look) ?? look.like;
    const typed =
      look.typed ?? (neighbour ? /^@t(?:param|return)/.test(neighbour.keyword) : look.options.include_types);
    const keyword = `@${typed ? 't' : ''}${role === 'param' ? 'param' : 'return'}`;
    return [
      tagLine(
        role,
        { keyword, type: typed ? 'any' : undefined, name: fact.name, description: luaPlaceholder(role, fact) },
        look,
      ),
    ];
  },
};

export const luadoc: BuiltInSpec = {
  extends: 'line_comments',
  convention: luadocConvention,
  evidence: /^\s*--(?:[ \t]+@(?:param|return)\b|-?[ \t]*@(?:tparam|treturn|string|int|number|tab|func|bool)\b)/gm,
  markers: ['config.ld'],
  include_types: false,
  templates: {
    ...byKind(template('description %rest% param returns %content%'), template('description %rest% %content%')),
    module: template('description module %rest%'),
  },
  slots: { ...byKind(on('param', 'returns'), {}), module: on('module') },
  processors: {
    ...tagProcessors(luadocConvention),
    description: description(() => build('--- ', stop(wording('terseSummary')))),
    module: { build: (ctx) => build('-- @module ', stop(subjectOf(ctx).signature.name)) },
  },
};
