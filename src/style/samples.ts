import { type Comment, type Convention, type Frame, LIST_OF, type Tag } from '../comment/model';
import { holdsPlaceholder } from '../comment/placeholders';
import { readComment } from '../comment/read';
import { indentBefore, nextLineStart, skipSpace } from '../text/lines';

/** Enough to tell a style, so that a long file costs no more than a short one. */
const MAX_SAMPLES = 12;
const MAX_READ = 60;
const MAX_SCANNED = 250_000;
const MAX_REMEMBERED = 150;

const remembered = new WeakMap<Convention, Map<string, Comment>>();
const openers = new WeakMap<Frame, RegExp>();

/** The editor samples the same comments at each request, so they are read once. */
function read(text: string, frame: Frame, convention: Convention): Comment {
  const known = remembered.get(convention) ?? new Map<string, Comment>();
  remembered.set(convention, known);
  const held = known.get(text);
  if (held) return held;
  // A slice would keep the whole file alive.
  const copy = Buffer.from(text).toString();
  const comment = readComment(copy, { start: skipSpace(copy, 0), end: copy.length }, frame, convention);
  if (known.size >= MAX_REMEMBERED) known.clear();
  known.set(copy, comment);
  return comment;
}

/** Found by the text alone: a neighbour is not worth parsing for its style. */
function* commentsIn(text: string, frame: Frame, convention: Convention): Generator<Comment> {
  const opener = openers.get(frame) ?? new RegExp(frame.matches.source.replace(/^\^/, ''), 'g');
  openers.set(frame, opener);
  let [at, count] = [0, 0];
  while (frame.endFrom && count < MAX_READ) {
    opener.lastIndex = at;
    const start = opener.exec(text)?.index;
    if (start === undefined) return;
    const indent = indentBefore(text, start);
    at = indent === undefined ? nextLineStart(text, start) : Math.max(frame.endFrom(text, start), start + 1);
    if (indent === undefined || !(frame.starts?.test(text.slice(start, at)) ?? true)) continue;
    count += 1;
    yield read(text.slice(start - indent.length, at), frame, convention);
  }
}

/** The tags that show how a person writes them: those that speak of a signature, and that we did not write. */
export function writtenTags({ tags, convention }: Comment): Tag[] {
  const ofSignature = tags.filter(({ role, companion, loose }) => role in LIST_OF && !companion && !loose);
  return ofSignature.filter((tag) => !holdsPlaceholder(tag, convention));
}

/** The first comments of a text that have such tags. */
export function sampleComments(text: string, convention: Convention): Comment[] {
  const samples: Comment[] = [];
  for (const frame of convention.frames) {
    for (const comment of commentsIn(text.slice(0, MAX_SCANNED), frame, convention)) {
      if (writtenTags(comment).length > 0 && samples.push(comment) === MAX_SAMPLES) return samples;
    }
  }
  return samples;
}
