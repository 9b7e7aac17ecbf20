import type { EntrySummary, Properties as Summary } from '../../types/index';
import type { Field } from '../comment/model';
import type { Properties } from '../entries/capture';
import { collect } from '../entries/collect';
import type { Entry } from '../entries/entry';
import { isDefinition } from '../entries/select';
import type { Document } from './document';
import { commentOf } from './examine';
import { locate } from './repair';

/** Only a capture's first line is shown, since some hold a whole body. */
function summarise({ captures, lists }: Properties): Summary {
  const texts = [...captures].map(([name, { text }]): [string, Summary[string]] => [
    name,
    /^.{0,200}/.exec(text)?.[0] ?? '',
  ]);
  return Object.fromEntries([
    ...texts,
    ...[...lists].map(([name, items]): [string, Summary[string]] => [name, items.map(summarise)]),
  ]);
}

function describe(document: Document, entry: Entry): EntrySummary {
  const { row, column } = entry.source.lines.pointAt(entry.site.start);
  return {
    kind: entry.kind,
    name: entry.signature.name,
    line: row + 1,
    column: column + 1,
    documented: !!document.docOf(entry),
    properties: summarise(entry.properties),
  };
}

export function listEntries(document: Document): EntrySummary[] {
  return document.sources
    .flatMap((source) => collect(source).entries.filter(isDefinition))
    .map((entry) => describe(document, entry));
}

export function entryAt(document: Document, offset: number): EntrySummary | undefined {
  const found = locate(document, offset);
  return found && describe(document, found.entry);
}

/** The types and descriptions of the comment at the cursor, in source order. Nothing if there is no comment. */
export function fieldsAt(document: Document, offset: number): Field[] | undefined {
  const found = locate(document, offset);
  const comment = found && commentOf(document, found.entry);
  const fields = comment && [
    comment.description,
    ...comment.tags.flatMap(({ type, description }) => [type, description]),
  ];
  return fields?.filter((field) => field !== undefined).sort((a, b) => a.start - b.start);
}
