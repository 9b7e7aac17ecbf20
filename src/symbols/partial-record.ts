import type { FileRecord, SymbolRecord } from './model';

/**
 * All that lookups of some top-level names can learn from a record, as text; without names, from the whole record.
 * Of offsets it keeps only their order, so an edit elsewhere in the file, or inside a function, leaves it the same.
 */
export function partialRecord(file: FileRecord, names?: ReadonlySet<string>): string {
  const root = { ...file.root, members: file.root.members.filter(({ name }) => names?.has(name) ?? true) };
  const symbols: SymbolRecord[] = [root];
  for (const { members } of symbols) for (const member of members) symbols.push(member);
  const offsets = [...new Set(symbols.map(({ at }) => at))].sort((a, b) => a - b);
  const ranks = new Map(offsets.map((at, rank) => [at, rank]));
  // A flat list, because JSON.stringify recurses, and code may nest deeply.
  const flat = symbols.map((symbol) => ({ ...symbol, at: ranks.get(symbol.at), members: symbol.members.length }));
  return JSON.stringify({ ...file, root: flat });
}
