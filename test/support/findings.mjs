import assert from 'node:assert/strict';
import { cli } from './cli.mjs';
import { apply } from './engine.mjs';
import { folderWith } from './files.mjs';

/** The names of the definitions of one file that nothing in a project documents. */
export function bareIn(files, name) {
  const { stdout, stderr, status } = cli(folderWith(files), ['inspect', name]);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout).flatMap((entry) => (entry.standing === 'bare' ? entry.name : []));
}

/** The rules that `check` reports on a text. */
export async function findingsOf(filename, text) {
  return (await apply('check', filename, text)).problems.map(({ rule }) => rule);
}
