import { build, type BuiltInSpec, type Convention, type Field, Passage, type Row, type Tag } from '../../src/kit';
import { fieldsBy, tagReader } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { isTyped, sibling } from '../common/tag-writer';
import {
  attributes,
  DOCSTRING,
  escapeRest,
  fitted,
  NOT_OURS,
  PLAIN_VALUE,
  pythonType,
  sentence,
  withDefaults,
} from './docstring';

const HANGING = '    ';
const KEYWORDS = { generic: '', param: ':param', returns: ':returns', yields: ':yields', throws: ':raises' };
const TYPE_KEYWORDS = { generic: '', param: ':type', returns: ':rtype', yields: ':ytype', throws: '' };

const ONE_NAME = String.raw`(?:\\*\*){0,2}[\p{ID_Continue}.][\p{ID_Continue}.-]*`;
const NAME = `(?<name>${ONE_NAME})`;
/** `:param echo=False:` */
const VALUE = `(?:=${PLAIN_VALUE})?`;
/** `:param int width, height:` */
const NAMES = `(?<name>${ONE_NAME}(?:, ?${ONE_NAME}(?=[,:]))*)`;
const named = fieldsBy(String.raw`\s+(?:(?<type>[^:\n]*[^:\s,]) +)?${NAMES}${VALUE} *(?::|(?=\s))`);
const bareName = fieldsBy(String.raw`\s+${NAME}`);
/**
 * `:param a.B |`, and on the next line `c.D name: Text`. Before its last word, the first line is a type and no name.
 */
const WRAPPED = /^ +(?=\S*[.|[]|\S+ +(?:\||or ))[^\s:]+(?: +(?:\||or)(?: +[^\s:]+)?)* *\n[^\n:]*\w:(?=\s|$)/;
const wrapped = fieldsBy(String.raw`\s+(?<type>[^:]*[^:\s])\s+${NAME}:`);
/** `:param pika.Connection: Text` has a type, and has forgotten the name. */
const ONLY_TYPE = /^ +(?:\w+\.)+[A-Z]\w* *:/;
const onlyType = fieldsBy(String.raw`\s+(?<type>[\w.]+) *:`);
const typeOfName = fieldsBy(String.raw`\s+${NAME}${VALUE} *:\s*(?<type>[^]*?)(?:, *optional)?$`);
const typeAlone = fieldsBy(String.raw`:?\s*(?<type>[^]*)`);
const described = fieldsBy(String.raw`[^:\n]*:|`);

function parameterFields(afterKeyword: string): typeof named {
  if (WRAPPED.test(afterKeyword)) return wrapped;
  if (ONLY_TYPE.test(afterKeyword)) return onlyType;
  return /^[^\n]*:/.test(afterKeyword) ? named : bareName;
}

const readTags = tagReader({
  keyword: /^:(\w+)(?=\s|:(?!`))/,
  words: {
    param: 'param parameter arg argument key keyword kwarg type',
    returns: 'returns return rtype',
    yields: 'yields yield ytype',
    throws: 'raises raise except exception',
  },
  fields(passage, from, role, word) {
    if (word === 'type') return { ...typeOfName(passage, from), companion: true };
    if (word.endsWith('type')) return { ...typeAlone(passage, from), companion: true };
    if (role !== 'param') return described(passage, from);
    return { ...parameterFields(passage.text.slice(from))(passage, from), loose: word.startsWith('k') };
  },
  declares(passage, from, word) {
    if (word === 'vartype') return typeOfName(passage, from);
    return ['ivar', 'cvar', 'var'].includes(word) ? named(passage, from) : undefined;
  },
  complete: NOT_OURS,
  // No field takes in a paragraph that is not indented, such as a heading between two groups of parameters.
  runsOn: /(?!)/,
});

/** In reStructuredText, a paragraph that is not indented ends a field, and so the list. */
function endAtProse(rows: readonly Row[], tag: Tag): Tag {
  const last = tag.ownLast ?? tag.last;
  const end = new Passage(rows.slice(tag.first, last + 1)).field(0)?.end ?? 0;
  const clip = (field: Field | undefined): Field | undefined => {
    if (!field || field.end <= end) return field;
    return field.start < end ? { ...field, end, text: field.text.split('\n\n')[0] ?? '' } : undefined;
  };
  return { ...tag, last, type: clip(tag.type), description: clip(tag.description) };
}

/** `:type size:` may belong to `:ivar size:`, and then says nothing of a parameter. */
function withVariableTypes(tags: readonly Tag[]): readonly Tag[] {
  const variables = tags.flatMap(({ items = [] }) => items).map(({ names }) => names[0]?.text);
  if (variables.length === 0) return tags;
  return tags.map((tag) =>
    tag.word === 'type' && variables.includes(tag.names[0]?.text) ? { ...tag, loose: true } : tag,
  );
}

const convention: Convention = {
  ...DOCSTRING,
  escape: escapeRest,
  needsBlankLine: true,
  hanging: { param: HANGING, returns: HANGING, yields: HANGING, throws: HANGING },
  spell: ({ name }) => name,
  // Sphinx takes any text for a name, as in `:param size=(1, 2):`.
  syntax: tagSyntax({ common: 'returns rtype raises yields' }, { needsNoName: /^:\w+ +[^:\s]/ }),
  read: withDefaults((rows) => {
    const reading = readTags(rows);
    return { ...reading, tags: withVariableTypes(reading.tags).map((tag) => endAtProse(rows, tag)) };
  }),
  write(role, fact, look) {
    const like = sibling(role, look);
    const typed = role !== 'throws' && isTyped(look);
    const inline = typed && role === 'param' && like?.type !== undefined;
    const name = fact.name && ` ${fact.name}`;
    const head = build(like?.keyword ?? KEYWORDS[role], inline && build(' ', pythonType(fact)), name, ':');
    const lines = fitted(head, sentence(role, fact), HANGING, look);
    return typed && !inline ? [...lines, build(TYPE_KEYWORDS[role], name, ': ', pythonType(fact))] : lines;
  },
};

export const sphinx: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence: /(?:^|""")[ \t]*:(?:param|type|returns?|rtype|raises?|ivar)\b/gm,
  empty_line_after_description: true,
  processors: {
    attributes: attributes([], (fact, text, look) => [
      ...fitted(build(`:ivar ${fact.name}:`), text, HANGING, look),
      ...(isTyped(look) ? [build(`:vartype ${fact.name}: `, pythonType(fact))] : []),
    ]),
    __default: { build: (_, { name }) => `:${name}:` },
  },
};
