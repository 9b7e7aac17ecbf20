import { frameOf } from '../../comment/find';
import { lineFrame } from '../../comment/frames';
import type { Comment, Field, Tag } from '../../comment/model';
import { holdsPlaceholder, placeholders, SUMMARY_KEYWORD, wording } from '../../comment/placeholders';
import { readComment } from '../../comment/read';
import type { Entry } from '../../entries/model';
import type { ResolvedSpec } from '../../spec/spec';
import { applyEdits, type Edit } from '../../text/edits';
import { lineStart, nextLineStart, skipSpace, skipSpaceBack, type Span } from '../../text/lines';
import type { Document } from '../document/document';
import type { Outcome } from '../outcome';
import { type Fields, fieldsOf } from './fields';

/** What is left to fill in once a request at the cursor has made its edits. Its offsets are those of `text`. */
export interface Unfilled extends Fields {
  /** The lines that hold the comment, as edited. */
  readonly text: string;
  /** Where they start in the document. */
  readonly start: number;
}

/** The whole lines of a span after some edits within them, and where the edits' texts and marks then lie. */
function edited(source: string, span: Span, edits: readonly Edit[]): { start: number; text: string; placed: Edit[] } {
  const start = lineStart(source, span.start);
  const moved = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  let shift = 0;
  const placed = moved.map((edit) => {
    const at = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { ...edit, start: at, end: at + edit.text.length };
  });
  return { start, placed, text: applyEdits(source.slice(start, nextLineStart(source, span.end)), moved) };
}

function marksOf({ start, marks }: Edit): Span[] {
  return marks.map((mark) => ({ start: start + mark.start, end: start + mark.stop }));
}

/** The start of a placeholder that a person keeps: a summary's keyword, or the name before "needs a description". */
const KEPT = new RegExp(String.raw`${SUMMARY_KEYWORD.source}|^.* (?=${wording('afterName')})`);

export function replaceablePart({ start, end, text, prefix }: Field): Span {
  if (prefix) return { start: start + text.indexOf(prefix), end };
  return { start: start + (KEPT.exec(text)?.[0].length ?? 0), end };
}

/** Whether a tag has the type that its convention offers as a tab stop where the code declares none. */
function hasGuessedType({ role, type }: Tag, { convention, options, configured }: ResolvedSpec, entry: Entry): boolean {
  if (role === 'other' || role === 'closing') return false;
  return convention
    .write(role, { name: 'name' }, { options, configured, entry, typed: true, unattended: false })
    .some(({ content, marks }) => marks.some(({ start, stop }) => content.slice(start, stop) === type?.text));
}

/** A type counts only while its description does, since whoever wrote the description has let the type stand. */
function placeholdersOf(comment: Comment, spec: ResolvedSpec, entry: Entry): Span[] {
  const undescribed = comment.tags.filter((tag) => holdsPlaceholder(tag, spec.convention));
  const types = comment.tags
    .filter((tag) => undescribed.some(({ role, names }) => role === tag.role && names[0]?.text === tag.names[0]?.text))
    .flatMap((tag) => (tag.type && hasGuessedType(tag, spec, entry) ? [tag.type] : []));
  return [...placeholders(comment).map(replaceablePart), ...types];
}

/** The placeholders of a definition's comment, after some edits in it. */
export function inOldComment(document: Document, entry: Entry, edits: readonly Edit[]): Unfilled[] {
  const doc = document.docOf(entry);
  if (!doc?.frame) return [];
  const spec = document.specOfDoc(entry, doc);
  const { start, text, placed } = edited(document.text, doc, edits);
  const end = text.length - (nextLineStart(document.text, doc.end) - doc.end);
  const comment = readComment(text, { start: doc.start - start, end }, doc.frame, spec.convention);
  const spans = [...placed.flatMap(marksOf), ...placeholdersOf(comment, spec, entry)];
  return [{ start, text, ...fieldsOf(text, comment, spans, document.language) }];
}

/** `// `, `;; `: a user's template may write a form that the spec does not know. */
const OTHER_FORM = lineFrame(/^[^\p{L}\p{N}\s@]*/u);

/** The placeholders of each comment that some edits write. */
export function inNewComments(document: Document, edits: readonly Edit[]): Unfilled[] {
  const whole = { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
  const { start, text, placed } = edited(document.text, whole, edits);
  return placed.flatMap((written, index) => {
    const source = document.sourceAt(edits[index]?.start ?? 0) ?? document.sources[0];
    if (!source || written.marks.length === 0) return [];
    const span = { start: skipSpace(text, written.start), end: skipSpaceBack(text, written.end) };
    const { convention } = document.specOf(source);
    const frame = frameOf(text.slice(span.start, span.end), convention) ?? OTHER_FORM;
    const comment = readComment(text, span, frame, convention);
    return { start, text, ...fieldsOf(text, comment, marksOf(written), document.language) };
  });
}

/** The placeholders of the comment that a request at the cursor wrote, updated or found up to date. */
export function unfilledAfter(
  document: Document,
  offset: number,
  kind: string | undefined,
  { edits, inOneComment }: Outcome,
): Unfilled[] {
  if (edits.length > 0 && !inOneComment) return inNewComments(document, edits);
  const found = document.definitionAt(offset, kind);
  return found ? inOldComment(document, found.entry, edits) : [];
}
