import { collect, type Collection, collectOutermost } from '../entries/collect';
import type { Entry } from '../entries/entry';
import { collectAround, skipsFile } from '../entries/select';
import { hasBrokenSignature } from '../entries/site';
import { faultsIn } from '../syntax/faults';
import type { Source } from '../syntax/source';
import { contains, countBreaks, skipSpace, type Span } from '../text/lines';
import type { Document } from './document';
import type { Note } from './outcome';
import { salvage } from './salvage';

export interface Survey {
  readonly source: Source;
  readonly collection: Collection;
  /** Syntax errors that hide definitions from the query. */
  readonly faults: readonly Note[];
}

export function brokenSignature(entry: Entry): Note {
  const { name } = entry.signature;
  return { offset: entry.start, message: name ? `syntax error in the signature of "${name}"` : 'syntax error' };
}

/** Errors outside every definition but a class's body, where a definition may have been meant. One a line. */
function strayFaults(source: Source, { entries }: Collection): Span[] {
  const faults = faultsIn(source.root);
  if (faults.length === 0 || source.language.macros) return [];
  const absorbing = entries.filter(
    (entry) => entry.node.hasError && (entry.callable || entry.isPlain || hasBrokenSignature(entry)),
  );
  const stray = faults.filter((fault) => !absorbing.some((entry) => contains(entry, fault)));
  return stray.filter(
    (fault, index) => index === 0 || countBreaks(source.text, stray[index - 1]?.start ?? 0, fault.start) > 0,
  );
}

/** The entries of each source of a file, or of a selection in it. A file marked to be skipped has none. */
export function survey(document: Document, span?: Span, outermostOnly = false): Survey[] {
  if (document.sources.some(skipsFile)) return [];
  const touches = ({ start, end }: Span): boolean => !span || (start < span.end && end >= span.start);
  return document.sources
    .filter((source) => touches(source.span))
    .map((original) => {
      const source = salvage(document, original);
      const collection = span ? collectAround(source, span) : (outermostOnly ? collectOutermost : collect)(source);
      const faults = [...source.holes, ...strayFaults(source, collection)].filter(touches);
      return {
        source,
        collection,
        faults: faults.map(({ start }) => ({ offset: skipSpace(source.text, start), message: 'syntax error' })),
      };
    });
}
