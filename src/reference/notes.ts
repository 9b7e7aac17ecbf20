/** Sorts a comment's rows into the parts of its documentation, still in its own markup. Every row goes somewhere. */
import type { Block, Comment, Role, Row, Tag } from '../comment/model';
import { isPlaceholder, placeholders } from '../comment/placeholders';
import { own } from '../config/merge';
import type { Documentation, Item, ItemList, Section } from '../contract/reference';
import type { Markup, TagUse } from '../spec/markup';
import { dedent, dedentHanging } from '../text/dedent';
import { type Span, without } from '../text/lines';
import { itemLists } from './draft';

export interface NotedSection extends Section<string> {
  readonly use?: TagUse | undefined;
}

export interface Notes extends Documentation<string> {
  readonly sections: readonly NotedSection[];
  readonly isHidden: boolean;
}

const LIST_OF: Readonly<Record<Role, ItemList>> = {
  generic: 'typeParameters',
  param: 'parameters',
  returns: 'returns',
  yields: 'yields',
  throws: 'throws',
};
const KIND_OF: Readonly<Partial<Record<TagUse, Section['kind']>>> = {
  example: 'example',
  code: 'example',
  titled: 'example',
  see: 'see',
};
const WORD = /[\p{L}\p{N}_]+/gu;
// "@param" of "@param[opt]"
const KEYWORD = /^\W*([\w-]*)/;
// "# Examples"    "Notes: and the text"    "See Also", if it is underlined
const HEADING = /^\s*(?:#+ +(?<title>.*?):?$|(?<plain>[\p{L} ]{1,40}?)\s*(?:::?(?<rest>.*)|$))/u;
const UNDERLINE = /^\s*(?:-{3,}|={3,})$/;
// The punctuation around a note, as in "[in]" and "(, optional):"
const AROUND_NOTE = /^[\s[\](){}<>:,#@=*`–—-]+(?<!-(?=\d))|[\s[\](){}<>:,#@*`–—-]+$/g;

function textOf(rows: readonly Row[]): string {
  return rows.map(({ text }) => text).join('\n');
}

/** What is left of some rows without some spans of the source. */
function textWithout(rows: readonly Row[], holes: readonly (Span | undefined)[]): string {
  const sorted = holes.filter((hole) => hole !== undefined).sort((a, b) => a.start - b.start);
  const lines = rows.map(({ text, at }) => {
    const end = at + text.length;
    const touching = sorted.filter((hole) => hole.start < end && hole.end > at);
    const kept = without({ start: at, end }, touching).filter((part) => part.start < part.end);
    return kept.map((part) => text.slice(part.start - at, part.end - at)).join(' ');
  });
  return lines.join('\n');
}

function withoutPlaceholder(text: string): string {
  const [first = ''] = text.split('\n\n', 1);
  return isPlaceholder({ text: first.trim(), start: 0, end: 0 }) ? dedent(text.slice(first.length)) : text;
}

function titleOf(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

class Sorter {
  readonly #description: string[] = [];
  readonly #deprecated: string[] = [];
  readonly #lists = itemLists((): Item<string>[] => []);
  readonly #sections: NotedSection[] = [];
  readonly #placeholders: readonly Span[];
  #isHidden = false;

  /** `shown` is what the reader sees anyway: the names and the signature. */
  constructor(
    private readonly comment: Comment,
    private readonly markup: Markup,
    private readonly shown: string,
  ) {
    this.#placeholders = placeholders(comment);
  }

  notes(): Notes {
    const { rows, sections = [] } = this.comment;
    const tags = this.#tags();
    const tagAt = new Map(tags.map((tag) => [tag.first, tag]));
    const sectionAt = new Map(sections.map((section) => [section.first, section]));
    let prose: Row[] = [];
    for (let at = 0; at < rows.length;) {
      const [tag, section] = [tagAt.get(at), sectionAt.get(at)];
      const next = tag ? Math.max(tag.last, at) + 1 : section && this.#afterSection(section, tags);
      if (next === undefined) prose.push(...rows.slice(at, at + 1));
      else {
        this.#addProse(prose);
        prose = [];
      }
      if (tag) this.#addTag(tag);
      at = next ?? at + 1;
    }
    this.#addProse(prose);
    return this.#finish();
  }

  #finish(): Notes {
    let description = this.#description.filter(Boolean).join('\n\n');
    const [notice, reason] = this.markup.deprecation?.exec(description) ?? [];
    if (notice !== undefined) {
      this.#deprecated.push(dedentHanging(reason ?? ''));
      description = description.replace(notice, '');
    }
    return {
      description,
      deprecated: this.#deprecated.length > 0 ? this.#deprecated.join('\n\n') : undefined,
      ...this.#lists,
      sections: this.#sections,
      isHidden: this.#isHidden,
    };
  }

  #useOf(word: string): TagUse | undefined {
    return own(this.markup.tags, word.toLowerCase());
  }

  /** The tags that stand by themselves, each with the inline markup that follows it. */
  #tags(): Tag[] {
    const tags: Tag[] = [];
    for (const tag of this.comment.tags) {
      if (this.markup.proseRoles?.some((role) => role === tag.role)) continue;
      const above = tags.at(-1);
      const isInline = !isRole(tag.role) && this.#useOf(KEYWORD.exec(tag.keyword)?.[1] ?? '') === 'inline';
      if (!isInline) tags.push(tag);
      else if (above && !tag.keyword.startsWith('<') && tag.first === above.last + 1)
        tags[tags.length - 1] = { ...above, last: tag.last };
    }
    return tags;
  }

  #addProse(rows: readonly Row[]): void {
    const text = textOf(rows);
    this.#description.push(withoutPlaceholder(rows[0]?.joined ? dedentHanging(text) : dedent(text)));
  }

  /** Takes a section, or only its heading if it holds tags, and gives the next row. Nothing if it has no heading. */
  #afterSection({ first, last }: Block, tags: readonly Tag[]): number | undefined {
    const { rows } = this.comment;
    const isUnderlined = UNDERLINE.test(rows[first + 1]?.text ?? '');
    const { title, plain, rest } = HEADING.exec(rows[first]?.text ?? '')?.groups ?? {};
    const name = title ?? (isUnderlined || rest !== undefined ? plain : undefined);
    if (name === undefined) return undefined;
    const body = first + (isUnderlined ? 2 : 1);
    if (tags.some((tag) => tag.first > first && tag.first <= last)) return rest?.trim() ? undefined : body;
    const text = dedentHanging(`${rest ?? ''}\n${textOf(rows.slice(body, last + 1))}`);
    if (text === '' || withoutPlaceholder(text) !== '') this.#add(name.replaceAll('`', ''), withoutPlaceholder(text));
    return Math.max(body, last + 1);
  }

  #addTag(tag: Tag): void {
    const rows = this.comment.rows.slice(tag.first, tag.last + 1);
    const [keyword = '', word = ''] = KEYWORD.exec(tag.keyword) ?? [];
    const start = (rows[0]?.at ?? 0) + Math.max(rows[0]?.text.indexOf(keyword) ?? 0, 0);
    const keywordSpan = { start, end: start + keyword.length };
    if (isRole(tag.role)) return this.#addItem(tag, LIST_OF[tag.role], rows, keywordSpan, word);
    const text = this.#withoutSyntax(textWithout(rows, [keywordSpan]));
    const [line = ''] = text.split('\n', 1);
    if (this.#useOf(word) === 'titled')
      this.#add(word, dedent(text.slice(line.length)), line.trim() && `${titleOf(word)}: ${line.trim()}`);
    else this.#add(word, withoutPlaceholder(dedentHanging(text.replace(/^[:.](?=\s|$)/, ''))));
  }

  #withoutSyntax(text: string): string {
    return this.markup.tagSyntax ? text.replace(this.markup.tagSyntax, '') : text;
  }

  #addItem(tag: Tag, list: ItemList, rows: readonly Row[], keyword: Span, word: string): void {
    const from = tag.description?.start ?? Infinity;
    const head = textWithout(rows, [keyword, ...tag.names, tag.type, { start: from, end: Infinity }]);
    const placeholder = this.#placeholders.find(({ start }) => start === from);
    const body = textWithout(rows, [{ start: 0, end: from }, placeholder]).replace(/^\n+/, '');
    // Without a description, all that follows the first line is one.
    const [stated = '', ...more] = tag.description ? [head] : this.#withoutSyntax(head).split('\n');
    const description = dedentHanging(tag.description ? this.#withoutSyntax(`.${body}`).slice(1) : more.join('\n'));

    const use = this.#useOf(word);
    const rest = this.#withoutSyntax(stated).replace(/\s+/g, ' ');
    const said = noteIn(rest);
    const names = tag.names.map(({ text }) => text.replace(/\\(?=\*)|`/g, '')).join(', ') || undefined;
    const written = tag.type?.text.replace(/\s+/g, ' ') ?? (use === 'type' ? word : undefined);
    // What an error's tag has before its text is its class, whatever the convention calls that.
    const thrown = list === 'throws' && written === undefined ? (names ?? said) : undefined;
    const note = [use === 'note' && word, said !== thrown && said].filter(Boolean).join(' ') || undefined;
    const item = { name: names === thrown ? undefined : names, type: written ?? thrown, note, description };

    const items = this.#lists[list];
    const completes = (other: Item<string>): boolean =>
      other.name === item.name && (description === '' ? !other.type : !other.description && !item.type);
    const hasCompanions = this.comment.tags.some(({ companion, role }) => companion && role === tag.role);
    const at = hasCompanions ? items.findLastIndex(completes) : -1;
    const other = items[at];
    if (!other) items.push(item);
    else
      items[at] = {
        name: item.name,
        type: other.type ?? item.type,
        note: [other.note, note].filter(Boolean).join(', ') || undefined,
        description: other.description || description,
      };
  }

  #add(word: string, text: string, title = ''): void {
    const use = this.#useOf(word);
    if (use === 'hidden') this.#isHidden = true;
    if (use === 'description') this.#description.push(text);
    else if (use === 'deprecated') this.#deprecated.push(text);
    else if (use === 'name') this.#addName(word, text);
    else if (use !== 'field' || !this.#addFields(text))
      this.#sections.push({ kind: (use && KIND_OF[use]) ?? 'tag', title: title || titleOf(word), body: text, use });
  }

  #addName(title: string, text: string): void {
    const [line = ''] = text.split('\n', 1);
    const shown = new Set(this.shown.match(WORD));
    if (!(line.match(WORD) ?? []).every((word) => shown.has(word)))
      this.#sections.push({ kind: 'tag', title: titleOf(title), body: line });
    this.#description.push(text.slice(line.length + 1));
  }

  /** A tag holds one field, and a section one for each line that is not indented. */
  #addFields(text: string): boolean {
    const parts = this.comment.sections ? text.split(/\n+(?=\S)/) : [text];
    const fields = parts.flatMap((part) => {
      const match = this.markup.field?.exec(part);
      if (match?.index !== 0) return [];
      const { name, type, note } = match.groups ?? {};
      return [{ name, type, note, description: dedentHanging(part.slice(match[0].length)) }];
    });
    if (fields.length === parts.length) this.#lists.fields.push(...fields);
    return fields.length === parts.length;
  }
}

function isRole(role: Block['role']): role is Role {
  return role !== 'other' && role !== 'closing';
}

/** What a tag's head says besides its fields. A question mark or brackets alone make a name optional. */
function noteIn(rest: string): string | undefined {
  const [, value] = /\[ ?=(.+)\]/.exec(rest) ?? [];
  if (value !== undefined) return `default ${value.trim()}`;
  const note = rest.trim().replace(AROUND_NOTE, '');
  if (/[\p{L}\p{N}]/u.test(note)) return isBalanced(note) ? note : rest.replace(/^[\s:,]+|[\s:,-]+$/g, '');
  return note === '?' ? 'optional' : undefined;
}

function isBalanced(text: string): boolean {
  return text.split(/[([{]/).length === text.split(/[)\]}]/).length;
}

export function notesOf(comment: Comment, markup: Markup, shown: string): Notes {
  return new Sorter(comment, markup, shown).notes();
}
