import {
  blockFrame,
  type BuiltInSpec,
  type Convention,
  type Fact,
  placeholder,
  subjectOf,
  typeText,
} from '../../src/kit';
import { escapeBlock } from '../common/block-spec';
import { printing } from '../common/printing';
import { having } from '../common/processors';
import { fieldsBy, inlineTags, spacedType, tagReader } from '../common/tag-reader';
import { isTyped, separatorFor, tagLine } from '../common/tag-writer';

const TYPE = `(?<type>${spacedType(String.raw`\$this\b|[^\s$&.]|[&.](?![$.])`)})`;
const parameter = fieldsBy(
  String.raw`\s*${TYPE}?\s*&?(?<name>(?:\.\.\.)?\$\p{ID_Continue}+(?:,?\.\.\.)?)?(?<separator>\s+-(?=\s))?`,
);
const typed = fieldsBy(String.raw`\s*${TYPE}?`);
const NATIVE = /^\??(?:(?:int|integer|float|double|string|bool|boolean|array|null)\|?)+$/i;

function phpType({ type, inferredType }: Fact): string {
  return escapeBlock(type?.replace(/\s+/g, '') ?? inferredType ?? 'mixed');
}

const convention: Convention = {
  frames: [blockFrame(/^\/\*\*(?![*/])/)],
  margin: ' * ',
  slots: { param: 'param', returns: 'returns', throws: 'throws' },
  inlineTag: inlineTags(/(?<=\s)@(?:param|return|throws)\s/g),
  spell: ({ rest = '', name }) => rest + name,
  // A written type often narrows the declared one, so only a clash of native types is a fault.
  spellType: (fact, written) =>
    NATIVE.test(written) && !/mixed|iterable|callable/.test(fact.type ?? '') && !(fact.rest && /array/.test(written))
      ? phpType(fact)
      : undefined,
  read: tagReader({
    keyword: /^@([\w\\-]+)/,
    words: { param: 'param', returns: 'return returns', throws: 'throws', closing: 'example' },
    fields: (passage, from, role) => (role === 'param' ? parameter : typed)(passage, from),
    complete: /@inheritdoc\b/i,
  }),
  write(role, fact, look) {
    const cells = {
      keyword: role === 'returns' ? '@return' : `@${role}`,
      type: role === 'throws' ? fact.name : role === 'returns' || isTyped(look) ? phpType(fact) : undefined,
      name: role === 'param' ? (fact.rest ?? '') + fact.name : undefined,
      separator: separatorFor(role, look),
      description: placeholder(role, fact),
    };
    return [tagLine(role, cells, look)];
  },
};

const printed = printing(
  convention,
  {
    var: {
      when: (ctx) => having('property')(ctx) && ctx.config.include_types,
      build(ctx) {
        const { entry } = subjectOf(ctx);
        const value = entry?.properties.get('initial_value');
        return ` * @var ${phpType({ name: '', type: typeText(entry?.properties.get('type')), inferredType: value && entry?.source.language.signatures.literalType?.(value.syntax) })}`;
      },
    },
  },
  { framed: true },
);

export const phpdoc: BuiltInSpec = {
  extends: 'block_tags',
  ...printed,
  include_types: true,
  slots: { ...printed.slots, member: { var: true } },
};
