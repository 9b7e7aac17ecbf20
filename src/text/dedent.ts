/** A text without the indent that its lines share, and without blank lines around it. */
export function dedent(text: string): string {
  const lines = text.split('\n').map((line) => line.trimEnd());
  const depth = lines.reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))), Infinity);
  const cut = lines.map((line) => line.slice(depth));
  return cut.join('\n').replace(/^\n+/, '').trimEnd();
}

/** The same for a text that starts within a line, so that only its further lines have an indent. */
export function dedentHanging(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const gap = rest[0]?.trim() === '' ? '\n\n' : '\n';
  return first.trim() === '' ? dedent(text) : `${first.trim()}${gap}${dedent(rest.join('\n'))}`.trimEnd();
}

/** A run of backticks that is longer than any in a text. */
export function backticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}
