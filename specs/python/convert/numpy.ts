import { type ContentPart, type Converter, type Item, type ItemRole, type Row, Unconvertible } from '../../../src/kit';
import { blankLines, dedented, depthOf, indented } from '../../common/convert/lines';
import { DOCSTRING, INDENT, isNameless, isResult, isTextTitle, TITLES } from './docstring';
import {
  type Hanging,
  hangingText,
  isSentence,
  item,
  labelOf,
  linesOfHanging,
  namedItems,
  NAMES,
  namesIn,
  splitHanging,
  VALUE,
} from './items';
import { groupedByRole, sectionsReader, withProseFirst, writeSections } from './sections';

const UNDERLINE = /^\s*(?:-{3,}|={3,})$/;
/** `size`, `x, y : int, optional` */
const NAME_AND_TYPE = new RegExp(String.raw`^(${NAMES})${VALUE}(?: *:(?![\w:]+:\x60|:) *(.*))?$`, 'u');
/** `size : int`, `(x, y) : tuple`: the name of a result is free text. */
const LABEL_AND_TYPE = /^([^:{[]*?[^:{[ ]) *:(?: +|$|(?=\w[^`]*$))(.*)$/;
/** The head of a result that has neither name nor type. griffe and Sphinx's napoleon both read it so. */
const NO_TYPE = ':';
/** numpydoc knows these titles only in the plural. */
const SINGULAR = /^(?:example|note|warning)$/i;

function heading(rows: readonly Row[], index: number): { title: string; size: number } | undefined {
  const title = rows[index]?.text.trim() ?? '';
  return /^\w/.test(title) && UNDERLINE.test(rows[index + 1]?.text ?? '')
    ? { title: title.replace(/:$/, ''), size: 2 }
    : undefined;
}

function namedItem(role: ItemRole, { head, below, gap }: Hanging): Item | undefined {
  const [, names, value, type] = NAME_AND_TYPE.exec(head) ?? [];
  if (names === undefined) return undefined;
  return item(role, { names: namesIn(names), type, value, gap, text: dedented(below) });
}

/** `int`, `size : int` or `ValueError` above its text. Nothing for a line that is itself a description. */
function typedItem(role: ItemRole, { head, below, gap }: Hanging): Item | undefined {
  if (head === NO_TYPE) return item(role, { gap, text: dedented(below) });
  const [, names, rest] = LABEL_AND_TYPE.exec(head) ?? [];
  if (names !== undefined && isSentence(names)) return undefined;
  // What follows the colon in `ValueError : If it is full.` is text.
  if (names !== undefined && rest !== undefined && (isNameless(role) || rest === ''))
    return item(role, { type: names, gap, text: hangingText(rest, below) });
  if (names !== undefined) return item(role, { names: [names], type: rest, gap, text: dedented(below) });
  const isText = isSentence(head) || /^(?:[-*+] |\.\. |>>>)|:$/.test(head);
  return isText ? undefined : item(role, { type: head, gap, text: dedented(below) });
}

/** A list of results or errors. Lines that describe one without a head are its text; after a head they are prose. */
function typedItems(role: ItemRole, blocks: readonly Hanging[]): ContentPart[] {
  const parts: ContentPart[] = [];
  let [isInParagraph, isMixed] = [false, false];
  blocks.forEach((block, index) => {
    const [last, next] = [parts.at(-1), blocks[index + 1]];
    // A line that only starts a sentence looks like a type: "The number of" above "rows in the table."
    const runsOn =
      block.below.length === 0 && next?.gap === 0 && / /.test(block.head) && !/ : /.test(block.head + next.head);
    const found =
      (isInParagraph && block.gap === 0 && !/ : /.test(block.head)) || runsOn ? undefined : typedItem(role, block);
    if (found) parts.push(found);
    else if (!last) parts.push(item(role, { text: hangingText(block.head, block.below) }));
    else if (isInParagraph || block.gap === 0)
      parts[parts.length - 1] = {
        ...last,
        text: last.text.length > 0 ? [...last.text, ...linesOfHanging(block)] : [block.head, ...block.below],
      };
    else parts.push({ kind: 'prose', gap: block.gap, text: [block.head, ...block.below] });
    isMixed ||= isInParagraph && !!found;
    isInParagraph = !found;
  });
  // Sentences between the heads, such as "Or, for a list:", tie them together.
  if (isMixed && isResult(role)) return [item(role, { text: blocks.flatMap(linesOfHanging) })];
  return parts;
}

/** A long type goes on in the next line after a backslash, which Python removes along with the line break. */
function withHeadsJoined(body: readonly string[]): string[] {
  const depth = depthOf(body.find(Boolean));
  const joined: string[] = [];
  for (const line of body) {
    const last = joined.at(-1) ?? '';
    if (/[^\\]\\$/.test(last) && depthOf(last) <= depth)
      joined[joined.length - 1] = `${last.slice(0, -1).trimEnd()} ${line.trim()}`;
    else joined.push(line);
  }
  return joined;
}

function items(role: ItemRole, body: readonly string[]): ContentPart[] {
  const blocks = splitHanging(withHeadsJoined(body));
  if (isResult(role) || isNameless(role)) return typedItems(role, blocks);
  const parts = namedItems(blocks, (block) => namedItem(role, block));
  if (parts.some((part) => part.kind === 'item' && (part.gap > 1 || part.text.join('\n').includes('\n\n\n'))))
    throw new Unconvertible('two blank lines end its list early for napoleon: remove one');
  return parts;
}

function itemLines(each: Item): string[] {
  const { role, type, text, gap } = each;
  const head = [labelOf(each), type].filter(Boolean).join(' : ');
  // An error without a class can only be a sentence.
  if (head === '' && !isResult(role)) return [...blankLines(gap), ...text];
  return [...blankLines(gap), head || NO_TYPE, ...indented(text, INDENT)];
}

function withStandardTitle(part: ContentPart): ContentPart {
  if (part.kind === 'item') return part.role === 'keyword' ? { ...part, role: 'other-param' } : part;
  return part.kind === 'titled' && SINGULAR.test(part.title) ? { ...part, title: `${part.title}s` } : part;
}

/** For Sphinx's napoleon, two blank lines end a list. */
function withSingleBlankLines(part: ContentPart): ContentPart {
  if (part.kind !== 'item') return part;
  const text = part.text.filter((line, index) => line !== '' || part.text[index - 1] !== '');
  return { ...part, text, gap: Math.min(part.gap, 1) };
}

/** numpydoc refuses a docstring in which a title stands twice. */
function withOneSectionEach(parts: readonly ContentPart[]): ContentPart[] {
  const merged: ContentPart[] = [];
  for (const part of parts) {
    const at = merged.findIndex(
      (other) => part.kind === 'titled' && other.kind === 'titled' && other.title === part.title,
    );
    const earlier = merged[at];
    if (earlier) merged[at] = { ...earlier, text: [...earlier.text, '', ...part.text] };
    else merged.push(part);
  }
  return merged;
}

/** Only a heading ends a section, so prose below one moves up. Prose that divides a list would lose its meaning. */
function fit(given: readonly ContentPart[]): ContentPart[] {
  const parts = groupedByRole(given.map(withStandardTitle).map(withSingleBlankLines));
  const lists = parts.filter((part, index) => {
    const above = parts[index - 1];
    return part.kind === 'item' && !(above?.kind === 'item' && above.role === part.role);
  }) as Item[];
  if (new Set(lists.map(({ role }) => role)).size < lists.length)
    throw new Unconvertible("NumPy's style has no form for text between the items of one list");
  return withOneSectionEach(withProseFirst(parts, ({ text }) => !UNDERLINE.test(text[1] ?? '')));
}

const underlined = (title: string): string[] => [title, '-'.repeat(title.length)];

export const numpy: Converter = {
  ...DOCSTRING,
  from: ['google', 'sphinx'],
  read: sectionsReader({ heading, indented: false, items, isTitle: isTextTitle }),
  fit,
  write: (parts) =>
    writeSections(parts, {
      titled: (title, text) => [...underlined(title), ...text],
      list: (role, list) => [...underlined(role === 'param' ? 'Parameters' : TITLES[role]), ...list.flatMap(itemLines)],
    }),
};
