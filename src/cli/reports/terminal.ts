import { fstatSync, writeSync } from 'node:fs';
import { builtIn } from '../../built-in';
import { UserError } from '../../errors';
import { causeOf, errorCode } from '../../system/files';
import { sleep } from '../files/store';

const COLOURS = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1 };
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
/** Where no person watches, output is gathered up to this length, since each write wakes the reader. */
const GATHERED = 64_000;
/** From a pipe, a socket, and a pipe on Windows. */
const READER_GONE = ['EPIPE', 'ECONNRESET', 'EOF'];

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** Thrown when the reader of standard output has gone. */
export class ClosedPipe extends Error {}

function isatty(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && builtIn('node:tty').isatty(descriptor);
}

function isTerminal(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== 'dumb';
}

function takesColours(descriptor: number): boolean {
  return isTerminal(descriptor) && !process.env.NO_COLOR;
}

function painter(on: boolean): Paint {
  return (colour, text) => (on ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text);
}

/** The characters that a terminal obeys, and those that reorder the text around them. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** The same, less the tabs and line ends of a diff. A carriage return alone would overprint its line. */
const CONTROL_IN_DIFF = new RegExp(`(?![\\t\\n]|\\r\\n)${CONTROL.source}`, 'gu');
/** The first character of a command to a CI runner: `::error::` at the start of a line, or `##[error]` anywhere. */
const RUNNER_COMMAND = /:(?=:)(?<=^\s*:)|#(?=#(?:vso)?\[)/g;

const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from users' files, with whatever a terminal or a CI runner would obey made visible. */
export function printable(text: string): string {
  return text.replace(CONTROL, escaped).replace(RUNNER_COMMAND, escaped);
}

/**
 * Writes all of it before returning, so that memory stays flat behind a slow reader and nothing is lost at exit.
 * Gives whether the reader is still there.
 */
function writeAll(descriptor: number, bytes: Buffer): boolean {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) === 'EAGAIN') sleep(2);
      // A failure of standard error has nowhere to be reported.
      else if (descriptor === 2 || READER_GONE.includes(errorCode(error) ?? '')) return false;
      else throw new UserError(`cannot write the output: ${causeOf(error)}`);
    }
  }
  return true;
}

/** Standard output for results; standard error for messages and, on a terminal, a progress bar. */
export class Terminal {
  /** Whether the run goes on when the reader of standard output has gone. */
  outlivesReader = false;
  readonly hasColours = takesColours(1);
  readonly paint = painter(this.hasColours);
  readonly #paintError = painter(takesColours(2));
  readonly #showsProgress = isTerminal(2);
  /** Standard output is a terminal. */
  readonly isWatched = isatty(1);
  readonly #gathered = Buffer.allocUnsafe(GATHERED);
  #gatheredLength = 0;
  #drawnAt = Date.now();
  #barShown = false;

  output(content: string | Buffer, encoding: 'utf8' | 'latin1' = 'utf8'): void {
    const bytes = typeof content === 'string' ? Buffer.from(content, encoding) : content;
    if (!this.#take(bytes) && !this.outlivesReader) throw new ClosedPipe();
  }

  /** Gathers some bytes or writes them, and gives whether the reader is still there. */
  #take(bytes: Buffer): boolean {
    if (this.isWatched || bytes.length > GATHERED) return this.flush() && writeAll(1, bytes);
    if (this.#gatheredLength + bytes.length > GATHERED && !this.flush()) return false;
    this.#gatheredLength += bytes.copy(this.#gathered, this.#gatheredLength);
    return true;
  }

  /** Gives whether the reader is still there. */
  flush(): boolean {
    const bytes = this.#gathered.subarray(0, this.#gatheredLength);
    this.#gatheredLength = 0;
    this.#clearBar();
    return writeAll(1, bytes);
  }

  /**
   * A diff as Latin-1 bytes. On a terminal it is coloured, and the control characters of the source are shown,
   * not sent.
   */
  diff(bytes: string): void {
    const colours = { '+': 'green', '-': 'red', '@': 'cyan' } as const;
    const shown = (): string =>
      Buffer.from(bytes, 'latin1')
        .toString()
        .replace(CONTROL_IN_DIFF, escaped)
        .replace(/^([-+@])[^\r\n]*/gm, (line, sign: keyof typeof colours) =>
          this.paint(/^(?:---|\+\+\+) /.test(line) ? 'bold' : colours[sign], line),
        );
    if (this.isWatched) this.output(shown());
    else this.output(bytes, 'latin1');
  }

  /** Lines that hold users' code. A terminal is shown their control characters, not sent them. */
  text(lines: string): void {
    this.output(this.isWatched ? lines.replace(/[^\t\n]+/g, printable) : lines);
  }

  note(message: string, level?: 'warning' | 'error'): void {
    this.flush();
    const label = level ? `${this.#paintError(level === 'error' ? 'red' : 'yellow', level)}: ` : '';
    writeAll(2, Buffer.from(`${label}${printable(message)}\n`));
  }

  progress(done: number, total: number): void {
    if (!this.#showsProgress || Date.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    this.#barShown = true;
    writeAll(2, Buffer.from(`\r[${'#'.repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH)}] ${done}/${total}`));
  }

  #clearBar(): void {
    if (this.#barShown) writeAll(2, Buffer.from('\r\x1b[K'));
    this.#barShown = false;
  }
}
