import assert from 'node:assert/strict';
import { join } from 'node:path';
import { internals, projectOf } from './engine.mjs';
import { folderWith } from './files.mjs';

const DRIFT = { preset: 'drift' };
const project = projectOf(DRIFT);

/** The text of each stale reference in a project's first file. */
export async function staleIn(files) {
  const folder = folderWith({ ...files, 'tree-docs.config.json': DRIFT });
  const [[name, text]] = Object.entries(files);
  const task = { path: join(folder, name), name, named: true };
  const { problems, failure } = await internals.runTask(
    task,
    { load: async () => project },
    internals.readArguments(['check']),
  );
  assert.equal(failure, undefined);
  return problems
    .filter(({ rule }) => rule === 'stale-reference')
    .map(({ line, column, endColumn }) => text.split('\n')[line - 1].slice(column - 1, endColumn - 1));
}
