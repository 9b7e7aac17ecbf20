/** The kinds that the built-in queries use, by what their comments hold. */
const CALLABLES = ['function', 'method'];
const TYPES = ['class', 'interface', 'type_alias', 'enum'];
const OTHERS = ['variable', 'member', 'property_signature', 'namespace', 'module'];

export const KINDS = [...CALLABLES, ...TYPES, ...OTHERS];

/** A value for each kind: one for functions, one for types and one for the rest. */
export function byKind<T>(callable: T, type: T, other: T = type): Record<string, T> {
  const each = (kinds: readonly string[], value: T): [string, T][] => kinds.map((kind) => [kind, value]);
  return Object.fromEntries([...each(CALLABLES, callable), ...each(TYPES, type), ...each(OTHERS, other)]);
}

export function on(...slots: string[]): Record<string, boolean> {
  return Object.fromEntries(slots.map((slot) => [slot, true]));
}

export function template(slots: string): string[] {
  return slots.split(' ');
}
