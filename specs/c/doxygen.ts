import {
  blockFrame,
  build,
  type BuiltInSpec,
  type Convention,
  lineFrame,
  placeholder,
  stop,
  subjectOf,
  summary,
} from '../../src/kit';
import { escapeBlock } from '../common/block-spec';
import { printing } from '../common/printing';
import { description } from '../common/processors';
import { fieldsBy, inlineTags, tagReader } from '../common/tag-reader';
import { separatorFor, sibling, tagLine } from '../common/tag-writer';

const NAME = String.raw`(?:\.\.\.|[*&]*[\p{ID_Continue}$]+(?:\.\.\.)?)`;
const named = fieldsBy(String.raw`\s*(?:\[[^\]]*\]\s*)?(?<name>${NAME}(?:,${NAME})*)?(?<separator>\s*[:-](?=\s))?`);
const thrown = fieldsBy(String.raw`\s*\S*`);
const unnamed = fieldsBy('');
const WORDS = { generic: 'tparam', param: 'param', returns: 'return', yields: '', throws: 'throws' };

const block: Convention = {
  frames: [blockFrame(/^\/\*(?:\*(?![*/<])|!(?!<))/), lineFrame(/^\/\/(?:\/(?![/<])|!(?!<))/, { reaches: true })],
  margin: ' * ',
  slots: { generic: 'tparam', param: 'param', returns: 'returns', throws: 'throws' },
  standalone:
    /^(?![^]*[@\\](?:param|returns?)\b)[^]*[@\\](?:[{}]|(?:defgroup|addtogroup|name|page|mainpage|cond|endcond)\b)/,
  trailing: /^\/(?:\/[/!]|\*[*!])</,
  inlineTag: inlineTags(/(?<=\s)[@\\](?:t?param|returns?|throws?)\b/g),
  read: tagReader({
    keyword: /^[@\\]([a-z]+)\b/,
    words: {
      generic: 'tparam',
      param: 'param',
      returns: 'return returns result retval',
      throws: 'throws throw exception',
      closing: 'see sa since',
    },
    fields: (passage, from, role) => (role === 'returns' ? unnamed : role === 'throws' ? thrown : named)(passage, from),
    complete: /[@\\](?:copydoc|copydetails|overload|inheritdoc)\b/i,
    summary: /^(?:brief|short)$/,
  }),
  write(role, fact, look) {
    const keyword = sibling(role, look)?.keyword ?? (look.comment?.tags[0]?.keyword[0] ?? '@') + WORDS[role];
    return [
      tagLine(
        role,
        {
          keyword,
          name: escapeBlock(fact.name),
          separator: separatorFor(role, look),
          description: placeholder(role, fact),
        },
        look,
      ),
    ];
  },
};

const processors = {
  description: description((name, ctx) =>
    build(
      subjectOf(ctx).spec.convention.margin,
      '@brief ',
      stop(escapeBlock(summary(name)).replace(/[<>&#%]/g, '\\$&')),
    ),
  ),
  file: { implicit: true, build: (ctx) => `${subjectOf(ctx).spec.convention.margin}@file` },
  __default: { build: (ctx, { name }) => `${subjectOf(ctx).spec.convention.margin}@${name}` },
} satisfies BuiltInSpec['processors'];

/** Doxygen documents the functions of a file only if the file has a `@file` comment. */
function withFileHeader(spec: BuiltInSpec): BuiltInSpec {
  const module = spec.templates?.module?.flatMap((slot) => (slot === 'description' ? ['file', slot] : slot)) ?? [];
  return { ...spec, templates: { ...spec.templates, module } };
}

export const doxygen: BuiltInSpec = {
  extends: 'block_tags',
  ...withFileHeader(printing(block, processors, { framed: true })),
  evidence: /^[ \t]*\/\*[*!](?![*/<])/gm,
};

export const doxygenLine: BuiltInSpec = {
  extends: 'doxygen',
  ...withFileHeader(printing({ ...block, margin: '/// ' }, processors)),
  evidence: /^(?<!\/\/[/!].*\r?\n)[ \t]*\/\/[/!](?![/<])/gm,
};
