import type { EntrySummary, Item, Properties } from '../../types/index';
import type { Field } from '../comment/model';
import { Capture } from '../entries/capture';
import { collect } from '../entries/collect';
import type { Entry } from '../entries/entry';
import { isDefinition } from '../entries/select';
import { capturesOf } from '../render/context';
import type { Document } from './document';
import { commentOf } from './examine';
import { locate } from './repair';

/** Only a capture's first line is shown, since some hold a whole body. */
function summarise(item: Item): Properties {
  return Object.fromEntries(
    Object.entries(item).map(([name, value]) => [
      name,
      value instanceof Capture ? (/^.{0,200}/.exec(value.text)?.[0] ?? '') : (value as readonly Item[]).map(summarise),
    ]),
  );
}

function describe(document: Document, entry: Entry): EntrySummary {
  const { row, column } = entry.source.lines.pointAt(entry.site.start);
  return {
    kind: entry.kind,
    name: entry.signature.name,
    line: row + 1,
    column: column + 1,
    documented: !!document.docOf(entry),
    properties: summarise(capturesOf({ entry, signature: entry.signature })),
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
