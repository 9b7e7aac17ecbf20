/** `#ifdef A`, `#elif B`, `#endif` */
export const CONDITIONALS = { opens: /^#\s*if/, divides: /^#\s*el(?:se|if)/, closes: /^#\s*endif/ };

/** Spaces in place of a text, at its own length. */
export const blank = (text: string): string => text.replace(/\S/g, ' ');

/** The lines of one conditional: `#if`, the first `#else` or `#elif` (else `#endif`), and `#endif`. */
export interface Conditional {
  readonly opens: number;
  readonly firstEnds: number;
  readonly closes: number;
}

/** Inner ones come first. */
function conditionalsIn(lines: readonly string[]): Conditional[] {
  const [found, open]: [Conditional[], { opens: number; firstEnds?: number }[]] = [[], []];
  lines.forEach((text, index) => {
    const [line, current] = [text.trimStart(), open.at(-1)];
    if (CONDITIONALS.opens.test(line)) open.push({ opens: index });
    else if (current && CONDITIONALS.divides.test(line)) current.firstEnds ??= index;
    else if (current && CONDITIONALS.closes.test(line)) found.push({ firstEnds: index, ...current, closes: index });
    if (CONDITIONALS.closes.test(line)) open.pop();
  });
  return found;
}

/** Leaves the first branch. `#endif` becomes a comment, so that what is gone is no part of the next definition. */
function keepFirstBranch(lines: string[], { opens, firstEnds, closes }: Conditional): void {
  lines[opens] = blank(lines[opens] ?? '');
  for (let index = firstEnds; index < closes; index += 1) lines[index] = blank(lines[index] ?? '');
  lines[closes] = lines[closes]?.replace(/#./, '//') ?? '';
}

/** Some lines with only the first branch of each conditional that the grammar cannot take where it stands. */
export function withFirstBranches(
  lines: readonly string[],
  cutsThroughCode: (conditional: Conditional) => boolean,
): string[] {
  const kept = [...lines];
  for (const conditional of conditionalsIn(lines).filter(cutsThroughCode)) keepFirstBranch(kept, conditional);
  return kept;
}
