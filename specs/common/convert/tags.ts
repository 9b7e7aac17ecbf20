/** What the converters of conventions with `@tag` lines share. */
import {
  commentAt,
  type ContentPart,
  type Convention,
  countBreaks,
  type FoundComment,
  indentBefore,
  isLicence,
  type Item,
  type Source,
  type Tag,
  type TitledText,
} from '../../../src/kit';
import { asRows, blankLines, partsAround } from './lines';

/** A tag as a converter sees it. */
export interface TagText {
  readonly tag: Tag;
  /** Its keyword without the `@` and any modifiers. */
  readonly word: string;
  /** Its source, up to its description. */
  readonly head: string;
  /** The tag as an item, with the fields that the convention's reader found. */
  readonly item: (role: Item['role']) => Item;
  /** The tag as free text under its word. */
  readonly titled: () => TitledText;
}

/** Finds the tags with the convention's own reader, and makes a part of each with a function. */
export function readTags(
  lines: readonly string[],
  convention: Convention,
  partOf: (tag: TagText) => ContentPart,
): ContentPart[] {
  const rows = asRows(lines);
  const whole = lines.join('\n');
  return partsAround(lines, convention.read(rows).tags, (tag, gap) => {
    const { keyword, names, type, value, description, first, last } = tag;
    const start = whole.indexOf(keyword, rows[first]?.at);
    const end = (rows[last]?.at ?? 0) + (lines[last]?.length ?? 0);
    const head = whole.slice(start, description?.start ?? end);
    const word = /\w+/.exec(keyword)?.[0] ?? '';
    const textFrom = (offset: number): string[] =>
      whole
        .slice(offset, end)
        .replace(/^[ \t]+/, '')
        .split('\n');
    const item = (role: Item['role']): Item => ({
      kind: 'item',
      role,
      gap,
      names: names.map(({ text }) => text),
      type: type?.text,
      value: value?.text,
      // A description that starts on the next line stays there.
      text: description ? textFrom(start + head.trimEnd().length) : [],
    });
    const titled = (): TitledText => ({ kind: 'titled', title: word, gap, text: textFrom(start + keyword.length) });
    return [partOf({ tag, word, head, item, titled })];
  });
}

/** Writes parts in their order. `headOf` gives the words of an item that stand before its text. */
export function writeTags(
  parts: readonly ContentPart[],
  headOf: (item: Item) => (string | false | undefined)[],
): string[] {
  return parts.flatMap((part) => {
    if (part.kind === 'prose') return [...blankLines(part.gap), ...part.text];
    const [first, ...rest] = part.text;
    const head = part.kind === 'titled' ? [`@${part.title}`] : headOf(part);
    return [...blankLines(part.gap), [...head, first].filter(Boolean).join(' '), ...rest];
  });
}

/** `/** … *\/`, on one line if asked for and there is only one. */
export function starredBlock(lines: readonly string[], mayBeOneLine: boolean): string[] {
  if (mayBeOneLine && lines.length === 1) return [`/** ${lines[0] ?? ''} */`];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** The doc comments of a source that start a line. Line comments that follow each other are one. */
export function findComments(source: Source, { frames }: Convention, isExcluded = isLicence): FoundComment[] {
  const { text } = source;
  const found: { start: number; end: number }[] = [];
  let previous: (typeof frames)[number] | undefined;
  for (const node of source.root.descendantsOfType('comment')) {
    const comment = node && commentAt(source, node.startIndex);
    if (!comment || indentBefore(text, comment.start) === undefined) continue;
    const written = source.slice(comment);
    const frame = frames.find(({ matches }) => matches.test(written));
    const last = found.at(-1);
    if (last && frame?.perLine && frame === previous && countBreaks(text, last.end, comment.start) === 1)
      last.end = comment.end;
    else if (frame && (frame.starts?.test(written) ?? true)) {
      found.push({ start: comment.start, end: comment.end });
      previous = frame;
    }
  }
  return found.filter((span) => !isExcluded(source.slice(span)));
}
