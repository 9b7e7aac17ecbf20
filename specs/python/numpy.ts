import {
  anyOf,
  build,
  type BuiltInSpec,
  type Convention,
  gap,
  type ProcessorTable,
  sequence,
  subjectOf,
} from '../../src/kit';
import { tags } from '../common/processors';
import { sectionReader } from '../common/section-reader';
import { isTyped } from '../common/tag-writer';
import {
  attributes,
  DOCSTRING,
  escapeRest,
  NOT_OURS,
  PLAIN_VALUE,
  pythonType,
  sentence,
  titleCase,
  withDefaults,
} from './docstring';
import { isProperty } from './signature';

const TITLES = { generic: '', param: 'Parameters', returns: 'Returns', yields: 'Yields', throws: 'Raises' };
const NAME = String.raw`\x60*(?:\\*\*){0,2}\p{ID_Continue}+(?:\.\p{ID_Continue}+)*\x60*`;
/** `x, y : int, optional`, `size=4`, `*args` */
const ITEM = sequence(
  [
    String.raw`^ *(?!None$)(?<name>${NAME}(?:(?:, *|,? and )${NAME})*)(?:=${PLAIN_VALUE})?`,
    String.raw`(?:(?<separator> *:) *(?<type>.*?)(?:,? *\(?\b(?:optional|default)\b.*)?)?$`,
  ],
  'dmu',
);
const RESULT_NAME = String.raw`(?:\p{ID_Continue}+ *: *)?`;
/**
 * A section has a type only if it holds one result: a first line that is no bullet, and all others deeper.
 * A colon alone on that line stands for no type.
 */
const RESULT = anyOf(
  [
    String.raw`^(?<indent> *)(?![ *+-])(?::|${RESULT_NAME}(?<type>.+))(?=(?:\n+\k<indent> .+)+$)`,
    String.raw`^ *${RESULT_NAME}(?=\S+$)`,
  ],
  'du',
);
/** `Parameters` above `----------` */
const EVIDENCE = sequence(
  [
    /^[ \t]*/,
    /Parameters|Returns|Yields|Raises|Attributes|Examples|Notes|See Also/,
    /[ \t]*\r?\n[ \t]*-{3,}[ \t]*\r?$/,
  ],
  'gm',
);

function underlined(title: string): string[] {
  return [title, '-'.repeat(title.length)];
}

const readSections = sectionReader({
  heading(rows, index) {
    const isUnderlined = /^\s*(?:-{3,}|={3,})$/.test(rows[index + 1]?.text ?? '');
    const title = rows[index]?.text.trim() ?? '';
    return isUnderlined && /^\w/.test(title) ? { title, size: 2 } : undefined;
  },
  titles: {
    loose: /^(?:other|keyword|optional|additional) (?:param|arg)|^keyword/,
    param: /^(?:param|arg)/,
    returns: /^return/,
    yields: /^yield/,
    throws: /^raise/,
  },
  fieldTitles: /^attributes$/,
  indented: false,
  item: ITEM,
  oddItem: /^\s*[^\s:]+(?: \S+){0,3} : /,
  result: RESULT,
  complete: NOT_OURS,
});

const convention: Convention = {
  ...DOCSTRING,
  escape: escapeRest,
  spaced: true,
  heading: (role) => underlined(TITLES[role]),
  // numpydoc asks for Returns whatever the summary says.
  mayOmit: (role, entry) => role === 'returns' && isProperty(entry),
  read: withDefaults(readSections),
  write(role, fact, look) {
    const text = look.bare ? [] : [build('    ', sentence(role, fact))];
    if (role === 'returns' || role === 'yields') return [build(pythonType(fact)), ...text];
    const type = role === 'param' && isTyped(look) && build(' : ', pythonType(fact), fact.optional && ', optional');
    return [build(fact.rest, fact.name, type), ...text];
  },
};

/** numpydoc refuses a docstring that has both Returns and Yields. */
const returns: ProcessorTable = {
  ...tags('returns'),
  when(ctx) {
    const { signature, habits } = subjectOf(ctx);
    return (signature.returns.length > 0 || !!habits?.voidResult) && signature.yields.length === 0;
  },
};

export const numpy: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence: EVIDENCE,
  include_types: true,
  processors: {
    returns,
    attributes: attributes(underlined('Attributes'), (fact, text, look) => [
      build(fact.name, isTyped(look) && build(' : ', pythonType(fact))),
      build('    ', text),
    ]),
    __default: { build: (_, { name }) => [gap(''), ...underlined(titleCase(name))] },
  },
};
