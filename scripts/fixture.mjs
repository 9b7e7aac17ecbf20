import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * Reads a fixture, `test/fixtures/<language>/<file name>.diff`. Its first line is the command. Of the others, one
 * that starts with `+` is only in the result, one with `-` only in the input, and one with a space in both.
 * @param {string} path
 * @returns {{ filename: string, args: string[], before: string, after: string }}
 */
export function readFixture(path) {
  const [command = '', ...lines] = readFileSync(path, 'utf8')
    .replace(/\r?\n$/, '')
    .split(/\r?\n/);
  /** @type {(sign: string) => string} */
  const without = (sign) => lines.flatMap((line) => (line.startsWith(sign) ? [] : `${line.slice(1)}\n`)).join('');
  return {
    filename: basename(path, '.diff'),
    args: command.split(' ').slice(1),
    before: without('+'),
    after: without('-'),
  };
}
