import type { Context, Part, SlotInfo } from '../../types/index';
import { isMap } from '../config/merge';
import { build, type Line, sliceLine, trimEnd } from '../text/marked';
import { createContext, type Subject } from './context';
import { CONTENT, guarded, printingSlots, type Slot } from './slots';

/** A line of a new comment. It has an indent of its own only if its processor gave one. */
export interface Rendered extends Line {
  readonly indent?: string;
}

export interface Rendering {
  readonly above: readonly Rendered[];
  readonly below: readonly Rendered[];
}

function toLines(output: unknown): Line[] {
  if (output === undefined || output === null || output === false) return [];
  if (Array.isArray(output)) return output.flatMap(toLines);
  if (typeof output !== 'string' && !(isMap(output) && typeof output.content === 'string')) {
    throw new Error(
      `it returned ${isMap(output) ? 'a table without "content"' : `a ${typeof output}`}, not a line or a list of lines`,
    );
  }
  const line = isMap(output) && output.gap ? (output as unknown as Line) : build(output as Part);
  if (!line.content.includes('\n')) return [line];
  return [...line.content.replace(/\r?\n$/, '').matchAll(/^.*$/gm)].map(({ 0: text, index }) =>
    sliceLine(line, index, index + text.length),
  );
}

export function buildSlot(
  subject: Subject,
  ctx: Context,
  { name, processor }: Slot,
  info: SlotInfo,
): Rendered[] | Promise<Rendered[]> {
  const { indent } = processor;
  const indented = async (lines: Line[]): Promise<Rendered[]> => {
    const amount: unknown = await indent?.(lines, ctx);
    if (typeof amount === 'number' && amount >= 0)
      return lines.map((line) => ({ ...line, indent: ' '.repeat(amount) }));
    if (typeof amount === 'string' && /^[ \t]*$/.test(amount))
      return lines.map((line) => ({ ...line, indent: amount }));
    if (amount === undefined || amount === null) return lines;
    throw new Error('"indent" must return a number of spaces');
  };
  return guarded(subject.spec, name, () => {
    const output = processor.build?.(ctx, info);
    if (output instanceof Promise) return output.then(toLines).then(indented);
    return indent ? indented(toLines(output)) : toLines(output);
  });
}

/** Keeps a gap only between two lines of text, and only one. */
function closeGaps(lines: readonly Rendered[]): Rendered[] {
  const hasText = (line: Line): boolean => !line.gap && /[\p{L}\p{N}]/u.test(line.content);
  const [first, last] = [lines.findIndex(hasText), lines.findLastIndex(hasText)];
  return lines.filter((line, index) => !line.gap || (index > first && index < last && !lines[index - 1]?.gap));
}

/** Runs the template of a subject's kind. */
export async function render(subject: Subject): Promise<Rendering> {
  const ctx = createContext(subject);
  const slots = await printingSlots(subject, ctx);
  const processors = slots.map(({ name }) => name);
  const [above, below]: [Rendered[], Rendered[]] = [[], []];
  let side = above;
  for (const [index, slot] of slots.entries()) {
    if (slot.name === CONTENT) {
      side = below;
      continue;
    }
    const lines = buildSlot(subject, ctx, slot, { name: slot.name, index: index + 1, processors });
    side.push(...(lines instanceof Promise ? await lines : lines));
  }
  const finished = (lines: Rendered[]): readonly Rendered[] =>
    lines.length === 0 ? lines : (subject.spec.finish?.(closeGaps(lines), subject.entry) ?? closeGaps(lines));
  return { above: finished(above), below: finished(below) };
}

/** Lines as one text, each indented and ended, with no trailing space. */
export function joinLines(lines: readonly Rendered[], indent: string, ending: string): Line {
  return build(...lines.flatMap((line) => [trimEnd(build(line.indent ?? indent, line)), ending]));
}
