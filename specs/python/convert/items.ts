/** Reading and writing one item of a docstring: a head line, and the text that hangs below it. */
import { type ContentPart, type Item, type ItemRole, Unconvertible } from '../../../src/kit';
import { blankLines, dedented, depthOf, gapAbove, indented } from '../../common/convert/lines';
import { PLAIN_VALUE } from '../docstring';
import { INDENT } from './docstring';

/** A line without indent, and the deeper lines below it. */
export interface Hanging {
  readonly head: string;
  readonly below: readonly string[];
  readonly gap: number;
}

/** Splits the body of a section at each line that stands no deeper than the first. */
export function splitHanging(body: readonly string[]): Hanging[] {
  const depth = depthOf(body.find(Boolean));
  const starts = body.flatMap((line, index) => (line !== '' && depthOf(line) <= depth ? index : []));
  return starts.map((first, index) => {
    const below = body.slice(first + 1, starts[index + 1]);
    const cut = depthOf(body[first]);
    return {
      head: body[first]?.trim() ?? '',
      below: below.slice(0, below.findLastIndex(Boolean) + 1).map((line) => line.slice(cut)),
      gap: index === 0 ? 0 : gapAbove(body, first),
    };
  });
}

export const linesOfHanging = ({ head, below, gap }: Hanging): string[] => [...blankLines(gap), head, ...below];

/** A bullet, a directive, or a line that announces a literal block: what follows must stay deeper than it. */
const OPENS_BLOCK = /^(?:[-*+]|\d+[.)]) |^\.\. |::$/;
/** The start of a doctest, a fence or a table, which must have the indent of its further lines. */
const STARTS_ALIGNED = /^(?:>>>|```|[+=]-*[-=]{2}|\| )/;

/** The text of an item that starts on its head line. The indent by which the further lines hang is removed. */
export function hangingText(first: string, below: readonly string[]): string[] {
  const rest = dedented(below);
  if (first === '' || rest.length === 0) return first === '' ? rest : [first];
  const [next = ''] = rest;
  const isSibling = !first.endsWith('::') && OPENS_BLOCK.test(next) && !next.endsWith('::');
  const isInside = OPENS_BLOCK.test(first) && depthOf(next) === 0 && !isSibling;
  const inner = /^(?:[-*+]|\d+[.)]) /.exec(first)?.[0].replace(/./g, ' ') ?? INDENT;
  return [first, ...blankLines(below.findIndex(Boolean)), ...(isInside ? indented(rest, inner) : rest)];
}

/** Whether text can start on its head line and still read the same. */
export function mayShareHead([first = '', ...rest]: readonly string[]): boolean {
  if (depthOf(first) > 0) return false;
  const filled = rest.filter(Boolean);
  if (filled.length === 0) return true;
  const isBlock = STARTS_ALIGNED.test(first) || (OPENS_BLOCK.test(first) && !first.endsWith('::'));
  return !isBlock && filled.some((line) => depthOf(line) === 0);
}

/** A head with its text beside it. The text starts below it if the line would be longer than `room`. */
export function hangingLines(head: string, text: readonly string[], room: number, indent = INDENT): string[] {
  const line = `${head} ${text[0] ?? ''}`;
  const isTooLong = line.length > room && head.length >= indent.length;
  if (text.length === 0 || !mayShareHead(text) || isTooLong) return [head, ...indented(text, indent)];
  return [line, ...indented(text.slice(1), indent)];
}

export function item(role: ItemRole, fields: Partial<Pick<Item, 'names' | 'type' | 'value' | 'text' | 'gap'>>): Item {
  const { names = [], type, value, text = [], gap = 0 } = fields;
  return { kind: 'item', role, names, type: type?.trim() || undefined, value, text, gap };
}

const NAME = String.raw`\x60*(?:\\*\*){0,2}[\p{ID_Continue}\\.-]+\x60*`;
/** `size`, `*args`, `x, y` */
export const NAMES = `${NAME}(?:, *${NAME})*`;

/** The default value in `size=4`. Sphinx shows it as part of the name, in each of the three styles. */
export const VALUE = `(?:=(${PLAIN_VALUE}))?`;

/** `x, y`, `size=4` */
export function labelOf({ names, value }: Item): string {
  if (value === undefined) return names.join(', ');
  if (!new RegExp(`^${PLAIN_VALUE}$`).test(value))
    throw new Unconvertible(`the default value "${value}" cannot stand beside a name in this style`);
  return `${names.join(', ')}=${value}`;
}

/** The names in a list of them. The backslashes of `\*args` and `class\_` are markup. */
export const namesIn = (list: string): string[] => list.replaceAll('\\', '').split(/, */);

/** Whether some words are a sentence, and so neither a name nor a type. */
export function isSentence(words: string): boolean {
  const plain = words.replace(/`[^`]*`|\[.*\]|\(.*\)|\{.*\}/g, '');
  return /[^.]\.(?:\s|$)|\b(?:if|when|whether)\b/i.test(plain) || plain.split(' ').length > 8;
}

/** A directive such as `.. versionadded::`, or a field such as `:returns:` */
const MARKUP = /^(?:\.\. |:\w[^:]*:(?!`))/;

/**
 * The parts of a list of named items. Markup in it becomes prose, as does text after two blank lines, which end a list.
 * Any other paragraph is refused: napoleon reads each of its lines as an item, so as prose it would change the list.
 */
export function namedItems(blocks: readonly Hanging[], read: (block: Hanging) => Item | undefined): ContentPart[] {
  const parts: ContentPart[] = [];
  for (const block of blocks) {
    const [found, last] = [read(block), parts.at(-1)];
    const isOddItem = !!block.below[0] && !block.head.startsWith('.. ');
    if (found) parts.push(found);
    else if (isOddItem || !last || (last.kind === 'item' && block.gap === 0))
      throw new Unconvertible(`"${block.head.slice(0, 40)}" is not understood as an item`);
    else if (last.kind === 'item' && block.gap < 2 && !MARKUP.test(block.head))
      throw new Unconvertible(`napoleon reads "${block.head.slice(0, 40)}" as an item: indent it, or move it up`);
    else parts.push({ kind: 'prose', gap: block.gap, text: [block.head, ...block.below] });
  }
  return parts;
}
