/**
 * Judges whether a word in a file shows that a link's target exists. The symbol table misses what macros, decorators
 * and tags define, so such a word counts. A local variable or a word of prose does not.
 */
import { escapeRegExp, type Link, type Node, type ProjectSymbol, type Source } from '../../src/kit';

/** What one occurrence of a word shows. */
export type Evidence =
  /** It may define or use a member that the symbol table does not have: `self.size`, `setattr(a, 'size', 1)`. */
  | 'member'
  /** Something has this name, but the symbol table knows whose member it is, or nothing tells: `cart.size`. */
  | 'name'
  /** A name alone in an expression. It is a global or an import, unless the file has a local of that name. */
  | 'variable'
  /** It declares a parameter or a local variable. */
  | 'local'
  | 'none';

/** One occurrence of a word: the smallest node around it, and the rest of its line. */
export interface Mention {
  readonly node: Node;
  readonly before: string;
  readonly after: string;
}

export interface MentionFacts {
  readonly evidenceOf: (mention: Mention) => Evidence;
  /** A global pattern whose group is a name that is most likely defined there. It saves parsing the file. */
  readonly declaration: RegExp;
  /** A global pattern for text whose words are most likely evidence of a `member`. It too saves parsing. */
  readonly likelyMembers?: RegExp;
}

/** The nearest node of one of some types around a node. */
export function enclosing(node: Node, types: readonly string[]): Node | undefined {
  let outer = node.parent;
  while (outer && !types.includes(outer.type)) outer = outer.parent;
  return outer ?? undefined;
}

export function isField(node: Node, field: string): boolean {
  return node.parent?.childForFieldName(field)?.id === node.id;
}

/** How much of its line is kept on each side of a word. Generated files can have very long lines. */
const CONTEXT = 200;

function evidenceIn({ text, root }: Source, word: string, { evidenceOf }: MentionFacts): Set<Evidence> {
  const pattern = new RegExp(String.raw`(?<![\p{L}\p{N}_$])${escapeRegExp(word)}(?![\p{L}\p{N}_$])`, 'gu');
  const evidence = new Set<Evidence>();
  for (const { index } of text.matchAll(pattern)) {
    const end = index + word.length;
    const node = root.descendantForIndex(index, end);
    const before =
      text
        .slice(Math.max(0, index - CONTEXT), index)
        .split('\n')
        .at(-1) ?? '';
    const [after = ''] = text.slice(end, end + CONTEXT).split(/\r?\n/);
    evidence.add(node ? evidenceOf({ node, before, after }) : 'member');
    if (evidence.has('member')) break;
  }
  return evidence;
}

/** The tree of a file is reached through one of its definitions, so a file that has none gives nothing. */
function sourceOf(module: ProjectSymbol, { around, source }: Link): Source | undefined {
  if (module.path === around.path) return source;
  const definition = module.members.find(({ record }) => record.isEntry);
  return definition && around.symbols.entryOf(definition)?.source;
}

/** Whether a file shows that the word is a member which the symbol table lacks, or that it names anything at all. */
export function fileShows(
  wanted: 'member' | 'name',
  word: string,
  path: string,
  link: Link,
  facts: MentionFacts,
): boolean {
  const module = link.around.symbols.moduleAt(path, link.scope);
  if (!module || module.file.isIncomplete || (wanted === 'name' && module.namedInFile(word).length > 0)) return true;
  const source = sourceOf(module, link);
  if (!source) return true;
  const evidence = evidenceIn(source, word, facts);
  if (evidence.has('member')) return true;
  return wanted === 'name' && (evidence.has('name') || (evidence.has('variable') && !evidence.has('local')));
}
