/** The first half of `describe`: the comments to write, and what to ask about each comment that has placeholders. */
import { placeholders } from '../comment/placeholders';
import type { Scope } from '../contract/config';
import { Document } from '../engine/document/document';
import { generateAt, generateEach, type Taken } from '../engine/generate/generate';
import { type Outcome, skipping, together, unchanged } from '../engine/outcome';
import { offsetAfter } from '../text/compose';
import { applyEdits, type Edit } from '../text/edits';
import type { Span } from '../text/lines';
import { blanksOf } from './blanks';
import { anchorOf, type DefinitionId, Definitions } from './definitions';
import { type Documented, MAX_FIELDS, promptFor } from './prompt';
import { type Wrapping, wrappingOf } from './wrapping';

/** What one call of the command is asked. It holds no tree, so it outlives the request. */
export interface Question {
  readonly id: DefinitionId;
  /** Where the definition stands, in the text that the request was made on. */
  readonly offset: number;
  readonly prompt: string;
  /** The placeholder of each field that is wanted. */
  readonly fields: ReadonlyMap<string, string>;
  readonly wrapping: Wrapping;
  /** The edits that write its comment, if it had none. */
  readonly newComment: readonly Edit[];
}

/** Opens some version of one file's text. */
export type Reader = <T>(text: string, use: (document: Document) => T | Promise<T>) => Promise<T>;

export interface Plan {
  /** What `generate` would do. */
  readonly outcome: Outcome;
  /** The text after that. */
  readonly text: string;
  readonly questions: readonly Question[];
  /** The new comments that have placeholders but cannot be read back, as above the branches of an `#if`. */
  readonly unreadable: readonly (readonly Edit[])[];
}

export type Target = { readonly cursor: number } | Span | Scope;

/** Reads other versions of a document's text, also after the document has been closed. */
export function readerOf({ project, language, options }: Document): Reader {
  return (text, use) => Document.ofText(project, language, text, { ...options, within: undefined }, use);
}

/** Unlike `gdd`, this never updates a comment, since that could remove a person's prose. */
async function takeAt(document: Document, cursor: number): Promise<Taken> {
  const entry = document.definitionAt(cursor)?.entry;
  const isDocumented = entry && document.docOf(entry);
  return { entry, outcome: isDocumented ? skipping() : await generateAt(document, cursor) };
}

function questionsIn(
  document: Document,
  taken: readonly Taken[],
  edits: readonly Edit[],
  askedWidth: number | undefined,
): Question[] {
  const definitions = new Definitions(document);
  const written = definitions.all.flatMap((entry): Documented[] => {
    const comment = document.commentOf(entry);
    return comment?.description && placeholders(comment).length === 0 ? [{ entry, comment }] : [];
  });
  const comments = written.map(({ comment }) => comment);
  const wrapping = wrappingOf(document.text, comments, askedWidth);
  return taken.flatMap(({ entry: before, outcome }) => {
    const entry = before && definitions.at(offsetAfter(edits, anchorOf(before)));
    const comment = entry && document.commentOf(entry);
    const blanks = comment ? blanksOf(comment, entry).slice(0, MAX_FIELDS) : [];
    if (!comment || blanks.length === 0) return [];
    return {
      id: definitions.idOf(entry),
      offset: anchorOf(before),
      prompt: promptFor({ document, entry, comment, blanks, width: wrapping.width, written }),
      fields: new Map(blanks.map(({ key, field }) => [key, field.text])),
      wrapping,
      newComment: outcome.edits,
    };
  });
}

async function planIn(document: Document, target: Target, width?: number): Promise<Plan> {
  const atCursor = typeof target === 'object' && 'cursor' in target;
  const taken = atCursor ? [await takeAt(document, target.cursor)] : await generateEach(document, target);
  const outcome = (atCursor && taken[0]?.outcome) || together(taken.map((each) => each.outcome));
  const text = applyEdits(document.text, outcome.edits);
  const ask = (version: Document): Question[] => questionsIn(version, taken, outcome.edits, width);
  const questions = outcome.edits.length === 0 ? ask(document) : await readerOf(document)(text, ask);
  const asked = new Set(questions.map(({ newComment }) => newComment));
  const unreadable = taken.filter(
    ({ outcome: { edits } }) => !asked.has(edits) && edits.some(({ marks }) => marks.length > 0),
  );
  const isComplete = atCursor && questions.length + outcome.count === 0 && outcome.reason === undefined;
  return {
    outcome: isComplete ? unchanged('the comment has no placeholders to fill') : outcome,
    text,
    questions,
    unreadable: unreadable.map(({ outcome: { edits } }) => edits),
  };
}

/** `width` is an editor's own limit for lines. Without one, the file shows it. */
export function plan(document: Document, target: Target, width?: number): Promise<Plan> {
  return document.withOptions({ wantsSummary: true }, (own) => planIn(own, target, width));
}
