/** What the three Python converters share: the docstring itself, and the titles of its sections. */
import {
  type Converter,
  type FoundComment,
  type ItemRole,
  type Node,
  type Setting,
  type Source,
  Unconvertible,
} from '../../../src/kit';
import { blankLines, gapAbove } from '../../common/convert/lines';
import { memo } from '../../common/memo';

/** Four spaces, also in a file of tabs: see the Google spec. */
export const INDENT = '    ';

const LIST_TITLES: readonly (readonly [ItemRole, RegExp])[] = [
  ['param', /^(?:args|arguments|parameters?|params)$/],
  ['keyword', /^(?:keyword (?:args|arguments|parameters)|kwargs)$/],
  ['other-param', /^other (?:args|arguments|parameters|params)$/],
  ['returns', /^returns?$/],
  ['yields', /^yields?$/],
  ['receives', /^receives?$/],
  ['throws', /^raises?$/],
  ['warns', /^warns$/],
  ['attribute', /^attributes$/],
  ['method', /^methods$/],
];
/** The titles that are also directives of reStructuredText. */
export const ADMONITION = /^(?:note|warning|attention|caution|danger|error|hint|important|tip)$/i;
/** The other sections of free text that Sphinx's napoleon or griffe knows. */
const TEXT_TITLE = /^(?:examples?|notes|warnings|see also|references|todo|deprecated)$/i;

/** The role of the items under a title, if it is the title of a list. */
export const roleOfTitle = (title: string): ItemRole | undefined =>
  LIST_TITLES.find(([, pattern]) => pattern.test(title.toLowerCase()))?.[0];

export const isTextTitle = (title: string): boolean => TEXT_TITLE.test(title) || ADMONITION.test(title);

/** The titles that Google's and NumPy's styles share. */
export const TITLES = {
  generic: 'Type Parameters',
  class: 'Classes',
  keyword: 'Keyword Args',
  'other-param': 'Other Parameters',
  returns: 'Returns',
  yields: 'Yields',
  receives: 'Receives',
  throws: 'Raises',
  warns: 'Warns',
  attribute: 'Attributes',
  method: 'Methods',
};

export const isResult = (role: ItemRole): boolean => role === 'returns' || role === 'yields';
/** Items of these roles start with a class or a signature, which the item holds as its type. */
export const isNameless = (role: ItemRole): boolean => role === 'throws' || role === 'warns' || role === 'method';

const KEYWORDS = new RegExp(
  `^(?:${[
    'args?|arguments?|parameters?|params?|key|keyword|kwargs?|other|returns?|yields?|receives?|raises?|warns',
    'except|exception|attributes|methods|[ic]?var|(?:r|y|kw|var)?type|rubric|examples?|notes?|warnings?',
  ].join('|')})$`,
);

/** `%(options)s` or `{options}` alone on a line: the program fills it in, with text in the old convention. */
const TEMPLATE_LINE = /^\s*(?:%\(\w+\)s|%s|\$?\{[a-zA-Z_]\w*\})\s*$/;

function stringOf(statement: Node | null | undefined): Node | undefined {
  const only = statement?.type === 'expression_statement' && statement.namedChildCount === 1;
  return only && statement.firstNamedChild?.type === 'string' ? statement.firstNamedChild : undefined;
}

/** The module's docstring, and those below the assignments of the module and its classes. */
function find({ root, text }: Source): FoundComment[] {
  const found: FoundComment[] = [];
  const visit = (block: Node | null | undefined): void => {
    const statements = block?.namedChildren.filter((node) => node?.type !== 'comment') ?? [];
    statements.forEach((statement, index) => {
      const definition = statement?.childForFieldName('definition') ?? statement;
      if (definition?.type === 'class_definition') visit(definition.childForFieldName('body'));
      const string = stringOf(statement);
      if (!string) return;
      const { startIndex: start, endIndex: end } = string;
      if (index === 0 && block === root) found.push({ start, end, live: readsOwnDoc(root, text) });
      else if (statements[index - 1]?.firstNamedChild?.type === 'assignment') found.push({ start, end });
    });
  };
  visit(root);
  return found;
}

/** `docopt(__doc__)`, `ArgumentParser(description=__doc__)` */
function readsOwnDoc(root: Node, text: string): boolean {
  return [...text.matchAll(/(?<![\w.])__doc__\b/g)].some(
    ({ index }) => root.descendantForIndex(index)?.type === 'identifier',
  );
}

/** The width that PEP 8 allows. */
const MAX_WIDTH = 79;

/** How long a line may be after the margin. Text is never rewrapped, so a docstring's longest line may set this. */
export const roomIn = memo(({ comment: { rows, margin } }: Setting): number =>
  rows.reduce((most, { text }) => Math.max(most, text.length), MAX_WIDTH - margin.length),
);

/** The quotes stay as they were. A first line that is a heading moves below them, where its indent can be seen. */
function enclose(lines: readonly string[], { comment: { rows, grown } }: Setting): string[] {
  if (lines.some((line) => TEMPLATE_LINE.test(line))) throw new Unconvertible('the program fills in one of its lines');
  const [opener = '', closer = ''] = [grown?.opener, grown?.closer.trim()];
  const old = rows.map(({ text }) => text);
  const staysBeside = rows[0]?.joined && lines[0] === old[0];
  const top = staysBeside ? [opener + (lines[0] ?? ''), ...lines.slice(1)] : [opener, ...lines];
  return [...top, ...blankLines(gapAbove(old, old.length)), closer];
}

export const DOCSTRING = { keywords: KEYWORDS, find, enclose } satisfies Partial<Converter>;
