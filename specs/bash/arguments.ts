import type { Entry, Fact, Node } from '../../src/kit';

/** From an offset on, `$1` stands for a later argument, for one that the code does not tell, or for none. */
interface Move {
  readonly from: number;
  readonly by: number | 'unknown' | 'replaced';
}

const LOOP = /^(?:while|for|c_style_for)_statement$/;
/** `set -- a b`, `set -e -- "$@"`, `set $words`, but not `set -o pipefail` */
const SETS_ARGUMENTS = /^set\s(?:.*\s)?--(?:\s|$)|^set\s+(?![-+])\S/;
/** `local from="$`, `files=("${` */
const STORED_IN = /(\w+)=\(?"?\$\{?$/;

/** The first command of `shift || return` always runs. */
function alwaysRuns(inner: Node, outer: Node): boolean {
  if (outer.type === 'compound_statement') return true;
  return /^(?:list|redirected_statement)$/.test(outer.type) && inner.startIndex === outer.startIndex;
}

function shiftOf(command: Node, entry: Entry): Move {
  const count = command.childForFieldName('argument')?.text ?? '1';
  let move: Move = { from: command.endIndex, by: /^\d+$/.test(count) ? Number(count) : 'unknown' };
  for (let at = command; at.parent && at.parent.id !== entry.node.id; at = at.parent) {
    if (LOOP.test(at.parent.type)) move = { from: at.parent.startIndex, by: 'unknown' };
    else if (!alwaysRuns(at, at.parent)) move = { from: move.from, by: 'unknown' };
  }
  return move;
}

function movesOf(entry: Entry): Move[] {
  return entry.properties.list('moves').flatMap((item): Move[] => {
    const command = item.get('definition');
    if (!command) return [];
    if (item.text('name') === 'shift') return [shiftOf(command.syntax, entry)];
    return SETS_ARGUMENTS.test(command.text) ? [{ from: command.end, by: 'replaced' }] : [];
  });
}

export function replacesArguments(entry: Entry): boolean {
  return movesOf(entry).some(({ by }) => by === 'replaced');
}

/** How far the arguments have moved by an offset. */
function movedAt(offset: number, moves: readonly Move[]): Move['by'] {
  const past = moves.filter(({ from }) => from <= offset).map(({ by }) => by);
  if (past.includes('replaced')) return 'replaced';
  return past.includes('unknown') ? 'unknown' : past.reduce<number>((sum, by) => sum + Number(by), 0);
}

/** The arguments that the body uses, in order of position. One that is stored in a variable is called by that name. */
export function argumentsOf(entry: Entry): Fact[] {
  const moves = movesOf(entry);
  const used = new Map<string, Fact>();
  for (const item of entry.properties.list('arguments')) {
    const capture = item.get('name');
    const moved = movedAt(capture?.start ?? 0, moves);
    if (!capture || moved === 'replaced') continue;
    const before = entry.source.text.slice(Math.max(0, capture.start - 80), capture.start);
    // Without braces, `$10` is `$1` and a zero.
    const position = before.endsWith('$') ? capture.text.charAt(0) : capture.text;
    const isUnsure = moved === 'unknown';
    const name = /\d/.test(position) && !isUnsure ? `$${Number(position) + moved}` : '$@';
    const label = used.get(name)?.label ?? (isUnsure ? undefined : STORED_IN.exec(before)?.[1]);
    used.set(name, { name, label, fixed: true, item, implied: isUnsure, rest: name === '$@' ? '@' : undefined });
  }
  const order = ({ name }: Fact): number => Number(name.slice(1)) || Infinity;
  return [...used.values()].sort((a, b) => order(a) - order(b));
}
