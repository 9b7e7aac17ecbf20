import { anyOf, build, type BuiltInSpec, type Convention, gap, sequence } from '../../src/kit';
import { sectionReader } from '../common/section-reader';
import { nested, WORD } from '../common/tag-reader';
import { isTyped } from '../common/tag-writer';
import {
  attributes,
  DOCSTRING,
  fitted,
  NOT_OURS,
  PLAIN_VALUE,
  pythonType,
  sentence,
  titleCase,
  withDefaults,
} from './docstring';

/** Spaces even in a file of tabs: readers of docstrings expand a tab to eight columns, and expect two or four. */
const INDENT = '    ';
const HEADINGS = { generic: '', param: 'Args:', returns: 'Returns:', yields: 'Yields:', throws: 'Raises:' };
const TAG_TITLES = anyOf([
  /Args|Arguments|Parameters|Params/,
  /Keyword Args|Keyword Arguments|Kwargs|Other Parameters/,
  /Returns?|Yields?|Raises?/,
]).source;
const OTHER_TITLES = 'Attributes|Examples?|Notes?|See Also|Todo|Warnings?|Warns|References|Usage';
/** `Args:`, `Returns: The size.` */
const HEADING = new RegExp(String.raw`^\s*(${TAG_TITLES}|${OTHER_TITLES})\s*::?(?=(.+)?)`, 'i');
/** `size (int, optional):`, `size=4:`, `*args:`, `x, y --` */
const ITEM = sequence(
  [
    String.raw`^\s*(?<name>(?:\\*\*){0,2}[\p{ID_Continue}.]+(?:, *\*{0,2}\p{ID_Continue}+)*)(?:=${PLAIN_VALUE})? *`,
    String.raw`(?:\((?<type>(?:[^()]|${nested('(', ')')})*?)(?:,[\s\\]*optional)?\) *)?`,
    '(?<separator>:(?![:/])|--? )',
  ],
  'du',
);
/** `dict[str, int] | None:` */
const RESULT = new RegExp(String.raw`^\s*(?<type>(?:[${WORD}.~]|${nested('\\[', '\\]')}| \| | or )+):(?=\s)`, 'd');

const readSections = sectionReader({
  heading(rows, index) {
    const text = rows[index]?.text ?? '';
    const [lead = '', title, inline] = HEADING.exec(text) ?? [];
    if (title === undefined || (inline && !/^\s*[A-Z]/.test(text))) return undefined;
    return { title, size: 1, ...(inline && { inline: lead.length }) };
  },
  titles: {
    loose: /^(?:keyword|kwargs|other)/,
    param: /^(?:arg|param)/,
    returns: /^return/,
    yields: /^yield/,
    throws: /^raise/,
  },
  fieldTitles: /^attributes$/,
  indented: true,
  item: ITEM,
  oddItem: /^\s*[^\s:]+(?: \S+){0,2}:\s/,
  result: RESULT,
  complete: NOT_OURS,
});

const convention: Convention = {
  ...DOCSTRING,
  spaced: true,
  hanging: { param: INDENT, throws: INDENT },
  heading: (role) => [HEADINGS[role]],
  read: withDefaults(readSections),
  write(role, fact, look) {
    const [text, typed] = [sentence(role, fact), isTyped(look)];
    if (role === 'returns' || role === 'yields') return [build(INDENT, typed && build(pythonType(fact), ': '), text)];
    const type = typed && role === 'param' && build(' (', pythonType(fact), fact.optional && ', optional', ')');
    return fitted(build(INDENT, fact.rest, fact.name, type, ':'), text, INDENT + INDENT, look);
  },
};

export const google: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence: new RegExp(String.raw`^[ \t]+${TAG_TITLES}:[ \t]*\r?$`, 'gm'),
  processors: {
    attributes: attributes(['Attributes:'], (fact, text, look) => {
      const type = isTyped(look) && build(' (', pythonType(fact), ')');
      return fitted(build(INDENT, fact.name, type, ':'), text, INDENT + INDENT, look);
    }),
    __default: { build: (_, { name }) => [gap(''), `${titleCase(name)}:`] },
  },
};
