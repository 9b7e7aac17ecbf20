import type { Node } from 'web-tree-sitter';
import type { Span } from '../text/lines';
import { spanOf } from './source';

/** The outermost syntax errors under a node that touch a span, in source order. */
export function faultsIn(node: Node, span: Span = spanOf(node)): Span[] {
  const faults: Span[] = [];
  const pending = node.hasError ? [node] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const touches = next.isMissing
      ? next.startIndex > span.start && next.startIndex <= span.end
      : next.startIndex < span.end && next.endIndex > span.start;
    if (!touches) continue;
    if (next.isError || next.isMissing) faults.push(spanOf(next));
    else for (const child of next.children.toReversed()) if (child.hasError) pending.push(child);
  }
  return faults;
}
