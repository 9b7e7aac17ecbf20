import { collect, type Collection, collectOutermost } from '../entries/collect';
import type { Entry, Source } from '../entries/model';
import { collectAround, skipsFile } from '../entries/select';
import { soundSource, strayFaults } from '../recovery/index';
import { skipSpace, type Span } from '../text/lines';
import type { Document } from './document';
import type { Note } from './outcome';

export interface SourceCollection {
  readonly source: Source;
  readonly collection: Collection;
  /** Syntax errors that hide definitions from the query. */
  readonly faults: readonly Note[];
}

export function brokenSignature(entry: Entry): Note {
  const { name } = entry.signature;
  return { offset: entry.start, message: name ? `syntax error in the signature of "${name}"` : 'syntax error' };
}

/** The entries of each source of a file, or of a selection in it. A file marked to be skipped has none. */
export function collectionsOf(document: Document, span?: Span, outermostOnly = false): SourceCollection[] {
  if (document.sources.some(skipsFile)) return [];
  const touches = ({ start, end }: Span): boolean => !span || (start < span.end && end >= span.start);
  return document.sources
    .filter((source) => touches(source.span))
    .map((original) => {
      const source = soundSource(document.trees, original);
      const collection = span ? collectAround(source, span) : (outermostOnly ? collectOutermost : collect)(source);
      const faults = [...source.holes, ...strayFaults(source, collection)].filter(touches);
      return {
        source,
        collection,
        faults: faults.map(({ start }) => ({ offset: skipSpace(source.text, start), message: 'syntax error' })),
      };
    });
}
