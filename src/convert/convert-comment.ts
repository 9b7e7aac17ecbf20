/** Converts one comment: read it into parts, fit and write them for the target, and read the result back. */
import { type ContentPart, type Converter, type Setting, Unconvertible } from '../comment/content';
import { frameOf } from '../comment/find';
import type { Convention, Frame } from '../comment/model';
import { readComment, readLines } from '../comment/read';
import { contradicts } from '../compare/type-clash';
import type { Entry, Source } from '../entries/model';
import type { TypeNames } from '../spec/spec';
import { indentBefore, lineEnd, lineEnding, lineStart, nextLineStart, type Span } from '../text/lines';
import { linesOf, withoutSharedIndent } from './comment-lines';
import { checkParameters, checkParts, checkWords, isItem } from './guard';

/** A convention with its converter. */
export interface Side {
  readonly converter: Converter;
  readonly convention: Convention;
  readonly types: TypeNames;
}

export interface Conversion {
  readonly target: Side;
  readonly sources: readonly Side[];
}

/** A comment in a text, ready for any converter to read. */
interface Opened {
  readonly lines: () => readonly string[];
  readonly settingOf: (side: Side) => Setting;
}

/** Where a comment stands. */
type Place = Pick<Setting, 'source' | 'end' | 'entry'>;

function open(text: string, span: Span, frame: Frame, place: Place, { convention }: Side): Opened {
  const comment = readComment(text, span, frame, convention);
  const written = text.slice(span.start, span.end);
  return {
    lines: () =>
      withoutSharedIndent(
        comment.rows.map((row) => row.text),
        comment,
      ),
    settingOf: (side) => ({
      comment,
      written,
      ...place,
      convention: side.convention,
      contradicts: (a, b) => contradicts(a, b, side.types),
    }),
  };
}

const isStructured = (parts: readonly ContentPart[]): boolean => parts.some(({ kind }) => kind !== 'prose');

/** A comment's parts, and the conventions other than the target that it uses. */
interface Content {
  readonly parts: readonly ContentPart[];
  readonly used: readonly Side[];
}

/**
 * Reads a comment whose convention only its tags can tell. The convention that finds the most tags reads first, and
 * the others read what is left as prose, so a comment may mix them. A later one needs to find a tag: a line such as
 * "Example:" in a NumPy docstring is no sign of Google's style.
 */
function readByTags({ lines, settingOf }: Opened, { target, sources }: Conversion): Content {
  const read = (side: Side, text: readonly string[]): ContentPart[] => side.converter.read(text, settingOf(side));
  const all = lines();
  const ranked = [target, ...sources].map((side) => {
    try {
      const parts = read(side, all);
      return { side, parts, score: parts.filter(isItem).length + Number(isStructured(parts)) / 2 };
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      // It has found a list of tags that it cannot take apart.
      return { side, parts: error, score: 1.5 };
    }
  });
  const [first, ...others] = ranked.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  if (!first) return { parts: [], used: [] };
  if (first.parts instanceof Unconvertible) {
    if (first.side === target) return { parts: [], used: [] };
    throw first.parts;
  }
  let { parts } = first;
  const used = [first.side];
  for (const { side } of others) {
    parts = parts.flatMap((part) => {
      const found = part.kind === 'prose' ? read(side, [...Array<string>(part.gap).fill(''), ...part.text]) : [];
      if (!(side === target ? isStructured(found) : found.some(isItem))) return [part];
      used.push(side);
      return found;
    });
  }
  return { parts, used: used.filter((side) => side !== target) };
}

function readContent(opened: Opened, conversion: Conversion): Content {
  const { target, sources } = conversion;
  if (!target.converter.follows) return readByTags(opened, conversion);
  const source = [target, ...sources].find((side) => side.converter.follows?.(opened.settingOf(side)));
  if (!source || source === target) return { parts: [], used: [] };
  return { parts: source.converter.read(opened.lines(), opened.settingOf(source)), used: [source] };
}

/** A comment in which a converter finds nothing, though `check` finds parameters, must not pass for converted. */
function checkNothingIsMissed(
  opened: Opened,
  parts: readonly ContentPart[],
  { target, sources }: Conversion,
): undefined {
  if (target.converter.follows || isStructured(parts)) return;
  const hasParameters = ({ convention }: Side): boolean =>
    readLines(opened.lines(), convention).tags.some(({ role }) => role === 'param');
  if (sources.some(hasParameters)) throw new Unconvertible('its parameters stand in a quoted block or an unusual form');
}

/** A run of line comments must have its lines to itself, or it would swallow code or join another comment. */
function checkPlace(text: string, span: Span, frame: Frame, convention: Convention): void {
  if (!frame.perLine) return;
  if (text.slice(span.end, lineEnd(text, span.end)).trim() !== '') throw new Unconvertible('code follows on its line');
  const start = lineStart(text, span.start);
  const lineAt = (offset: number): string => text.slice(offset, lineEnd(text, offset)).trimStart();
  const [above, below] = [start > 0 ? lineAt(lineStart(text, start - 1)) : '', lineAt(nextLineStart(text, span.end))];
  // A block comment below may become line comments in the same run.
  if ((frame.starts ?? frame.matches).test(above) || frameOf(below, convention))
    throw new Unconvertible('it would join the comment next to it');
}

/**
 * The text that replaces a comment, or nothing if it is in the target convention already.
 * It throws `Unconvertible` if the comment has to stay as it is.
 */
export function convertComment(
  code: Source,
  span: Span,
  entry: Entry | undefined,
  conversion: Conversion,
): string | undefined {
  const { text } = code;
  const place = { source: code, end: span.end, entry };
  const { target } = conversion;
  const { converter, convention } = target;
  const frame = frameOf(text.slice(span.start, span.end), convention);
  if (!frame) return undefined;
  const before = open(text, span, frame, place, target);
  const { parts, used } = readContent(before, conversion);
  const [source] = used;
  if (!source) return checkNothingIsMissed(before, parts, conversion);
  const indent = indentBefore(text, span.start);
  if (indent === undefined) throw new Unconvertible('it does not start its line');

  const setting = before.settingOf(target);
  const oldLines = linesOf(setting.comment, frame);
  const fitted = converter.fit?.(parts, setting) ?? parts;
  const result = converter
    .enclose(converter.write(fitted, setting), setting)
    .map((line, index) => (index === 0 || line === '' ? line : indent + line))
    .join(lineEnding(text, span.start));

  const newFrame = frameOf(result, convention);
  const placed = indent + result;
  if (!newFrame || newFrame.endFrom?.(placed, indent.length) !== placed.length)
    throw new Unconvertible('its text would end the comment early');
  if (newFrame !== frame) checkPlace(text, span, newFrame, convention);
  const after = open(placed, { start: indent.length, end: placed.length }, newFrame, place, target);
  const newLines = after.lines();
  checkParts(fitted, converter.read(newLines, after.settingOf(target)));
  const ownKeywords = used.flatMap((side) => side.converter.keywordsIn?.(before.settingOf(side)) ?? []);
  checkWords(oldLines, newLines, parts, [converter, ...used.map((side) => side.converter)], ownKeywords);
  checkParameters(parts, readLines(oldLines, source.convention), after.settingOf(target).comment);
  if (readContent(after, conversion).used.length > 0)
    throw new Unconvertible('some of its text would still read as another convention');
  return result;
}
