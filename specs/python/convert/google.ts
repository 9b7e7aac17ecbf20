import { type ContentPart, type Converter, type Item, type ItemRole, type Row, Unconvertible } from '../../../src/kit';
import { blankLines, dedented, depthOf, indented } from '../../common/convert/lines';
import { nested } from '../../common/tag-reader';
import { DOCSTRING, INDENT, isNameless, isResult, isTextTitle, roleOfTitle, roomIn, TITLES } from './docstring';
import {
  type Hanging,
  hangingLines,
  hangingText,
  isSentence,
  item,
  labelOf,
  linesOfHanging,
  mayShareHead,
  namedItems,
  NAMES,
  namesIn,
  splitHanging,
  VALUE,
} from './items';
import { groupedByRole, sectionsReader, writeSections } from './sections';

/** `Args:`, `Returns: The size.` */
const HEADING = /^\s*([A-Z][a-z]+(?: [A-Za-z]+)?) ?:(?: +(?=\S)|$)/;
/** A cross-reference such as :class:`Box`, whose colons end nothing. */
const REFERENCE = /(?::[\w.+-]+)+:`[^`]*`|`[^`]*`/g;
/** `size`, `size (int, optional)` */
const NAME_AND_TYPE = new RegExp(String.raw`^(${NAMES})${VALUE} *(?:\((.*)\))?$`, 'u');
/** `size (int)`, `(x, y) (tuple)`: the name of a result is free text. */
const NAMED_RESULT = new RegExp(String.raw`^(${nested('(', ')')}|[^()[\]]+) \((.*)\)$`);
/** `One of these`: before a colon that ends its line, such words lead to a list and are no type. */
const LEAD = /^(?:an?|the|one) /i;

function heading(rows: readonly Row[], index: number): { title: string; size: number; inline?: number } | undefined {
  const text = rows[index]?.text ?? '';
  const [lead = '', title = ''] = HEADING.exec(text) ?? [];
  const role = roleOfTitle(title);
  if (lead.length < text.length)
    return role && depthOf(text) === 0 && (isResult(role) || role === 'throws')
      ? { title, size: 1, inline: lead.length }
      : undefined;
  if (role) return { title, size: 1 };
  if (!isTextTitle(title)) return undefined;
  // "Example:" above text that is not indented is a line of prose.
  const next = rows.find((row, at) => at > index && row.text !== '')?.text;
  return next === undefined || depthOf(next) > depthOf(text) ? { title, size: 1 } : undefined;
}

/** Splits a line at its first colon outside brackets and references. */
function splitAtColon(line: string): [before: string, after: string] | undefined {
  const masked = line.replace(REFERENCE, (text) => 'x'.repeat(text.length));
  let depth = 0;
  for (const { 0: char, index } of masked.matchAll(/[()[\]{}]|(?<!:):(?![:/])/g)) {
    if (char === ':' && depth <= 0) return [line.slice(0, index).trim(), line.slice(index + 1).trim()];
    depth += Number('([{'.includes(char)) - Number(')]}'.includes(char));
  }
  return undefined;
}

function namedItem(role: ItemRole, { head, below, gap }: Hanging): Item | undefined {
  const [before, after] = splitAtColon(head) ?? /^(\S+(?: \(.*?\))?) --? (.*)/.exec(head)?.slice(1) ?? [head, ''];
  const [, names, value, type] = NAME_AND_TYPE.exec(before ?? '') ?? [];
  if (names === undefined) return undefined;
  return item(role, { names: namesIn(names), type, value, gap, text: hangingText(after ?? '', below) });
}

/** `int: The size.`, `size (int): The size.`, `ValueError: If it is full.`; not `One of these:` above a list. */
function typedItem(role: ItemRole, { head, below, gap }: Hanging): Item | undefined {
  const [before = '', after = ''] = splitAtColon(head) ?? (isNameless(role) && /^\S+$/.test(head) ? [head] : []);
  const [, name, namedType] = (isResult(role) && NAMED_RESULT.exec(before)) || [];
  const isLead = after === '' && below.length > 0 && LEAD.test(before);
  if (before === '' || isSentence(name ?? before) || (name === undefined && isLead)) return undefined;
  const fields = name === undefined ? { type: before } : { names: [name], type: namedType };
  return item(role, { ...fields, gap, text: hangingText(after, below) });
}

/** A section holds several results only if each has a head. Otherwise it is one, whose lines need not hang. */
function results(role: ItemRole, body: readonly string[]): Item[] {
  const blocks = splitHanging(body);
  const each = blocks.map((block) => typedItem(role, block));
  if (each.every((found) => found !== undefined)) return each;
  const [head = '', ...below] = dedented(body);
  const typed = typedItem(role, { head, below, gap: 0 });
  if (!typed) return [item(role, { text: blocks.length === 1 ? hangingText(head, below) : [head, ...below] })];
  const after = splitAtColon(head)?.[1] ?? '';
  return [{ ...typed, text: after === '' ? dedented(below) : [after, ...below] }];
}

/** Errors that are described in a sentence, without a colon after their class, have only text. */
function errors(role: ItemRole, body: readonly string[]): Item[] {
  const items: Item[] = [];
  for (const block of splitHanging(body)) {
    const [found, last] = [typedItem(role, block), items.at(-1)];
    if (found) items.push(found);
    else if (last && (last.type === undefined || block.gap === 0))
      items[items.length - 1] = { ...last, text: [...last.text, ...linesOfHanging(block)] };
    else items.push(item(role, { gap: block.gap, text: hangingText(block.head, block.below) }));
  }
  return items;
}

function items(role: ItemRole, body: readonly string[], inline: string): ContentPart[] {
  const lines = inline === '' ? body : hangingText(inline, body);
  if (isResult(role)) return results(role, lines);
  if (isNameless(role)) return errors(role, lines);
  const depth = depthOf(lines.find(Boolean));
  // `check` takes a line that is one column off for an item, and napoleon for text of the item above.
  const askew = lines.find((line) => depthOf(line) === depth + 1 && /^\s*[\w*]+(?: \(.*\))?: /.test(line));
  if (askew) throw new Unconvertible(`"${askew.trim().slice(0, 40)}" is one column deeper than the first item`);
  return namedItems(splitHanging(lines), (block) => namedItem(role, block));
}

/** Readers end the type at the first colon, so NumPy's `default: 5` takes its other spelling, `default=5`. */
function fitType(part: ContentPart): ContentPart {
  if (part.kind !== 'item' || part.type === undefined) return part;
  const type = part.type.replace(/\b(default(?: value)?) ?: */gi, '$1=');
  if (type.replace(REFERENCE, '').includes(':')) throw new Unconvertible(`a colon would end the type "${type}"`);
  return { ...part, type };
}

/** napoleon looks for sections in an item's text too, in any case: `arguments:` above deeper lines starts one. */
function checkNoHeading({ text }: Item): void {
  const title = text.find((line, index) => {
    const words = line.endsWith(':') && !line.endsWith('::') ? line.slice(0, -1) : '';
    return (roleOfTitle(words) || isTextTitle(words)) && depthOf(text.slice(index + 1).find(Boolean)) > 0;
  });
  if (title) throw new Unconvertible(`the line "${title}" would become a heading`);
}

function itemLines(each: Item, isAlone: boolean, room: number): string[] {
  checkNoHeading(each);
  const { role, names, type, text } = each;
  const named = names.length > 0;
  if (!named && type === undefined) return [...text];
  const head = named ? `${labelOf(each)}${type === undefined ? '' : ` (${type})`}:` : `${type ?? ''}:`;
  if (text.length === 0 && (isNameless(role) || head === 'None:') && !isResult(role) && !/\s/.test(head))
    return [head.slice(0, -1)];
  // The lines of a single result do not hang: Sphinx would show the first as the term of a definition.
  return hangingLines(
    head,
    text,
    LEAD.test(head) ? Infinity : room,
    isResult(role) && isAlone && !named && mayShareHead(text) ? '' : INDENT,
  );
}

export const google: Converter = {
  ...DOCSTRING,
  from: ['numpy', 'sphinx'],
  read: sectionsReader({ heading, indented: true, items, isTitle: isTextTitle }),
  fit: (parts) => groupedByRole(parts).map(fitType),
  write: (parts, setting) =>
    writeSections(parts, {
      titled(title, text) {
        if (depthOf(text[0]) > 0) throw new Unconvertible(`the first line under "${title}" is deeper than the others`);
        return [`${title}:`, ...indented(text, INDENT)];
      },
      list: (role, list) => [
        `${role === 'param' ? 'Args' : TITLES[role]}:`,
        ...list.flatMap((each) => [
          ...blankLines(each.gap),
          ...indented(itemLines(each, list.length === 1, roomIn(setting) - INDENT.length), INDENT),
        ]),
      ],
    }),
};
