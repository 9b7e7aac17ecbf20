/** Blocks as lines of Vim help, in which text is never a tag, a link or a modeline. */
import type { Block, Inline } from '../../contract/reference';
import { plainText } from '../inlines';
import type { Part } from './outline';

export const WIDTH = 78;
export const STEP = '    ';
/** Deeper lists are not indented further. */
const MAX_INDENT = 40;
const NO_BREAK_SPACE = '\u00a0';

/** The help tag of a module or a definition, by its id. For a name in stars, the tag of that name if it is known. */
export type Tags = (id: string) => string | undefined;

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{1f300}-\u{3fffd}]/gu;
const TAG = String.raw`\*[^ \t*|]+\*(?![^ \t])`;
// vim:    vi:    ex:    vim>700:
const MODELINE = String.raw`(?:[vV]im(?:[<=>]?\d+)?|vi|ex):`;
// Also ">lua" and "~", which at the end of a line start an example and make a heading
const LIVE_IN_PROSE = new RegExp(String.raw`(?<![^ ])(?:${TAG}|${MODELINE}|(?:>[a-z\d]*|~)(?![^ ]))`, 'g');
const LINK = /\|[^\s|]+\|/g;
const LIVE_IN_CODE = new RegExp(String.raw`[ \t](?=${TAG}|${MODELINE})`, 'g');

export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : [...text.replace(/\p{Mn}/gu, '')].length + (text.match(WIDE)?.length ?? 0);
}

/** Cuts a word that no line can hold. An address or a link stays whole, since it would no longer work. */
function pieces(word: string, room: number): string[] {
  if (widthOf(word) <= room || /:\/\/|^\W*\|\S+\|/.test(word)) return [word];
  const cut = [''];
  for (const char of word) {
    if (widthOf((cut.at(-1) ?? '') + char) > room - 2) cut.push('');
    cut[cut.length - 1] += char;
  }
  return cut;
}

export function unlinked(text: string): string {
  return text.replace(LINK, '`$&`');
}

function quoted(text: string): string {
  return text.replace(LIVE_IN_PROSE, '`$&`');
}

export function wrapped(text: string, first: string, further = first): string[] {
  const words = text.split(/[ \t]+/).flatMap((word) => pieces(quoted(word), WIDTH - further.length).map(quoted));
  const lines: string[] = [];
  for (const word of words.filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + widthOf(word) < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push((last === undefined ? first : further) + word);
  }
  return lines;
}

/** A line of code, folded at spaces where it is too wide. */
function folded(line: string, indent: string): string[] {
  const own = indent + (/^ */.exec(line)?.[0] ?? '');
  if (widthOf(indent + line) <= WIDTH) return [indent + line];
  const lines = [own.slice(0, MAX_INDENT)];
  for (const word of line.trim().split(/(?<= )(?! )/)) {
    const last = lines.at(-1) ?? '';
    if (last.trim() === '' || widthOf(last + word.trimEnd()) <= WIDTH) lines[lines.length - 1] = last + word;
    else lines.push(own.slice(0, MAX_INDENT) + STEP + word);
  }
  return lines;
}

/** Tags and modelines count in an example too, but not after a space that does not break. */
export function example(code: string, language: string, indent: string): string[] {
  const lines = code.split('\n').flatMap((line) => folded(line.replaceAll('\t', STEP), indent));
  const safe = lines.map((line) => line.trimEnd().replace(LIVE_IN_CODE, NO_BREAK_SPACE));
  return [`>${language.toLowerCase().replace(/[^a-z\d]/g, '')}`, ...safe, '<'];
}

function inlineText(inline: Inline, tags: Tags): string {
  if (inline.type === 'break') return '\n';
  if ('text' in inline) return inline.type === 'code' ? `\`${inline.text}\`` : unlinked(inline.text);
  if (inline.type === 'link') {
    const label = inlinesText(inline.content, tags);
    return plainText(inline.content) === inline.url ? label : `${label} (${inline.url.replaceAll('|', '%7C')})`;
  }
  const tag = inline.type === 'mention' ? tags(inline.target ?? `*${inline.name}*`) : undefined;
  if (tag === undefined) return inlinesText(inline.content, tags);
  const label = plainText(inline.content);
  const isInTag = label.split(/\W+/).every((word) => tag.includes(word));
  return isInTag ? `|${tag}|` : `${inlinesText(inline.content, () => undefined)} (|${tag}|)`;
}

export function inlinesText(inlines: readonly Inline[], tags: Tags): string {
  return inlines.map((inline) => inlineText(inline, tags)).join('');
}

/** Puts blank lines between groups of lines, but none around an example, whose markers take a line each. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  const filled = groups.filter(({ length }) => length > 0);
  const touches = (index: number): boolean =>
    filled[index - 1]?.at(-1) === '<' || !!filled[index]?.[0]?.startsWith('>');
  return filled.flatMap((lines, index) => (index === 0 || touches(index) ? lines : ['', ...lines]));
}

function tableLines(rows: readonly (readonly string[])[], indent: string): string[] {
  const widths = (rows[0] ?? []).map((_, at) => rows.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0));
  const padded = (cell: string, at: number): string => cell + ' '.repeat((widths[at] ?? 0) - widthOf(cell));
  const lines = rows.map((row) => (indent + row.map(padded).join('  ')).trimEnd());
  if (lines.every((line) => widthOf(line) <= WIDTH)) return lines;
  return rows.flatMap((row) => wrapped(row.join(' — '), indent, indent + STEP));
}

function blockLines(block: Block, tags: Tags, first: string, indent: string): string[] {
  switch (block.type) {
    case 'paragraph':
      return inlinesText(block.content, tags)
        .split('\n')
        .flatMap((line, index) => wrapped(line, index === 0 ? first : indent, indent));
    case 'heading':
      return heading(inlinesText(block.content, tags), indent);
    case 'code':
      return example(block.text, block.language, `${indent}  `);
    case 'quote':
      return blocksLines(block.blocks, tags, `${indent}  `.slice(0, MAX_INDENT));
    case 'table': {
      const cellText = (cell: readonly Inline[]): string => quoted(inlinesText(cell, tags).replace(/\s+/g, ' '));
      return tableLines(
        block.rows.map((row) => row.map(cellText)),
        indent,
      );
    }
    case 'list':
      return block.items.flatMap((item, index) => {
        const lead = indent.slice(0, MAX_INDENT) + (block.start === undefined ? '• ' : `${block.start + index}. `);
        return blocksLines(item, tags, ' '.repeat(lead.length), lead);
      });
  }
}

function blocksLines(blocks: readonly Block[], tags: Tags, indent: string, first = indent): string[] {
  return spaced(blocks.map((block, index) => blockLines(block, tags, index === 0 ? first : indent, indent)));
}

function heading(title: string, indent: string): string[] {
  const lines = wrapped(title.replace(/\s+/g, ' '), indent);
  return lines.map((line) => (widthOf(line) + 2 <= WIDTH ? `${line} ~` : line));
}

export function partsLines(parts: readonly Part[], tags: Tags, indent: string): string[] {
  const groups = parts.map(({ label, blocks, isBrief }) => {
    if (label === undefined) return blocksLines(blocks, tags, indent);
    const [only, another] = blocks;
    const brief = isBrief && only?.type === 'paragraph' && !another ? inlinesText(only.content, tags) : undefined;
    if (brief !== undefined) return wrapped(`${unlinked(label)}: ${brief}`.replace(/\n/g, ' '), indent, indent + STEP);
    const title = heading(`${unlinked(label)}${blocks.length > 0 ? ':' : ''}`, indent);
    return [...title, ...blocksLines(blocks, tags, `${indent}  `)];
  });
  return spaced(groups);
}
