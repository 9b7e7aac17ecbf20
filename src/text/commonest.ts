/** The item whose key occurs most often; of equals, the one that gets there first. Absent items have no vote. */
export function commonest<T>(
  items: readonly (T | undefined)[],
  keyOf: (item: T) => unknown = (item) => item,
): T | undefined {
  const counts = new Map<unknown, number>();
  let [best, most]: [T | undefined, number] = [undefined, 0];
  for (const item of items) {
    if (item === undefined) continue;
    const count = (counts.get(keyOf(item)) ?? 0) + 1;
    counts.set(keyOf(item), count);
    if (count > most) [best, most] = [item, count];
  }
  return best;
}
