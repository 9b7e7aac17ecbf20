import {
  type LanguageFacts,
  type Entry,
  type Exports,
  type Fact,
  type Node,
  type Signature,
  type SymbolFacts,
} from '../../src/kit';
import { uncaught } from '../common/exceptions';
import { hasStrayAnnotation, OBJECT_MEMBERS, searchDeclaring, withoutBackticks } from '../common/jvm';
import { BRACES, hasKeyword, parts } from '../common/nodes';
import { overriddenMethods } from '../common/overriding';
import { words } from '../common/words';
import { mask } from './gaps';

const HEADS = /\b(?:class|trait|object|enum|type)\s+([\p{L}\p{N}_$]+)|^(?:\w+ )*(?:def|va[lr]) ([\p{L}\p{N}_$]+)/gmu;
/** What the compiler writes for case classes and enums. */
const SYNTHETIC = words('apply unapply copy fromOrdinal canEqual productArity productElement productIterator this');

/** The compiler supplies the arguments of `(using a: A)` and `(implicit a: A)`, so a comment need not list them. */
function parameter(fact: Fact): Fact {
  const list = fact.item?.get('definition')?.syntax.parent;
  const implied = hasKeyword(list, 'using') || hasKeyword(list, 'implicit');
  // As they often have no tag, a stale tag is no sign that one was renamed.
  return { ...fact, name: withoutBackticks(fact.name), implied, fixed: implied };
}

/** The parameter lists of the `extension` around a method, of one type. */
function extensionLists({ node: { parent } }: Entry, type: string): Node[] {
  return parent?.type === 'extension_definition' ? parts(parent).filter((part) => part.type === type) : [];
}

function signature(captured: Signature, entry: Entry): Signature {
  const { node, isPlain } = entry;
  const generics = (captured.generics ?? []).map((fact) => ({ ...fact, unordered: true }));
  // `def f() = g()` may have a result, and `def f() { g() }` has none.
  const hasInferredResult = !entry.has('return_type') && (hasKeyword(node, '=') || node.type === 'given_definition');
  return {
    ...captured,
    name: withoutBackticks(captured.name),
    parameters: captured.parameters.map(parameter),
    ownsParameters: !isPlain && node.type !== 'object_definition',
    // The comment of an extension method may list the extension's parameters and type parameters too.
    generics:
      isPlain || (generics.length === 0 && extensionLists(entry, 'type_parameters').length > 0) ? undefined : generics,
    tolerates: (name) =>
      extensionLists(entry, 'parameters')
        .flatMap(parts)
        .some((each) => each.childForFieldName('name')?.text === name),
    throws: uncaught(entry, captured.throws, { catchAll: 'any' }),
    returnsNothing: () => entry.callable && captured.returns.length === 0 && !hasInferredResult,
  };
}

function isPrivate({ properties, source, start }: Entry): boolean {
  // The modifier of an enum is masked, so only the text has it.
  return (
    source.text.startsWith('private', start) ||
    parts(properties.get('modifiers')?.syntax).some((each) => hasKeyword(each, 'private'))
  );
}

const exported = (entry: Entry, { reachable }: Exports): boolean => reachable && !isPrivate(entry);

/** A member that implements an abstract one needs no `override`. */
const canOverride = (entry: Entry): boolean =>
  (entry.callable || entry.isPlain || entry.kind === 'type_alias') &&
  entry.signature.name !== 'this' &&
  !isPrivate(entry);

const symbols: SymbolFacts = {
  notInName: /^type_arguments$/,
  findDeclaring: searchDeclaring('.scala', HEADS),
  lookupOrder: ['scopes', 'wildcards', 'namespaces', 'global'],
  // An import may also be relative to what is in scope. Such a name counts as another project's.
  importsFullNames: true,
  isBuiltInMember: (name) => OBJECT_MEMBERS.has(name) || SYNTHETIC.has(name),
  lacksMember: (parent) => /(?:^|\.)(?:AnyVal|AnyRef|Serializable)$/.test(parent),
};

export const scala: LanguageFacts = {
  comments: { prefixNodes: ['annotation'], directives: /^\/\/\s*noinspection/ },
  recovery: { ...BRACES, endings: ['\n}', ' = {}', '\n})'], mask },
  signatures: { noValue: /^(?:scala\.)?(?:Unit|Nothing)$/, correct: signature, exported, isPrivate },
  standing: {
    overridden: (entry, around) => overriddenMethods(entry, around, canOverride),
    unsafe: hasStrayAnnotation,
  },
  symbols,
};
