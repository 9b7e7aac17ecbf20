import type { Entry, Source } from '../entries/model';
import { nodeNear } from '../entries/site';
import { forksWithin } from '../syntax/bridges';
import { spanOf } from '../syntax/parsed';
import { commentAt } from '../syntax/trivia';
import { countBreaks, lineEnd, skipSpace, skipSpaceBack, type Span } from '../text/lines';
import { anyOf } from '../text/patterns';
import type { Convention, Frame } from './model';
import { mayHoldComment } from './scan';

/** An existing doc comment. One without a frame counts as documentation but is never read or changed. */
export interface Doc extends Span {
  readonly frame?: Frame;
}

const BLANK_LINE = /\n[^\S\n]*\n/;
const SIGNATURE_TAG = /[@\\](?:t?param|arg|argument|t?returns?)\b/;
/** `@fileoverview Helpers for dates`, but not the end of the path `docs\file.txt` */
const FILE_HEADER = anyOf([
  /[@\\](?:licen[sc]e|copyright|preserve)\b/,
  /(?<!\w)[@\\](?:file|fileoverview|overview|module|packageDocumentation)\b/,
  /SPDX-License-Identifier/,
]);
/** `Copyright (c) 2020`, `Licensed under the Apache License` */
const LICENCE = anyOf(
  [
    /\bcopyright\s+(?:\(c\)|©|\d{4})|©/,
    /\blicensed under\b|\ball rights reserved\b/,
    /\b(?:MIT|BSD|Apache|Public) licen[sc]e/,
  ],
  'i',
);

export function isLicence(comment: string): boolean {
  return (
    /[@\\](?:licen[sc]e|copyright|preserve)\b|SPDX-License-Identifier|^\/\*!/.test(comment) || LICENCE.test(comment)
  );
}

/** The form of doc comment that a text has, if the convention knows it. */
export function frameOf(text: string, { frames }: Convention): Frame | undefined {
  return frames.find(({ matches }) => matches.test(text));
}

function isBesideTheDoc(entry: Entry, comment: Span): boolean {
  const text = entry.source.slice(comment);
  const { directives, preamble } = entry.source.language.comments;
  return (
    /tree-docs: skip/.test(text) ||
    text.startsWith('#!') ||
    [directives, preamble].some((pattern) => pattern?.test(text))
  );
}

/** A licence, a file's header or a `@typedef` is not the doc of what happens to follow it. */
function standsAlone(entry: Entry, doc: Span, convention: Convention): boolean {
  const { source, site } = entry;
  const text = source.slice(doc);
  if (convention.standalone?.test(text)) return true;
  if (source.language.comments.alwaysAttached) return false;
  const { namesSubject, namesSubjectIfApart } = source.language.comments;
  const isApart = !!namesSubjectIfApart && BLANK_LINE.test(source.text.slice(doc.end, site.start));
  const subject = (isApart ? namesSubjectIfApart : namesSubject)?.exec(text)?.[1];
  if (subject !== undefined)
    return !subject.split(/\W+/).includes(/\w+/.exec(entry.properties.text('name') ?? '')?.[0] ?? '');
  if (SIGNATURE_TAG.test(text) || entry.kind === 'module') return false;
  if (FILE_HEADER.test(text)) return true;
  const first = site.comments[0]?.start ?? doc.start;
  const opensFile =
    first - source.span.start < 200 && /^(?:\s|<\?\w*|#!.*)*$/.test(source.text.slice(source.span.start, first));
  return (
    opensFile &&
    (LICENCE.test(text) || (doc.start === first && /^[ \t]*\r?\n\s*\n/.test(source.text.slice(doc.end, site.start))))
  );
}

/** The run of line comments that ends at an index, from the first line that may start a doc. */
function runEndingAt(entry: Entry, comments: readonly Span[], last: number, frame: Frame): Span | undefined {
  const { source } = entry;
  let first = last;
  for (let above = comments[first - 1]; above; above = comments[first - 1]) {
    const between = source.text.slice(above.end, comments[first]?.start);
    if (
      !frame.matches.test(source.slice(above)) ||
      !/^[^\S\n]*\n[^\S\n]*$/.test(between) ||
      /^#!/.test(source.slice(above))
    )
      break;
    first -= 1;
  }
  const run = comments.slice(first, last + 1);
  const lines = run.filter((line) => !isBesideTheDoc(entry, line));
  const isTag = (line: Span): boolean => /^\W*@\w/.test(source.slice(line));
  const opening = lines.find((line) => frame.starts?.test(source.slice(line)) ?? true);
  // A tag above the one that shows the run to be a doc is part of it too, though it may be a project's own.
  const start = (opening && isTag(opening) ? lines.find(isTag) : opening)?.start;
  const span = start === undefined ? undefined : { start, end: run.at(-1)?.end ?? start };
  // Markers alone, as in a ruler, document nothing.
  return span && /[\p{L}\p{N}\uFFFD]/u.test(source.slice(span)) ? span : undefined;
}

/** Where an earlier piece of a doc starts, if a conditional, an attribute or a plain comment cuts through it. */
function earlierPiece(entry: Entry, run: Span, frame: Frame, convention: Convention): number | undefined {
  const { source, site } = entry;
  if (!frame.perLine || !frame.reaches) return undefined;
  let [piece, next]: [number | undefined, number] = [undefined, run.start];
  for (const comment of site.comments.filter(({ end }) => end <= run.start).reverse()) {
    if (BLANK_LINE.test(source.text.slice(comment.end, next))) break;
    const isPiece = frame.matches.test(source.slice(comment)) && !isBesideTheDoc(entry, comment);
    if (isPiece && standsAlone(entry, comment, convention)) break;
    if (isPiece) piece = comment.start;
    next = comment.start;
  }
  return piece;
}

/** A comment that documents a definition. It is read only if it is whole, and surely speaks of this signature alone. */
function docOf(entry: Entry, span: Span, frame: Frame, convention: Convention): Doc {
  const { source } = entry;
  const { start, end } = span;
  const piece = earlierPiece(entry, span, frame, convention);
  const isLoose = !frame.reaches && blankLinesAfter(source.text, span) > 0 && !SIGNATURE_TAG.test(source.slice(span));
  const isShared = forksWithin(source, { start: end, end: entry.properties.get('name')?.start ?? entry.start });
  return piece !== undefined || isLoose || isShared ? { start: piece ?? start, end } : { start, end, frame };
}

function blankLinesAfter(text: string, { end }: Span): number {
  return countBreaks(text, end, skipSpace(text, end)) - 1;
}

function docAbove(entry: Entry, convention: Convention): Doc | undefined {
  const { source, site } = entry;
  const { blankLines = 0 } = source.language.comments;
  let adjacent = true;
  for (let index = site.comments.length - 1; index >= 0; index -= 1) {
    const comment = site.comments[index];
    if (!comment) continue;
    adjacent &&= blankLinesAfter(source.text, comment) <= blankLines;
    const text = source.slice(comment);
    // A skip marker or directive may share a block with real prose.
    if (isBesideTheDoc(entry, comment) && !text.includes('\n')) continue;
    const frame = frameOf(text, convention);
    if (!frame || !(adjacent || frame.reaches)) {
      adjacent = false;
      continue;
    }
    const span = frame.perLine ? runEndingAt(entry, site.comments, index, frame) : comment;
    if (!span) continue;
    if (!standsAlone(entry, span, convention)) return docOf(entry, span, frame, convention);
    if (frame.perLine) return undefined;
  }
  return undefined;
}

/** Whether a new comment that starts with some line would become part of a licence or the like directly above it. */
export function wouldJoinAnother(entry: Entry, line: string, convention: Convention): boolean {
  const { source, site } = entry;
  const comment = commentAbove(entry);
  const frame = comment && frameOf(source.slice(comment), convention);
  if (!comment || !frame?.perLine || !frame.matches.test(line)) return false;
  const run = runEndingAt(entry, site.comments, site.comments.lastIndexOf(comment), frame);
  return !!run && standsAlone(entry, run, convention);
}

/** The comment that ends the line on which some code ends. */
function commentEndingLine(entry: Entry, codeEnd: number): Span | undefined {
  const { source } = entry;
  const last = skipSpaceBack(source.text, lineEnd(source.text, codeEnd));
  return last > codeEnd ? commentAt(source, last - 1, nodeNear(entry)) : undefined;
}

/** The comment after a definition, or after the signature of one that has a body. */
function docAfter(entry: Entry, convention: Convention): Doc | undefined {
  const { source, site, isPlain } = entry;
  const { text, language } = source;
  const { trailing } = convention;
  if (!trailing || !(isPlain || language.comments.trailsSignatures)) return undefined;
  const end = skipSpaceBack(text, entry.end);
  const headEnd = isPlain ? end : skipSpaceBack(text, site.signatureEnd);
  const beside = commentEndingLine(entry, headEnd);
  // In `struct A { int b; ///< …` the comment is the member's.
  const isOwn = beside && (end <= beside.start || !/\w/.test(text.slice(headEnd, beside.start)));
  if (isOwn && trailing.test(source.slice(beside))) return beside;
  // One that only ever points back may also follow a body, or have a line of its own.
  const next = commentAt(source, skipSpace(text, /[;,]/.test(text.charAt(end)) ? end + 1 : end), nodeNear(entry));
  return next && trailing.test(source.slice(next)) && !frameOf(source.slice(next), convention) ? next : undefined;
}

/** The comment that ends on the line above the place of a new one. */
export function commentAbove({ source, site }: Entry): Span | undefined {
  const last = site.comments.findLast(({ end }) => end <= site.above);
  return last && countBreaks(source.text, last.end, site.above) === 1 ? last : undefined;
}

/** Whether a definition inside a span may have a doc comment, as far as the span's text shows. */
export function mayHoldDoc(source: Source, span: Span, { frames, opaque, trailing }: Convention): boolean {
  const { language, syntax } = source;
  const hasOtherForms = opaque ?? trailing ?? language.standing.ownDoc ?? language.comments.inBody;
  return !!hasOtherForms || !syntax.query.builtIn || mayHoldComment(source.slice(span), frames);
}

/** The doc comment of an entry, if it has one. `hasNoComment` and `mayHoldDoc` must know all the places it looks in. */
export function findDoc(entry: Entry, convention: Convention): Doc | undefined {
  const { source } = entry;
  const captured = entry.properties.get('doc');
  if (source.language.comments.inBody) {
    const frame = captured && !entry.has('opaque_doc') ? frameOf(captured.text, convention) : undefined;
    return captured && { ...spanOf(captured.syntax), ...(frame && { frame }) };
  }
  const { opaque } = convention;
  const { prefixes, comments } = entry.site;
  // A query may capture any comment above a definition as its doc; there, the convention knows better.
  const trusted =
    captured && (entry.has('opaque_doc') || captured.start >= entry.start) ? spanOf(captured.syntax) : undefined;
  return (
    docAbove(entry, convention) ??
    docAfter(entry, convention) ??
    (opaque && [...prefixes, ...comments.slice(-1)].find((span) => opaque.test(source.slice(span)))) ??
    trusted
  );
}
