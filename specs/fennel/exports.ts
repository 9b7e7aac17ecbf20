/** What other files can use is what the module returns: its last form, and all that this leads to. */
import type { Entry, Node, Source } from '../../src/kit';
import { indexBy, memo } from '../common/memo';
import { parts } from '../common/nodes';
import { headOf, keyName, pairsOf, stringValue } from './forms';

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

/** A value, and the keys that lead to it from another. */
interface Held {
  readonly keys: readonly string[];
  readonly value: Node;
}

/** The values that each name leads to: its own, and those of its fields. */
function valuesByName(root: Node): Map<string, Held[]> {
  const held = formsRunBy(root)
    .flatMap((form) => bindingIn(form) ?? [])
    .flatMap(({ name, value }) =>
      name.split('.').map((_, index, path) => ({
        holder: path.slice(0, index + 1).join('.'),
        keys: path.slice(index + 1),
        value,
      })),
    );
  return indexBy(held, ({ holder }) => holder);
}

/** The value that a form passes on as its own. */
function resultOf(form: Node): Node | undefined {
  const head = headOf(form) ?? '';
  if (GIVE_FIRST.includes(head)) return parts(form)[1];
  return GIVE_LAST.includes(head) ? parts(form).at(-1) : undefined;
}

function valuesIn(form: Node, byName: ReadonlyMap<string, readonly Held[]>): readonly Held[] {
  if (form.type === 'symbol') return byName.get(form.text) ?? [];
  if (form.type === 'table')
    return pairsOf(form).map(([key, value]) => ({ keys: [keyName(key, value) ?? key.text], value }));
  const value = resultOf(form);
  return value ? [{ keys: [], value }] : [];
}

/** The keys that lead from the module's value to each form, by the form's id. The first way found wins. */
const keysIn = memo(({ root }: Source) => {
  const byName = valuesByName(root);
  const reached = new Map<number, readonly string[]>();
  const queue = parts(root)
    .slice(-1)
    .map((value): Held => ({ keys: [], value }));
  for (const { keys, value } of queue) {
    if (reached.has(value.id)) continue;
    reached.set(value.id, keys);
    for (const inner of valuesIn(value, byName)) queue.push({ ...inner, keys: [...keys, ...inner.keys] });
  }
  return reached;
});

export function exported({ source, node }: Entry): boolean {
  return keysIn(source).has(node.id);
}

/** What other files call a function within its module: `dofile` after `{:dofile dofile*}`. */
export function exportedName({ source, node }: Entry): string | undefined {
  return keysIn(source).get(node.id)?.join('.') || undefined;
}
