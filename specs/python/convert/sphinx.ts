import {
  type ContentPart,
  type Converter,
  fenced,
  type Item,
  type ItemRole,
  type Setting,
  Unconvertible,
} from '../../../src/kit';
import { asRows, blankLines, dedented, depthOf, indented, oneNameEach, partsAround } from '../../common/convert/lines';
import { ADMONITION, DOCSTRING, INDENT, isNameless, isResult, isTextTitle, roomIn } from './docstring';
import { hangingLines, hangingText, isSentence, item, NAMES, namesIn, splitHanging } from './items';
import { groupedByRole, isQuoted, withProseFirst, writeSections } from './sections';

/** For each role, the fields for its text and those for its type. The first of each is the one that is written. */
const FIELDS: Partial<Record<ItemRole, { text: string[]; type: string[] }>> = {
  param: { text: ['param', 'parameter', 'arg', 'argument'], type: ['type'] },
  keyword: { text: ['keyword', 'key', 'kwarg'], type: ['kwtype'] },
  attribute: { text: ['ivar', 'var', 'cvar'], type: ['vartype'] },
  returns: { text: ['returns', 'return'], type: ['rtype'] },
  yields: { text: ['yields', 'yield'], type: ['ytype'] },
  throws: { text: ['raises', 'raise', 'except', 'exception'], type: [] },
  warns: { text: ['warns'], type: [] },
};
const MEANINGS = new Map<string, { role: ItemRole; isType: boolean }>(
  Object.entries(FIELDS).flatMap(([role, { text, type }]) =>
    [...text, ...type].map((word) => [word, { role: role as ItemRole, isType: type.includes(word) }] as const),
  ),
);
/** `:param int size: The text`, but not the reference :exc:`Full` */
const FIELD = /^\s*:(\w+)(?: +((?:(?::\w+)+:`[^`]*`|[^:])*?))? *:(?!`)\s*(.*)$/;
/** The start of a field, also of one that lacks its second colon. */
const FIELD_START = /^\s*:(\w+)(?:\s|:(?!`)|$)/;
const RUBRIC = /^\.\. rubric:: (.+)$/;
/** `**size** -- The text`, and as one of several results `* **size** (int) -- The text` */
const NAMED_RESULT = /^\*\*([^*]+)\*\*(?: --(?: (.*))?)?$/;
const LISTED_RESULT = /^\* (?=\*\*|\()(?:\*\*([^*]+)\*\* ?)?(?:\((.*?)\))?(?: --(?: (.*))?)?$/;
/** `size`, `int size`, `size=1` */
const TYPE_AND_NAME = new RegExp(String.raw`^(?:(.*?[^,]) +)??(${NAMES})(?:=(.+))?$`, 'u');

/** The fields and rubrics. A field takes the deeper lines below it, and any that follow without a blank line. */
function findBlocks(lines: readonly string[]): { first: number; last: number }[] {
  if (!lines.some((line) => FIELD_START.test(line) || RUBRIC.test(line))) return [];
  const rows = asRows(lines);
  const inFence = fenced(rows);
  const isField = (index: number): boolean =>
    !inFence[index] && MEANINGS.has(FIELD_START.exec(lines[index] ?? '')?.[1] ?? '');
  const blocks = [];
  for (let first = 0; first < lines.length; first += 1) {
    const depth = depthOf(lines[first]);
    const isRubric = !inFence[first] && isTextTitle(RUBRIC.exec(lines[first] ?? '')?.[1] ?? '');
    if (!isRubric && !(isField(first) && !isQuoted(rows, first))) continue;
    const ends = (line: string, at: number): boolean => {
      if (isRubric) return !inFence[at] && (RUBRIC.test(line) || (isField(at) && depthOf(line) === 0));
      if (isField(at) && depthOf(line) <= depth + 1 && lines[at - 1] !== '') return true;
      return (
        depthOf(line) <= depth && (lines[at - 1] === '' || FIELD_START.test(line) || line.trimStart().startsWith('.. '))
      );
    };
    let last = first;
    for (let at = first + 1; at < lines.length && !(lines[at] && ends(lines[at] ?? '', at)); at += 1)
      if (lines[at]) last = at;
    blocks.push({ first, last });
    first = last;
  }
  return blocks;
}

function results(read: Item): Item[] {
  const [first = '', ...rest] = read.text;
  const [, name, text = ''] = NAMED_RESULT.exec(first) ?? [];
  if (name !== undefined) return [{ ...read, names: [name], text: text ? [text, ...rest] : dedented(rest) }];
  const blocks = splitHanging(read.text);
  if (read.type !== undefined || blocks.length < 2 || !blocks.every(({ head }) => LISTED_RESULT.test(head)))
    return [read];
  return blocks.map(({ head, below, gap }) => {
    const [, names, type, beside = ''] = LISTED_RESULT.exec(head) ?? [];
    return item(read.role, { names: names === undefined ? [] : [names], type, gap, text: hangingText(beside, below) });
  });
}

function read(lines: readonly string[]): ContentPart[] {
  const typeFields = new Set<ContentPart>();
  const parts = partsAround(lines, findBlocks(lines), ({ first, last }, gap) => {
    const [head = '', ...below] = lines.slice(first, last + 1);
    const title = RUBRIC.exec(head)?.[1];
    if (title !== undefined) return [{ kind: 'titled', title, gap, text: dedented(below) }];
    const [, word = '', argument = '', beside = ''] = FIELD.exec(head) ?? [];
    const { role, isType } = MEANINGS.get(word) ?? {};
    const [, type, names, value] = TYPE_AND_NAME.exec(argument) ?? [];
    const isNamed = !!role && !isResult(role) && !isNameless(role);
    if (!role || (isNamed && names === undefined))
      throw new Unconvertible(`"${head.trim().slice(0, 40)}" is not understood as a field`);
    const text = hangingText(beside, below);
    // `:raises: Full` and `:raises: :exc:`Full`` name the class where the text would stand.
    if (isNameless(role) && argument === '' && text.length === 1 && !isSentence(beside))
      return [item(role, { type: beside, gap })];
    const fields = isNamed ? { names: namesIn(names ?? ''), type, value } : { type: argument };
    const found = item(role, {
      ...fields,
      gap,
      ...(isType ? { type: text.map((line) => line.trim()).join(' ') } : { text }),
    });
    if (isType) typeFields.add(found);
    return [found];
  });
  return withTypesJoined(parts, typeFields).flatMap((part) =>
    part.kind === 'item' && isResult(part.role) ? results(part) : part,
  );
}

/** Gives the type of each `:type x:` to the item for `x`. Without such an item, it stays one itself. */
function withTypesJoined(parts: readonly ContentPart[], typeFields: ReadonlySet<ContentPart>): ContentPart[] {
  const keyOf = ({ role, names }: Item): string =>
    isResult(role) ? role : `${role === 'attribute'} ${names.join().replaceAll('*', '')}`;
  const described = parts.filter((part): part is Item => part.kind === 'item' && !typeFields.has(part));
  const untyped = new Map(described.filter(({ type }) => type === undefined).map((part) => [keyOf(part), part]));
  const types = new Map<ContentPart, string | undefined>();
  const kept = parts.filter((part) => {
    const owner = part.kind === 'item' && typeFields.has(part) ? untyped.get(keyOf(part)) : undefined;
    if (!owner || types.has(owner)) return true;
    types.set(owner, (part as Item).type);
    return false;
  });
  return kept.map((part) => (types.has(part) ? { ...part, type: types.get(part) } : part));
}

function fitPart(part: ContentPart): ContentPart[] {
  if (part.kind === 'titled' && ADMONITION.test(part.title))
    return [{ kind: 'prose', gap: 1, text: [`.. ${part.title.toLowerCase()}::`, '', ...indented(part.text, INDENT)] }];
  if (part.kind !== 'item' || isResult(part.role)) return [part];
  const role = part.role === 'other-param' ? 'param' : part.role;
  if (!FIELDS[role]) throw new Unconvertible(`Sphinx has no field for "${role}"`);
  if (part.names[0] === 'None') throw new Unconvertible('Sphinx has no form for a list that says "None"');
  return oneNameEach({ ...part, role });
}

function resultLines(role: ItemRole, items: readonly Item[], room: number): string[] {
  const { text: [field] = [], type: [typeField] = [] } = FIELDS[role] ?? {};
  const labelled = (label: string, { text }: Item, indent: string): string[] =>
    text.length > 0 ? hangingLines(`${label} --`, text, room - INDENT.length, indent) : [label];
  const bold = ({ names }: Item): string => (names.length > 0 ? `**${names.join(', ')}**` : '');
  const [only] = items;
  if (!only || items.length > 1) {
    const label = (each: Item): string => ['*', bold(each), each.type && `(${each.type})`].filter(Boolean).join(' ');
    return [
      `:${field}:`,
      ...indented(
        items.flatMap((each) => labelled(label(each), each, '  ')),
        INDENT,
      ),
    ];
  }
  const text = only.names.length > 0 ? labelled(bold(only), only, '') : only.text;
  return [
    ...(text.length > 0 || only.type === undefined ? hangingLines(`:${field}:`, text, room) : []),
    ...(only.type === undefined ? [] : [`:${typeField}: ${only.type}`]),
  ];
}

function fieldLines({ role, names: [name], type, value, text, gap }: Item, setting: Setting): string[] {
  const { text: [field] = [], type: [typeField] = [] } = FIELDS[role] ?? {};
  // A bare `*` would open emphasis. Outside a raw string, its backslash needs one too.
  const escaped = name?.replaceAll('*', /^r/i.test(setting.written) ? '\\*' : '\\\\*');
  const argument = value === undefined ? (escaped ?? type) : `${escaped}=${value}`;
  if (name === undefined && text.length === 0 && type?.includes(':')) return [...blankLines(gap), `:${field}: ${type}`];
  return [
    ...blankLines(gap),
    ...hangingLines(`:${[field, argument].filter(Boolean).join(' ')}:`, text, roomIn(setting)),
    ...(typeField && type !== undefined ? [`:${typeField} ${argument}: ${type}`] : []),
  ];
}

export const sphinx: Converter = {
  ...DOCSTRING,
  from: ['google', 'numpy'],
  read,
  // Nothing but a field or another rubric ends a rubric.
  fit: (parts) => withProseFirst(groupedByRole(parts.flatMap(fitPart)), (_, above) => above.kind === 'titled'),
  write: (parts, setting) =>
    writeSections(
      parts,
      {
        titled: (title, text) => [`.. rubric:: ${title}`, ...(text.length > 0 ? ['', ...text] : [])],
        list: (role, items) =>
          isResult(role)
            ? resultLines(role, items, roomIn(setting))
            : items.flatMap((each) => fieldLines(each, setting)),
      },
      (above, part) => above.kind !== 'item' || part.kind !== 'item',
    ),
};
