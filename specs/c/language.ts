import {
  defineLanguage,
  type Entry,
  type Exports,
  type Fact,
  type LanguageFacts,
  type Node,
  type Signature,
} from '../../src/kit';
import { CONDITIONALS } from '../common/conditionals';
import { BRACES, labelAbove, parts, uncaught } from '../common/nodes';
import { MACRO_LINE, maskMacros } from './macros';

/** One step inwards from a declarator, towards the name that it declares. */
function unwrap(node: Node): Node | undefined {
  if (/^(?:qualified_identifier|template_(?:type|function|method))$/.test(node.type))
    return node.childForFieldName('name') ?? undefined;
  if (!/_declarator$|^operator_cast$/.test(node.type)) return undefined;
  return node.childForFieldName('declarator') ?? parts(node).find(({ type }) => /_declarator$|identifier$/.test(type));
}

function nameIn(declarator: Node): Node | undefined {
  let node = declarator;
  for (let inner = unwrap(node); inner && node.type !== 'operator_cast'; inner = unwrap(node)) node = inner;
  return node.type.endsWith('_declarator') ? undefined : node;
}

/** Anything but parentheses between the type and the function's own declarator makes the result a value, as `*` does. */
function hasResult({ properties, subject }: Entry): boolean {
  for (let node = properties.get('type')?.syntax; node && node.id !== subject.id; node = unwrap(node)) {
    if (!/^(?:parenthesized|attributed|init)_declarator$|^qualified_identifier$/.test(node.type)) return true;
  }
  const trailing = parts(subject).find(({ type }) => type === 'trailing_return_type')?.text;
  const type = trailing?.replace(/^->\s*/, '') ?? properties.text('result_type');
  if (type === undefined) return false;
  return /^(?:auto|decltype\(auto\))$/.test(type)
    ? properties.has('return_statement') || !properties.has('body')
    : !/^(?:\w+\()?void\)?$/i.test(type);
}

/** A parameter without a name cannot be documented, but holds its position. A lone `void` is none. */
function parametersOf(captured: readonly Fact[]): Fact[] {
  const real = captured.filter(({ item }) => !/^void$/i.test(item?.text('definition') ?? ''));
  return real.map((fact) => (fact.name === '...' ? { ...fact, rest: '...' } : { ...fact, implied: fact.unnamed }));
}

function signature(captured: Signature, entry: Entry): Signature {
  const returns = entry.callable && !entry.has('macro') && hasResult(entry);
  const isOutOfLine = /^[^(]*>\s*::/.test(entry.properties.text('type') ?? '');
  return {
    ...captured,
    name: captured.name.replace(/^(operator\s+[^(]*?)\s*\(.*/, '$1'),
    parameters: parametersOf(captured.parameters),
    // Outside its class, a member repeats the class's type parameters, which are documented there.
    generics: captured.generics?.map((fact) => ({ ...fact, implied: isOutOfLine || fact.unnamed })),
    returns: returns ? [{ name: '' }] : [],
    returnsNothing: () => entry.callable && !entry.has('macro') && !returns,
    throws: uncaught(entry, captured.throws, /\.\.\./),
  };
}

function isPrivate({ node, owner, source }: Entry): boolean {
  let member = node;
  while (member.parent && member.parent.type !== 'field_declaration_list') member = member.parent;
  const label = labelAbove(source, member, ({ type }) => type === 'access_specifier');
  return label ? label.text === 'private' : !!owner?.properties.text('definition')?.startsWith('class');
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, properties, source } = entry;
  if (owner && owner.kind !== 'namespace') return !isPrivate(entry) && reachable;
  const head = source.text.slice(entry.start, properties.get('name')?.start ?? entry.start);
  return !/\bstatic\b/.test(head) && (!owner || (owner.has('name') && reachable));
}

const FAMILY: Partial<LanguageFacts> = {
  comments: {
    directives: /^\/[/*]\s*(?:NOLINTNEXTLINE|cppcheck-suppress)/,
    conditionals: CONDITIONALS,
    bridges: MACRO_LINE,
    trailsSignatures: true,
  },
  recovery: { macros: true, mask: maskMacros, ...BRACES },
  signatures: { unwrap, nameIn, correct: signature, exported },
};

export const c = defineLanguage({
  ...FAMILY,
  name: 'c',
  specs: ['doxygen', 'doxygen_line'],
  files: { extensions: ['.c'] },
  recovery: { ...FAMILY.recovery, fallback: { extension: '.h', language: 'cpp' } },
});

export const cpp = defineLanguage({
  ...FAMILY,
  name: 'cpp',
  specs: c.specs,
  files: { extensions: ['.cpp', '.cc', '.cxx', '.c++', '.hpp', '.hh', '.hxx', '.h++', '.ipp', '.tpp', '.h'] },
  recovery: { ...FAMILY.recovery, fallback: { extension: '.h', language: 'c' } },
});
