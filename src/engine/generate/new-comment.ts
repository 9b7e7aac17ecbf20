import { commentAbove, frameOf, wouldJoinAnother } from '../../comment/find';
import type { PlainComment } from '../../comment/plain';
import type { Entry } from '../../entries/model';
import { commentBelow } from '../../entries/site';
import { place } from '../../render/place';
import { render, type Rendering } from '../../render/template';
import { type Edit, replace } from '../../text/edits';
import type { Span } from '../../text/lines';
import { build } from '../../text/marked';
import { Document } from '../document/document';
import { type Outcome, skipping } from '../outcome';

/**
 * A user's template may write comments of a form that the spec cannot read. One that starts alike is such a
 * comment.
 */
function isWrittenAlready(entry: Entry, { above, below }: Rendering, document: Document): boolean {
  const { source } = entry;
  const marker = /^[^\p{L}\p{N}\s]+/u.exec((above[0] ?? below[0])?.content.trim() ?? '')?.[0];
  if (marker === undefined || frameOf(`${marker} `, document.specOf(source).convention)) return false;
  const beside = above.length > 0 ? commentAbove(entry) : commentBelow(entry);
  return !!beside && source.slice(beside).startsWith(marker);
}

export interface CommentRequest {
  /** Nobody is there to fill the comment in. */
  readonly unattended: boolean;
  /** The plain comment that becomes its description. */
  readonly plain?: PlainComment | undefined;
}

/** The same edits with a plain comment gone: replaced by the new one, where that goes in its place. */
function replacing(plain: Span, edits: readonly Edit[]): Edit[] {
  const [first, ...rest] = edits;
  return first?.start === plain.end ? [{ ...first, start: plain.start }, ...rest] : [replace(plain, build()), ...edits];
}

/** Writes a comment for a definition that has none. */
export async function newComment(document: Document, entry: Entry, request: CommentRequest): Promise<Outcome> {
  const { kind, source } = entry;
  const { unattended, plain } = request;
  const { spec, model, habits, signature = entry.signature } = document.styleOf(source).for(entry);
  const { bufnr } = document.options;
  const rendering = await render({
    kind,
    entry,
    signature,
    spec,
    model,
    habits,
    bufnr,
    unattended,
    adopted: plain?.lines,
  });
  if (isWrittenAlready(entry, rendering, document)) return skipping();
  const { above, below, adopts } = rendering;
  const needsBlankLine = !adopts && wouldJoinAnother(entry, above[0]?.content ?? '', spec.convention);
  const placed = place(entry, needsBlankLine ? { above: [build(''), ...above], below } : rendering);
  return { edits: plain && adopts ? replacing(plain, placed) : placed, count: Math.sign(placed.length), skipped: [] };
}
