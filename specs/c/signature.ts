import { anyOf, commentAt, type Entry, type Fact, type Node, type Signature } from '../../src/kit';
import { type Exceptions, uncaught } from '../common/exceptions';
import { memo } from '../common/memo';
import { parts } from '../common/nodes';
import { commentAfter, commentBefore } from '../common/parameter-comments';
import { nameWrapper, qualifierIn, unwrap } from './declarators';
import { FRAMES, kerneldocAbove, TRAILING } from './kerneldoc-form';

/** `void`, `API(void)`, `decltype(f(a), void())`, `std::enable_if_t<B, void>`, `std::enable_if_t<B>` */
const VOID = anyOf(
  [/^(?:\w+\()?void\)?$/, /\bvoid\(\)\)$/, /enable_if(?:_t)?\s*<(?:[^,]*|[^]*,\s*void\s*)>(?:::type)?$/],
  'i',
);

const EXCEPTIONS: Exceptions = {
  catchAll: [],
  families: {
    exception: 'logic_error runtime_error bad_alloc bad_cast',
    logic_error: 'invalid_argument domain_error length_error out_of_range',
    runtime_error: 'range_error overflow_error underflow_error system_error',
  },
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
  const trailing = parts(parts(subject).find(({ type }) => type === 'trailing_return_type'))[0]?.text;
  const type = trailing ?? properties.text('result_type') ?? nameWrapper(subject)?.firstChild?.text;
  if (type === undefined) return undefined;
  return /^(?:auto|decltype\(auto\))$/.test(type)
    ? properties.has('return_statement') || !properties.has('body')
    : !VOID.test(type);
}

/** Whether a parameter has a doc comment of its own in the list: `int a, ///< Text`, or one before it. */
export function isDocumentedInline(parameter: Fact): boolean {
  if (TRAILING.test(commentAfter(parameter)?.text ?? '')) return true;
  const before = commentBefore(parameter) ?? '';
  return FRAMES.some(({ matches }) => matches.test(before));
}

/** A parameter without a name cannot be documented, but holds its position. A lone `void` is none. */
function parametersOf(captured: readonly Fact[]): Fact[] {
  const real = captured.filter(({ item }) => !/^void$/i.test(item?.text('definition') ?? ''));
  return real.map((fact) =>
    // Neither Doxygen nor kernel-doc asks for a tag for `...`.
    fact.name === '...'
      ? { ...fact, rest: '...', implied: true }
      : { ...fact, implied: fact.unnamed || isDocumentedInline(fact) },
  );
}

/** Whether the code shows that no type parameter is in reach. A macro may hide some, and `auto` makes some. */
function isNoTemplate(entry: Entry): boolean {
  const { source, site, owner, properties, node } = entry;
  const isInPlainScope = !owner || owner.kind === 'namespace' || owner.signature.generics?.length === 0;
  if (!isInPlainScope || entry.has('macro') || node.parent?.type === 'template_declaration') return false;
  // Macros are masked, so only the text shows them.
  const beforeName = source.text.slice(site.comments.at(-1)?.end ?? site.start, properties.get('name')?.start);
  if (/[A-Z]_[A-Z]|\btemplate\b/.test(beforeName)) return false;
  if (!source.text.slice(entry.start, site.signatureEnd).includes('auto')) return true;
  return !node.descendantsOfType('auto').some(({ startIndex }) => startIndex < site.signatureEnd);
}

/** Whether a declarator's name is qualified by a template, as in `Pen<T>::up`. */
function isMemberOfTemplate(declarator: Node | undefined): boolean {
  for (let node = declarator; node; node = unwrap(node))
    if (node.childForFieldName('scope')?.type === 'template_type') return true;
  return false;
}

function genericsOf(entry: Entry, captured: Signature['generics']): Signature['generics'] {
  if (!captured) return isNoTemplate(entry) ? [] : undefined;
  // Outside its class, a member repeats the class's type parameters, which are documented there.
  const isOutOfLine = isMemberOfTemplate(entry.properties.get('type')?.syntax);
  return captured.map((fact) => ({ ...fact, implied: isOutOfLine || fact.unnamed }));
}

/** Every name in a type's body, since macros declare members too. The parser did not see the masked ones. */
const namesInBody = memo(({ properties, source }: Entry): ReadonlySet<string> => {
  const body = properties.get('body');
  if (!body) return new Set();
  const words = [...body.text.matchAll(/\w+/g)].filter(({ index }) => !commentAt(source, body.start + index));
  return new Set(words.map(([word]) => word));
});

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

/** What comments call `...`, which has no name. */
const VARIADIC_NAME = /^(?:args|va_?args|varargs|__VA_ARGS__)$/;

export function signature(captured: Signature, entry: Entry): Signature {
  const returns = entry.callable && !entry.has('macro') ? hasResult(entry) : undefined;
  const listsMembers = !entry.callable && entry.has('body') && !!kerneldocAbove(entry);
  return {
    ...captured,
    name: captured.name.replace(/^(operator\s+[^(]*?)\s*\(.*/, '$1'),
    parameters: listsMembers ? membersOf(entry) : parametersOf(captured.parameters),
    ownsParameters: listsMembers,
    generics: genericsOf(entry, captured.generics),
    returns: returns ? [{ name: '' }] : [],
    returnsNothing: () => returns === false,
    throws: uncaught(entry, captured.throws, EXCEPTIONS),
    // Before `@tparam`, a type parameter had a `@param`.
    tolerates: (name) =>
      listsMembers
        ? namesInBody(entry).has(name)
        : !!captured.generics?.some((generic) => generic.name === name) ||
          (VARIADIC_NAME.test(name) && captured.parameters.at(-1)?.name === '...'),
  };
}
