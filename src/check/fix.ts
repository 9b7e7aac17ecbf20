/** What a rule asks to have changed in a comment. `src/update` turns these changes into text edits. */
import type { Field, Tag } from '../comment/model';
import type { Group } from '../compare/difference';
import type { Documented } from '../compare/matching';
import type { Fact } from '../entries/facts';

export type Change =
  /**
   * Adds a tag for a parameter or type parameter. With a `parent`, it is a member of that destructured parameter.
   * `isBesideStale` says that the list has a stale name which nothing explains. `written` is what the tag says of it.
   */
  | {
      readonly kind: 'add-name';
      readonly fact: Fact;
      readonly written: Fact;
      readonly parent?: Documented;
      readonly isBesideStale?: boolean;
    }
  | { readonly kind: 'add-result'; readonly fact: Fact }
  /** Gives a documented name the spelling of the real one. */
  | { readonly kind: 'rename'; readonly fact: Fact; readonly documented: Documented }
  /** Puts each of `ordered` where the one of `written` with its index stands. */
  | { readonly kind: 'reorder'; readonly written: readonly Group[]; readonly ordered: readonly Group[] }
  /** Replaces text that lies on one line. `noun` says what it is, as in "change the type int to str". */
  | {
      readonly kind: 'replace';
      readonly field: Field;
      readonly text: string;
      readonly noun: 'type' | 'default' | 'name' | 'tag';
    }
  /** Removes the tags of a name, with their text. `update` does so only under `--prune` or at the cursor. */
  | { readonly kind: 'drop-name'; readonly documented: Documented }
  | { readonly kind: 'drop-tag'; readonly tag: Tag };

export interface Fix {
  readonly changes: readonly Change[];
  /** A fix that only a person can choose. The language server offers it under this title, and `update` skips it. */
  readonly offeredAs?: string;
}

export function changesOfKind<Kind extends Change['kind']>(
  changes: readonly Change[],
  kind: Kind,
): Extract<Change, { kind: Kind }>[] {
  return changes.filter((change): change is Extract<Change, { kind: Kind }> => change.kind === kind);
}

/** The changes that `update` makes for some findings. Two findings may share one change, as those of a rename do. */
export function automaticChanges(findings: readonly { readonly fix?: Fix | undefined }[]): Change[] {
  const all = findings.flatMap(({ fix }) => (fix && fix.offeredAs === undefined ? fix.changes : []));
  const renames = new Map(changesOfKind(all, 'rename').map((change) => [change.fact, change]));
  return [...renames.values(), ...all.filter(({ kind }) => kind !== 'rename')];
}

/** Whether an unattended `update` makes a change only under `--prune`. */
export function needsPruning(change: Change): boolean {
  return change.kind === 'drop-name' || (change.kind === 'add-name' && !!change.isBesideStale);
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** Some changes in words, as in `Rename "delay" to "delayMs" and document "signal"`. */
export function titleOf(changes: readonly Change[]): string {
  const added = changesOfKind(changes, 'add-name').map(({ fact }) => fact.name);
  const dropped = changesOfKind(changes, 'drop-name').length;
  const parts = [
    ...changesOfKind(changes, 'rename').map(({ documented, fact }) => `rename "${documented.name}" to "${fact.name}"`),
    ...new Set(
      changesOfKind(changes, 'replace').map(({ noun, field, text }) => `change the ${noun} ${field.text} to ${text}`),
    ),
    added.length > 0 && `document ${quoted(added)}`,
    changesOfKind(changes, 'add-result').length > 0 && 'document the result',
    changesOfKind(changes, 'reorder').length > 0 && "put the tags in the code's order",
    dropped > 0 && `drop the stale tag${dropped > 1 ? 's' : ''}`,
  ];
  return parts
    .filter(Boolean)
    .join(' and ')
    .replace(/^./, (letter) => letter.toUpperCase());
}
