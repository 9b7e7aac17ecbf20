import type { Entry } from '../entries/model';
import { spanOf } from '../syntax/parsed';
import { commentAt } from '../syntax/trivia';
import { countBreaks, lineEnd, nextLineStart, skipSpace, skipSpaceBack, type Span } from '../text/lines';
import { anyOf } from '../text/patterns';
import type { Convention, Frame } from './model';

/** An existing doc comment. One without a frame counts as documentation but is never read or changed. */
export interface Doc extends Span {
  readonly frame?: Frame;
}

const SIGNATURE_TAG = /[@\\](?:t?param|arg|argument|t?returns?)\b/;
/** `@fileoverview Helpers for dates` */
const FILE_HEADER = anyOf([
  /[@\\](?:licen[sc]e|copyright|preserve)\b/,
  /[@\\](?:file|fileoverview|overview|module|packageDocumentation)\b/,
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
  const start = run.find(
    (line) => !isBesideTheDoc(entry, line) && (frame.starts?.test(source.slice(line)) ?? true),
  )?.start;
  const span = start === undefined ? undefined : { start, end: run.at(-1)?.end ?? start };
  // Markers alone, as in a ruler, document nothing.
  return span && /[\p{L}\p{N}\uFFFD]/u.test(source.slice(span)) ? span : undefined;
}

function docAbove(entry: Entry, convention: Convention): Doc | undefined {
  const { source, site } = entry;
  let adjacent = true;
  for (let index = site.comments.length - 1; index >= 0; index -= 1) {
    const comment = site.comments[index];
    if (!comment) continue;
    adjacent &&= countBreaks(source.text, comment.end, skipSpace(source.text, comment.end)) <= 1;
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
    if (!standsAlone(entry, span, convention)) return { start: span.start, end: span.end, frame };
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

function docAfter(entry: Entry, pattern: RegExp): Doc | undefined {
  const { source } = entry;
  const end = skipSpaceBack(source.text, entry.end);
  const last = skipSpaceBack(source.text, lineEnd(source.text, end));
  const comment = last > end ? commentAt(source, last - 1) : undefined;
  return comment && pattern.test(source.slice(comment)) ? comment : undefined;
}

/** The comment that ends on the line above the place of a new one. */
export function commentAbove({ source, site }: Entry): Span | undefined {
  const last = site.comments.findLast(({ end }) => end <= site.above);
  return last && countBreaks(source.text, last.end, site.above) === 1 ? last : undefined;
}

/** The comment on the line below the signature, for templates that write one there. */
export function commentBelow({ source, site }: Entry): Span | undefined {
  return commentAt(source, skipSpace(source.text, nextLineStart(source.text, site.signatureEnd)));
}

/** The doc comment of an entry, if it has one. */
export function findDoc(entry: Entry, convention: Convention): Doc | undefined {
  const { source } = entry;
  const captured = entry.properties.get('doc');
  if (source.language.comments.inBody) {
    const frame = captured && !entry.has('opaque_doc') ? frameOf(captured.text, convention) : undefined;
    return captured && { ...spanOf(captured.syntax), ...(frame && { frame }) };
  }
  const { opaque, trailing } = convention;
  const { prefixes, comments } = entry.site;
  // A query may capture any comment above a definition as its doc; there, the convention knows better.
  const trusted =
    captured && (entry.has('opaque_doc') || captured.start >= entry.start) ? spanOf(captured.syntax) : undefined;
  return (
    docAbove(entry, convention) ??
    (trailing && entry.isPlain ? docAfter(entry, trailing) : undefined) ??
    (opaque && [...prefixes, ...comments.slice(-1)].find((span) => opaque.test(source.slice(span)))) ??
    trusted
  );
}
