import type { Tag } from '../comment/model';
import type { Fact } from '../entries/facts';
import type { TypeNames } from '../spec/spec';
import { indexBy } from '../text/index-by';
import { bare, type Documented, type Rename, rootOf } from './documented';
import { byHistory, byPosition, bySingleDifference, bySpelling, type Lists } from './renames';
import { contradicts, disagrees, kindOfType } from './type-clash';

export { bare, type Documented, type Rename, rootOf };

/** How the documented names of one role stand to the real ones. */
export interface Matching {
  /** The documented name for each real one that has one, renamed or not. */
  readonly pairs: ReadonlyMap<Fact, Documented>;
  readonly renamed: readonly Rename[];
  readonly missing: readonly Fact[];
  readonly stale: readonly Documented[];
  /** Tags that give no name, each with the real one at its position, if that has no other tag. */
  readonly nameless: readonly { readonly tag: Tag; readonly fact: Fact | undefined }[];
}

/** The first word of a description stands where the name was left out. */
function isProse({ name, tag }: Documented): boolean {
  return (
    name === '' ||
    (/^(?:[Tt]he|An?|an|This|[Oo]ptional|[Ww]hether)$/.test(name) &&
      !tag.separator?.trim() &&
      /^\p{Ll}/u.test(tag.description?.text ?? ''))
  );
}

/** `Note: slow`, `Default: all`: a remark that stands where a parameter's name would. */
const ASIDE = /^(?:Notes?|NOTE|NB|Defaults?|Examples?|Warning|See|TODO|Todo|Returns?|Raises|Usage|Options)$/;

function documentedIn(tags: readonly Tag[], facts: readonly Fact[], dottedNames: boolean): Documented[] {
  const found: Documented[] = [];
  const [realNames, repeatedNames] = [new Set<string>(), new Set<string>()];
  for (const name of facts.map((fact) => bare(fact.name))) (realNames.has(name) ? repeatedNames : realNames).add(name);
  const byName = new Map<string, Documented>();
  for (const tag of tags.toSorted((a, b) => Number(!!a.companion) - Number(!!b.companion))) {
    if (tag.names.length === 0) found.push({ name: '', tag, fields: [] });
    for (const field of tag.names) {
      const name = dottedNames ? bare(field.text) : rootOf(bare(field.text));
      const documented = byName.get(name) ?? { name, tag, fields: [] };
      if (documented.fields.push({ tag, field }) === 1) found.push(documented);
      if (!repeatedNames.has(name) && !isProse(documented)) byName.set(name, documented);
    }
  }
  return found;
}

export interface MatchRules {
  /** Whether a comment may hold a name without effect. */
  readonly isIgnored: (name: string) => boolean;
  /** Names that the code does not show may be documented. */
  readonly open: boolean;
  /** A dot is part of a name, and leads to no member. */
  readonly dottedNames?: boolean | undefined;
  readonly types: TypeNames;
  /** A person sees the result at once, so a rename may be guessed on less evidence. */
  readonly isWatched: boolean;
  /** The real names at the `--since` revision, where those are known. */
  readonly before: () => readonly Fact[] | undefined;
}

/** Whether a documented name could be an old one for a parameter. */
function couldBe(fact: Fact, { name, fields }: Documented, isAmongOthers: boolean, types: TypeNames): boolean {
  // Under `**kwargs`, a bare `...` or with more like it, a plain name is one of the arguments gathered, not all.
  const gathersNames = fact.name === '...' || (fact.rest !== undefined && isAmongOthers);
  const gathers = gathersNames && !/^[\\*.]/.test(fields[0]?.field.text ?? '');
  const written = fields.find(({ tag, field }) => tag.type && bare(field.text) === name)?.tag.type?.text;
  if (fact.fixed || gathers) return false;
  if (written === undefined) return true;
  return fact.type === undefined
    ? !contradicts(fact.inferredType ?? '', written, types)
    : !disagrees(fact.type, written, types);
}

/** `_` says that a parameter is unused, not what it is, so its tag keeps the name that it has. */
const DISCARD = /^_+\d*$/;

/** Pairs documented names with real ones: by name, and then by the evidence of a rename, the strongest first. */
export function matchNames(
  tags: readonly Tag[],
  facts: readonly Fact[],
  { isIgnored, open, dottedNames = false, types, isWatched, before }: MatchRules,
): Matching {
  const realNames = new Set(facts.filter(({ unnamed }) => !unnamed).map(({ name }) => bare(name)));
  const all = documentedIn(tags, facts, dottedNames).filter(
    ({ name, tag }) => realNames.has(name) || !(tag.loose || ASIDE.test(name) || isIgnored(name)),
  );
  const pairs = new Map<Fact, Documented>();
  const spare = new Set(all);
  const pair = (fact: Fact, documented: Documented | undefined): void => {
    if (documented && spare.delete(documented)) pairs.set(fact, documented);
  };
  const unpaired = (): Fact[] => facts.filter((fact) => !pairs.has(fact));
  const pairBy = (keyOf: (documented: Documented) => string | undefined, nameOf: (fact: Fact) => string): void => {
    const byKey = indexBy([...spare].reverse(), keyOf);
    for (const fact of unpaired()) pair(fact, byKey.get(nameOf(fact))?.pop());
  };
  const documentedAt = new Map(facts.map((fact, index) => [fact, all[index]]));

  pairBy(
    ({ name }) => name,
    ({ name }) => bare(name),
  );
  // A leading underscore marks a parameter as unused, and callers know it by the plain name.
  pairBy(
    ({ name }) => `_${name}`,
    ({ name }) => name,
  );
  // Some write the type where the name belongs, and the name in the type's place.
  pairBy(
    ({ name, tag }) => (kindOfType(name, types) ? tag.type?.text : undefined),
    ({ name }) => name,
  );
  // Or they leave out the brackets around the type: `@param string title The heading`.
  pairBy(
    ({ name, tag }) =>
      !tag.type && kindOfType(name, types) ? /^[\w$]+/.exec(tag.description?.text ?? '')?.[0] : undefined,
    ({ name }) => name,
  );
  for (const fact of unpaired().filter(({ members }) => members)) {
    // A destructured parameter may be documented through its members alone.
    const names = new Set(fact.members?.map(({ name }) => name));
    const members = [...spare].filter(({ name }) => names.has(name));
    pair(fact, members[0]);
    for (const member of members) spare.delete(member);
  }
  for (const fact of unpaired()) {
    const beside = documentedAt.get(fact);
    if (beside && (fact.unnamed || DISCARD.test(bare(fact.name)) || isProse(beside))) pair(fact, beside);
  }
  const left = [...spare].reverse();
  for (const fact of unpaired()) if (fact.unnamed) pair(fact, left.pop());

  const unmatched = (): Documented[] => [...spare].filter((documented) => !isProse(documented));
  // Where any name may be passed, a documented one that the code lacks is as likely to be right.
  const takesAnyName = facts.some((fact) => fact.rest === '**');
  const renamed: Rename[] = [];
  let unmatchedCount = unmatched().length;
  const rename = ({ fact, documented }: Rename): void => {
    if (pairs.has(fact) || !spare.has(documented) || isProse(documented) || DISCARD.test(bare(fact.name))) return;
    if (!couldBe(fact, documented, takesAnyName || unmatchedCount > 1, types)) return;
    unmatchedCount -= 1;
    pair(fact, documented);
    renamed.push({ fact, documented });
  };
  if (unmatchedCount > 0 && unpaired().length > 0) {
    const lists = (): Lists => ({ facts, names: all, pairs, newFacts: unpaired(), oldNames: unmatched(), types });
    const earlier = before() ?? [];
    const existed = new Set(earlier.map(({ name }) => bare(name)));
    byHistory(earlier, lists()).forEach(rename);
    // Two names that stood side by side in the old signature are two parameters.
    const couldBeOne = ({ fact, documented }: Rename): boolean =>
      !(existed.has(documented.name) && existed.has(bare(fact.name)));
    if (!open && !takesAnyName) bySpelling(lists()).filter(couldBeOne).forEach(rename);
    const mayGuess = isWatched || renamed.length === 0;
    const guesses = mayGuess ? (isWatched ? byPosition : bySingleDifference)(lists()) : [];
    guesses.filter(({ documented }) => !existed.has(documented.name)).forEach(rename);
  }

  const [real, written] = [unpaired(), unmatched()];
  const rest = real.filter((fact) => fact.rest !== undefined && !fact.implied);
  const fromRest = new Set(rest[0] ? all.slice(facts.indexOf(rest[0])) : []);
  const gathered = new Set(written.filter((documented) => takesAnyName || fromRest.has(documented)));
  const factOf = new Map([...pairs].map(([fact, documented]) => [documented, fact]));
  const nameless = all.filter((documented) => isProse(documented) && !realNames.has(documented.name));
  return {
    pairs,
    nameless: nameless.map((documented) => ({ tag: documented.tag, fact: factOf.get(documented) })),
    renamed,
    missing: real.filter((fact) => !fact.implied && !(gathered.size > 0 && rest.includes(fact))),
    stale: open ? [] : written.filter((documented) => !gathered.has(documented)),
  };
}
