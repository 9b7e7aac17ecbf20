import { collect } from '../entries/collect';
import type { Source } from '../entries/model';
import { contains, type Span, without } from '../text/lines';
import { brokenBlocks, startsInToken } from './broken-blocks';
import { hasBrokenSignature } from './broken-signatures';
import { Trees } from './trees';

/** The sound, outermost definitions outside some spans. */
function outline(source: Source, holes: readonly Span[]): Span[] {
  const isInHole = ({ start }: Span): boolean => holes.some((hole) => contains(hole, { start, end: start + 1 }));
  return collect(source).entries.filter(
    (entry) => !entry.nestedIn && !isInHole(entry) && entry.site.startsLine && !hasBrokenSignature(entry),
  );
}

/**
 * The source without its broken blocks, if an error has swallowed definitions beyond them. Otherwise the
 * parser's own recovery is kept, since it still reads what is around the error within such a block.
 */
export function soundSource(trees: Trees, source: Source): Source {
  if (source.language.recovery.macros || !source.root.hasError) return source;
  const holes = brokenBlocks(source) ?? [];
  if (holes.length === 0 || without(source.span, holes).length === 0) return source;
  const salvaged = trees.keep(source.except(holes));
  const [before, after] = [outline(source, holes), outline(salvaged, holes)];
  const differs = before.length !== after.length || before.some(({ start }, index) => start !== after[index]?.start);
  return differs && !salvaged.root.hasError && !after.some(({ start }) => startsInToken(source, start))
    ? salvaged
    : source;
}
