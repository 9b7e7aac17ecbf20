import {
  anyOf,
  type BuiltInSpec,
  type Convention,
  type Entry,
  type Fact,
  lineFrame,
  type Look,
  placeholder,
  type Reading,
  type Role,
} from '../../src/kit';
import { printing } from '../common/printing';
import { escaping, quoteTags } from '../common/prose';
import { fieldsBy, nested, tagReader } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { type Cells, isTyped, sibling, tagLine } from '../common/tag-writer';
import { isListedAsKey } from './keywords';

const GUESS = 'Object';
/** `[Array<String>, nil]` */
const TYPE = String.raw`\[(?<type>(?:[^\[\]]|${nested('\\[', '\\]')})*)\]`;
/** `*items`, `mode:`, `:mode` */
const NAME = String.raw`(?::?(?<name>[*&]*\p{ID_Continue}+))?:?`;
const typeFirst = fieldsBy(String.raw`\s*${TYPE}\s*${NAME}`);
const nameFirst = fieldsBy(String.raw`\s*${NAME}(?:\s*${TYPE})?`);
const typed = fieldsBy(String.raw`\s*(?:${TYPE})?`);
const KEYWORDS = { generic: '', param: '@param', returns: '@return', yields: '@yield', throws: '@raise' };
/** A comment from which nothing can be said to be missing. */
const COMPLETE = anyOf(
  [
    // Its tags lie elsewhere: `@overload`, `(see #other)`
    /^\s*(?:@overload\b|(?:@param +)?\(see |:nodoc:)/,
    // An attached macro speaks of the method's calls, not of the method.
    /^ ?@(?:!method\b|!attribute\b|!?macro\b(?! \[attach))/,
    // RDoc: `call-seq:`, `== Parameters`, `+size+:: How many`
    /^\s*(?::?call-seq:|=+ *(?:Parameters|Params|Arguments|Options|Attributes)\b|\+?\w+\+?:: )/,
    // TomDoc: `Public: Adds one.`
    /^(?:Public|Internal|Deprecated): /,
    // RBS: `@rbs size: Integer`
    /^@rbs\b/,
  ],
  'm',
);

/** YARD gives a predicate its result, and shows nothing of what is private. */
function mayOmit(role: Role, { signature }: Entry, { tags }: Reading): boolean {
  const isHidden = tags.some(({ keyword }) => keyword === '@private');
  return isHidden || (role === 'returns' && signature.name.endsWith('?'));
}

function typeCell(role: Role, { name, inferredType }: Fact, look: Look): Pick<Cells, 'type' | 'guess'> {
  if (role === 'throws') return { type: `[${name}]` };
  if (role === 'yields' || !isTyped(look)) return {};
  return { type: `[${inferredType ?? GUESS}]`, guess: GUESS };
}

const convention: Convention = {
  frames: [lineFrame(/^#+/)],
  margin: '# ',
  hanging: { param: '  ', returns: '  ', yields: '  ', throws: '  ' },
  slots: { param: 'param', returns: 'returns', yields: 'yields', throws: 'throws' },
  standalone: /^#\s*@!(?:end)?group\b.*$/,
  opaque: /^=begin\b/,
  // Any but a directive such as `:nodoc:` or `rubocop:disable`, or a note.
  trailing: /^#+(?!\s*(?::|[a-z]+:\S|TODO|FIXME))\s*\w/,
  // YARD reads `{name}` as a link.
  escape: escaping((text) => quoteTags(text).replaceAll('{', '\\{')),
  habits: { noValue: /^(?:void|nil)$/ },
  mayOmit,
  mayLack: isListedAsKey,
  syntax: tagSyntax({ common: 'raise option example yield yieldparam yieldreturn overload abstract private' }),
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
      const isTypeFirst = /^\s*\[/.test(passage.text.slice(from));
      return {
        ...(isTypeFirst ? typeFirst : nameFirst)(passage, from),
        companion: word === 'option',
        // `@option [String] host` names a key, and leaves out the hash that has it.
        loose: word === 'option' && isTypeFirst,
      };
    },
    complete: COMPLETE,
  }),
  write(role, fact, look) {
    const like = sibling(role, look);
    const cells = {
      keyword: KEYWORDS[role],
      ...typeCell(role, fact, look),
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
