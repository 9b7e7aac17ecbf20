import type { Doc } from '../../comment/find';
import type { Comment } from '../../comment/model';
import { isPlaceholder } from '../../comment/placeholders';
import { bare } from '../../compare/matching';
import type { StandingKind } from '../../contract/requests';
import type { Fact } from '../../entries/facts';
import type { Entry, StandingFacts } from '../../entries/model';
import { skippedRules } from '../../entries/skips';
import { Neighbourhood } from '../../neighbours/neighbourhood';

export interface Standing {
  readonly kind: StandingKind;
  /** The ancestor or other declaration whose comment serves it, where that was found. */
  readonly from?: Entry | undefined;
  /** Why a comment would break the program. */
  readonly refusal?: string | undefined;
  /** It is a further declaration of a bare definition, and the first stands for them all. */
  readonly isRepeat?: boolean;
}

export interface Comments {
  docOf(entry: Entry): Doc | undefined;
  commentOf(entry: Entry): Comment | undefined;
}

export function listsParameters(comment: Comment | undefined): boolean {
  return !!comment?.tags.some(({ role }) => role === 'param');
}

/** The reasons for which a bare definition is left alone. Each covers the definition's members too. */
const EXEMPTIONS = ['hidden', 'waived', 'unsafe'] as const;
type Exemption = (typeof EXEMPTIONS)[number];
const FLAGS: Partial<Record<Exemption, string>> = { hidden: 'doc_opted_out', waived: 'doc_waived' };

/** Works out each definition's standing. Every request asks here, so they all agree. */
export class Standings {
  readonly #exempt: Record<Exemption, Map<Entry, boolean>> = {
    hidden: new Map(),
    waived: new Map(),
    unsafe: new Map(),
  };

  constructor(
    private readonly comments: Comments,
    private readonly around: Neighbourhood,
  ) {}

  of(entry: Entry): Standing {
    if (this.comments.docOf(entry)) return { kind: 'own' };
    const refusal = this.refusalOf(entry);
    if (this.isLive(entry)) return { kind: 'live', refusal };
    const isExempt = EXEMPTIONS.some((reason) => this.#isExempt(entry, reason));
    if (refusal !== undefined || isExempt || skippedRules(entry).includes('missing-doc'))
      return { kind: 'opted-out', refusal };
    if (this.#isMarkedAsOverride(entry)) return { kind: 'inherited' };
    const ancestor = this.documentedAncestor(entry);
    if (ancestor) return { kind: 'inherited', from: ancestor };
    return this.#elsewhere(entry) ?? { kind: 'bare' };
  }

  /** Whether the program would read its comment, as a command's help or as a parser's grammar. */
  isLive(entry: Entry): boolean {
    return entry.has('doc_live') || !!factsOf(entry).live?.(entry, this.around.about(entry));
  }

  refusalOf(entry: Entry): string | undefined {
    const refusal =
      entry.properties.text('doc_forbidden') ?? factsOf(entry).forbidden?.(entry, this.around.about(entry));
    return refusal === '' ? 'a comment would change the program' : refusal;
  }

  /** Whether the project hides it, or what holds it, from its docs. It may have a comment all the same. */
  isHidden(entry: Entry): boolean {
    return this.#isExempt(entry, 'hidden');
  }

  #isExempt(entry: Entry, reason: Exemption): boolean {
    const [known, flag] = [this.#exempt[reason], FLAGS[reason]];
    const unjudged: Entry[] = [];
    for (let at: Entry | undefined = entry; at && !known.has(at); at = at.parent) unjudged.push(at);
    for (const each of unjudged.reverse()) {
      const isFlagged = (flag !== undefined && each.has(flag)) || (each.parent && known.get(each.parent));
      known.set(each, !!(isFlagged || factsOf(each)[reason]?.(each, this.around.about(each))));
    }
    return !!known.get(entry);
  }

  /** Whether what its own comment leaves unsaid comes from an ancestor; for a parameter, if the ancestor has it too. */
  inherits(entry: Entry, parameter?: Fact): boolean {
    const ancestor = this.documentedAncestor(entry);
    if (!ancestor) return this.#isMarkedAsOverride(entry);
    if (!parameter) return true;
    const { parameters } = ancestor.signature;
    // An override may rename a parameter. A constructor's have nothing to do with its parent's positions.
    const inPlace = !entry.has('initializer') && parameters[entry.signature.parameters.indexOf(parameter)];
    return (!!inPlace && !inPlace.rest) || parameters.some(({ name }) => name === parameter.name);
  }

  /** For a constructor, or a class that describes its own: the parameters that its ancestors document for theirs. */
  parametersOfParents(entry: Entry): Set<string> {
    const type = entry.has('initializer') ? entry.owner : entry;
    if (!type || type.callable) return new Set();
    const around = this.around.about(entry);
    const { symbols } = around;
    const parents = symbols
      .ancestorsOfEntry(type)
      .flatMap((parent) => ('record' in parent && symbols.entryOf(parent)) || []);
    const tags = parents
      .flatMap((parent) => [parent, ...parent.children.filter((child) => child.has('initializer'))])
      .flatMap((each) => this.comments.commentOf(each)?.tags ?? []);
    const listed = tags.flatMap(({ role, names }) => (role === 'param' ? names.map(({ text }) => bare(text)) : []));
    const constructors = entry === type ? type.children.filter((child) => child.has('initializer')) : [entry];
    const passedOn = constructors.flatMap((each) => factsOf(each).passedToOutsideParent?.(each, around) ?? []);
    return new Set([...listed, ...passedOn]);
  }

  /** The nearest definition that it overrides and that a person has described. */
  documentedAncestor(entry: Entry): Entry | undefined {
    for (const ancestor of factsOf(entry).overridden?.(entry, this.around.about(entry)) ?? []) {
      const description = this.comments.commentOf(ancestor)?.description;
      if (this.comments.docOf(ancestor) && !(description && isPlaceholder(description))) return ancestor;
    }
    return undefined;
  }

  /** Whether it is a constructor whose parameters are documented on its class. */
  isDocumentedOnClass(entry: Entry): boolean {
    const { owner } = entry;
    return (
      entry.has('initializer') &&
      owner?.signature.parameters.length === 0 &&
      listsParameters(this.comments.commentOf(owner))
    );
  }

  #isMarkedAsOverride(entry: Entry): boolean {
    return entry.has('doc_inherited') || !!factsOf(entry).inherits?.(entry, this.around.about(entry));
  }

  #elsewhere(entry: Entry): Standing | undefined {
    if (entry.has('doc_elsewhere')) return { kind: 'elsewhere', isRepeat: true };
    if (this.isDocumentedOnClass(entry)) return { kind: 'elsewhere' };
    const declarations = factsOf(entry).declarations?.(entry, this.around.about(entry)) ?? [];
    if (declarations.length === 0) return undefined;
    const from = declarations.find((other) => this.comments.docOf(other));
    if (from) return { kind: 'elsewhere', from };
    const [first = entry] = declarations;
    const isFirst =
      first.start === entry.start && this.around.outlineOf(first).path === this.around.outlineOf(entry).path;
    return isFirst ? undefined : { kind: 'elsewhere', isRepeat: true };
  }
}

function factsOf({ source }: Entry): StandingFacts {
  return source.language.standing;
}
