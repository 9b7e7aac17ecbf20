export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A map's own entry. Keys come from users' files, and "constructor" must not find Object's. */
export function own<T>(map: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** Later wins. Maps merge; lists and everything else replace. */
export function mergeDeep<T extends object>(earlier: T, later: T): T {
  const merged = new Map<string, unknown>(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    const held = merged.get(key);
    if (value !== undefined) merged.set(key, isMap(held) && isMap(value) ? mergeDeep(held, value) : value);
  }
  return Object.fromEntries(merged) as T;
}
