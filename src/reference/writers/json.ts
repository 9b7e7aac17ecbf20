/** The model itself, and its schema. */
import type { Reference } from '../../contract/reference';
import { REFERENCE_SCHEMA } from './json-schema';
import { type Page, stampOf } from './writer';

const SCHEMA = 'reference.schema.json';

function page(name: string, content: object): Page {
  return { name, text: `${JSON.stringify({ $comment: stampOf(name), ...content }, undefined, 2)}\n` };
}

export function json(reference: Reference): Page[] {
  return [page('reference.json', { $schema: SCHEMA, ...reference }), page(SCHEMA, REFERENCE_SCHEMA)];
}
