import { collectOutermost } from '../entries/collect';
import type { Outline, Syntax } from '../entries/model';
import { UserError } from '../errors';
import { maskedReading, Trees } from '../recovery/index';
import { parse } from '../syntax/parse';
import { Parsed } from '../syntax/parsed';
import type { StoredFile } from './files';

/** How much source stays parsed between requests. A tree takes some 20 bytes a character. */
const MAX_KEPT = 1_500_000;

interface Kept {
  readonly file: StoredFile;
  readonly outline: Outline | undefined;
  readonly trees: Trees;
}

function outlineOf(path: string, syntax: Syntax, text: string, trees: Trees): Outline | undefined {
  try {
    const parsed = trees.keep(new Parsed(syntax, text, parse(syntax.grammar, text)));
    const source = maskedReading(trees, parsed);
    return { path, source, entries: collectOutermost(source).entries };
  } catch (error) {
    // A neighbour that passes the parser's limits tells nothing, and is no fault of the file in hand.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Parsed neighbours, the most recently used last. Trees are freed only while no request is using any. */
export class OutlineCache {
  readonly #kept = new Map<string, Kept>();
  readonly #outdated: Trees[] = [];
  #users = 0;

  acquire(): void {
    this.#users += 1;
  }

  get(path: string, file: StoredFile, syntax: Syntax): Outline | undefined {
    const key = `${syntax.language.name} ${path}`;
    let kept = this.#kept.get(key);
    if (kept?.file !== file || (kept.outline && kept.outline.source.syntax.query !== syntax.query)) {
      if (kept) this.#outdated.push(kept.trees);
      const trees = new Trees();
      kept = { file, trees, outline: outlineOf(path, syntax, file.text, trees) };
    }
    this.#kept.delete(key);
    this.#kept.set(key, kept);
    return kept.outline;
  }

  release(): void {
    this.#users -= 1;
    if (this.#users > 0) return;
    for (const trees of this.#outdated.splice(0)) trees.free();
    let size = 0;
    for (const [key, { file, trees }] of [...this.#kept].reverse()) {
      size += file.text.length;
      if (size <= MAX_KEPT) continue;
      trees.free();
      this.#kept.delete(key);
    }
  }
}
