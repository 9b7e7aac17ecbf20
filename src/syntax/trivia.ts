import type { Node } from 'web-tree-sitter';
import { skipSpace, skipSpaceBack, type Span } from '../text/lines';
import { type Parsed, spanOf } from './parsed';

/** What may stand between two definitions: a comment, or a prefix such as a decorator. */
export interface Trivia extends Span {
  readonly comment: boolean;
}

function triviaOf(source: Parsed, node: Node, comment: boolean): Trivia {
  // Some grammars count the line ending as part of a line comment.
  return { start: node.startIndex, end: skipSpaceBack(source.text, node.endIndex), comment };
}

function commentAround(source: Parsed, inner: Node | null): Trivia | undefined {
  let comment: Node | undefined;
  for (
    let node = inner;
    node && source.language.comments.nodes.test(node.type);
    node = node.isExtra ? null : node.parent
  )
    comment = node;
  if (inner) comment ??= source.language.comments.docstringAround?.(inner);
  return comment && triviaOf(source, comment, true);
}

/**
 * The node from which to look for an offset. tree-sitter finds a node, and even a node's parent, by walking down from
 * the root. Starting at a node `near` the offset keeps the cost the same however deeply the code nests.
 */
export function startFor(source: Parsed, offset: number, near: Node | undefined): Node {
  return near && near.startIndex < offset && offset + 1 < near.endIndex ? near : source.root;
}

/** The parent of a node that lies inside `top`. */
export function parentIn(source: Parsed, top: Node, node: Node): Node | null {
  if (top === source.root || top.id === node.id) return node.parent;
  let parent = top;
  for (let at = top.childWithDescendant(node); at && at.id !== node.id; at = at.childWithDescendant(node)) parent = at;
  return parent;
}

/** The comment that holds the character at an offset. */
export function commentAt(source: Parsed, offset: number, near?: Node): Trivia | undefined {
  return commentAround(source, startFor(source, offset, near).namedDescendantForIndex(offset, offset + 1));
}

/** The trivia that holds a character, looking outwards for as long as `within` holds. */
function triviaAt(source: Parsed, offset: number, within: (node: Node) => boolean, near?: Node): Trivia | undefined {
  if (offset < source.span.start || offset >= source.span.end) return undefined;
  const top = startFor(source, offset, near);
  const inner = top.namedDescendantForIndex(offset, offset + 1);
  const comment = commentAround(source, inner);
  const { prefixNodes, prefixText } = source.language.comments;
  if (comment || !prefixNodes) return comment;
  for (let node = inner; node && within(node); node = parentIn(source, top, node)) {
    if (prefixNodes.includes(node.type) && (prefixText?.test(source.slice(spanOf(node))) ?? true))
      return triviaOf(source, node, false);
  }
  return undefined;
}

/** The unbroken run of trivia that ends at an offset, in source order. `near` is a node around the offset. */
export function triviaBefore(source: Parsed, offset: number, near?: Node): Trivia[] {
  const run: Trivia[] = [];
  for (let start = offset; ;) {
    const end = skipSpaceBack(source.text, start);
    const limit = start;
    const trivia = triviaAt(source, end - 1, (node) => node.endIndex <= limit, near);
    if (!trivia) return run.reverse();
    run.push(trivia);
    start = trivia.start;
  }
}

/** The unbroken run of trivia from an offset on. With `inside`, the offset may lie within the first. */
export function triviaFrom(source: Parsed, offset: number, inside = false, near?: Node): Trivia[] {
  const run: Trivia[] = [];
  for (let end = offset; ;) {
    const start = skipSpace(source.text, end);
    const trivia = triviaAt(source, start, (node) => node.startIndex === start || (inside && run.length === 0), near);
    if (!trivia) return run;
    run.push(trivia);
    end = trivia.end;
  }
}
