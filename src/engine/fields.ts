import type { Field } from '../comment/model';
import { Document } from './document';

/** The types and descriptions of the comment at the cursor, in source order. Nothing if there is no comment. */
export function fieldsAt(document: Document, offset: number): Field[] | undefined {
  const found = document.definitionAt(offset);
  const comment = found && document.commentOf(found.entry);
  const fields = comment && [
    comment.description,
    ...comment.tags.flatMap(({ type, description }) => [type, description]),
  ];
  return fields?.filter((field) => field !== undefined).sort((a, b) => a.start - b.start);
}
