import {
  type Block,
  fenced,
  indentOf,
  isBlank,
  lastFilled,
  partsOf,
  Passage,
  type Reading,
  type Role,
  type Row,
  type Tag,
} from '../../src/kit';

/** How the conventions that group tags under headings differ. */
export interface SectionGrammar {
  /** The title of a heading that starts at a row, the rows it takes, and any text that follows on its line. */
  readonly heading: (
    rows: readonly Row[],
    index: number,
  ) => { readonly title: string; readonly size: number; readonly inline?: number } | undefined;
  /** The titles of each role, in lower case. `loose` ones hold parameters that need not be in the signature. */
  readonly titles: Readonly<Partial<Record<Role | 'loose' | 'other', RegExp>>>;
  /** The titles, in lower case, of the sections that list a type's fields. */
  readonly fieldTitles?: RegExp;
  /** A section's rows are indented under its heading, and text at the heading's depth ends it. */
  readonly indented: boolean;
  /** The start of a named item, with the groups `name`, `type` and `separator`, and indices. */
  readonly item: RegExp;
  /** A row at the items' depth that is an item in some other form, so that the section is not ours to judge. */
  readonly oddItem?: RegExp;
  /** The start of a result, with the group `type`. */
  readonly result?: RegExp;
  readonly complete?: RegExp;
}

interface Section extends Block {
  readonly title: string;
  readonly body: number;
  readonly loose: boolean;
  readonly inline: number | undefined;
}

function sectionEnd(grammar: SectionGrammar, rows: readonly Row[], first: number, body: number, limit: number): number {
  const depth = indentOf(rows[first]).length;
  const flat = indentOf(rows.slice(body).find((row) => !isBlank(row))).length <= depth;
  const after = grammar.indented
    ? rows.findIndex(
        (row, index) =>
          index >= body && !isBlank(row) && indentOf(row).length <= depth && (!flat || isBlank(rows[index - 1])),
      )
    : -1;
  return Math.max(body - 1, lastFilled(rows, (after < 0 ? limit : Math.min(after, limit)) - 1));
}

/** A line of input in a doctest. */
function isPrompt(row: Row | undefined): boolean {
  return /^\s*>>> /.test(row?.text ?? '');
}

function findSections(grammar: SectionGrammar, rows: readonly Row[]): Section[] {
  const inFence = fenced(rows);
  const heads: { first: number; title: string; size: number; inline?: number }[] = [];
  rows.forEach((row, first) => {
    const head = inFence[first] ? undefined : grammar.heading(rows, first);
    const above = rows[heads.at(-1)?.first ?? -1];
    const isDeeper = !!head && !!above && !above.joined && indentOf(row).length > indentOf(above).length;
    // An example may print a docstring, with headings of its own.
    const isPrinted = isDeeper && rows.slice(heads.at(-1)?.first, first).some(isPrompt);
    if (head && !(isDeeper && grammar.indented) && !isPrinted) heads.push({ first, ...head });
  });
  return heads.map(({ first, title, size, inline }, index) => {
    const role =
      Object.entries(grammar.titles).find(([, pattern]) => pattern.test(title.toLowerCase()))?.[0] ?? 'closing';
    const last = sectionEnd(grammar, rows, first, first + size, heads[index + 1]?.first ?? rows.length);
    return {
      role: (role === 'loose' ? 'param' : role) as Block['role'],
      loose: role === 'loose',
      title,
      first,
      last,
      body: first + size,
      inline,
    };
  });
}

/** How many further rows the type of an item may take. */
const MAX_TYPE_ROWS = 8;

/** Whether a row starts an item. Its type may go on in the next rows, after a backslash or inside its parentheses. */
function startsItem({ item }: SectionGrammar, rows: readonly Row[], index: number): boolean {
  const text = rows[index]?.text ?? '';
  if (item.test(text)) return true;
  if (!text.endsWith('\\') && text.split('(').length <= text.split(')').length) return false;
  return item.test(new Passage(rows.slice(index, index + 1 + MAX_TYPE_ROWS)).text);
}

/** The rows of a section that stand no deeper than its items, and do not continue a line that ends in a backslash. */
function outerRows(grammar: SectionGrammar, rows: readonly Row[], { body, last }: Section): number[] {
  const indices = indicesOf(body, last).filter(
    (index) => !isBlank(rows[index]) && !rows[index - 1]?.text.endsWith('\\'),
  );
  const depth = indentOf(rows[indices.find((index) => startsItem(grammar, rows, index)) ?? -1]).length;
  // Where further lines hang by two columns or more, an item that is one column off is still an item.
  const isAskew = (row: Row | undefined): boolean =>
    grammar.indented && indentOf(row).length === depth + 1 && grammar.item.test(row?.text ?? '');
  return indices.filter((index) => indentOf(rows[index]).length <= depth || isAskew(rows[index]));
}

function indicesOf(first: number, last: number): number[] {
  return Array.from({ length: last + 1 - first }, (_, index) => first + index);
}

function itemsOf(grammar: SectionGrammar, rows: readonly Row[], section: Section): Tag[] {
  const { role, last, loose } = section;
  const outer = outerRows(grammar, rows, section);
  const starts = outer.filter((index) => startsItem(grammar, rows, index));
  // A list under a lead of its own, such as "Notes:", may be of anything. So may a doctest's output.
  const isStart = new Set(starts);
  const lead = outer.find(
    (at) => at > (starts[0] ?? last) && !isStart.has(at) && (rows[at]?.text.endsWith(':') || isPrompt(rows[at])),
  );
  const isOuter = new Set(outer);
  return starts.map((first, index) => {
    const limit = starts[index + 1] ?? last + 1;
    // Text at the items' own depth after a blank row speaks of the whole section.
    const prose = indicesOf(first + 1, limit - 1).find((at) => isOuter.has(at) && isBlank(rows[at - 1]));
    const end = lastFilled(rows, (prose ?? limit) - 1);
    const passage = new Passage(rows.slice(first, end + 1));
    const match = grammar.item.exec(passage.text);
    const names = partsOf(passage.group(match, 'name'), /(?!and\b)(?<![^\s,`])[^\s,`]+/g);
    const keyword = match?.groups?.keyword ?? '';
    return {
      role,
      first,
      last: end,
      keyword,
      names,
      loose: loose || first > (lead ?? last),
      type: passage.group(match, 'type'),
      separator: match?.groups?.separator,
      description: passage.field(match?.[0].length ?? 0),
    };
  });
}

function resultOf(grammar: SectionGrammar, rows: readonly Row[], { role, first, body, last, inline }: Section): Tag[] {
  const start = inline === undefined ? rows.findIndex((row, index) => index >= body && !isBlank(row)) : first;
  if (start < 0 || start > last) return [];
  const passage = new Passage(rows.slice(start, last + 1));
  const match = inline === undefined ? (grammar.result?.exec(passage.text) ?? null) : null;
  return [
    {
      role,
      first: start,
      last,
      keyword: '',
      names: [],
      type: passage.group(match, 'type'),
      description: passage.field(inline ?? match?.[0].length ?? 0),
    },
  ];
}

const NONE = /^none\.?$/i;

const listsNames = ({ role, inline }: Section): boolean =>
  role === 'param' || role === 'generic' || (role === 'throws' && inline === undefined);

/** Whether a section that should list names speaks of them in prose, or in a form that is not read. */
function isUnread(grammar: SectionGrammar, rows: readonly Row[], section: Section): boolean {
  const { body, last, inline, loose } = section;
  if (loose || !listsNames(section)) return false;
  if (inline !== undefined) return true;
  const outer = outerRows(grammar, rows, section);
  const others = outer.filter((index) => !startsItem(grammar, rows, index)).map((index) => rows[index]?.text ?? '');
  if (others.length < outer.length) return others.some((text) => grammar.oddItem?.test(text));
  const text = new Passage(rows.slice(body, last + 1)).text.trim();
  return text !== '' && !NONE.test(text);
}

/** The fields that a section lists, if it holds nothing else. */
function fieldsIn(grammar: SectionGrammar, rows: readonly Row[], section: Section): Tag[] | undefined {
  if (section.inline !== undefined || !grammar.fieldTitles?.test(section.title.toLowerCase())) return undefined;
  const fields = itemsOf(grammar, rows, section);
  const isListed = (at: number): boolean =>
    isBlank(rows[at]) || fields.some(({ first, last }) => first <= at && at <= last);
  return fields.length > 0 && indicesOf(section.body, section.last).every(isListed) ? fields : undefined;
}

export function sectionReader(grammar: SectionGrammar): (rows: readonly Row[]) => Reading {
  return (rows) => {
    const sections = findSections(grammar, rows);
    const tagged = sections.filter(({ role }) => role !== 'other' && role !== 'closing');
    const tags = tagged.flatMap((section) => (listsNames(section) ? itemsOf : resultOf)(grammar, rows, section));
    const covered = tagged.filter((section) => isUnread(grammar, rows, section)).map(({ role }) => role as Role);
    const description = new Passage(rows.slice(0, sections[0]?.first)).field(0);
    const headed = sections.map((section) => {
      const { title, body, inline } = section;
      const fields = fieldsIn(grammar, rows, section);
      return { ...section, ...(title !== '' && { heading: { title, body, inline } }), ...(fields && { fields }) };
    });
    const emptyRows = new Map(
      tagged
        .filter(listsNames)
        .flatMap(({ role, body, last }) =>
          body === last && NONE.test(rows[last]?.text.trim() ?? '') ? [[role, last] as const] : [],
        ),
    );
    return {
      description,
      tags,
      sections: headed,
      covered,
      emptyRows,
      complete: !!grammar.complete?.test(new Passage(rows).text),
    };
  };
}
