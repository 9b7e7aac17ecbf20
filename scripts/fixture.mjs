import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * A line that starts with `+` is only in the result, one with `-` only in the input, and one with a space in both.
 * @param {string} diff
 * @returns {{ before: string, after: string }}
 */
export function splitDiff(diff) {
  const lines = diff.replace(/\r?\n$/, '').split(/\r?\n/);
  /** @type {(sign: string) => string} */
  const without = (sign) => lines.flatMap((line) => (line.startsWith(sign) ? [] : `${line.slice(1)}\n`)).join('');
  return { before: without('+'), after: without('-') };
}

/**
 * Reads a fixture, `test/fixtures/<language>/<file name>.diff`: a command on the first line, and then a diff.
 * @param {string} path
 * @returns {{ filename: string, args: string[], before: string, after: string }}
 */
export function readFixture(path) {
  const [, command = '', diff = ''] = /^(.*)\r?\n([^]*)/.exec(readFileSync(path, 'utf8')) ?? [];
  return { filename: basename(path, '.diff'), args: command.split(' ').slice(1), ...splitDiff(diff) };
}
