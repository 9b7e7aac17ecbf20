/** The comments of a text that can vote on a habit. They are found without a tree, and read only on demand. */
import { type Comment, type Convention, type Frame, LIST_OF, type Tag } from '../comment/model';
import { holdsPlaceholder, isPlaceholder } from '../comment/placeholders';
import { readComment } from '../comment/read';
import { scanComments } from '../comment/scan';
import type { Span } from '../text/lines';

/** Enough to tell a style, so that a long file costs no more than a short one. */
const MAX_SAMPLES = 80;
const MAX_SCANNED = 250_000;
const MAX_REMEMBERED = 400;

/** What a person wrote in a comment. */
export interface Written {
  readonly comment: Comment;
  /** Its tags for parameters, results and the like, without those that still hold a placeholder. */
  readonly tags: readonly Tag[];
  /** It holds nothing but placeholders, so it shows our style and not the project's. */
  readonly isGenerated: boolean;
  /** By a habit's name, its answers that do not depend on what it documents. The editor asks again at each request. */
  readonly answers: Map<string, unknown>;
}

const remembered = new WeakMap<Convention, Map<string, Written>>();

/** A slice of a string keeps the whole string alive, and a copy does not. */
export function copyOf(text: string): string {
  return Buffer.from(text).toString();
}

function writtenIn(comment: Comment): Written {
  const { description, convention } = comment;
  const ofSignature = comment.tags.filter(({ role, companion, loose }) => role in LIST_OF && !companion && !loose);
  const tags = ofSignature.filter((tag) => !holdsPlaceholder(tag, convention));
  const isUntouched = !description || isPlaceholder(description);
  // Beside our summary, a tag without a description is ours too.
  const isGenerated = isUntouched && (description ? tags.every((tag) => !tag.description) : tags.length === 0);
  return { comment, tags, isGenerated, answers: new Map() };
}

export class Sample implements Span {
  #written: Written | undefined;

  constructor(
    /** The comment, with its indent. */
    readonly text: string,
    readonly start: number,
    readonly end: number,
    private readonly frame: Frame,
    private readonly convention: Convention,
  ) {}

  /** The editor samples the same comments at each request, so each text is read once. */
  get written(): Written {
    if (this.#written) return this.#written;
    const { text, start, end, frame, convention } = this;
    const known = remembered.get(convention) ?? new Map<string, Written>();
    remembered.set(convention, known);
    this.#written = known.get(text);
    if (this.#written) return this.#written;
    const copy = copyOf(text);
    const span = { start: text.length - (end - start), end: copy.length };
    this.#written = writtenIn(readComment(copy, span, frame, convention));
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(copy, this.#written);
    return this.#written;
  }
}

function samplesOfFrame(text: string, from: number, frame: Frame, convention: Convention): Sample[] {
  const samples: Sample[] = [];
  for (const { start, end, indent } of scanComments(text, frame, from)) {
    const sample = new Sample(text.slice(start - indent.length, end), start, end, frame, convention);
    if (samples.push(sample) === MAX_SAMPLES) break;
  }
  return samples;
}

/** The first comments in a span of a text. */
export function samplesIn(text: string, { start, end }: Span, convention: Convention): Sample[] {
  const scanned = text.slice(0, Math.min(end, start + MAX_SCANNED));
  return convention.frames.flatMap((frame) => samplesOfFrame(scanned, start, frame, convention));
}
