import type { Comment, Field, Role, Tag } from '../comment/model';
import type { Fact, Signature } from '../entries/facts';
import type { Entry } from '../entries/model';
import { isEnabled } from '../render/slots';
import type { ResolvedSpec, TypeNames } from '../spec/spec';
import { indexBy } from '../text/index-by';
import { lastStartingBy } from '../text/lines';
import { isOtherDefault } from './default-clash';
import { bare, type Documented, type Matching, matchNames, rootOf } from './matching';
import { contradicts, isTuple } from './type-clash';

/** Tags that move together: a parameter's own, and those of its members and companions that follow it. */
export interface Group {
  readonly first: number;
  readonly last: number;
  readonly tag: Tag;
}

export interface ListDifference extends Matching {
  readonly role: 'param' | 'generic';
  readonly facts: readonly Fact[];
  /** The groups of the real names as the comment orders them, and as the code does. */
  readonly written: readonly Group[];
  readonly ordered: readonly Group[];
  /** Members missing from a destructured parameter whose others are listed. */
  readonly members: readonly { readonly parent: Documented; readonly fact: Fact }[];
  /** The second and later tags of one name. */
  readonly repeated: readonly Field[];
}

/** How a comment differs from the code. Every rule works from this one comparison. */
export interface Difference {
  readonly lists: readonly ListDifference[];
  readonly missingResults: readonly Fact[];
  readonly staleResult: Tag | undefined;
  readonly types: readonly Clash[];
  readonly defaults: readonly Clash[];
}

/** Something written of a parameter or the result, and what the code says in its place. */
export interface Clash {
  readonly fact: Fact;
  readonly field: Field;
  readonly declared: string;
  /** The code declares several results, and the tag may describe one of them. */
  readonly mayBePart?: boolean;
}

export function groupOf({ tag, fields }: Documented, tags: readonly Tag[]): Group {
  const own = new Set<Tag | undefined>(fields.map((use) => use.tag));
  // Tags are in row order, unless several share a row.
  const byRow = lastStartingBy(tags.length, (index) => tags[index]?.first ?? 0, tag.first);
  let from = tags[byRow] === tag ? byRow : tags.indexOf(tag);
  let to = from;
  while (own.has(tags[from - 1])) from -= 1;
  while (own.has(tags[to + 1])) to += 1;
  return { first: tags[from]?.first ?? tag.first, last: tags[to]?.last ?? tag.last, tag };
}

/** The items that are the first with their key. */
function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

function missingMembers(matching: Matching): ListDifference['members'] {
  return [...matching.pairs].flatMap(([{ members = [] }, parent]) => {
    const listed = parent.fields.map(({ field }) => field.text).filter((name) => name.startsWith(`${parent.name}.`));
    const names = new Set(listed.map((name) => name.slice(parent.name.length + 1).split('.')[0]));
    const absent = names.size === 0 ? [] : members.filter(({ name }) => !name.includes('.') && !names.has(name));
    return absent.map((member) => ({
      parent,
      fact: { ...member, name: `${parent.name}.${member.name}`, label: member.name },
    }));
  });
}

function staleMembers({ pairs }: Matching): Documented[] {
  return [...pairs].flatMap(([{ members = [], hasOnlyMembers }, { name, fields }]) => {
    const real = new Set(members.map((member) => member.name));
    return fields
      .filter(({ field }) => hasOnlyMembers && field.text.startsWith(`${name}.`))
      .filter(({ field }) => !real.has(rootOf(field.text.slice(name.length + 1))))
      .map((use) => ({ name: use.field.text, tag: use.tag, fields: [use] }));
  });
}

function repeatedNames({ pairs }: Matching): Field[] {
  return [...pairs].flatMap(([{ unnamed, members }, { fields }]) => {
    // The parameters of `void trim(int, int);` may both be listed by their type.
    if (unnamed && !members) return [];
    const own = fields.filter(({ tag }) => !tag.companion && !tag.loose).map(({ field }) => field);
    const first = new Set(firstOfEach(own, ({ text }) => text));
    return own.filter((field) => !first.has(field));
  });
}

/** What else is known when a comment is compared with its code. */
export interface Evidence {
  /** A person sees the result at once, as at the cursor. */
  readonly isWatched: boolean;
  /** How the two differed at the `--since` revision, where that is known. */
  readonly earlier: () => Difference | undefined;
}

export function listOf(difference: Difference | undefined, role: ListDifference['role']): ListDifference | undefined {
  return difference?.lists.find((list) => list.role === role);
}

function compareList(
  role: ListDifference['role'],
  facts: readonly Fact[],
  signature: Signature,
  comment: Comment,
  { options, types }: ResolvedSpec,
  { isWatched, earlier }: Evidence,
): ListDifference {
  const tags = comment.tags.filter((tag) => tag.role === role);
  const rules = {
    isIgnored: (name: string) => role === 'param' && signature.tolerates(name),
    open: role === 'param' && signature.isOpen(),
    dottedNames: comment.convention.dottedNames,
    types,
    isWatched,
    before: () => listOf(earlier(), role)?.facts,
  };
  const matching = matchNames(tags, facts, rules);
  const expands = role === 'param' && comment.convention.listsMembers && options.expand_destructured !== false;
  const movable = facts
    .flatMap((fact) => (fact.unordered ? [] : (matching.pairs.get(fact) ?? [])))
    .filter(({ tag }) => !tag.loose && !tag.companion);
  const ordered = firstOfEach(movable, ({ tag }) => tag).map((documented) => groupOf(documented, comment.tags));
  const written = ordered.toSorted((a, b) => a.first - b.first);
  const overlap = written.some((group, index) => group.first <= (written[index - 1]?.last ?? -1));
  return {
    ...matching,
    stale: [...matching.stale, ...(rules.open ? [] : staleMembers(matching))],
    repeated: repeatedNames(matching),
    role,
    facts,
    written,
    ordered: overlap ? written : ordered,
    members: expands ? missingMembers(matching) : [],
  };
}

/** Each parameter with the tags that speak of it alone. */
function ownTags(lists: readonly ListDifference[]): [Fact, Tag][] {
  const pairs = lists.filter(({ role }) => role === 'param').flatMap((list) => [...list.pairs]);
  return pairs.flatMap(([fact, { name, fields }]) => {
    if (fact.members?.some((member) => member.name === name)) return [];
    const own = fields.filter(({ tag, field }) => tag.names.length === 1 && bare(field.text) === name);
    return own.map(({ tag }): [Fact, Tag] => [fact, tag]);
  });
}

function memberTags(lists: readonly ListDifference[]): [Fact, Tag][] {
  return lists
    .flatMap((list) => [...list.pairs])
    .flatMap(([{ members = [] }, { name, fields }]) => {
      const byPath = indexBy(fields, ({ field }) => field.text);
      return members.flatMap((member) =>
        (byPath.get(`${name}.${member.name}`) ?? []).map(({ tag }): [Fact, Tag] => [member, tag]),
      );
    });
}

function wrongTypes(
  comment: Comment,
  lists: readonly ListDifference[],
  signature: Signature,
  types: TypeNames,
): Clash[] {
  const results = comment.tags.filter(({ role, type }) => role === 'returns' && type);
  const typed = ownTags(lists);
  const [result] = signature.returns;
  if (result && results[0] && results.length === 1 && signature.returns.length === 1) typed.push([result, results[0]]);
  return typed.flatMap(([fact, { type, names }]) => {
    const declared =
      fact.type === undefined ? undefined : comment.convention.spellType?.(fact, type?.text ?? '', names[0]?.text);
    return type && declared !== undefined && contradicts(declared, type.text, types)
      ? [{ fact, field: type, declared, mayBePart: fact === result && isTuple(declared, types) }]
      : [];
  });
}

function wrongDefaults(lists: readonly ListDifference[]): Clash[] {
  return [...ownTags(lists), ...memberTags(lists)].flatMap(([fact, { value: field }]) =>
    field && fact.value !== undefined && isOtherDefault(fact.value, field.text)
      ? [{ fact, field, declared: fact.value }]
      : [],
  );
}

/** Whether a result's tag says that there is a value. */
function claimsValue({ type, description }: Tag, { noValue, anyOrNoValue }: TypeNames): boolean {
  const claims = [type, description].filter((field) => field !== undefined);
  return claims.some(({ text }) => !anyOrNoValue?.test(text)) && !claims.some(({ text }) => noValue.test(text));
}

/** Compares a comment with a signature, which for a class may be that of its constructor. */
export function compare(
  entry: Entry,
  signature: Signature,
  comment: Comment,
  spec: ResolvedSpec,
  evidence: Evidence,
): Difference {
  if (comment.complete) return { lists: [], missingResults: [], staleResult: undefined, types: [], defaults: [] };
  const { slots } = comment.convention;
  const has = (role: Role): boolean => comment.tags.some((tag) => tag.role === role);
  const isWanted = (role: Role): boolean => isEnabled({ spec, kind: entry.kind, entry }, slots[role] ?? '');
  const applies = (role: Role): boolean =>
    slots[role] !== undefined && !comment.covered?.includes(role) && (isWanted(role) || has(role));

  const lists: ListDifference[] = [];
  if (signature.generics && applies('generic'))
    lists.push(compareList('generic', signature.generics, signature, comment, spec, evidence));
  if ((entry.callable || signature.ownsParameters || signature.parameters.length > 0) && applies('param'))
    lists.push(compareList('param', signature.parameters, signature, comment, spec, evidence));

  const result = comment.tags.find(({ role }) => role === 'returns');
  const covered = !!result || has('yields') || !!comment.covered?.includes('returns');
  return {
    lists,
    missingResults: isWanted('returns') && !covered ? signature.returns.filter(({ implied }) => !implied) : [],
    staleResult: result && claimsValue(result, spec.types) && signature.returnsNothing() ? result : undefined,
    types: wrongTypes(comment, lists, signature, spec.types),
    defaults: wrongDefaults(lists),
  };
}
