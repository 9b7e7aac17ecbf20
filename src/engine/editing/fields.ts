import { embeddingRules, type Escaping, lineEscaping, withEscaping } from '../../comment/escaping';
import { frameOf } from '../../comment/find';
import type { Comment, Tag } from '../../comment/model';
import { indentOf } from '../../comment/rows';
import type { Notation } from '../../syntax/notation';
import { skipSpace, type Span } from '../../text/lines';
import type { Document } from '../document/document';
import { topicsOf } from './suggestions';

/** A place in a comment where a person types. */
export interface Stop extends Span {
  /** What starts a further line of it: the indent, the comment's marker and any hanging indent. */
  readonly margin: string;
  /** What to look for suggestions by, such as `description param size`. */
  readonly topic: string | undefined;
}

/** What an editor needs to let a person type into a comment. */
export interface Fields {
  /** From its opener to its closer. */
  readonly whole: Span;
  /** From the start of its first line of text to the end of its last. */
  readonly body: Span;
  /** What starts each line: the indent and the comment's marker. */
  readonly margin: string;
  /** In source order, and never overlapping. */
  readonly stops: readonly Stop[];
  readonly escaping: Escaping;
  /** What the opener and the closer of a one-line comment become once it has a second line, and its escaping then. */
  readonly growth: readonly (Span & { readonly text: string })[];
  readonly grownEscaping: Escaping | undefined;
}

function marginAt({ rows, tags, margin, convention }: Comment, offset: number): string {
  const index = rows.findLastIndex(({ at }) => at <= offset);
  const tag = tags.findLast(({ first, last }) => first <= index && index <= last);
  if (!tag) return margin;
  // A tag that has a further line already shows how deep they stand.
  const hanging: Partial<Record<Tag['role'], string>> = (index === tag.first && convention.hanging) || {};
  return margin + indentOf(rows[index]) + (hanging[tag.role] ?? '');
}

function growthOf(text: string, comment: Comment, body: Span): Fields['growth'] {
  const { start, end, grown, margin } = comment;
  if (!grown || text.slice(start, end).includes('\n')) return [];
  const opener = grown.opener + (grown.openerAlone ? `\n${margin}` : '');
  return [
    { start: skipSpace(text, start), end: body.start, text: opener },
    { start: body.end, end, text: `\n${grown.closer}` },
  ];
}

/** Makes stops of some spans of a comment. Of two that overlap, the earlier stays. `language` is the whole file's. */
export function fieldsOf(text: string, comment: Comment, spans: readonly Span[], language?: Notation): Fields {
  const stops: Stop[] = [];
  const topics = new Map(comment.tags.flatMap(topicsOf).map(([topic, { end }]) => [end, topic]));
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = stops.at(-1);
    const overlaps = last && (start < last.end || start === last.start);
    if (!overlaps && start <= end) stops.push({ start, end, margin: marginAt(comment, end), topic: topics.get(end) });
  }
  const { rows, opener, closer, grown, margin, end } = comment;
  const [first, last] = [rows[0], rows.at(-1)];
  const body = first && last ? { start: first.at, end: last.at + last.text.length } : { start: end, end };
  const whole = { start: skipSpace(text, comment.start), end };
  // A user's template may write a form of comment that the convention does not know.
  const frame = frameOf(text.slice(whole.start, end), comment.convention) ?? { escaping: lineEscaping };
  const { escaping } = withEscaping(frame, () => ({ rules: language ? embeddingRules(language) : [] }));
  return {
    whole,
    body,
    margin,
    stops,
    escaping: escaping(opener?.prefix.trim() ?? '', closer?.prefix.trim() ?? ''),
    growth: growthOf(text, comment, body),
    grownEscaping: grown && escaping(grown.opener, grown.closer.trim()),
  };
}

/** The types and descriptions of the comment at the cursor. Nothing if there is no comment. */
export function fieldsAt(document: Document, offset: number): Fields | undefined {
  const found = document.definitionAt(offset);
  const comment = found && document.commentOf(found.entry);
  if (!comment) return undefined;
  const spans = [comment.description, ...comment.tags.flatMap(({ type, description }) => [type, description])];
  return fieldsOf(
    document.text,
    comment,
    spans.filter((span) => span !== undefined),
    document.language,
  );
}
