import type { Source } from '../syntax/source';
import type { Span } from '../text/lines';
import type { Document } from './document';

export function salvage(_document: Document, source: Source): { source: Source; removed: Span[] } {
  return { source, removed: [] };
}
