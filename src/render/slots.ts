import { own } from '../config/merge';
import type { Context, ProcessorTable } from '../contract/processors';
import { messageOf, SetupError } from '../errors';
import type { ResolvedSpec } from '../spec/spec';
import type { Subject } from './context';

export const CONTENT = '%content%';
const REST = '%rest%';
const DEFAULT = '__default';

/** A slot's processor, under the name at the end of any aliases. */
export interface Slot {
  readonly name: string;
  readonly processor: ProcessorTable;
}

interface Plan {
  readonly template: readonly string[];
  readonly enabled: Readonly<Record<string, boolean>>;
}

const BUILT_IN: Readonly<Record<string, ProcessorTable>> = {
  [CONTENT]: { implicit: true },
  [REST]: {
    implicit: true,
    expand: (positions, slots) =>
      Object.keys(slots)
        .filter((name) => slots[name] && !own(positions, name))
        .sort(),
  },
};

export function slotFor(spec: ResolvedSpec, slot: string): Slot {
  const chain = [slot];
  for (let name = slot; ;) {
    const processor = spec.processors.get(name);
    if (typeof processor !== 'string') {
      const fallback = name === DEFAULT || processor?.build ? undefined : slotFor(spec, DEFAULT).processor;
      return { name, processor: { ...fallback, ...own(BUILT_IN, name), ...processor } };
    }
    const repeated = chain.includes(processor);
    chain.push((name = processor));
    if (repeated)
      throw new SetupError(
        `the processor "${slot}" of spec "${spec.name}" is an alias cycle (${chain.join(' -> ')}). ` +
          `Give one of them a function or a text.`,
      );
  }
}

/** A kind that the spec does not know is written like a function or a variable. */
export function planFor({ spec: { options }, kind, entry }: Pick<Subject, 'spec' | 'kind' | 'entry'>): Plan {
  const template = own(options.templates, kind);
  if (template) return { template, enabled: own(options.slots, kind) ?? {} };
  const like = entry?.callable ? 'function' : 'variable';
  return {
    template: options.templates?.[like] ?? [],
    enabled: { ...options.slots?.[like], ...own(options.slots, kind) },
  };
}

/** Whether the kind's template has a slot and it is switched on. */
export function isEnabled(subject: Pick<Subject, 'spec' | 'kind' | 'entry'>, slot: string): boolean {
  const { template, enabled } = planFor(subject);
  if (own(enabled, slot)) return template.includes(slot) || template.includes(REST);
  return template.includes(slot) && !!slotFor(subject.spec, slot).processor.implicit;
}

function failure(spec: ResolvedSpec, name: string, error: unknown): SetupError {
  return new SetupError(
    `the processor "${name}" of spec "${spec.name}" failed: ${messageOf(error).replace(/\.$/, '')}. ` +
      `Correct it in your config.`,
  );
}

/** Runs a part of a processor, and gives any failure that processor's name. */
export function guarded<T>(spec: ResolvedSpec, name: string, run: () => T | Promise<T>): T | Promise<T> {
  try {
    const result = run();
    return result instanceof Promise
      ? result.catch((error: unknown) => Promise.reject(failure(spec, name, error)))
      : result;
  } catch (error) {
    throw failure(spec, name, error);
  }
}

/** The template with each slot that expands replaced, less the slots that are off. */
async function enabledSlots(subject: Subject, ctx: Context): Promise<Slot[]> {
  const { spec } = subject;
  const { template, enabled } = planFor(subject);
  const names: string[] = [];
  for (const [index, name] of template.entries()) {
    const { expand } = slotFor(spec, name).processor;
    if (!expand) {
      names.push(name);
      continue;
    }
    const positions = Object.fromEntries([...names, ...template.slice(index)].map((slot, at) => [slot, at + 1]));
    const expanded: unknown = (await guarded(spec, name, () => expand(positions, enabled, ctx))) ?? [];
    if (!Array.isArray(expanded))
      throw new SetupError(
        `the processor "${name}" of spec "${spec.name}" must return a list of slot names from "expand".`,
      );
    names.push(...expanded.map(String));
  }
  return names.flatMap((name) => {
    const slot = slotFor(spec, name);
    return slot.processor.implicit || own(enabled, name) ? [slot] : [];
  });
}

const enabledByKind = new WeakMap<ResolvedSpec, Map<string, Slot[]>>();

/** The slots that print for a subject, in order. */
export async function printingSlots(subject: Subject, ctx: Context): Promise<Slot[]> {
  const { spec, kind, entry } = subject;
  const known = enabledByKind.get(spec) ?? new Map<string, Slot[]>();
  const key = entry?.callable ? `${kind}()` : kind;
  let enabled = known.get(key);
  if (!enabled) {
    enabled = await enabledSlots(subject, ctx);
    // Only a user's `expand` may answer otherwise for another definition.
    if (spec.customised.size === 0) enabledByKind.set(spec, known.set(key, enabled));
  }

  const slots: Slot[] = [];
  for (const slot of enabled) {
    const { when } = slot.processor;
    const holds = when ? guarded(spec, slot.name, () => when(ctx)) : true;
    if (holds instanceof Promise ? await holds : holds) slots.push(slot);
  }
  return slots;
}
