import { build, type BuiltInSpec, type Convention, gap } from '../../src/kit';
import { sectionReader } from '../common/section-reader';
import { isTyped } from '../common/tag-writer';
import { DOCSTRING, FOREIGN_OR_INHERITED, pythonType, sentence, titleCase } from './docstring';

const TITLES = { generic: '', param: 'Parameters', returns: 'Returns', yields: 'Yields', throws: 'Raises' };
const NAME = String.raw`(?:\\?\*){0,2}\p{ID_Continue}+(?:\.\p{ID_Continue}+)*`;

function underlined(title: string): string[] {
  return [title, '-'.repeat(title.length)];
}

const convention: Convention = {
  ...DOCSTRING,
  spaced: true,
  heading: (role) => underlined(TITLES[role]),
  read: sectionReader({
    heading: (rows, index) =>
      /^\s*(?:-{3,}|={3,})$/.test(rows[index + 1]?.text ?? '') && /^\s*\w/.test(rows[index]?.text ?? '')
        ? { title: rows[index]?.text.trim() ?? '', size: 2 }
        : undefined,
    titles: {
      loose: /^(?:other param|keyword)/,
      param: /^(?:param|arg)/,
      returns: /^return/,
      yields: /^yield/,
      throws: /^raise/,
    },
    indented: false,
    item: new RegExp(
      String.raw`^ *(?!None$)(?<name>${NAME}(?:, *${NAME})*)(?:(?<separator> *:) *(?<type>.*?)(?:,? *\(?\b(?:optional|default)\b.*)?)?$`,
      'dmu',
    ),
    result: /^ *(?:\p{ID_Continue}+ *: *)?(?<type>[^\n]+)(?=\n +\S)|^ *(?:\p{ID_Continue}+ *: *)?(?=\S+$)/du,
    complete: FOREIGN_OR_INHERITED,
  }),
  write(role, fact, look) {
    const type = isTyped(look) && ` : ${pythonType(fact)}${fact.optional ? ', optional' : ''}`;
    const head =
      role === 'param' ? build(fact.rest, fact.name, type) : build(role === 'throws' ? fact.name : pythonType(fact));
    return [head, build('    ', sentence(role, fact))];
  },
};

export const numpy: BuiltInSpec = {
  extends: 'docstring',
  convention,
  evidence:
    /^[ \t]*(?:Parameters|Returns|Yields|Raises|Attributes|Examples|Notes|See Also)[ \t]*\r?\n[ \t]*-{3,}[ \t]*\r?$/gm,
  include_types: true,
  processors: { __default: { build: (_, { name }) => [gap(''), ...underlined(titleCase(name))] } },
};
