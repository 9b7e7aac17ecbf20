import type { Source, Syntax } from '../entries/model';
import { damage } from './faults';
import { Trees } from './trees';

export interface Alternatives {
  readonly filename: string;
  /** Loads the fallback language. */
  readonly syntaxOf: (language: string) => Promise<Syntax>;
}

/** For a text with errors, the best of its readings: as it is, masked, and in the fallback language. */
export async function bestReading(trees: Trees, source: Source, { filename, syntaxOf }: Alternatives): Promise<Source> {
  const { fallback, mask, macros } = source.language.recovery;
  if (!source.root.hasError) return source;
  let best = source;
  const masked = mask?.(source.text) ?? source.text;
  if (masked !== source.text) {
    const respelled = trees.keep(source.narrow([source.span], source.syntax, masked));
    if (macros || damage(respelled.root) < damage(source.root)) best = respelled;
  }
  if (best.root.hasError && fallback && filename.toLowerCase().endsWith(fallback.extension)) {
    const other = trees.keep(best.narrow([source.span], await syntaxOf(fallback.language)));
    if (damage(other.root) < damage(best.root)) best = other;
  }
  return best;
}
