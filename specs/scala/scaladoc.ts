import {
  build,
  type BuiltInSpec,
  type Convention,
  placeholder,
  type Reading,
  type Row,
  sliceLine,
} from '../../src/kit';
import { blockTags } from '../common/block-spec';
import { blockSpec, namedFields, tagName } from '../common/jvm-tags';
import { escapeMarkup, escaping } from '../common/prose';
import { fieldsBy, inlineTags, type TagGrammar, tagReader } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { separatorFor, tagLine } from '../common/tag-writer';
import { frame } from './frame';

const KEYWORDS = { generic: '@tparam', param: '@param', returns: '@return', yields: '', throws: '@throws' };

const unnamed = fieldsBy('');

const TAGS: TagGrammar = {
  keyword: /^@([A-Za-z]+)\b/,
  words: {
    generic: 'tparam',
    param: 'param',
    returns: 'return',
    throws: 'throws',
    closing: 'see note example since deprecated author version group define usecase todo',
  },
  fields: (passage, from, role) => (role === 'returns' ? unnamed : namedFields)(passage, from),
  // The tags under `@usecase` are those of a simplified signature.
  complete: /@inheritdoc\b|^\s*@usecase\b/m,
};

/** The rows that start between `{{{` and `}}}`, where `@tailrec` is code. */
function codeRows(rows: readonly Row[]): Set<Row> {
  const inside = new Set<Row>();
  let isOpen = false;
  for (const row of rows) {
    if (isOpen) inside.add(row);
    const [opens, closes] = [row.text.lastIndexOf('{{{'), row.text.lastIndexOf('}}}')];
    if (opens !== closes) isOpen = opens > closes;
  }
  return inside;
}

function read(rows: readonly Row[]): Reading {
  const code = codeRows(rows);
  return tagReader({ ...TAGS, isQuoted: (row) => code.has(row) })(rows);
}

const asEntity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** A comment's delimiters, Scaladoc's `$variable`, and the `\u` that Scala 2 reads even in a comment. */
const escapeName = (text: string): string => text.replace(/(?<=\*)\/|\/(?=\*)|\$(?=[\w{])|\\(?=u)/g, asEntity);

/** Also a tag, and wiki markup: `[[link]]`, `{{{code}}}`, `''italic''`, `__underlined__`, `,,sub,,` and `^super^`. */
const escapeProse = (text: string): string => escapeName(escapeMarkup(text)).replace(/[@^]|([[{'_,])(?=\1)/g, asEntity);

const codeSpan = (code: string): string =>
  escapeName(code) === code ? `\`${code}\`` : `<code>${escapeProse(code)}</code>`;

const convention: Convention = {
  frames: [frame],
  margin: ' * ',
  slots: { generic: 'typeParam', param: 'param', returns: 'returns', throws: 'throws' },
  unadoptable: /\/\*|[<@$^]|\\u|\[\[|\{\{\{|''|__/,
  escape: escaping(escapeProse, codeSpan),
  inlineTag: inlineTags(/(?<=\s)@(?:t?param|return|throws)\s/g),
  habits: { proseSuffices: true },
  // A comment may be prose alone.
  // The style guide wants no `@return` where a summary that starts with "Returns" says it all.
  mayOmit: (role, _, { description, tags }) =>
    !tags.some((tag) => tag.role === 'param' || tag.role === 'generic' || tag.role === 'returns') ||
    (role === 'returns' && /^Returns?\b/.test(description?.text ?? '')),
  syntax: tagSyntax({ common: 'tparam throws constructor example inheritdoc' }, { hasCodeSpans: true }),
  read,
  write(role, fact, look) {
    const name = fact.name && escapeName(tagName(fact.name));
    const description = escapeName(placeholder(role, fact));
    return [tagLine(role, { keyword: KEYWORDS[role], name, separator: separatorFor(role, look), description }, look)];
  },
};

/** Where comments start on the opener's line, a summary without tags is written as one line. */
const finish: BuiltInSpec['finish'] = (lines, context, habits) => {
  const [opener, summary] = lines;
  if (lines.length === 3 && opener?.content === '/**' && summary?.content.startsWith(' * ') && habits?.startsOnOpener())
    return [build(opener, sliceLine(summary, ' *'.length, summary.content.length), ' */')];
  return blockTags.finish?.(lines, context, habits) ?? lines;
};

export const scaladoc: BuiltInSpec = { ...blockSpec(convention, escapeName), finish };
