import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = process.cwd();

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tree-docs-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes files into a folder. A value that is no string or buffer is written as JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** A new folder with these files. It is removed when the tests end. */
export const folderWith = (files = {}) => write(mkdtempSync(join(scratch, 'case-')), files);

export const read = (...path) => readFileSync(join(...path), 'utf8');
