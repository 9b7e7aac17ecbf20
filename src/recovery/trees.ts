import type { Source } from '../entries/model';

/** Owns the trees that a request makes, which live outside the JavaScript heap, until `free`. */
export class Trees {
  readonly #owned: Source[] = [];

  keep(source: Source): Source {
    this.#owned.push(source);
    return source;
  }

  free(): void {
    for (const { tree } of this.#owned.splice(0)) tree.delete();
  }
}
