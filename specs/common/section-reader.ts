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
  /** A section's rows are indented under its heading, and text at the heading's depth ends it. */
  readonly indented: boolean;
  /** The start of a named item, with the groups `name`, `type` and `separator`, and indices. */
  readonly item: RegExp;
  /** The start of a result, with the group `type`. */
  readonly result?: RegExp;
  readonly complete?: RegExp;
}

interface Section extends Block {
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

function findSections(grammar: SectionGrammar, rows: readonly Row[]): Section[] {
  const inFence = fenced(rows);
  const heads: { first: number; title: string; size: number; inline?: number }[] = [];
  rows.forEach((row, first) => {
    const head = inFence[first] ? undefined : grammar.heading(rows, first);
    const above = rows[heads.at(-1)?.first ?? -1];
    if (head && !(grammar.indented && above && !above.joined && indentOf(row).length > indentOf(above).length))
      heads.push({ first, ...head });
  });
  return heads.map(({ first, title, size, inline }, index) => {
    const role =
      Object.entries(grammar.titles).find(([, pattern]) => pattern.test(title.toLowerCase()))?.[0] ?? 'closing';
    const last = sectionEnd(grammar, rows, first, first + size, heads[index + 1]?.first ?? rows.length);
    return {
      role: (role === 'loose' ? 'param' : role) as Block['role'],
      loose: role === 'loose',
      first,
      last,
      body: first + size,
      inline,
    };
  });
}

function itemsOf(grammar: SectionGrammar, rows: readonly Row[], { role, body, last, loose }: Section): Tag[] {
  const indices = rows.map((_, index) => index).slice(body, last + 1);
  const isItem = (index: number): boolean => grammar.item.test(rows[index]?.text ?? '');
  const depth = indentOf(rows[indices.find(isItem) ?? -1]).length;
  const starts = indices.filter((index) => isItem(index) && indentOf(rows[index]).length <= depth);
  return starts.map((first, index) => {
    const limit = starts[index + 1] ?? last + 1;
    // Text at the items' own depth after a blank row speaks of the whole section.
    const prose = indices.find(
      (at) =>
        at > first && at < limit && isBlank(rows[at - 1]) && !isBlank(rows[at]) && indentOf(rows[at]).length <= depth,
    );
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
      loose,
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

export function sectionReader(grammar: SectionGrammar): (rows: readonly Row[]) => Reading {
  return (rows) => {
    const sections = findSections(grammar, rows);
    const covered: Role[] = [];
    const tags = sections.flatMap((section): Tag[] => {
      const { role, body, last, inline } = section;
      if (role === 'other' || role === 'closing') return [];
      const named = role === 'param' || role === 'generic' || (role === 'throws' && inline === undefined);
      const found = named ? itemsOf(grammar, rows, section) : resultOf(grammar, rows, section);
      const prose = new Passage(rows.slice(body, last + 1)).text.trim();
      if (named && !section.loose && (inline !== undefined || (found.length === 0 && !/^(?:none\.?)?$/i.test(prose))))
        covered.push(role);
      return found;
    });
    const description = new Passage(rows.slice(0, sections[0]?.first)).field(0);
    return { description, tags, sections, covered, complete: !!grammar.complete?.test(new Passage(rows).text) };
  };
}
