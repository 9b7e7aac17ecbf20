import { anyOf, type Entry, lineEnd, type StandingFacts, type Surroundings } from '../../src/kit';
import { matchesInComments } from '../common/nodes';
import { tokensMatching } from '../common/tokens';
import { forbidden, isDocAssigned, live } from './live';
import { providersOf } from './mixins';
import { isObjectMethod, standardBaseHas } from './standard-classes';
import { EMPTY_BASE } from './symbols';

/** What `object` says of these tells a caller nothing of their parameters. */
const CONSTRUCTOR = /^__(?:init|new)__$/;
/** `__secret`, which Python renames in each class. */
const MANGLED = /^__(?!.*__$)/;

function* overridden({ owner, kind, signature: { name } }: Entry, around: Surroundings): Generator<Entry> {
  if (!owner || kind !== 'method' || MANGLED.test(name)) return;
  for (const other of around.symbols.membersIn(providersOf(owner, around), name)) if (other.callable) yield other;
}

/** Whether a method's body has `super().run`, where `run` is its own name. */
function callsSuper(entry: Entry): boolean {
  return tokensMatching(entry.source, /\bsuper\b/g, entry).some(
    ({ parent }) =>
      parent?.type === 'call' && parent.parent?.childForFieldName('attribute')?.text === entry.signature.name,
  );
}

/** The names in `super().__init__(size=size)`, if the class has an ancestor from another project. */
function passedToOutsideParent(constructor: Entry, around: Surroundings): string[] {
  const { owner, source } = constructor;
  const names = tokensMatching(source, /\b__init__\b/g, constructor).flatMap(({ parent }) => {
    const call = parent?.type === 'attribute' ? parent.parent : undefined;
    return (call?.childForFieldName('arguments')?.namedChildren ?? []).flatMap((argument) => {
      const name = argument.childForFieldName('name')?.text;
      return name !== undefined && name === argument.childForFieldName('value')?.text ? name : [];
    });
  });
  if (!owner || names.length === 0) return [];
  const ancestors = around.symbols.ancestorsOfEntry(owner);
  return ancestors.some(({ kind, name }) => kind === 'outside' && !EMPTY_BASE.test(name)) ? names : [];
}

/** Of another project's class nothing is known, but a method that calls `super()` for its own name overrides. */
function inherits(entry: Entry, around: Surroundings): boolean {
  const { owner, kind, signature } = entry;
  const { name } = signature;
  if (!owner || kind !== 'method' || CONSTRUCTOR.test(name)) return false;
  if (isObjectMethod(name)) return true;
  const overridesOutside = (): boolean => callsSuper(entry) && [...overridden(entry, around)].length === 0;
  return providersOf(owner, around).some(
    (base) =>
      base.kind === 'outside' &&
      (standardBaseHas(base.name, name) ?? (!EMPTY_BASE.test(base.name) && overridesOutside())),
  );
}

/** `# noqa: D103`, `# pylint: disable=missing-function-docstring` */
const WAIVER = anyOf([/\bnoqa:.*\bD10\d\b/, /\bpylint: *disable=.*\b(?:missing-[a-z-]*docstring|C011[156])/], 'g');

/** A waiver speaks for one definition. On a class it would count for all the members too, so it is not taken there. */
function waived({ kind, source, start, site }: Entry): boolean {
  const head = { start, end: lineEnd(source.text, site.signatureEnd) };
  return kind !== 'class' && matchesInComments(source, WAIVER, head).length > 0;
}

/** Editors show a module's docstring for the name in its stub file, unless the stub has one. */
function declarations(entry: Entry, around: Surroundings): readonly Entry[] {
  const { symbols } = around;
  const symbol = around.outlineOf(entry).path.endsWith('.pyi') ? symbols.symbolOf(entry) : undefined;
  const inModule = symbol ? symbols.declarationsIn([symbol.path.slice(0, -1)], symbol) : [];
  return [...inModule.flatMap((each) => symbols.entryOf(each) ?? []), entry];
}

export const standing: StandingFacts = {
  overridden,
  passedToOutsideParent,
  inherits: (entry, around) => (!entry.has('doc') && isDocAssigned(entry)) || inherits(entry, around),
  declarations,
  live,
  forbidden,
  waived,
};
