import type { Node, QueryMatch, QueryPredicate } from 'web-tree-sitter';
import { suggest } from '../text/suggest';
import { fromLuaPattern, fromVimPattern } from './patterns';

export type MatchTest = (match: QueryMatch) => boolean;
type NodeTest = (node: Node) => boolean;

function matching(translate: (pattern: string) => RegExp): (values: readonly string[]) => NodeTest {
  return ([pattern = '']) => {
    const regExp = translate(pattern);
    return (node) => regExp.test(node.text);
  };
}

/** web-tree-sitter itself answers `eq?` and `any-of?`. */
const PREDICATES: Readonly<Record<string, (values: readonly string[]) => NodeTest>> = {
  'vim-match?': matching(fromVimPattern),
  'lua-match?': matching(fromLuaPattern),
  'contains?': (parts) => (node) => parts.some((part) => node.text.includes(part)),
  'has-parent?': (types) => (node) => types.includes(node.parent?.type ?? ''),
  'has-ancestor?': (types) => (node) => {
    for (let at: Node | null = node.tree.rootNode; at && at.id !== node.id; at = at.childWithDescendant(node)) {
      if (types.includes(at.type)) return true;
    }
    return false;
  },
};

/** Renames `match?`, which web-tree-sitter would read as a JavaScript pattern. Line numbers stay. */
export function claimMatchPredicates(source: string): string {
  return source.replace(/(\(\s*#(?:any-)?(?:not-)?)match\?/g, '$1vim-match?');
}

/** The test for one predicate. Directives, which end in `!`, are for other tools and always pass. */
export function compilePredicate({ operator, operands }: QueryPredicate): MatchTest {
  if (operator.endsWith('!')) return () => true;
  const [, any, not, name = ''] = /^(any-)?(not-)?(.*)$/.exec(operator) ?? [];
  const create = PREDICATES[name];
  if (!create)
    throw new Error(
      `unknown predicate #${operator}. ${suggest(name, ['eq?', 'match?', 'any-of?', ...Object.keys(PREDICATES)])}`,
    );
  const [subject, ...rest] = operands;
  const values = rest.flatMap((operand) => (operand.type === 'string' ? [operand.value] : []));
  if (subject?.type !== 'capture' || values.length === 0)
    throw new Error(`#${operator} takes a capture and then strings`);
  const test = create(values);
  return ({ captures }) => {
    const results = captures.filter((capture) => capture.name === subject.name).map(({ node }) => test(node) === !not);
    return any ? results.includes(true) : !results.includes(false);
  };
}
