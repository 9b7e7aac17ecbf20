import { type Change, changesOfKind } from '../check/fix';
import type { Block, Comment, Convention, Role, Tag } from '../comment/model';
import { exemplar } from '../comment/read';
import { groupOf, type ListDifference } from '../compare/difference';
import { bare, type Rename, rootOf } from '../compare/matching';
import type { Fact } from '../entries/facts';
import type { ResolvedSpec } from '../spec/spec';
import { type Edit, replace } from '../text/edits';
import { build, type Line } from '../text/marked';
import { addBlock, anchorFor, isAiry, rowsLike } from './add';
import { Draft, type DraftRow } from './draft';
import { prune } from './prune';

/** The lines of a new tag. A user's own processor may take a while to give them. */
export type WriteTag = (role: Role, fact: Fact, like: Tag | undefined) => Line[] | Promise<Line[]>;

interface Job {
  readonly draft: Draft;
  readonly spec: ResolvedSpec;
  readonly write: WriteTag;
  readonly changes: readonly Change[];
}

/** A written name, which may have a sigil or a member's path, with a parameter's new name in it. */
function respelled(written: string, old: string, fact: Fact, { spell, wholeNames }: Convention): string {
  if (wholeNames) return fact.name + written.slice(rootOf(written).length);
  const sameSigil = (written.startsWith(old) && !written.endsWith('...')) === (fact.rest === undefined) || !spell;
  if (sameSigil && written.includes(old)) return written.replace(old, () => bare(fact.name));
  return spell?.(fact) ?? fact.name;
}

function rename(draft: Draft, { fact, documented: { name, fields } }: Rename): void {
  for (const { field } of fields) draft.replace(field, respelled(field.text, name, fact, draft.comment.convention));
}

function reorder(draft: Draft, { written, ordered }: Pick<ListDifference, 'written' | 'ordered'>): void {
  const rowsOf = ({ first, last }: Pick<Block, 'first' | 'last'>): DraftRow[] =>
    draft.rows.slice(draft.indexOf(first), draft.indexOf(last) + 1);
  const moves = written.map((place, index) => ({
    at: draft.indexOf(place.first),
    count: rowsOf(place).length,
    rows: rowsOf(ordered[index] ?? place),
  }));
  for (const { at, count, rows } of moves.sort((a, b) => b.at - a.at)) draft.rows.splice(at, count, ...rows);
}

async function newRows(
  { draft: { comment }, write, changes }: Job,
  role: Role,
  fact: Fact,
  nearest?: Tag,
): Promise<DraftRow[]> {
  const like = exemplar(comment, role, nearest);
  const sameIndent = like?.role === role || !comment.sections;
  const written = changesOfKind(changes, 'add-name').find((change) => change.fact === fact)?.written ?? fact;
  return rowsLike(comment, sameIndent ? like : undefined, await write(role, written, like));
}

/** Adds the tags of a role that the comment lacks, and gives the number of new rows. */
async function addFirst(job: Job, role: Role, facts: readonly Fact[], at: number): Promise<number> {
  const { draft, spec } = job;
  const rows: DraftRow[] = [];
  for (const fact of facts) rows.push(...(await newRows(job, role, fact)));
  const { inSection } = anchorFor(draft.comment, role);
  const size = draft.rows.length;
  if (inSection) draft.rows.splice(at, 0, ...rows);
  else if (rows.length > 0) addBlock(draft, at, role, rows, spec.options);
  return draft.rows.length - size;
}

/** Adds each missing name after the tag of the name before it, or else before the role's first tag. */
async function addBeside(job: Job, list: ListDifference, first: Tag): Promise<void> {
  const { draft } = job;
  const { tags } = draft.comment;
  const spacer = (): DraftRow[] => (isAiry(draft.comment, list.role) ? [draft.blank()] : []);
  const additions = changesOfKind(job.changes, 'add-name');
  const missing = new Set(additions.map(({ fact }) => fact));
  const ofMembers = additions.filter(({ parent }) => parent);
  let previous: { row: DraftRow | undefined; tag: Tag } | undefined;
  for (const fact of list.facts) {
    const documented = list.pairs.get(fact);
    if (documented && !documented.tag.loose)
      previous = { row: draft.rows[draft.indexOf(groupOf(documented, tags).last)], tag: documented.tag };
    const members = ofMembers.filter(({ parent }) => parent === documented).map((member) => member.fact);
    for (const added of missing.has(fact) ? [fact] : members) {
      const rows = await newRows(job, list.role, added, previous?.tag ?? first);
      const top = Math.min(
        ...tags.filter(({ role, loose }) => role === list.role && !loose).map((tag) => draft.indexOf(tag.first)),
      );
      if (previous?.row) draft.rows.splice(draft.rows.indexOf(previous.row) + 1, 0, ...spacer(), ...rows);
      else draft.rows.splice(top, 0, ...rows, ...spacer());
      previous = { row: rows.at(-1) ?? previous?.row, tag: previous?.tag ?? first };
    }
  }
}

/** The edits for changes outside any definition's comment, which can only replace text. */
export function replacementsOf(changes: readonly Change[]): Edit[] {
  return changesOfKind(changes, 'replace').map(({ field, text }) => replace(field, build(text)));
}

/** The edits that make some changes to a comment. `lists` tell where the tags of its parameters are. */
export async function commentEdits(
  source: string,
  comment: Comment,
  lists: readonly ListDifference[],
  options: Omit<Job, 'draft'>,
): Promise<Edit[]> {
  const { changes } = options;
  const added = new Set(changesOfKind(changes, 'add-name').map(({ fact }) => fact));
  const draft = new Draft(comment);
  const job = { ...options, draft };
  const firstOf = (role: Role): Tag | undefined => comment.tags.find((tag) => tag.role === role && !tag.loose);

  // Whole blocks go in first, while the rows are still in their original order.
  const blocks = [
    ...lists
      .filter(({ role }) => !firstOf(role))
      .map(({ role, facts }) => ({ role, facts: facts.filter((fact) => added.has(fact)) })),
    { role: 'returns' as const, facts: changesOfKind(changes, 'add-result').map(({ fact }) => fact) },
  ];
  const grown = new Map<number, number>();
  for (const { role, facts } of blocks.filter((block) => block.facts.length > 0)) {
    const { after } = anchorFor(comment, role);
    const extra = grown.get(after) ?? 0;
    grown.set(after, extra + (await addFirst(job, role, facts, draft.indexOf(after) + 1 + extra)));
  }

  for (const { field, text } of changesOfKind(changes, 'replace')) draft.replace(field, text);
  for (const change of changesOfKind(changes, 'rename')) rename(draft, change);
  for (const change of changesOfKind(changes, 'reorder')) reorder(draft, change);
  for (const list of lists) {
    const first = firstOf(list.role);
    if (first && added.size > 0) await addBeside(job, list, first);
  }
  prune(draft, changes);
  for (const { role, facts } of blocks) {
    const at = facts.length > 0 ? draft.indexOf(comment.emptyRows?.get(role) ?? -1) : -1;
    if (at >= 0) draft.rows.splice(at, 1);
  }
  return draft.edits(source);
}
