/**
 * web-tree-sitter answers `eq?`, `match?` and some others itself, and not as Neovim does. A prefix on their names
 * makes it hand them all over.
 */
import type { Query, QueryPredicate } from 'web-tree-sitter';
import { anyOf } from '../text/patterns';

const PREFIX = 'nvim-';

const STRING = /"(?:\\.|[^"\\])*"/;
const COMMENT = /;[^\n]*/;
// The `(#` of (#eq? …) and (#gsub! …), but not of (#set! …)
const OPENING = /\(\s*[#.](?!set!)(?=[\w.-]+[?!])/;
const TOKEN = anyOf([STRING, COMMENT, OPENING], 'gs');

const isOpening = (token: string): boolean => token.startsWith('(');

/** Line numbers stay. */
export function claimPredicates(source: string): string {
  return source.replace(TOKEN, (token) => (isOpening(token) ? token + PREFIX : token));
}

/** A pattern's predicates and directives, under their own names. */
export function claimedIn(query: Query, pattern: number): QueryPredicate[] {
  return query
    .predicatesForPattern(pattern)
    .map(({ operator, operands }) => ({ operator: operator.replace(PREFIX, ''), operands }));
}

/** Where the nth of them stands in the claimed source, counted from the start of its pattern. */
export function offsetOfClaimed(source: string, patternStart: number, nth: number): number {
  const openings = [...source.matchAll(TOKEN)].filter(
    ({ 0: token, index }) => index >= patternStart && isOpening(token),
  );
  return openings[nth]?.index ?? patternStart;
}
