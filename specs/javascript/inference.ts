import {
  anyOf,
  type Entry,
  type Fact,
  type Look,
  type Node,
  type Role,
  type Source,
  triviaBefore,
} from '../../src/kit';
import { memo } from '../common/memo';
import { leavesOf, parts } from '../common/nodes';
import { rootName } from './targets';

/** In JavaScript, `tsc` takes a comment's types over those it would infer. A guess must not change them. */

/** What the platform declares, as in `window.onload = function (event) {}`. */
const HOST_OBJECT = anyOf([
  /^(?:this|window|document|self|globalThis|global|process|console|navigator)$/,
  /^(?:Array|Object|String|Number|Function|Date|Math|Promise|Error|Map|Set|RegExp|Element|Node)$/,
]);
/** Nodes that give the value in them no type. */
const NEUTRAL = new Set([
  'object',
  'pair',
  'variable_declarator',
  'lexical_declaration',
  'variable_declaration',
  'assignment_expression',
  'expression_statement',
  'export_statement',
  'field_definition',
]);
const HOLDS_DEFINITIONS = new Set(['program', 'statement_block', 'class_body']);

function hasTypeComment(source: Source, node: Node): boolean {
  return triviaBefore(source, node.startIndex).some((comment) => /@(?:type|satisfies)\b/.test(source.slice(comment)));
}

/** The names that a statement imports, or declares with a type that may say what their members take. */
function typedNamesIn(source: Source, statement: Node): string[] {
  if (statement.type === 'import_statement') return statement.descendantsOfType('identifier').map(({ text }) => text);
  const declaration = statement.childForFieldName('declaration') ?? statement;
  const isFresh = (declarator: Node): boolean =>
    /object|function|class/.test(declarator.childForFieldName('value')?.type ?? '');
  return parts(declaration)
    .filter((part) => part.type === 'variable_declarator' && (!isFresh(part) || hasTypeComment(source, statement)))
    .flatMap((declarator) => declarator.childForFieldName('name') ?? [])
    .flatMap(leavesOf)
    .map(({ text }) => text);
}

const typedNames = memo(
  (source: Source) => new Set(parts(source.root).flatMap((statement) => typedNamesIn(source, statement))),
);

function assignsToTyped(source: Source, assignment: Node): boolean {
  const root = rootName(assignment.childForFieldName('left') ?? assignment);
  return HOST_OBJECT.test(root) || typedNames(source).has(root);
}

/** Whether a function's parameters may get their types from where it stands: a call, a cast, a typed object. */
const hasContextualType = memo(({ source, subject, nestedIn, owner }: Entry): boolean => {
  const { type } = subject;
  if (type.endsWith('declaration') || (type === 'method_definition' && owner?.kind === 'class')) return false;
  let node = subject.parent;
  for (; node && NEUTRAL.has(node.type); node = node.parent) {
    if (node.type === 'assignment_expression' && (nestedIn || assignsToTyped(source, node))) return true;
    if (hasTypeComment(source, node)) return true;
  }
  return !HOLDS_DEFINITIONS.has(node?.type ?? '');
});

/** Whether the type that we would write is the one that `tsc` infers from the parameter alone. */
function isAsInferred({ members, hasOnlyMembers, optional, inferredType }: Fact): boolean {
  if (members) return !!hasOnlyMembers && !optional && members.every(isAsInferred);
  if (inferredType === 'object' || inferredType === 'Array') return false;
  return !optional || inferredType !== undefined;
}

/** Whether `tsc` will read the tag as it is written, with nobody to correct it. */
export function isBinding({ unattended, entry }: Look): boolean {
  return unattended && entry?.source.language.name === 'javascript';
}

/** Whether a file is written for the Closure Compiler: it has a statement such as `goog.provide('shop.Cart')`. */
const isClosure = memo(
  ({ text, root }: Source): boolean =>
    text.includes('goog.') &&
    parts(root).some(({ type, firstNamedChild: call }) => {
      const callee = type === 'expression_statement' ? call?.childForFieldName('function') : undefined;
      return callee?.childForFieldName('object')?.text === 'goog';
    }),
);

/** The type for a value of which the code shows nothing. The Closure Compiler knows no `any`. */
export function anyTypeFor({ entry, options: { any_type: any = 'any' }, configured }: Look): string {
  return any === 'any' && configured.any_type === undefined && entry && isClosure(entry.source) ? '*' : any;
}

/** Whether a new tag goes without the type that we would guess. */
export function withholdsType(role: Role, fact: Fact, look: Look): boolean {
  const { entry, configured } = look;
  if (!entry || !isBinding(look) || configured.any_type !== undefined) return false;
  if (role !== 'param') return role === 'returns';
  const isSetter = entry.has('no_result') && !entry.has('initializer');
  return isSetter || !isAsInferred(fact) || hasContextualType(entry);
}

const beforeRequired = memo(({ signature: { parameters } }: Entry) => {
  const lastRequired = parameters.findLastIndex(({ optional, rest }) => !optional && !rest);
  return new Set(parameters.slice(0, Math.max(lastRequired, 0)).map(({ item }) => item));
});

/** `tsc` rejects `[a]` before a parameter that is required, though the code may have a default there. */
export function precedesRequired({ item }: Fact, { entry }: Look): boolean {
  return !!entry && !!item && beforeRequired(entry).has(item);
}
