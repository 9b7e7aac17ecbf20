import { collectOutermost } from '../entries/collect';
import type { Source, Syntax } from '../entries/model';
import { parse } from '../syntax/parse';
import { Parsed } from '../syntax/parsed';
import type { Span } from '../text/lines';

function blanked(text: string, spans: readonly Span[]): string {
  let [result, at] = ['', 0];
  for (const { start, end } of spans) {
    result += text.slice(at, start) + ' '.repeat(end - start);
    at = end;
  }
  return result + text.slice(at);
}

/**
 * A source parsed without the statements that cannot bear on an outermost definition's comment, which are
 * half of typical code. The language only guesses which lie in functions; the tree must then confirm it,
 * and must have no error. If not, there is no result, and the caller parses the whole text.
 */
export function skim(syntax: Syntax, text: string): Source | undefined {
  const spans = syntax.query.builtIn ? syntax.language.signatures.inert?.(text) : undefined;
  if (!spans || spans.length === 0) return undefined;
  const source = new Parsed(syntax, text, parse(syntax.grammar, blanked(text, spans)));
  if (!source.root.hasError) {
    const { isNested } = collectOutermost(source);
    if (spans.every(({ start }) => isNested(start))) return source;
  }
  source.tree.delete();
  return undefined;
}
