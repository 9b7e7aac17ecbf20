import {
  anyOf,
  type Block,
  fenced,
  type Field,
  indentOf,
  isBlank,
  lastFilled,
  partsOf,
  Passage,
  type Reading,
  type Row,
  sequence,
  type Tag,
} from '../../src/kit';

/** For a character class: what a name is made of in any script, without the dashes and spaces that may follow it. */
export const WORD = String.raw`\w\u00C0-\u1FFF\u3040-\uFDFF\uFFFD`;

export type Fields = Pick<
  Tag,
  'names' | 'type' | 'value' | 'description' | 'separator' | 'companion' | 'loose' | 'items'
> & {
  readonly role?: Tag['role'];
};

/** How the conventions in which each tag starts a line differ. */
export interface TagGrammar {
  /** Matches the keyword at the start of a tag, with its word in the first group. */
  readonly keyword: RegExp;
  /** The words of each role, separated by spaces. */
  readonly words: Readonly<Partial<Record<Block['role'], string>>>;
  /** Takes apart what follows the keyword, which ends at `from`. */
  readonly fields: (passage: Passage, from: number, role: Block['role'], word: string) => Fields;
  /** The same for a tag without a role that declares something, such as `@field` or `@typedef`. */
  readonly declares?: (passage: Passage, from: number, word: string) => Fields | undefined;
  /** The tags that enclose rows, as `@usage [[` does: the index of each one's last row, by that of its first. */
  readonly enclosures?: (rows: readonly Row[]) => ReadonlyMap<number, number>;
  /** Whether a row is part of an example, whatever it starts with. */
  readonly isQuoted?: (row: Row) => boolean;
  /** Matches a comment from which nothing is missing, whatever it holds. */
  readonly complete?: RegExp;
  /** Words whose text is the description. */
  readonly summary?: RegExp;
  /** If given, a tag with a role ends with its paragraph and those indented under it, unless this matches its text. */
  readonly runsOn?: RegExp;
}

/** A pattern for brackets that nest up to eight deep. */
export function nested(open: string, close: string): string {
  const plain = `[^${open}${close}]`;
  return [1, 2, 3, 4, 5, 6, 7].reduce(
    (inner) => `[${open}](?:${plain}|${inner})*[${close}]`,
    `[${open}]${plain}*[${close}]`,
  );
}

/** A pattern for a type that may hold spaces inside brackets, around `|`, and after the colon of `f(): result`. */
export function spacedType(character: string): string {
  return String.raw`(?:${nested('(\\[{<', ')\\]}>')}(?:(?<=\)):[ \t]*)?|"[^"\n]*"|[ \t]*\|[ \t]*|${character})+`;
}

/** Reads fields with a pattern whose groups are `name`, `type`, `value` and `separator`. The description follows. */
export function fieldsBy(pattern: string): (passage: Passage, from: number) => Fields {
  // Unicode classes take a millisecond to compile, and most runs read no comment.
  let regExp: RegExp | undefined;
  return (passage, from) => {
    regExp ??= new RegExp(pattern, 'dyu');
    regExp.lastIndex = from;
    const match = regExp.exec(passage.text);
    return {
      names: partsOf(passage.group(match, 'name'), /[^\s,]+/g),
      type: passage.group(match, 'type'),
      value: passage.group(match, 'value'),
      separator: match?.groups?.separator,
      description: passage.field(from + (match?.[0].length ?? 0)),
    };
  };
}

/** The end of a tag's first paragraph and of those indented under it. */
function ownEnd(rows: readonly Row[], first: number, last: number): number {
  const depth = indentOf(rows[first]).length;
  const loose = rows.findIndex(
    (row, index) =>
      index > first && index <= last && isBlank(rows[index - 1]) && !isBlank(row) && indentOf(row).length <= depth,
  );
  return loose < 0 ? last : lastFilled(rows, loose - 1);
}

/** `#### Notes`: from a Markdown heading on, the text speaks of the whole definition. */
function headingIn(rows: readonly Row[], inFence: readonly boolean[], first: number, last: number): number | undefined {
  for (let at = first + 2; at <= last; at += 1)
    if (!inFence[at] && isBlank(rows[at - 1]) && /^#{1,6} \S/.test(rows[at]?.text ?? '')) return at;
  return undefined;
}

const hasRole = (role: Block['role']): boolean => role !== 'other' && role !== 'closing';

interface Head {
  readonly first: number;
  readonly keyword: string;
  readonly word: string;
  readonly role: Block['role'];
}

/** A word without a role under a tag, indented or in an example, is part of that tag: an address, a `@see`. */
function isPartOf(above: Head, role: Block['role'], deeperBy: number): boolean {
  if (above.word === 'example' || above.word === 'overload') return deeperBy > 1;
  return role === 'other' ? deeperBy > 0 : role === 'closing' && hasRole(above.role) && deeperBy > 1;
}

export function tagReader(grammar: TagGrammar): (rows: readonly Row[]) => Reading {
  const roles = new Map(
    Object.entries(grammar.words).flatMap(([role, words]) =>
      words.split(' ').map((word) => [word, role as Block['role']] as const),
    ),
  );
  return (rows) => {
    const inFence = fenced(rows);
    const enclosures = grammar.enclosures?.(rows);
    enclosures?.forEach((last, first) => inFence.fill(true, first + 1, last + 1));
    const heads: Head[] = [];
    rows.forEach((row, first) => {
      const [keyword, word = ''] =
        (!inFence[first] && !grammar.isQuoted?.(row) && grammar.keyword.exec(row.text.trimStart())) || [];
      const role = roles.get(word) ?? 'other';
      const above = heads.at(-1);
      const inner = above && isPartOf(above, role, indentOf(row).length - indentOf(rows[above.first]).length);
      if (keyword !== undefined && (!inner || enclosures?.has(first))) heads.push({ first, keyword, word, role });
    });

    let description: Field | undefined = new Passage(rows.slice(0, heads[0]?.first)).field(0);
    const tags = heads.map(({ first, keyword, word, role }, index): Tag => {
      const closer = enclosures?.get(first);
      if (closer !== undefined)
        return { first, last: closer, ownLast: closer, keyword, word, role, names: [], encloses: true };
      const next = heads[index + 1];
      const reach = lastFilled(rows, (next?.first ?? rows.length) - 1);
      const endsEarly = hasRole(role) && grammar.runsOn?.test(new Passage(rows.slice(first, reach + 1)).text) === false;
      const heading = hasRole(role) ? headingIn(rows, inFence, first, reach) : undefined;
      const beforeHeading = heading === undefined ? reach : lastFilled(rows, heading - 1);
      const last = endsEarly ? ownEnd(rows, first, reach) : beforeHeading;
      const passage = new Passage(rows.slice(first, last + 1));
      const from = indentOf(rows[first]).length + keyword.length;
      if (grammar.summary?.test(word)) description ??= passage.field(from);
      const declared = hasRole(role) ? undefined : grammar.declares?.(passage, from, word);
      const fields = hasRole(role)
        ? grammar.fields(passage, from, role, word)
        : { names: [], ...(declared && { items: declared.items ?? [declared] }) };
      const sandwiched = next && hasRole(next.role);
      return { first, last, keyword, word, ownLast: sandwiched ? last : ownEnd(rows, first, last), role, ...fields };
    });
    const text = rows.filter((_, index) => !inFence[index]).map((row) => row.text);
    return { description, tags, complete: !!grammar.complete?.test(text.join('\n')) };
  };
}

/** What stands before a tag that is only spoken of: an open backtick, `{@code `, `the `. */
const BEFORE_MENTION = anyOf([/^[^`]*(?:`[^`]*`[^`]*)*`[^`]*/, /\{@\w[^}]*/, /\b(?:[Tt]he|[Aa]n) /]);
/** `@param a The byte. `, `Sends it. ` */
const TAG_OR_SENTENCE = anyOf([/^\s*[@\\:](?!example|usage)\w.*/, /[.!?]\s+/]);

/**
 * Where a further tag starts within a row, given a pattern for its keyword. That is anywhere in a comment of one
 * line, and after a tag or a sentence in a longer one.
 */
export function inlineTags(boundary: RegExp): (layout: { readonly rows: readonly Row[] }) => RegExp {
  const anywhere = sequence([`(?=${boundary.source})`, `(?<!${BEFORE_MENTION.source})`], 'g');
  const afterText = sequence([anywhere, `(?<=${TAG_OR_SENTENCE.source})`], 'g');
  return ({ rows }) => (rows.length === 1 ? anywhere : afterText);
}
