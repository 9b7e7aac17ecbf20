import type { Node } from 'web-tree-sitter';
import { spanOf } from '../syntax/parsed';
import type { Span } from '../text/lines';

/** When the whole tree is an error, it begins with all that did parse. The fault lies at the first loose token. */
function faultOf(node: Node): Span {
  const loose = node.parent ? undefined : node.children.find((child) => !child.isNamed || child.hasError);
  return { start: (loose ?? node).startIndex, end: node.endIndex };
}

/** The outermost syntax errors under a node that touch a span, in source order. */
export function faultsIn(node: Node, span: Span = spanOf(node)): Span[] {
  const faults: Span[] = [];
  const pending = node.hasError ? [node] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const touches = next.isMissing
      ? next.startIndex > span.start && next.startIndex <= span.end
      : next.startIndex < span.end && next.endIndex > span.start;
    if (!touches) continue;
    if (next.isError || next.isMissing) faults.push(faultOf(next));
    else for (const child of next.children.toReversed()) if (child.hasError) pending.push(child);
  }
  return faults;
}

/** How much of a tree is in error: the faults' characters, and a line's worth for each. */
export function damage(root: Node): number {
  return faultsIn(root).reduce((sum, { start, end }) => sum + 20 + end - start, 0);
}
