import { build, type BuiltInSpec, type Convention, gap } from '../../src/kit';
import { sectionReader } from '../common/section-reader';
import { nested, WORD } from '../common/tag-reader';
import { isTyped } from '../common/tag-writer';
import { DOCSTRING, FOREIGN_OR_INHERITED, pythonType, sentence, titleCase } from './docstring';

/** Spaces even in a file of tabs: readers of docstrings expand a tab to eight columns, and expect two or four. */
const INDENT = '    ';
const HEADINGS = { generic: '', param: 'Args:', returns: 'Returns:', yields: 'Yields:', throws: 'Raises:' };
const TITLES =
  'Args|Arguments|Parameters|Params|Keyword Args|Keyword Arguments|Kwargs|Other Parameters|Returns?|Yields?|Raises?';

const convention: Convention = {
  ...DOCSTRING,
  spaced: true,
  hanging: { param: INDENT, throws: INDENT },
  heading: (role) => [HEADINGS[role]],
  read: sectionReader({
    heading(rows, index) {
      const text = rows[index]?.text ?? '';
      const [lead = '', title, inline] =
        new RegExp(
          String.raw`^\s*(${TITLES}|Attributes|Examples?|Notes?|See Also|Todo|Warnings?|Warns|References|Usage)\s*::?(?=(.+)?)`,
          'i',
        ).exec(text) ?? [];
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
    indented: true,
    item: new RegExp(
      String.raw`^\s*(?<name>(?:\\?\*){0,2}[\p{ID_Continue}.]+(?:, *\*{0,2}\p{ID_Continue}+)*) *(?:\((?<type>(?:[^()]|${nested('(', ')')})*?)(?:, *optional)?\) *)?(?<separator>:(?![:/])|--? )`,
      'du',
    ),
    result: new RegExp(String.raw`^\s*(?<type>(?:[${WORD}.~]|${nested('\\[', '\\]')}| \| | or )+):(?=\s)`, 'd'),
    complete: FOREIGN_OR_INHERITED,
  }),
  write(role, fact, look) {
    const typed = isTyped(look);
    if (role === 'throws') return [build(INDENT, `${fact.name}: `, sentence(role, fact))];
    if (role !== 'param') return [build(INDENT, typed && `${pythonType(fact)}: `, sentence(role, fact))];
    return [
      build(
        INDENT,
        fact.rest,
        fact.name,
        typed && ` (${pythonType(fact)}${fact.optional ? ', optional' : ''})`,
        ': ',
        sentence(role, fact),
      ),
    ];
  },
};

export const google: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence: new RegExp(String.raw`^[ \t]+(?:${TITLES}):[ \t]*\r?$`, 'gm'),
  processors: { __default: { build: (_, { name }) => [gap(''), `${titleCase(name)}:`] } },
};
