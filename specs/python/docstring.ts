import {
  anyOf,
  build,
  type BuiltInSpec,
  type Context,
  type Convention,
  countBreaks,
  type Entry,
  type Fact,
  gap,
  type Habits,
  type Line,
  lineEnd,
  type Look,
  lookOf,
  type Part,
  Passage,
  placeholder,
  type ProcessorTable,
  type Role,
  sequence,
  skipSpace,
  splitOutside,
  stop,
  stringFrame,
  type Subject,
  subjectOf,
  summary,
  wording,
} from '../../src/kit';
import { byKind, on, template } from '../common/kinds';
import { description, fixed, tagProcessors } from '../common/processors';
import { TYPE_NAMES } from '../common/type-names';
import { escaping, inBackticks } from '../common/prose';
import { listedAttributes } from './listed-attributes';
import { isProperty } from './signature';
import { isUnlisted } from './unlisted';

const QUOTES = '"""';

/** Keeps text from the code from ending the string, in either kind of quotes, or from forming an escape in it. */
export function escapeString(text: string): string {
  return text.replace(/\\/g, '\\\\').replace(/"(?=")|'(?=')|(?<=")"|(?<=')'/g, '\\$&');
}

/** Prose for a docstring. A quote at its end would join the delimiter, and in a raw string backslashes are plain. */
export function escapeProse(text: string, opener: string): string {
  const quote = opener.at(-1) ?? '"';
  const isTriple = opener.endsWith(quote.repeat(3));
  const plain = /^r/i.test(opener) ? text : text.replaceAll('\\', '\\\\');
  return plain.replace(new RegExp(isTriple ? `${quote}(?=${quote}|$)|(?<=${quote})${quote}` : quote, 'g'), '\\$&');
}

/** In reStructuredText, code takes two backticks and a star starts emphasis. */
export function escapeRest(text: string, opener: string): string {
  const starred = (prose: string): string => prose.replace(/(?<!\S)\*+\w+/g, '``$&``');
  return escapeProse(escaping(starred, (code) => inBackticks(inBackticks(code)))(text), opener);
}

const GUESS = 'Any';
/** The width that PEP 8 and flake8 allow. */
const MAX_WIDTH = 79;
const BODY_INDENT = 4;

export function sentence(role: Role, fact: Fact): Part {
  return stop(`${placeholder(role, fact)}.`);
}

/** A fact's type. A guess is a tab stop. */
export function pythonType({ type, inferredType }: Fact): Part {
  const known = type ?? inferredType;
  return known === undefined ? stop(GUESS) : escapeString(known);
}

/** Whether a line of a docstring would be too long, with nobody there to break it. */
function overflows(text: string, { entry, unattended }: Pick<Subject, 'entry' | 'unattended'>): boolean {
  return !!unattended && (entry?.site.indent.length ?? 0) + BODY_INDENT + text.length > MAX_WIDTH;
}

/** A tag on one line, or on two. */
export function fitted(head: Line, text: Part, hanging: string, look: Look): Line[] {
  const line = build(head, ' ', text);
  return overflows(line.content + (look.placeholderPrefix ?? ''), look) ? [head, build(hanging, text)] : [line];
}

/** A docstring from which nothing can be said to be missing. */
export const NOT_OURS = anyOf(
  [
    // Epytext and Doxygen: `@param size: The size.`
    /^\s*(?:@|\\+)(?:param|return|type)\b/,
    /@inheritdoc/,
    // A line that is filled in when the program runs: `%(options)s`, `{options}`
    /^\s*(?:%\(\w+\)s|%s|\$?\{\w+\})\.?\s*$/,
    // Headings of other forms: `## Arguments`, `**Parameters**`, `Inputs:`
    /^\s*(?:#+ *|\*\*|:)(?:arguments|args|parameters|params)\W*$/,
    /^\s*(?:inputs?|(?:required|optional|positional) (?:arguments|args|parameters)):$/,
  ],
  'im',
);

/** `5`, `True`, `"utf-8"`, each also in backticks */
const LITERAL = sequence([
  /`*/,
  anyOf([/[-+]?\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/, /True|False/, /"[^"\n]*"|'[^'\n]*'/]),
  /`*/,
]);
/** `default: 5`, `(default=5)`, `Defaults to 5.`, but not `defaults to 5 seconds` or `default 1, or 2 in a tree` */
const STATED_DEFAULT = sequence(
  [
    /\b[Dd]efaults?(?: value)?/,
    /\s+(?:to|is)\s+|\s*[:=]\s*| /,
    `(?<value>${LITERAL.source})`,
    /(?=\)|\.\s|\.?$|\n(?! *[a-z(]))/,
  ],
  'd',
);

export const DOCSTRING: Omit<Convention, 'read' | 'write'> = {
  frames: [stringFrame()],
  margin: '',
  unadoptable: /\\|^\s*>>>/m,
  escape: escapeProse,
  slots: { param: 'param', returns: 'returns', yields: 'yields', throws: 'throws' },
  spell: ({ rest = '', name }) => rest + name,
  // `*args: int` is rightly a `tuple` too.
  spellType: ({ type, rest }) => (rest || type === undefined ? undefined : escapeString(type)),
  habits: {
    noValue: /^None\.?$/,
    optionalSlots: {
      attributes: {
        pattern: /^\s*(?:Attributes:?\s*$|:[ic]?var )/m,
        appliesTo: (entry) => listedAttributes(entry).length > 0,
        rare: true,
      },
    },
  },
  mayLack: isUnlisted,
  mayOmit: (role, entry, { description }) =>
    role === 'returns' && (isProperty(entry) || /^(?:Return|Yield)s?\b/i.test(description?.text ?? '')),
};

/** A reading with the default that each parameter's tag states, where it states just one. */
export function withDefaults(read: Convention['read']): Convention['read'] {
  return (rows) => {
    const reading = read(rows);
    const tags = reading.tags.map((tag) => {
      if (tag.role !== 'param') return tag;
      const passage = new Passage(rows.slice(tag.first, tag.last + 1));
      const isAlone = passage.text.match(/\bdefaults?\b/gi)?.length === 1;
      return isAlone ? { ...tag, value: passage.group(STATED_DEFAULT.exec(passage.text), 'value') } : tag;
    });
    return { ...reading, tags };
  };
}

/** Black wants a blank line after a class's docstring, and before a definition that follows any. */
function wantsBlankLine({ kind, properties, source, site }: Entry): boolean {
  const body = properties.get('body');
  const first = body?.syntax.firstNamedChild;
  if (!body || !first || (kind !== 'class' && !first.type.endsWith('_definition'))) return false;
  const { text } = source;
  const end = lineEnd(text, site.signatureEnd);
  return body.start < end || countBreaks(text, end, skipSpace(text, end)) < 2;
}

/** The opening quotes share the summary's line unless the project's do not, and the closing ones do if it is alone. */
function finish(lines: readonly Line[], entry: Entry | undefined, habits?: Habits): readonly Line[] {
  const [opener, first, ...rest] = lines;
  if (opener?.content !== QUOTES || !first || first.content === QUOTES) return lines;
  const alone = rest.length === 1 && rest[0]?.content === QUOTES && !/["\\]$/.test(first.content);
  const standsApart = !alone && (habits?.omitsSummary || habits?.startsOnOpener() === false);
  const joined = standsApart ? lines : [{ ...first, ...build(opener, first, alone && QUOTES) }, ...(alone ? [] : rest)];
  return entry && wantsBlankLine(entry) ? [...joined, build('')] : joined;
}

/** A summary cannot be broken, so the definition's kind stands in for a name that does not fit. */
function summaryLine(name: string, ctx: Context): Line {
  const about = (subject: string): string => `${escapeString(summary(subject))}.`;
  const prefix = subjectOf(ctx).spec.convention.placeholderPrefix ?? '';
  const isTooLong = overflows(QUOTES + prefix + about(name) + QUOTES, subjectOf(ctx));
  return build(stop(about(isTooLong ? ctx.kind : name)));
}

/** `int|str` for `Union[int,str]`, and `int` for `Optional[int]`. */
function spelledAsUnion(type: string): string | undefined {
  const members = /^(?:Optional|Union)\[(.*)\]$/.exec(type)?.[1];
  return members && splitOutside(members, ',').join('|');
}

/** The parent of the Python specs. */
export const docstring: BuiltInSpec = {
  types: { ...TYPE_NAMES, spelledAsUnion },
  finish,
  include_types: false,
  templates: byKind(
    template('%content% doc-start description param returns yields throws %rest% doc-end'),
    template('%content% doc-start description attributes %rest% doc-end'),
  ),
  slots: byKind(on('param', 'returns', 'yields', 'throws'), {}),
  processors: {
    ...tagProcessors(DOCSTRING),
    'doc-start': fixed(QUOTES),
    'doc-end': fixed(QUOTES),
    description: description(summaryLine),
  },
};

/** The slot `attributes`, under a heading, with a function that writes one attribute. */
export function attributes(
  heading: readonly string[],
  write: (attribute: Fact, text: Part, look: Look) => Line[],
): ProcessorTable {
  return {
    when: (ctx) =>
      subjectOf(ctx).spec.customised.has('attributes') || listedAttributes(subjectOf(ctx).entry).length > 0,
    build(ctx) {
      const look = lookOf(subjectOf(ctx), 'param');
      const lines = listedAttributes(look.entry).flatMap((attribute) =>
        write(attribute, stop(`${wording('attribute', attribute.name)}.`), look),
      );
      return [gap(''), ...heading, ...lines];
    },
  };
}

/** A slot's name as a heading. */
export function titleCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[_-]/g, ' ');
}

/** A default value beside a name, as in `size=4`. napoleon would split at a comma, a colon or a parenthesis. */
export const PLAIN_VALUE = String.raw`[^\s,:()]+`;
