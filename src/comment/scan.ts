/** Finds comments by the text alone, for files that are not worth parsing. */
import { indentBefore, lineEnd, nextLineStart, type Span } from '../text/lines';
import type { Frame } from './model';

const openers = new WeakMap<Frame, RegExp>();

function openerOf(frame: Frame): RegExp {
  const opener = openers.get(frame) ?? new RegExp(frame.matches.source.replace(/^\^/, ''), `g${frame.matches.flags}`);
  openers.set(frame, opener);
  return opener;
}

/** Whether a text may hold a comment of one of some forms. What looks like one may stand in a string. */
export function mayHoldComment(text: string, frames: readonly Frame[]): boolean {
  return frames.some((frame) => text.search(openerOf(frame)) >= 0);
}

/** The comments of one form that have their lines to themselves, from an offset on. */
export function* scanComments(text: string, frame: Frame, from = 0): Generator<Span & { readonly indent: string }> {
  const opener = openerOf(frame);
  for (let end = from; frame.endFrom;) {
    opener.lastIndex = end;
    const start = opener.exec(text)?.index;
    if (start === undefined) return;
    const indent = indentBefore(text, start);
    end = indent === undefined ? nextLineStart(text, start) : Math.max(frame.endFrom(text, start), start + 1);
    // Code after it on its line makes it a cast or a string in a list.
    if (indent === undefined || text.slice(end, lineEnd(text, end)).trim() !== '') continue;
    if (frame.starts?.test(text.slice(start, end)) ?? true) yield { start, end, indent };
  }
}
