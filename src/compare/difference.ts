import type { Comment, Field, Role, Tag } from '../comment/model';
import type { Fact, Signature } from '../entries/facts';
import type { Entry } from '../entries/model';
import { isEnabled } from '../render/slots';
import type { ResolvedSpec } from '../spec/spec';
import { bare, type Documented, type Matching, matchNames } from './matching';
import { contradicts } from './type-clash';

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
}

/** How a comment differs from the code. Update mends it and check reports it, so the two agree. */
export interface Difference {
  readonly lists: readonly ListDifference[];
  readonly missingResults: readonly Fact[];
  readonly staleResult: Tag | undefined;
  readonly types: readonly { readonly field: Field; readonly declared: string }[];
}

export const isOutOfOrder = ({ written, ordered }: ListDifference): boolean =>
  written.some((group, index) => group !== ordered[index]);

export function groupOf({ tag, fields }: Documented, tags: readonly Tag[]): Group {
  const isOwn = (other: Tag | undefined): boolean => fields.some((use) => use.tag === other);
  let [from, to] = [tags.indexOf(tag), tags.indexOf(tag)];
  while (isOwn(tags[from - 1])) from -= 1;
  while (isOwn(tags[to + 1])) to += 1;
  return { first: tags[from]?.first ?? tag.first, last: tags[to]?.last ?? tag.last, tag };
}

function missingMembers(matching: Matching): ListDifference['members'] {
  return [...matching.pairs].flatMap(([{ members = [] }, parent]) => {
    const listed = parent.fields.map(({ field }) => field.text).filter((name) => name.startsWith(`${parent.name}.`));
    const absent =
      listed.length === 0
        ? []
        : members.filter(
            ({ name }) =>
              !name.includes('.') && !listed.some((other) => `${other}.`.startsWith(`${parent.name}.${name}.`)),
          );
    return absent.map((member) => ({
      parent,
      fact: { ...member, name: `${parent.name}.${member.name}`, label: member.name },
    }));
  });
}

function compareList(
  role: ListDifference['role'],
  facts: readonly Fact[],
  signature: Signature,
  comment: Comment,
  expands: boolean,
): ListDifference {
  const tags = comment.tags.filter((tag) => tag.role === role);
  const rules =
    role === 'param' ? { ignored: signature.tolerated(), open: signature.isOpen() } : { ignored: [], open: false };
  const matching = matchNames(tags, facts, rules);
  const movable = facts.flatMap((fact) => matching.pairs.get(fact) ?? []).filter(({ tag }) => !tag.loose);
  const ordered = movable
    .filter(({ tag }, index) => movable.findIndex((other) => other.tag === tag) === index)
    .map((documented) => groupOf(documented, comment.tags));
  const written = ordered.toSorted((a, b) => a.first - b.first);
  const overlap = written.some((group, index) => group.first <= (written[index - 1]?.last ?? -1));
  return {
    ...matching,
    role,
    facts,
    written,
    ordered: overlap ? written : ordered,
    members: expands ? missingMembers(matching) : [],
  };
}

function wrongTypes(comment: Comment, lists: readonly ListDifference[], signature: Signature): Difference['types'] {
  const results = comment.tags.filter(({ role, type }) => role === 'returns' && type);
  const typed = lists
    .filter(({ role }) => role === 'param')
    .flatMap(({ pairs }) => [...pairs])
    .flatMap(([fact, { name, fields }]) =>
      fields
        .filter(
          ({ tag, field }) =>
            tag.names.length === 1 &&
            bare(field.text) === name &&
            !fact.members?.some((member) => member.name === name),
        )
        .map(({ tag }): [Fact, Tag] => [fact, tag]),
    );
  const [result] = signature.returns;
  if (result && results[0] && results.length === 1 && signature.returns.length === 1) typed.push([result, results[0]]);
  return typed.flatMap(([fact, { type }]) => {
    const declared = fact.type === undefined ? undefined : comment.convention.spellType?.(fact, type?.text ?? '');
    return type && declared !== undefined && contradicts(declared, type.text) ? [{ field: type, declared }] : [];
  });
}

const SAYS_NO_VALUE = /^\W*(?:void|undefined|never|none|nil|null|nothing|no return|self|this|Promise)\b/i;

/** Compares a comment with a signature, which for a class may be that of its constructor. */
export function compare(entry: Entry, signature: Signature, comment: Comment, spec: ResolvedSpec): Difference {
  if (comment.complete) return { lists: [], missingResults: [], staleResult: undefined, types: [] };
  const { slots, listsMembers } = comment.convention;
  const has = (role: Role): boolean => comment.tags.some((tag) => tag.role === role);
  const isWanted = (role: Role): boolean => isEnabled({ spec, kind: entry.kind, entry }, slots[role] ?? '');
  const applies = (role: Role): boolean =>
    slots[role] !== undefined && !comment.covered?.includes(role) && (isWanted(role) || has(role));

  const lists: ListDifference[] = [];
  const expands = !!listsMembers && spec.options.expand_destructured !== false;
  if (signature.generics && applies('generic'))
    lists.push(compareList('generic', signature.generics, signature, comment, false));
  if ((entry.callable || signature.parameters.length > 0) && applies('param'))
    lists.push(compareList('param', signature.parameters, signature, comment, expands));

  const result = comment.tags.find(({ role }) => role === 'returns');
  const covered = !!result || has('yields') || !!comment.covered?.includes('returns');
  const claimsValue =
    result && ![result.type, result.description].some((field) => SAYS_NO_VALUE.test(field?.text ?? ''));
  return {
    lists,
    missingResults: isWanted('returns') && !covered ? signature.returns.filter(({ implied }) => !implied) : [],
    staleResult: signature.returnsNothing() && claimsValue ? result : undefined,
    types: wrongTypes(comment, lists, signature),
  };
}
