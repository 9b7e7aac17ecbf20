/** What a Kotlin definition takes and gives. */
import {
  Capture,
  defaultFacts,
  type Entry,
  type Fact,
  type Node,
  type Signature,
  triviaBefore,
  typeText,
} from '../../src/kit';
import { uncaught } from '../common/exceptions';
import { withoutBackticks } from '../common/jvm';
import { hasKeyword, parts } from '../common/nodes';
import { CONTEXT_PARAMETERS } from './gaps';

/** The name of the fact and of the tag for an extension's receiver. No parameter can have it. */
export const RECEIVER = '@receiver';

/** KDoc has `@param` for type parameters too, so the capital letter of `T` is all that tells their tags apart. */
export const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);

/** Whether a keyword is in a declaration's list of modifiers. The node may also be a parameter's list itself. */
export function listsModifier(node: Node | null | undefined, modifier: string): boolean {
  const modifiers = node?.type === 'parameter_modifiers' ? node : parts(node).find(({ type }) => type === 'modifiers');
  return parts(modifiers).some((each) => hasKeyword(each, modifier));
}

export const nodeOf = ({ item }: Fact): Node | undefined => item?.get('definition')?.syntax;

/** `val size: Int` in a primary constructor. A private one is only a parameter to the reader of the docs. */
export function isProperty(fact: Fact): boolean {
  const node = nodeOf(fact);
  return (hasKeyword(node, 'val') || hasKeyword(node, 'var')) && !listsModifier(node, 'private');
}

/** The comment that a constructor's parameter has for itself. */
export function ownComment({ source }: Entry, fact: Fact): { start: number; end: number } | undefined {
  const node = nodeOf(fact);
  if (node?.type !== 'class_parameter') return undefined;
  return triviaBefore(source, node.startIndex).findLast(({ start }) => source.text.startsWith('/**', start));
}

/** A class's parameter holds its modifiers and its default. Those of a function's stand beside it. */
function parameter({ source }: Entry, fact: Fact): Fact {
  const node = nodeOf(fact);
  const isInClass = node?.type === 'class_parameter';
  const equals = isInClass ? node.children.find(({ type }) => type === '=') : node?.nextSibling;
  const value = equals?.type === '=' ? equals.nextNamedSibling : undefined;
  const modified = isInClass ? node : node?.previousSibling;
  const implied = isCapitalised(fact.name) || listsModifier(modified, 'override');
  return {
    ...fact,
    ...defaultFacts(source, value ? new Capture(source, value) : undefined),
    name: withoutBackticks(fact.name),
    rest: listsModifier(modified, 'vararg') ? 'vararg' : undefined,
    unordered: isProperty(fact),
    implied,
    // It often has no tag, so a stale tag is no sign that it was renamed.
    fixed: implied,
  };
}

function receiverOf({ properties }: Entry): Fact[] {
  const type = typeText(properties.get('receiver'));
  return type === undefined
    ? []
    : [{ name: RECEIVER, label: 'receiver', type, implied: true, fixed: true, unordered: true }];
}

/** The grammar cannot read context parameters, so they are masked, and only the text has them. */
function isContextParameter({ source, site }: Entry, name: string): boolean {
  const lists = source.text.slice(site.start, site.signatureEnd).match(CONTEXT_PARAMETERS) ?? [];
  return lists.some((list) => list.split(/[^\p{ID_Continue}]+/u).includes(name));
}

export function signature(captured: Signature, entry: Entry): Signature {
  const all = captured.parameters.map((fact) => parameter(entry, fact));
  const generics = (captured.generics ?? []).map((fact) => ({ ...fact, unordered: true, implied: true }));
  const listed = all.filter((fact) => !ownComment(entry, fact));
  const hasInferredResult = !entry.has('return_type') && hasKeyword(entry.properties.get('body')?.syntax, '=');
  return {
    ...captured,
    name: withoutBackticks(captured.name),
    parameters: [...receiverOf(entry), ...listed],
    ownsParameters: !entry.isPlain,
    // The tag of a parameter such as `URL` reads as a type parameter's, and must not be taken for a stale one.
    generics: entry.isPlain || all.some(({ name }) => isCapitalised(name)) ? undefined : generics,
    throws: uncaught(entry, captured.throws, { catchAll: ['Throwable', 'Exception'] }),
    returnsNothing: () =>
      entry.node.type === 'function_declaration' && captured.returns.length === 0 && !hasInferredResult,
    tolerates: (name) =>
      [...generics, ...all.filter((fact) => !listed.includes(fact))].some((fact) => fact.name === name) ||
      entry.children.some((child) => child.isPlain && child.signature.name === name) ||
      isContextParameter(entry, name),
  };
}
