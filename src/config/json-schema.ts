import { toJsonSchema } from '@valibot/to-json-schema';
import { CONFIG_SCHEMA } from './schema';

/** The schema of a JSON config. JSON holds no functions, and editors should flag the keys that we warn of. */
export function jsonSchema(): object {
  const schema = toJsonSchema(CONFIG_SCHEMA, {
    overrideSchema({ valibotSchema: { type }, jsonSchema: made }) {
      if (type === 'function') return { not: {} };
      return type === 'loose_object' ? { ...made, additionalProperties: false } : undefined;
    },
  });
  return { title: 'tree-docs configuration', ...schema };
}
