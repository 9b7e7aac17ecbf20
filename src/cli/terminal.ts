import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { errorCode } from '../system/files';
import { sleep } from './store';

const COLOURS = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1 };
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
/** From a pipe, a socket, and a pipe on Windows. */
const READER_GONE = ['EPIPE', 'ECONNRESET', 'EOF'];

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

/** Thrown when the reader of standard output has gone. */
export class ClosedPipe extends Error {}

function isTerminal(descriptor: number): boolean {
  return isatty(descriptor) && process.env.TERM !== 'dumb';
}

export function painter(descriptor: number): Paint {
  const on = isTerminal(descriptor) && !process.env.NO_COLOR;
  return (colour, text) => (on ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text);
}

/** Text from users' files, with the characters that a terminal would obey made visible. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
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
      if (READER_GONE.includes(errorCode(error) ?? '')) return false;
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleep(2);
    }
  }
  return true;
}

/** Standard output for results; standard error for messages and, on a terminal, a progress bar. */
export class Terminal {
  /** Whether the run goes on when the reader of standard output has gone. */
  outlivesReader = false;
  readonly paint = painter(1);
  readonly #paintError = painter(2);
  readonly #showsProgress = isTerminal(2);
  #drawnAt = Date.now();
  #barShown = false;

  output(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): void {
    this.#clearBar();
    if (!writeAll(1, Buffer.from(text, encoding)) && !this.outlivesReader) throw new ClosedPipe();
  }

  /**
   * A diff as Latin-1 bytes. On a terminal it is coloured, and the control characters of the source are shown,
   * not sent.
   */
  diff(bytes: string): void {
    const colours = { '+': 'green', '-': 'red', '@': 'cyan' } as const;
    const shown = (): string =>
      bytes
        .replace(/[^\t\n\r -~\x80-\xff]/g, printable)
        .replace(/^([-+@])[^\r\n]*/gm, (line, sign: keyof typeof colours) =>
          this.paint(/^(?:---|\+\+\+) /.test(line) ? 'bold' : colours[sign], line),
        );
    this.output(isatty(1) ? shown() : bytes, 'latin1');
  }

  note(message: string, level?: 'warning' | 'error'): void {
    this.#clearBar();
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
