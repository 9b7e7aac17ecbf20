import type { Node } from 'web-tree-sitter';
import { bridgeEndingAt } from '../syntax/bridges';
import { commentAt, type Trivia, triviaBefore, triviaFrom } from '../syntax/trivia';
import {
  countBreaks,
  indentBefore,
  indentOfLine,
  lineEnd,
  lineStart,
  nextLineStart,
  skipSpace,
  skipSpaceBack,
  type Span,
} from '../text/lines';
import type { Entry, Site, Source } from './model';

/** Keeps the cost of a definition under a long table of macro calls small. */
const MAX_BRIDGES = 24;

function signatureEnd({ properties, end, callable }: Entry): number {
  const value = callable ? undefined : properties.get('initial_value');
  return properties.get('end_point')?.point('end') ?? (properties.get('body') ?? value)?.start ?? end;
}

/** The trivia above the bridges that lead down to an offset, in source order. */
function beyondBridges(source: Source, offset: number, near: Node | undefined): Trivia[] {
  const trivia: Trivia[] = [];
  for (let [start, count] = [offset, 0]; count < MAX_BRIDGES; count += 1) {
    const bridge = bridgeEndingAt(source, skipSpaceBack(source.text, start), near);
    if (!bridge) break;
    const above = triviaBefore(source, bridge.start, near);
    trivia.unshift(...above);
    start = above[0]?.start ?? bridge.start;
  }
  return trivia;
}

/** The start of the line above which a comment parts no directive, and no reason under one, from the code. */
function aboveDirectives(source: Source, comments: readonly Span[], codeLine: number): number {
  const { text, language } = source;
  let [above, next] = [codeLine, codeLine];
  for (const comment of comments.toReversed()) {
    if (comment.start > codeLine) continue;
    if (countBreaks(text, comment.end, next) !== 1) break;
    const written = source.slice(comment);
    next = lineStart(text, comment.start);
    if (language.comments.directives?.test(written)) above = next;
    else if (written.includes('\n')) break;
  }
  return above;
}

/** Up to this depth, one walk from the root inside tree-sitter is faster than a few steps taken from here. */
const SHALLOW = 8;

/** For a deeply nested definition, the node from which to look for what stands around it. */
export function nodeNear({ parent }: Entry): Node | undefined {
  let depth = 0;
  for (let at = parent; at && depth <= SHALLOW; at = at.parent) depth += 1;
  return depth > SHALLOW ? parent?.node : undefined;
}

export function siteOf(entry: Entry): Site {
  const { source, properties } = entry;
  const { text, language } = source;
  const { prefixNodes, conditionals } = language.comments;
  const first = Math.min(entry.start, properties.get('start_point')?.point('start') ?? Infinity);
  // What was masked directly before a definition is part of it.
  const captured = source.masked === undefined ? first : skipSpace(text, skipSpaceBack(source.masked, first));
  const near = nodeNear(entry);
  const before = triviaBefore(source, captured, near);
  const start = before.find(({ comment }) => !comment)?.start ?? captured;
  const trivia = [
    ...beyondBridges(source, before[0]?.start ?? captured, near),
    ...before,
    ...(prefixNodes ? triviaFrom(source, captured, false, near) : []),
  ];
  const comments = trivia.filter((item) => item.comment && indentBefore(text, item.start) !== undefined);
  const indent = indentBefore(text, start);
  const above = aboveDirectives(
    source,
    comments,
    indent === undefined ? lineStart(text, start) : start - indent.length,
  );
  // After a backslash, a new line would become part of the line above.
  const previous = skipSpaceBack(text, above);
  const continued =
    text[previous - 1] === '\\' &&
    countBreaks(text, previous, above) === 1 &&
    !before.some(({ end }) => end === previous);
  // A conditional keeps to the margin, whatever the depth of the code in it.
  const startsWithConditional = conditionals?.opens.test(text.slice(start, lineEnd(text, start)));

  return {
    start,
    signatureEnd: signatureEnd(entry),
    indent: startsWithConditional
      ? indentOfLine(text, properties.get('name')?.start ?? first)
      : (indent ?? indentOfLine(text, start)),
    startsLine: (indent !== undefined || properties.has('mid_line')) && !continued,
    above,
    comments,
    prefixes: trivia.filter(({ comment }) => !comment),
  };
}

/** The comment on the line below the signature, for templates that write one there. */
export function commentBelow({ source, site, node }: Entry): Span | undefined {
  return commentAt(source, skipSpace(source.text, nextLineStart(source.text, site.signatureEnd)), node);
}

/** Whether nothing stands in any of the places where `findDoc` looks, so that it has no doc under any convention. */
export function hasNoComment(entry: Entry): boolean {
  const { comments, standing } = entry.source.language;
  if (entry.has('doc') || standing.ownDoc) return false;
  if (comments.inBody) return true;
  if (entry.isPlain || comments.trailsSignatures) return false;
  return entry.site.comments.length === 0 && entry.site.prefixes.length === 0 && !commentBelow(entry);
}
