import { collect } from '../entries/collect';
import { hasBrokenSignature } from '../entries/site';
import { brokenBlocks, startsInToken } from '../syntax/broken-blocks';
import type { Source } from '../syntax/source';
import { contains, type Span, without } from '../text/lines';
import type { Document } from './document';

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
export function salvage(document: Document, source: Source): Source {
  if (source.language.macros || !source.root.hasError) return source;
  const holes = brokenBlocks(source) ?? [];
  if (holes.length === 0 || without(source.span, holes).length === 0) return source;
  const salvaged = document.adopt(source.except(holes));
  const [before, after] = [outline(source, holes), outline(salvaged, holes)];
  const differs = before.length !== after.length || before.some(({ start }, index) => start !== after[index]?.start);
  return differs && !salvaged.root.hasError && !after.some(({ start }) => startsInToken(source, start))
    ? salvaged
    : source;
}
