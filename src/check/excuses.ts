/** Reasons why `drift` accepts a list of parameters that differs from the code. */
import { type ListDifference, listOf } from '../compare/difference';
import { bare, type Documented } from '../compare/matching';
import type { Fact } from '../entries/facts';
import type { Entry } from '../entries/model';
import { countBreaks } from '../text/lines';
import { escapeRegExp } from '../text/patterns';
import type { CommentContext } from './rule';

/** `_event`, `unusedFlag`, `deprecated_timeout` */
const NOT_FOR_USE = /^_|^(?:unused|ignored|deprecated|dummy)(?!\p{Ll})/u;
/** "Deprecated.", "Ignored since 2.0", but not "Ignored files" or "Ignored if empty" */
const SAYS_RETIRED =
  /(?:^|[.;]\s)\W*(?:deprecated|ignored|obsolete|unused|no(?:t| longer) used)\s*(?:[^\w\s]|$|\b(?:and|since)\b)/i;
/** A shorter body may be a stub, which uses nothing yet. */
const MIN_BODY_BREAKS = 4;

/** Whether a function with a real body has no use for a parameter. A constructor may keep one without naming it. */
function isUnused(name: string, { source, site, end, properties, callable, signature }: Entry): boolean {
  const body = properties.get('body');
  if (!callable || !body || properties.has('initializer') || signature.isOpen()) return false;
  const inBody = source.language.comments.inBody ? body.syntax.firstNamedChild?.endIndex : undefined;
  const start = inBody ?? site.signatureEnd;
  if (countBreaks(source.text, start, end) < MIN_BODY_BREAKS) return false;
  const code = source.slice({ start, end });
  const isNamed = (word: string): boolean => new RegExp(String.raw`(?<!\w)${escapeRegExp(word)}(?!\w)`).test(code);
  // A body that names none of its parameters reads them in some other way, or is a stub.
  return !isNamed(name) && signature.parameters.some((other) => isNamed(bare(other.name)));
}

/** Whether the list only gives types, and the code gives this parameter's already. */
function needsNoType({ type }: Fact, { comment }: CommentContext): boolean {
  const tags = comment.tags.filter(({ role }) => role === 'param');
  return type !== undefined && tags.every((tag) => tag.type && !tag.description);
}

export function isExcused(fact: Fact, context: CommentContext): boolean {
  const name = bare(fact.name);
  return (
    NOT_FOR_USE.test(name.replace(/^\$/, '')) ||
    needsNoType(fact, context) ||
    (!fact.unnamed && !fact.members && isUnused(name, context.entry)) ||
    context.isOmittedByHabit(fact.name) ||
    context.isOmittedNearby(fact)
  );
}

/** Whether the code marks a definition, or the class of a constructor, as private. */
function isPrivate(entry: Entry): boolean {
  const { owner, source } = entry;
  if (entry.has('private') || source.language.signatures.isPrivate?.(entry)) return true;
  return !!owner && entry.has('initializer') && isPrivate(owner);
}

/** `@private`, `@internal`, `@api private`, `\internal` */
const HIDES = /^\s*[@\\](?:private|internal|ignore|hidden|(?:api|access) private)\b/;
const TEST_FOLDER = /(?:^|[\\/])(?:tests?|__tests__|[\w.]+\.(?:Unit)?Tests?)[\\/]/;

/** Whether no caller reads a comment: its definition is private, by the code or by a tag, or lies among tests. */
export function hasNoReaders({ entry, comment, aroundFor }: CommentContext): boolean {
  if (isPrivate(entry) || comment.rows.some(({ text }) => HIDES.test(text))) return true;
  const { root, path } = aroundFor(entry);
  return root !== undefined && TEST_FOLDER.test(path.slice(root.length));
}

/** Whether a documented name was a parameter's at the `--since` revision. */
export function wasParameter({ name }: Documented, { earlier }: CommentContext): boolean {
  return !!listOf(earlier(), 'param')?.facts.some((fact) => bare(fact.name) === name);
}

/** The stale names of a list. Under `drift`, a tag may record that an argument is no longer read. */
export function staleNames({ stale }: ListDifference, context: CommentContext): readonly Documented[] {
  if (!context.untruthsOnly) return stale;
  return stale.filter((each) => !SAYS_RETIRED.test(each.tag.description?.text ?? '') || wasParameter(each, context));
}
