import {
  blockFrame,
  build,
  type BuiltInSpec,
  type Convention,
  defaultFacts,
  type Fact,
  type Look,
  type Passage,
  placeholder,
  type ProcessorTable,
  type Role,
  stop,
  subjectOf,
  typeText,
} from '../../src/kit';
import { escapeBlock } from '../common/block-spec';
import { printing } from '../common/printing';
import { having } from '../common/processors';
import { escaping, partDelimiters, quoteTags } from '../common/prose';
import { type Fields, fieldsBy, inlineTags, spacedType, tagReader } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { type Cells, isTyped, separatorFor, tagLine } from '../common/tag-writer';
import { mayLack, mayLackByHabit } from './partial-lists';

const GUESS = 'mixed';
const KEYWORDS = { generic: '', param: '@param', returns: '@return', yields: '', throws: '@throws' };

/** `array<int, string>`, `callable(int): void`, `$this` */
const TYPE = `(?<type>${spacedType(String.raw`\$this\b|[^\s$&.]|[&.](?![$.])`)})`;
/** `int &...$sizes -` */
const parameterParts = fieldsBy(
  String.raw`\s*${TYPE}?\s*&?(?<name>(?:\.\.\.)?\$\p{ID_Continue}+(?:,?\.\.\.)?)?(?<separator>\s+-(?=\s))?`,
);

/** The comma of `$sizes,...` does not separate two names. */
function parameter(passage: Passage, from: number): Fields {
  const fields = parameterParts(passage, from);
  const [name, dots] = fields.names;
  return name && dots ? { ...fields, names: [{ ...name, end: dots.end, text: `${name.text},...` }] } : fields;
}

const typed = fieldsBy(String.raw`\s*${TYPE}?`);
/** `?int`, `string|array|null` */
const NATIVE = /^\??(?:(?:int|integer|float|double|string|bool|boolean|array|null)\|?)+$/i;
/** `psalm-` in `@psalm-return` */
const ANALYSER = /^(?:psalm|phpstan|phan)-/;

/** A tag's word, and the analysers' own forms of it. */
const withAnalysers = (word: string): string => `${word} psalm-${word} phpstan-${word} phan-${word}`;

function phpType({ type, inferredType }: Pick<Fact, 'type' | 'inferredType'>): string {
  return escapeBlock(type?.replace(/\s+/g, '') ?? inferredType ?? GUESS);
}

/** A written type often narrows the declared one, so only a clash of native types is a fault. */
function spellType(fact: Fact, written: string, name = ''): string | undefined {
  // `int[] $ids` is an old way to document `int ...$ids`, but `int[] ...$ids` says that each argument is a list.
  if (name.startsWith('...') && NATIVE.test(written.replace(/\[\]$/, '')) && NATIVE.test(fact.type ?? ''))
    return phpType(fact);
  const isWide = /mixed|iterable|callable/.test(fact.type ?? '') || (!!fact.rest && written.includes('array'));
  return NATIVE.test(written) && !isWide ? phpType(fact) : undefined;
}

function typeCell(role: Role, fact: Fact, look: Look): Pick<Cells, 'type' | 'guess'> {
  if (role === 'throws') return { type: fact.name };
  if (role !== 'returns' && !isTyped(look)) return {};
  return { type: phpType(fact), guess: (fact.type ?? fact.inferredType) === undefined ? GUESS : undefined };
}

const convention: Convention = {
  frames: [blockFrame(/^\/\*\*(?![*/])/)],
  margin: ' * ',
  slots: { param: 'param', returns: 'returns', throws: 'throws' },
  inlineTag: inlineTags(/(?<=\s)@(?:param|return|throws)\s/g),
  spell: ({ rest = '', name }) => rest + name,
  unadoptable: /(?:^|[\s{])@\w/,
  escape: (text) => partDelimiters(escaping(quoteTags)(text)),
  habits: { noValue: /^void$/ },
  spellType,
  mayLack,
  mayLackByHabit,
  syntax: tagSyntax(
    { common: 'throws template internal property', others: 'inheritdoc inheritDoc', inline: 'link see' },
    { hasCodeSpans: true, examples: /^@example/ },
  ),
  read: tagReader({
    keyword: /^@([\w\\-]+)/,
    words: {
      param: withAnalysers('param'),
      returns: `returns ${withAnalysers('return')}`,
      throws: 'throws',
      closing: 'example',
    },
    fields: (passage, from, role, word) => ({
      ...(role === 'param' ? parameter : typed)(passage, from),
      companion: ANALYSER.test(word),
    }),
    complete: /@inheritdoc\b/i,
  }),
  write(role, fact, look) {
    const cells = {
      keyword: KEYWORDS[role],
      ...typeCell(role, fact, look),
      name: role === 'param' ? (fact.rest ?? '') + fact.name : undefined,
      separator: separatorFor(role, look),
      description: placeholder(role, fact),
    };
    return [tagLine(role, cells, look)];
  },
};

const propertyType: ProcessorTable = {
  when: (ctx) => having('property')(ctx) && ctx.config.include_types,
  build(ctx) {
    const { properties, source } = subjectOf(ctx).entry ?? {};
    const type = typeText(properties?.get('type'));
    const { inferredType } = source ? defaultFacts(source, properties?.get('initial_value')) : {};
    return build(' * @var ', (type ?? inferredType) ? phpType({ type, inferredType }) : stop(GUESS));
  },
};

const printed = printing(convention, { var: propertyType }, { framed: true });

export const phpdoc: BuiltInSpec = {
  extends: 'block_tags',
  ...printed,
  include_types: true,
  slots: { ...printed.slots, member: { var: true } },
};
