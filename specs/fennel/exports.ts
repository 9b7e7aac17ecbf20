/** What other files can use is what the module returns: its last form, and all that this leads to. */
import type { Entry, Node, Source } from '../../src/kit';
import { parts } from '../common/nodes';
import { headOf, pairsOf, stringValue } from './forms';

const BINDERS = ['local', 'var', 'set', 'global'];
const FUNCTIONS = ['fn', 'lambda', 'λ'];
/** Forms whose value is that of their first argument, and of their last. */
const GIVE_FIRST = ['setmetatable', 'doto', 'values'];
const GIVE_LAST = ['do', 'let'];

/** The name that a form gives a value, as `M.add` in `(fn M.add …)`, `(set M.add …)` and `(tset M :add …)`. */
function bindingIn(form: Node): { name: string; value: Node } | undefined {
  const head = headOf(form) ?? '';
  const [, target, second, third] = parts(form);
  if (target?.type !== 'symbol' || !second) return undefined;
  if (FUNCTIONS.includes(head)) return { name: target.text, value: form };
  if (BINDERS.includes(head)) return { name: target.text, value: second };
  const setsField = head === 'tset' && second.type === 'string' && third;
  return setsField ? { name: `${target.text}.${stringValue(second)}`, value: third } : undefined;
}

/** The lists that run when the module loads. */
function formsRunBy(root: Node): Node[] {
  const forms = parts(root);
  for (const form of forms) {
    const head = headOf(form);
    if (head && head !== 'macro' && !FUNCTIONS.includes(head)) forms.push(...parts(form).filter(headOf));
  }
  return forms;
}

/** The values that each name leads to: its own, and those of its fields. */
function valuesByName(root: Node): Map<string, Node[]> {
  const values = new Map<string, Node[]>();
  for (const { name, value } of formsRunBy(root).flatMap((form) => bindingIn(form) ?? [])) {
    const path = name.split('.');
    for (const holder of path.map((_, index) => path.slice(0, index + 1).join('.'))) {
      const held = values.get(holder) ?? [];
      held.push(value);
      values.set(holder, held);
    }
  }
  return values;
}

function valuesIn(form: Node, byName: ReadonlyMap<string, Node[]>): Node[] {
  if (form.type === 'symbol') return byName.get(form.text) ?? [];
  if (form.type === 'table') return pairsOf(form).map(([, value]) => value);
  const head = headOf(form) ?? '';
  if (GIVE_FIRST.includes(head)) return parts(form).slice(1, 2);
  return GIVE_LAST.includes(head) ? parts(form).slice(-1) : [];
}

/** The ids of the forms that the module's value leads to. */
function reachedIn({ root }: Source): Set<number> {
  const byName = valuesByName(root);
  const reached = new Set<number>();
  const pending = parts(root).slice(-1);
  for (let form = pending.pop(); form; form = pending.pop()) {
    if (reached.has(form.id)) continue;
    reached.add(form.id);
    for (const value of valuesIn(form, byName)) pending.push(value);
  }
  return reached;
}

const reachedBySource = new WeakMap<Source, Set<number>>();

export function exported({ source, node }: Entry): boolean {
  const reached = reachedBySource.get(source) ?? reachedIn(source);
  reachedBySource.set(source, reached);
  return reached.has(node.id);
}
