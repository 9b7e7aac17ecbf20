import { anyOf, type Entry, type Fact, lineEnd, type Signature, skipSpaceBack } from '../../src/kit';
import { parts, uncaught } from '../common/nodes';
import { nameWrapper, qualifierIn, unwrap } from './declarators';
import { kerneldocAbove } from './kerneldoc-form';

/** `void`, `API(void)`, `decltype(f(a), void())`, `std::enable_if_t<B, void>`, `std::enable_if_t<B>` */
const VOID = anyOf(
  [/^(?:\w+\()?void\)?$/, /\bvoid\(\)\)$/, /enable_if(?:_t)?\s*<(?:[^,]*|[^]*,\s*void\s*)>(?:::type)?$/],
  'i',
);

const STANDARD_EXCEPTIONS = {
  exception: 'logic_error runtime_error bad_alloc bad_cast',
  logic_error: 'invalid_argument domain_error length_error out_of_range',
  runtime_error: 'range_error overflow_error underflow_error system_error',
};

/** The class or namespace that a definition belongs to, whether it is written inside it or outside. */
export function scopeName({ properties, owner }: Entry): string {
  return qualifierIn(properties.get('type')?.syntax) ?? owner?.properties.text('name')?.replace(/.*::/, '') ?? '';
}

/** A macro before a constructor's or destructor's name looks like a type. */
function isStructor(entry: Entry): boolean {
  const name = entry.properties.text('name') ?? '';
  return (
    name.startsWith('~') || (name === scopeName(entry) && (entry.owner?.kind === 'class' || !entry.has('result_type')))
  );
}

/**
 * Anything but parentheses between the type and the function's own declarator makes the result a value. Where a macro
 * hides the type there is no answer.
 */
function hasResult(entry: Entry): boolean | undefined {
  const { properties, subject } = entry;
  if (isStructor(entry)) return false;
  for (let node = properties.get('type')?.syntax; node && node.id !== subject.id; node = unwrap(node)) {
    if (!/^(?:parenthesized|attributed|init)_declarator$|^qualified_identifier$/.test(node.type)) return true;
  }
  const trailing = parts(subject).find(({ type }) => type === 'trailing_return_type')?.text;
  const type =
    trailing?.replace(/^->\s*/, '') ?? properties.text('result_type') ?? nameWrapper(subject)?.firstChild?.text;
  if (type === undefined) return undefined;
  return /^(?:auto|decltype\(auto\))$/.test(type)
    ? properties.has('return_statement') || !properties.has('body')
    : !VOID.test(type);
}

/** `int a, ///< Text`, `int a /**< Text *\/` */
const DOC_AFTER = /^[\s,]*(?:\)[^,(/]*)?\/(?:\/[/!]|\*[*!])</;
/** `/** Text *\/ int a`, or `/// Text` on the line above */
const DOC_BEFORE = /(?:\/\*[*!](?!<)(?:(?!\*\/)[^])*\*\/|\n\s*\/\/[/!](?!<).*)$/;

/** Whether a parameter has a comment of its own in the list. */
export function isDocumentedInline({ item }: Fact): boolean {
  const definition = item?.get('definition');
  const list = definition?.syntax.parent;
  if (!definition || !list) return false;
  const { text } = definition.source;
  const after = text.slice(definition.end, lineEnd(text, list.endIndex));
  const isLastOfSeveralLines = list.endPosition.row > list.startPosition.row || !/^\s*\)/.test(after);
  return (
    (isLastOfSeveralLines && DOC_AFTER.test(after)) ||
    DOC_BEFORE.test(text.slice(list.startIndex, skipSpaceBack(text, definition.start)))
  );
}

/** A parameter without a name cannot be documented, but holds its position. A lone `void` is none. */
function parametersOf({ source, site, start }: Entry, captured: readonly Fact[]): Fact[] {
  const real = captured.filter(({ item }) => !/^void$/i.test(item?.text('definition') ?? ''));
  const hasComments = /\/[/*][/*!]/.test(source.text.slice(start, lineEnd(source.text, site.signatureEnd)));
  return real.map((fact) =>
    // Neither Doxygen nor kernel-doc asks for a tag for `...`.
    fact.name === '...'
      ? { ...fact, rest: '...', implied: true }
      : { ...fact, implied: fact.unnamed || (hasComments && isDocumentedInline(fact)) },
  );
}

/** Whether the code shows that no type parameter is in reach. A macro may hide some, and `auto` makes some. */
function isNoTemplate(entry: Entry): boolean {
  const { source, site, owner, properties } = entry;
  const head = source.text.slice(site.comments.at(-1)?.end ?? site.start, site.signatureEnd);
  const isInPlainScope = !owner || owner.kind === 'namespace' || owner.signature.generics?.length === 0;
  const beforeName = source.text.slice(site.signatureEnd - head.length, properties.get('name')?.start);
  return (
    isInPlainScope && !entry.has('macro') && !/\b(?:template|auto)\b/.test(head) && !/[A-Z]_[A-Z]/.test(beforeName)
  );
}

function genericsOf(entry: Entry, captured: Signature['generics']): Signature['generics'] {
  if (!captured) return isNoTemplate(entry) ? [] : undefined;
  // Outside its class, a member repeats the class's type parameters, which are documented there.
  const isOutOfLine = /^[^(]*>\s*::/.test(entry.properties.text('type') ?? '');
  return captured.map((fact) => ({ ...fact, implied: isOutOfLine || fact.unnamed }));
}

/** Every word in a type's body, since macros declare members too. */
function memberNames({ properties }: Entry): string[] {
  return (properties.text('body') ?? '').replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(/\w+/g) ?? [];
}

/** The members that a type's kernel-doc comment may list. One with a comment of its own needs no place there. */
function membersOf({ children }: Entry): Fact[] {
  return children
    .filter((member) => member.has('name') && !kerneldocAbove(member))
    .map(({ properties }) => ({
      name: properties.text('name') ?? '',
      item: properties,
      implied: true,
      unordered: true,
    }));
}

export function signature(captured: Signature, entry: Entry): Signature {
  const returns = entry.callable && !entry.has('macro') ? hasResult(entry) : undefined;
  const listsMembers = !entry.callable && entry.has('body') && !!kerneldocAbove(entry);
  return {
    ...captured,
    name: captured.name.replace(/^(operator\s+[^(]*?)\s*\(.*/, '$1'),
    parameters: listsMembers ? membersOf(entry) : parametersOf(entry, captured.parameters),
    ownsParameters: listsMembers,
    generics: genericsOf(entry, captured.generics),
    returns: returns ? [{ name: '' }] : [],
    returnsNothing: () => returns === false,
    throws: uncaught(entry, captured.throws, /\.\.\./, STANDARD_EXCEPTIONS),
    // Before `@tparam`, a type parameter had a `@param`.
    tolerated: () => (listsMembers ? memberNames(entry) : (captured.generics ?? []).map(({ name }) => name)),
  };
}
