/** Time limits for users' queries. One may come with a stranger's repository, and must not hang the editor. */
import { SetupError } from '../errors';
import { TimeLimit } from '../text/time-limit';
import type { Guard } from './operands';

/** How long the search of a tree may take, and how much longer for each character under the node. */
const SEARCH_MS = 5000;
const SEARCH_MS_PER_CHARACTER = 0.005;

export function tooSlow(place: string): SetupError {
  return new SetupError(`${place}: the query ran too long, and was stopped. Simplify the pattern or remove the file.`);
}

/** The limits of one compiled query. After a stop it fails at once, so that later keystrokes do not wait again. */
export class QueryLimits {
  readonly #ofPatterns = new TimeLimit();
  #searchFault: Error | undefined;

  constructor(private readonly paths: readonly string[]) {}

  /** The guard for a regular expression. `place` gives its file and line. */
  guardAt(place: () => string): Guard {
    const fault = (): Error => tooSlow(place());
    return (apply) => (text) => this.#ofPatterns.run(() => apply(text), fault);
  }

  /** Runs a search of a tree over so many characters. `run` must end when `isLate` says so. */
  search<T>(characters: number, run: (isLate: () => boolean) => T): T {
    if (this.#searchFault) throw this.#searchFault;
    this.#ofPatterns.restart();
    const deadline = performance.now() + SEARCH_MS + characters * SEARCH_MS_PER_CHARACTER;
    const isLate = (): boolean => performance.now() > deadline;
    const found = run(isLate);
    if (isLate()) throw (this.#searchFault = tooSlow(this.paths.join(', ')));
    return found;
  }
}
