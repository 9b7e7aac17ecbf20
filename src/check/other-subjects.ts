/** Lists of parameters that are right although the signature differs, because they describe something else. */
import type { ListDifference } from '../compare/difference';
import { bare, type Documented } from '../compare/matching';
import type { Fact } from '../entries/facts';
import { mentions } from './prose';
import type { CommentContext } from './rule';

/** A description that asks the reader to supply the real function. */
const ASKS_FOR_REPLACEMENT = /\b(?:overrid\w+|implement(?:ed)?|subclass\w*|handlers?|callbacks?|hooks?|no-?op)\b/i;
/** "Returns a function that takes these arguments" */
const INTRODUCES_RESULT = /\breturns?\s+an?\s+(?:\w+\s+)?(?:function|callable|closure)\s+\w+\s+(?:takes|accepts)\b/i;

/** The documented names that the signature does not have. */
function unmatched({ stale, renamed }: ListDifference): Documented[] {
  return [...stale, ...renamed.map(({ documented }) => documented)];
}

/** The parameters that no tag names. */
function unlistedIn({ missing, renamed }: ListDifference): Fact[] {
  return [...missing, ...renamed.map(({ fact }) => fact)];
}

/** Whether a class's list is of its attributes, not its constructor's parameters. One such name may be an old one. */
function listsAttributes(names: readonly Documented[], { entry }: CommentContext): boolean {
  const attributes = names.length > 1 && !entry.callable && entry.source.language.signatures.attributes?.(entry);
  return !!attributes && names.every(({ name }) => attributes.includes(name));
}

/**
 * A function without parameters that only holds the place for another, which its comment describes. It only throws,
 * or it is empty and its comments show that this is on purpose.
 */
function isStandIn({ entry, comment }: CommentContext): boolean {
  const { parameters, returns, throws, returnsNothing } = entry.signature;
  const body = entry.properties.get('body')?.syntax;
  if (!body || parameters.length + returns.length > 0 || returnsNothing()) return false;
  const statements = body.namedChildren.filter((child) => !child.isExtra).length;
  if (statements > 0) return !!entry.owner && statements === 1 && throws.length > 0;
  if (ASKS_FOR_REPLACEMENT.test(comment.description?.text ?? '')) return true;
  const holdsComment = body.namedChildren.length > 0;
  return (
    !!entry.owner && (holdsComment || comment.tags.some(({ role, word }) => role === 'returns' || word === 'abstract'))
  );
}

/** Whether a method that does next to nothing lists the parameters that its overrides take. */
function listsParametersOfOverride(list: ListDifference, { entry, isOverriddenWith }: CommentContext): boolean {
  const body = entry.properties.get('body')?.syntax;
  if (!body || !entry.owner || !entry.callable || entry.has('initializer')) return false;
  if (list.missing.length + list.renamed.length > 0) return false;
  const docstrings = Number(!!entry.source.language.comments.inBody);
  const statements = body.namedChildren.filter((child) => !child.isExtra).length - docstrings;
  return statements <= 1 && isOverriddenWith(list.stale.map(({ name }) => name));
}

/** Whether a list has none of a function's own parameters, but those of a function that it makes and returns. */
function listsParametersOfResult(list: ListDifference, { entry, comment }: CommentContext): boolean {
  if (list.pairs.size > list.renamed.length || !entry.callable || entry.signature.returns.length === 0) return false;
  const names = unmatched(list);
  return (
    INTRODUCES_RESULT.test(comment.description?.text ?? '') ||
    entry.children.some(({ signature: { parameters } }) =>
      names.every(({ name }) => parameters.some((parameter) => bare(parameter.name) === name)),
    )
  );
}

/**
 * Whether the body also accepts its arguments as one object, and the list describes that form. For `blend(opacity,
 * scale)` the comment lists `options.opacity`, and the body has a variable `options`.
 */
function listsOptionsForm(list: ListDifference, { entry, comment }: CommentContext): boolean {
  const body = entry.properties.get('body');
  if (!body) return false;
  const code = (): string => entry.source.slice({ start: Math.max(body.start, comment.end), end: body.end });
  const isParameter = (member: string, name: string): boolean =>
    list.facts.some((fact) => member === `${name}.${bare(fact.name)}`);
  return unmatched(list).some(
    ({ name, fields }) => fields.some(({ field }) => isParameter(field.text, name)) && mentions(code(), name),
  );
}

/** Whether the code only numbers its parameters, as in `pour(arg0, arg1)`, and the list says what they mean. */
function namesNumberedParameters(list: ListDifference): boolean {
  const unlisted = unlistedIn(list);
  return unlisted.length === unmatched(list).length && unlisted.every(({ name }) => /^\$?arg\d+$/.test(name));
}

/** Whether one name stands for all that differ only in a number, as `ArgN` does for `Arg0` and `Arg1`. */
function namesSeries(list: ListDifference): boolean {
  const [written, ...others] = unmatched(list);
  const stem = /^(.+)[xXnNi]$/.exec(written?.name ?? '')?.[1];
  if (stem === undefined || others.length > 0) return false;
  return unlistedIn(list).some(({ name }) => /^(.+?)\d+$/.exec(bare(name))?.[1] === stem);
}

/** Whether `@param void` or `@param None` only says that there are no parameters. */
function saysNone({ facts, stale }: ListDifference): boolean {
  return facts.length === 0 && stale.every(({ name }) => /^(?:void|none|n\/a)\.?$/i.test(name));
}

/** Whether `drift` leaves a whole list alone because it is not about the signature below it. */
export function isAboutSomethingElse(list: ListDifference, context: CommentContext): boolean {
  if (!context.untruthsOnly || list.stale.length + list.renamed.length === 0) return false;
  return (
    listsAttributes(unmatched(list), context) ||
    isStandIn(context) ||
    namesSeries(list) ||
    saysNone(list) ||
    (list.role === 'param' &&
      (namesNumberedParameters(list) ||
        listsParametersOfResult(list, context) ||
        listsOptionsForm(list, context) ||
        listsParametersOfOverride(list, context)))
  );
}
