import { build, type BuiltInSpec, type Convention, Passage, type Row, type Tag } from '../../src/kit';
import { fieldsBy, tagReader } from '../common/tag-reader';
import { isTyped, sibling } from '../common/tag-writer';
import { DOCSTRING, FOREIGN_OR_INHERITED, pythonType, sentence } from './docstring';

const NAME = String.raw`(?<name>(?:\\*\*){0,2}[\p{ID_Continue}.]+)`;
const named = fieldsBy(String.raw`\s+(?:(?<type>[^:\n]*[^:\s]) +)?${NAME} *(?::|(?=\s))`);
const bareName = fieldsBy(String.raw`\s+${NAME}`);
const typeOfName = fieldsBy(String.raw`\s+${NAME} *:\s*(?<type>[^]*?)(?:, *optional)?$`);
const typeAlone = fieldsBy(String.raw`:?\s*(?<type>[^]*)`);
const described = fieldsBy(String.raw`[^:\n]*:|`);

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
    const hasColon = /^[^\n]*:/.test(passage.text.slice(from));
    return role === 'param'
      ? { ...(hasColon ? named : bareName)(passage, from), loose: word.startsWith('k') }
      : described(passage, from);
  },
  complete: FOREIGN_OR_INHERITED,
});

/** In reStructuredText, a paragraph that is not indented ends a field, and so the list. */
function endAtProse(rows: readonly Row[], tag: Tag): Tag {
  const last = tag.ownLast ?? tag.last;
  const end = new Passage(rows.slice(tag.first, last + 1)).field(0)?.end ?? 0;
  const clip = (field: Tag['type']): Tag['type'] =>
    field && field.end > end
      ? field.start < end
        ? { ...field, end, text: field.text.split('\n\n')[0] ?? '' }
        : undefined
      : field;
  return { ...tag, last, type: clip(tag.type), description: clip(tag.description) };
}

const convention: Convention = {
  ...DOCSTRING,
  needsBlankLine: true,
  hanging: { param: '    ', returns: '    ', yields: '    ', throws: '    ' },
  spell: ({ name }) => name,
  read(rows) {
    const reading = readTags(rows);
    return { ...reading, tags: reading.tags.map((tag) => endAtProse(rows, tag)) };
  },
  write(role, fact, look) {
    const neighbour = sibling(role, look);
    const keyword =
      neighbour?.keyword ??
      { generic: '', param: ':param', returns: ':returns', yields: ':yields', throws: ':raises' }[role];
    const typed = role !== 'throws' && isTyped(look);
    const inline = typed && role === 'param' && neighbour?.type !== undefined;
    const line = build(
      keyword,
      inline && ` ${pythonType(fact)}`,
      fact.name && ` ${fact.name}`,
      ': ',
      sentence(role, fact),
    );
    const typeKeyword = role === 'param' ? `:type ${fact.name}:` : role === 'returns' ? ':rtype:' : ':ytype:';
    return typed && !inline ? [line, build(`${typeKeyword} ${pythonType(fact)}`)] : [line];
  },
};

export const sphinx: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence: /(?:^|""")[ \t]*:(?:param|type|returns?|rtype|raises?)\b/gm,
  empty_line_after_description: true,
  processors: { __default: { build: (_, { name }) => `:${name}:` } },
};
