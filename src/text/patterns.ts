/** A pattern that matches what any of some patterns does. Their own flags are dropped. */
export function anyOf(patterns: readonly (RegExp | string)[], flags = ''): RegExp {
  const sources = patterns.map((pattern) => (typeof pattern === 'string' ? pattern : pattern.source));
  return new RegExp(`(?:${sources.join('|')})`, flags);
}

/** A pattern that matches some patterns one after the other. Their own flags are dropped. */
export function sequence(patterns: readonly (RegExp | string)[], flags = ''): RegExp {
  return new RegExp(patterns.map((pattern) => anyOf([pattern]).source).join(''), flags);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}
