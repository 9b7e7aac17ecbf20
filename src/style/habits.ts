/** The questions of style, each with the answer that one comment gives to it. */
import type { Comment, Gutter, OptionalSlot, Role, Row, Tag } from '../comment/model';
import { isPlaceholder } from '../comment/placeholders';
import { indentOf, isBlank } from '../comment/rows';
import type { Documented } from './documented';
import type { Habit } from './habit';
import type { Written } from './samples';

const asJson = (answer: unknown): string => JSON.stringify(answer);

const tagsOf = ({ tags }: Written, role: Role): Tag[] => tags.filter((tag) => tag.role === role);

/** A tag that starts its line, and so shows what stands before tags. */
function tagOnOwnLine({ tags, comment }: Written): Row | undefined {
  return tags.map(({ first }) => comment.rows[first]).find((row) => row && !row.joined);
}

/** Any answer shows that the project writes comments with tags. */
export const hasTags: Habit<true> = { name: 'tags', answerOf: ({ tags }) => tags.length > 0 || undefined };

export const hasSummary: Habit<boolean> = {
  name: 'summary',
  needsQuorum: true,
  answerOf({ tags, comment: { description, complete } }) {
    const arises = tags.length > 0 && !complete && !(description && isPlaceholder(description));
    return arises ? !!description : undefined;
  },
};

export const hasBlankLine: Habit<boolean> = {
  name: 'blank line',
  answerOf({ tags: written, comment: { description, tags, rows } }) {
    const next = description && tags.find(({ first }) => (rows[first]?.at ?? 0) > description.start);
    return written.length > 0 && next && !rows[next.first]?.joined ? isBlank(rows[next.first - 1]) : undefined;
  },
};

/** Whether the text of a comment of several lines starts on the opener's line. */
export const startsOnOpener: Habit<boolean> = {
  name: 'first line',
  answerOf: ({ tags, comment: { grown, description, rows } }) =>
    grown && description && tags.length > 0 && rows.at(-1)?.joined === false ? rows[0]?.joined : undefined,
};

/** In a block comment, what stands before each line and before the closer. */
export const gutter: Habit<Gutter> = {
  name: 'gutter',
  keyOf: asJson,
  answerOf(written) {
    const [row, { grown, opener, closer }] = [tagOnOwnLine(written), written.comment];
    if (!row || !grown || !opener || !closer) return undefined;
    const indent = indentOf({ text: opener.prefix });
    const lead = row.prefix + indentOf(row);
    if (!lead.startsWith(indent)) return undefined;
    const beforeCloser = closer.joined ? ' ' : indentOf({ text: closer.prefix }).slice(indent.length);
    return { line: lead.slice(indent.length), closer: beforeCloser };
  },
};

/** In a run of line comments, what stands before a tag: `---` or `--- `. */
export const tagMargin: Habit<string> = {
  name: 'tag margin',
  answerOf: (written) => (written.comment.grown ? undefined : tagOnOwnLine(written)?.prefix.trimStart()),
};

/** The same for the summary. */
export const summaryMargin: Habit<string> = {
  name: 'summary margin',
  needsQuorum: true,
  answerOf: ({ tags, comment: { grown, opener, description, rows } }) =>
    tags.length > 0 && !grown && !opener && description?.start === rows[0]?.at
      ? rows[0]?.prefix.trimStart()
      : undefined,
};

export function isTyped(role: Role): Habit<boolean> {
  return {
    name: `${role} types`,
    answerOf: (written) =>
      tagsOf(written, role).length > 0 ? written.comment.tags.some((tag) => tag.role === role && tag.type) : undefined,
  };
}

export function isDescribed(role: Role, noValue: RegExp | undefined): Habit<boolean> {
  return {
    name: `${role} descriptions`,
    needsQuorum: true,
    answerOf(written) {
      // Nobody describes `@returns {void}`.
      const tags = tagsOf(written, role).filter(({ type }) => !(type && noValue?.test(type.text)));
      return tags.length > 0 ? 2 * tags.filter(({ description }) => description).length >= tags.length : undefined;
    },
  };
}

/** A tag to resemble: its keyword, and whether it has a type before or after its name. */
export function spelling(role: Role): Habit<{ readonly tag: Tag; readonly comment: Comment }> {
  return {
    name: `${role} spelling`,
    keyOf: ({ tag: { keyword, type, names } }) => asJson([keyword, type && type.start < (names[0]?.start ?? 0)]),
    answerOf(written) {
      const [tag] = tagsOf(written, role);
      return tag && { tag, comment: written.comment };
    },
  };
}

/** A tag that shows what stands before a description, such as a hyphen. */
export function separator(role: Role): Habit<Tag> {
  return {
    name: `${role} separator`,
    keyOf: (tag) => tag.separator?.trim() ?? '',
    answerOf: (written) => tagsOf(written, role).find(({ description }) => description),
  };
}

/** The spaces before a parameter's first field and before its second, as in Laravel's `@param  int  $size`. */
export const spacing: Habit<readonly string[]> = {
  name: 'spacing',
  needsQuorum: true,
  keyOf: asJson,
  answerOf(written) {
    const gaps = tagsOf(written, 'param').map(({ first, keyword }) => {
      const rest = written.comment.rows[first]?.text.trimStart().slice(keyword.length) ?? '';
      return /^( +)\S+( +)\S/.exec(rest)?.slice(1);
    });
    const [usual] = gaps;
    // Spaces that only align a column differ from tag to tag, and from comment to comment.
    const isFixed = usual?.every((gap) => gap.length <= 2) && gaps.every((each) => asJson(each) === asJson(usual));
    return usual && (isFixed ? usual : [' ', ' ']);
  },
};

/** The lines that open a role's section, such as `Arguments:` for `Args:`. */
export function heading(role: Role, length: number): Habit<readonly string[]> {
  return {
    name: `${role} heading`,
    keyOf: asJson,
    answerOf(written) {
      const [[tag], { sections, rows }] = [tagsOf(written, role), written.comment];
      const section = tag && sections?.find(({ first, last }) => first < tag.first && tag.first <= last);
      if (!tag || !section) return undefined;
      const lines = rows.slice(section.first, Math.min(section.first + length, tag.first));
      // Any other line is a sentence that leads into the list.
      return lines.slice(1).some(({ text }) => /\w/.test(text)) ? undefined : lines.map(({ text }) => text.trim());
    },
  };
}

/**
 * Whether a role has tags where the code has something for them. A comment of prose alone is another kind of comment,
 * and has a say only if the convention itself allows a function's comment to be prose.
 */
export function isListed(role: Role, proseVotes: boolean): Habit<boolean> {
  return {
    name: `${role} listed`,
    needsQuorum: true,
    answerOf({ tags, comment }, documented) {
      if (comment.complete || (tags.length === 0 && !proseVotes)) return undefined;
      const own = comment.tags.filter((tag) => tag.role === role);
      const isVoid = own.some(({ type }) => type && comment.convention.habits?.noValue?.test(type.text));
      if (own.length > 0) return isVoid ? undefined : true;
      return !comment.covered?.includes(role) && documented()?.roles.includes(role) ? false : undefined;
    },
  };
}

/** Whether the project's stubs, such as the methods of an untyped interface, mostly have a result. */
export const stubsHaveResults: Habit<boolean> = {
  name: 'stubs have results',
  needsQuorum: true,
  answerOf({ tags, comment: { complete, convention } }, documented) {
    if (tags.length === 0 || complete || documented()?.noResult !== 'stub') return undefined;
    return tags.some(({ role, type }) => role === 'returns' && !(type && convention.habits?.noValue?.test(type.text)));
  },
};

/** The lines of a comment's result if they say only "no result"; none if it has no result tag. */
function voidLinesOf({ tags, rows }: Comment, noValue: RegExp): string[] | undefined {
  const own = tags.filter(({ role }) => role === 'returns');
  const fields = own.flatMap(({ type, description }) => [type ?? [], description ?? []].flat());
  if ((own.length > 0 && fields.length === 0) || !fields.every(({ text }) => noValue.test(text))) return undefined;
  return own.flatMap(({ first, last }) => rows.slice(first, last + 1).map(({ text }) => text));
}

/** The lines that say "no result", such as `@returns {void}`. None where the project leaves that unsaid. */
export function voidResult(kind: Documented['noResult'], noValue: RegExp): Habit<readonly string[]> {
  // Reading a comment costs far more than looking for a word at the end of one of its lines.
  let word: RegExp | undefined;
  const mentions = (text: string): boolean =>
    (word ??= new RegExp(noValue.source.replace(/^\^/, '').replace(/\$$/, String.raw`\W*$`), 'm')).test(text);
  return {
    name: `${kind} result`,
    needsQuorum: true,
    keyOf: asJson,
    isShownBy: (sample) => mentions(sample.text) && !!voidLinesOf(sample.written.comment, noValue)?.length,
    answerOf({ tags, comment }, documented) {
      const lines = tags.length > 0 && !comment.complete ? voidLinesOf(comment, noValue) : undefined;
      return lines && documented()?.noResult === kind ? lines : undefined;
    },
  };
}

/** Whether a slot that the convention declares as optional is written where it could be. */
export function hasSlot(name: string, { pattern, rare }: OptionalSlot): Habit<boolean> {
  return {
    name: `slot ${name}`,
    ...(rare
      ? { isShownBy: (sample) => pattern.test(sample.text) && !sample.written.isGenerated }
      : { needsQuorum: true }),
    answerOf({ comment: { rows, complete } }, documented) {
      if (pattern.test(rows.map(({ text }) => text).join('\n'))) return true;
      return !complete && documented()?.slots.includes(name) ? false : undefined;
    },
  };
}
