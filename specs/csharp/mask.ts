import { CONDITIONALS } from '../common/conditionals';

/** Respells what the grammar cannot read, at its own length. */

/** `params` before a type that is no array: `params ReadOnlySpan<T> items` */
const PARAMS = /(?<=[(,\]]\s*)params(?=\s+[\w.]+\s*[<?\s])/g;

const blank = (line: string): string => line.replace(/\S/g, ' ');
const codeOf = (line: string): string => line.replace(/^\s*#.*|(?<=^(?:[^"]|"[^"]*")*?)\/\/.*/, '').trim();

/** The lines of one conditional: `#if`, the first `#else` or `#elif` (else `#endif`), and `#endif`. */
interface Conditional {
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

/** The grammar takes a conditional only around whole declarations or statements. */
function cutsThroughCode(lines: readonly string[], { opens, firstEnds }: Conditional): boolean {
  let above = opens - 1;
  while (above >= 0 && codeOf(lines[above] ?? '') === '') above -= 1;
  const branch = lines.slice(opens, firstEnds).map(codeOf).join('');
  const isBalanced = branch.split('{').length === branch.split('}').length;
  return !isBalanced || [codeOf(lines[above] ?? ''), branch].some((code) => /[^;{}]$/.test(code));
}

/** Leaves the first branch. The rest becomes a comment, so that it is not taken for part of the next definition. */
function keepFirstBranch(lines: string[], { opens, firstEnds, closes }: Conditional): void {
  for (const index of [opens, ...Array.from({ length: closes - firstEnds + 1 }, (_, step) => firstEnds + step)])
    lines[index] = blank(lines[index] ?? '');
  lines[firstEnds] = `/*${lines[firstEnds]?.slice(2)}`;
  lines[closes] = lines[closes]?.replace(/ {2}(?=\r?$)/, '*/') ?? '';
}

export function mask(text: string): string {
  const lines = text.replace(PARAMS, blank).split('\n');
  const cutting = conditionalsIn(lines).filter((conditional) => cutsThroughCode(lines, conditional));
  for (const conditional of cutting) keepFirstBranch(lines, conditional);
  return lines.join('\n');
}
