import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../engine/project';
import { ROOT } from '../system/package';
import type { Options } from './args';
import { digest } from './digest';

/** Empty for a file that cannot be read. */
export function digestOfFile(path: string): string {
  try {
    return digest(readFileSync(path));
  } catch {
    return '';
  }
}

function queriesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name, 'docs.scm'));
  } catch {
    return [];
  }
}

/** All that flags and a config bring into a result: values, the text of functions, queries and grammars. */
export function digestOfSetup({ config }: Project, { scope, spec, lines }: Options): string {
  const files = [
    ...[...(config.query_paths ?? []), join(ROOT, 'queries')].flatMap(queriesIn),
    ...Object.values(config.languages ?? {}).map(({ grammar }) => grammar),
  ];
  const withCode = (_: string, value: unknown): unknown =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  return digest(JSON.stringify([scope, spec, lines, config, files.map(digestOfFile)], withCode));
}
