/** A set of the words of a text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Looks up the words that a table has for a key. A row is split when it is first asked for. */
export function wordTable(rows: Readonly<Record<string, string>>): (key: string) => ReadonlySet<string> | undefined {
  const sets = new Map<string, ReadonlySet<string>>();
  return (key) => {
    if (!sets.has(key) && Object.hasOwn(rows, key)) sets.set(key, words(rows[key] ?? ''));
    return sets.get(key);
  };
}
