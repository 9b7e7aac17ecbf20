import { oneLine } from '../syntax/one-line';
import type { Capture, Properties } from './capture';
import type { Entry } from './entry';

/** One thing that a comment has a tag for: a parameter, a type parameter, a result or a thrown class. */
export interface Fact {
  readonly name: string;
  /** The declared type, on one line. */
  readonly type?: string | undefined;
  /** The type of a literal default. */
  readonly inferredType?: string | undefined;
  /** The default value, unless it spans lines. */
  readonly value?: string | undefined;
  readonly optional?: boolean;
  /** The sigil of a parameter that gathers arguments. */
  readonly rest?: string | undefined;
  /** Its name is made up, because the code gives it none. Any documented name at its position stands for it. */
  readonly unnamed?: boolean;
  /** The members of a destructured parameter, each named by its dotted path below it. */
  readonly members?: readonly Fact[];
  /** Its name is its position, so no other name is an old one for it. */
  readonly fixed?: boolean;
  /** A comment is complete without it. */
  readonly implied?: boolean;
  /** What the placeholder calls it, where that is not its name. */
  readonly label?: string | undefined;
  readonly item?: Properties;
}

/** What a comment can say of a definition, the same for every convention. */
export interface Signature {
  readonly name: string;
  readonly parameters: readonly Fact[];
  /** Absent where the code declares none, in which case a comment may. */
  readonly generics: readonly Fact[] | undefined;
  readonly returns: readonly Fact[];
  readonly yields: readonly Fact[];
  readonly throws: readonly Fact[];
  /** The code shows that there is no result. An abstract method or an async function does not. */
  readonly returnsNothing: () => boolean;
  /** It reads arguments that it does not name, so a documented parameter is never stale. */
  readonly isOpen: () => boolean;
  /** Names such as `self`, which a comment may list or leave out. */
  readonly tolerated: () => readonly string[];
}

export function typeText(capture: Capture | undefined): string | undefined {
  return capture && oneLine(capture.source, { start: capture.start, end: capture.end }).replace(/^:(?!:)\s*/, '');
}

/** What a default value says of its parameter. */
export function defaultFacts(value: Capture | undefined): Pick<Fact, 'inferredType' | 'value' | 'optional'> {
  if (!value) return {};
  const { text } = value;
  return {
    inferredType: value.source.language.literalType?.(value.syntax),
    value: /[\n\r\u2028\u2029]/.test(text) ? undefined : text,
    optional: true,
  };
}

function factOf(item: Properties): Fact {
  const name = item.text('name');
  return {
    name: name ?? '',
    unnamed: name === undefined,
    type: typeText(item.get('type')),
    optional: item.has('optional'),
    rest: item.text('rest'),
    ...defaultFacts(item.get('default_value')),
    item,
  };
}

/** Drops the quotes of a name that is a string, and the line breaks of one that is an expression. */
function nameOf(name: Capture | undefined): string {
  if (!name) return '';
  return name.text.replace(/^(["'])(.*)\1$/, '$2').replace(/\s*[\n\r\u2028\u2029]\s*/g, ' ');
}

export function signatureOf(entry: Entry): Signature {
  const { properties, source, callable } = entry;
  // Error recovery can leave a stray parameter list in a body.
  const declared = (list: string): Properties[] =>
    properties.list(list).filter((item) => (item.get('definition')?.start ?? 0) < entry.site.signatureEnd);
  const parameters = declared('parameters');
  const generics = declared('generics').map(factOf);
  const type = typeText(properties.get('return_type'));
  const returns =
    callable &&
    !properties.has('no_result') &&
    (type === undefined ? properties.has('return_statement') : !source.language.noValue?.test(type));
  const thrown = new Set(callable ? properties.list('throws').flatMap((item) => typeText(item.get('name')) ?? []) : []);

  const captured: Signature = {
    name: nameOf(properties.get('name')),
    parameters: parameters.filter((item) => !item.has('receiver')).map(factOf),
    generics: generics.length > 0 ? generics : undefined,
    returns: returns ? [{ name: '', type }] : [],
    yields: callable && properties.has('yields') ? [{ name: '' }] : [],
    throws: [...thrown].map((name) => ({ name })),
    returnsNothing: () =>
      callable &&
      !returns &&
      !properties.has('initializer') &&
      (type !== undefined || (properties.has('body') && thrown.size === 0 && !properties.has('yields'))),
    isOpen: () => false,
    tolerated: () => parameters.filter((item) => item.has('receiver')).flatMap((item) => item.text('name') ?? []),
  };
  return source.language.signature?.(captured, entry) ?? captured;
}
