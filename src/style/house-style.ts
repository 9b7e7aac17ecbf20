/** Turns the votes on a project's habits into the spec and the habits for one new comment. */
import type { Comment, Convention, Habits, Role, Tag } from '../comment/model';
import { mergeDeep, own } from '../config/merge';
import type { Config } from '../contract/config';
import type { SpecOptions } from '../contract/processors';
import type { RuleId } from '../contract/rules';
import type { Signature } from '../entries/facts';
import type { Entry } from '../entries/model';
import { remembered } from '../neighbours/files';
import type { ResolvedSpec } from '../spec/spec';
import { type Documented, factsOf } from './documented';
import * as habit from './habits';
import type { Poll } from './poll';

/** How the project would write one definition's comment. */
export interface Style {
  /** The spec with the project's habits as options, under what the user set. */
  readonly spec: ResolvedSpec;
  /** The usual tag of each role, as a comment without rows. */
  readonly model?: Comment | undefined;
  readonly habits?: Habits;
  /** The signature to document, where the project's comments tell more than the code. */
  readonly signature?: Signature;
}

/** The rule that asks for a role's tags. */
const RULE_FOR: Readonly<Partial<Record<Role, RuleId>>> = { param: 'missing-param', returns: 'missing-returns' };

const variants = new WeakMap<ResolvedSpec, Map<string, ResolvedSpec>>();

/** Equal variants are one object, because what is worked out from a spec is cached by it. */
function variantOf(spec: ResolvedSpec, options: SpecOptions, margin: string): ResolvedSpec {
  const known = variants.get(spec) ?? new Map<string, ResolvedSpec>();
  variants.set(spec, known);
  const key = JSON.stringify([options, margin]);
  let variant = known.get(key);
  if (!variant) {
    const merged = mergeDeep(mergeDeep(spec.options, options), spec.configured);
    variant = { ...spec, options: merged, convention: { ...spec.convention, margin } };
    known.set(key, variant);
  }
  return variant;
}

/** The style of one file. Only the questions that a new comment raises are put to the vote. */
export class HouseStyle {
  readonly #convention: Convention;
  /** By all that a definition brings into its style. Most definitions of a file are alike in that. */
  readonly #styles = new Map<string, Style>();

  /** Without a poll, every answer is the spec's own. */
  constructor(
    private readonly spec: ResolvedSpec,
    private readonly config: Config,
    private readonly poll?: Poll,
    private readonly wantsSummary = false,
  ) {
    this.#convention = spec.convention;
  }

  for(entry: Entry): Style {
    const { spec, poll } = this;
    if (!poll) return { spec };
    const shown = factsOf(entry, this.#convention);
    const assumesResult = shown.noResult === 'stub' && !!poll.vote(habit.stubsHaveResults);
    const facts: Documented = assumesResult ? { ...shown, roles: [...shown.roles, 'returns'] } : shown;
    const omitted = facts.roles.filter((role) => this.leavesOut(role, entry));
    const declared = facts.noResult && entry.properties.text('return_type');
    const key = [entry.kind, facts.roles, omitted, facts.slots, facts.noResult, declared].join(' ');
    const style = remembered(this.#styles, key, () => this.#style(poll, entry, facts, omitted));
    if (!assumesResult || !style.habits) return style;
    return { ...style, signature: { ...entry.signature, returns: [{ name: '' }] } };
  }

  #style(poll: Poll, entry: Entry, facts: Documented, omitted: readonly Role[]): Style {
    const { spec } = this;
    const slots = this.#optionalSlots(poll, facts);
    for (const role of omitted) slots[this.#convention.slots[role] ?? ''] = false;
    const roles = facts.roles.filter((role) => !omitted.includes(role));
    const options = { slots: { [entry.kind]: slots } };
    const { margin, spaced, needsBlankLine, habits: declared } = this.#convention;
    if (!poll.vote(habit.hasTags)) return { spec: variantOf(spec, options, margin) };

    const voted = {
      ...options,
      include_types: poll.vote(habit.isTyped('param')) ?? poll.vote(habit.isTyped('returns')),
      empty_line_after_description: spaced || needsBlankLine ? undefined : poll.vote(habit.hasBlankLine),
    };
    const usualMargin = declared?.looseMargin ? poll.vote(habit.tagMargin) : undefined;
    return {
      spec: variantOf(spec, voted, usualMargin ?? margin),
      model: this.#model(poll, roles),
      habits: this.#habits(poll, entry, facts),
    };
  }

  /** Whether the project writes no tags of a role, and nothing in the config asks for them. */
  leavesOut(role: Role, entry: Entry): boolean {
    const { slots, habits } = this.#convention;
    const proseVotes = !!habits?.proseSuffices;
    if (role === 'generic' || (role === 'param' && !proseVotes)) return false;
    if (this.#isConfigured(slots[role] ?? '', entry) || this.#isRequired(role, entry)) return false;
    return this.poll?.vote(habit.isListed(role, proseVotes)) === false;
  }

  /** A slot that the user's config names is theirs, whatever the project does. */
  #isConfigured(slot: string, entry?: Entry): boolean {
    const { configured, customised } = this.spec;
    const isSet = !!entry && own(own(configured.slots, entry.kind), slot) !== undefined;
    return isSet || customised.has(slot) || Object.values(configured.templates ?? {}).some((all) => all.includes(slot));
  }

  #isRequired(role: Role, entry: Entry): boolean {
    const [rule, { rules, preset }] = [RULE_FOR[role], this.config];
    if (!rule) return false;
    if (rules?.[rule]) return rules[rule] !== 'off';
    return preset === 'strict' && !this.#convention.mayOmit?.(role, entry, { tags: [], complete: false });
  }

  #optionalSlots(poll: Poll, facts: Documented): Record<string, boolean> {
    const slots: Record<string, boolean> = {};
    for (const [name, slot] of Object.entries(this.#convention.habits?.optionalSlots ?? {})) {
      if (!facts.slots.includes(name) || this.#isConfigured(name)) continue;
      const isWritten = poll.vote(habit.hasSlot(name, slot));
      if (isWritten !== undefined) slots[name] = isWritten;
      else if (slot.rare && poll.vote(habit.hasTags)) slots[name] = false;
    }
    return slots;
  }

  /** A role that nobody has written yet is written like a parameter, or else like a result. */
  #model(poll: Poll, roles: readonly Role[]): Comment | undefined {
    let model: Comment | undefined;
    const tags = [...new Set<Role>(['param', ...roles, 'returns'])].flatMap((role): Tag[] => {
      const usual = model && !roles.includes(role) ? undefined : poll.vote(habit.spelling(role));
      if (!usual) return [];
      model ??= usual.comment;
      const described = poll.vote(habit.separator(role));
      return [{ ...usual.tag, description: described?.description, separator: described?.separator }];
    });
    return model && { ...model, rows: [], tags };
  }

  #habits(poll: Poll, entry: Entry, facts: Documented): Habits {
    const { habits: declared, heading } = this.#convention;
    const isDescribed = (role: Role): boolean | undefined => poll.vote(habit.isDescribed(role, declared?.noValue));
    // A user's processors write their own margins, which ours must match.
    const ownsLayout = this.spec.customised.size === 0;
    const keepsSummary = this.wantsSummary || !!declared?.needsSummary || this.#isConfigured('description', entry);
    return {
      omitsSummary: !keepsSummary && poll.vote(habit.hasSummary) === false,
      voidResult: this.#voidResult(poll, entry, facts),
      startsOnOpener: () => (ownsLayout ? poll.vote(habit.startsOnOpener) : undefined),
      gutter: () => (ownsLayout ? poll.vote(habit.gutter) : undefined),
      summaryMargin: () => poll.vote(habit.summaryMargin),
      spacing: () => poll.vote(habit.spacing),
      isBare: (role) => (isDescribed(role) ?? isDescribed('param')) === false,
      heading: (role) => heading && poll.vote(habit.heading(role, heading(role).length)),
    };
  }

  #voidResult(poll: Poll, entry: Entry, { noResult }: Documented): readonly string[] | undefined {
    const { slots, habits } = this.#convention;
    const [noValue, declared] = [habits?.noValue, entry.properties.text('return_type')?.replace(/^\W+/, '')];
    if (!noResult || noResult === 'stub' || !noValue || this.spec.customised.has(slots.returns ?? '')) return undefined;
    // `never` and `Promise<void>` are no value either, but `void` would be wrong for them.
    if (declared !== undefined && !noValue.test(declared)) return undefined;
    const lines = poll.vote(habit.voidResult(noResult, noValue));
    return lines?.length ? lines : undefined;
  }
}
