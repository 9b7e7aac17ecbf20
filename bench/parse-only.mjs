// The floor for a batch run: reads and parses every JavaScript file of a folder on one thread, and does nothing else.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';

const folder = process.argv[2] ?? '.';
await Parser.init();
const parser = new Parser().setLanguage(
  await Language.load(readFileSync(new URL('../dist/grammars/javascript.wasm', import.meta.url))),
);
for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
  if (name.endsWith('.js')) parser.parse(readFileSync(join(folder, name), 'utf8'))?.delete();
}
