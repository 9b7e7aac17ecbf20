/** Finds the first step of a name, in the places that the language lists and in their order. */
import { Hierarchy } from './hierarchy';
import { absent, type Absent, external, firstPresent, found, type Meaning, oneOf, UNKNOWN } from './meaning';
import { Members, type Request, showsAllItsNames } from './members';
import {
  type Ancestor,
  type LookupStep,
  MODULE_VALUE,
  type NameLookup,
  type ProjectSymbol,
  type Resolution,
  type ResolveOptions,
  type Steps,
  WILDCARD,
} from './model';
import { type ModuleStore, symbolsDeclaring, symbolsIn } from './modules';
import { declaredIn, fullNameOf, outwards } from './project-symbol';
import { stepsOf } from './record';

/** The scopes that a name can see, innermost first. */
function scopesAround(symbol: ProjectSymbol): ProjectSymbol[] {
  const scopes = [...outwards(symbol)];
  const last = symbol.facts.isolatesNamespaces ? scopes.findIndex(({ kind }) => kind === 'namespace') : -1;
  return last < 0 ? scopes : scopes.slice(0, last + 1);
}

const isExtension = ({ kind }: ProjectSymbol): boolean => kind === 'extension';
const isSeenInside = ({ record }: ProjectSymbol): boolean => !record.isOnlyExported;

/** Inside `Cart`, the name `Cart` finds the constructor first. In `Cart#add` it means the class. */
function asQualifier(meaning: Meaning): Meaning {
  if (meaning.status !== 'found') return meaning;
  const { outer, name, isType } = meaning.symbols[0];
  return outer?.isType && outer.name === name && !isType ? { status: 'found', symbols: [outer] } : meaning;
}

/** The answers are kept, so a resolver must not outlive the request that it serves. */
export class Resolver implements NameLookup {
  readonly #hierarchy: Hierarchy;
  readonly #members: Members;
  /** For a symbol and a module, the declarations of the symbol's full name in that module. */
  readonly #namesakes = new Map<ProjectSymbol, Map<ProjectSymbol, readonly ProjectSymbol[]>>();

  constructor(private readonly store: ModuleStore) {
    this.#hierarchy = new Hierarchy(store, (name, user) => this.#typeFor(name, user));
    this.#members = new Members(store, this.#hierarchy, (steps, request) => this.#lookUp(steps, request));
  }

  resolve(name: string | Steps, from: ProjectSymbol, { typesOnly = false }: ResolveOptions = {}): Resolution {
    const steps = typeof name === 'string' ? stepsOf(name) : name;
    const isOwnMember = typeof name === 'string' && name.startsWith('#');
    const request = { from, typesOnly, isForType: typesOnly };
    return settled(isOwnMember ? this.#inOwnTypes(steps.slice(1), request) : this.#lookUp(steps, request), from);
  }

  ancestorsOf(type: ProjectSymbol): readonly Ancestor[] {
    return this.#hierarchy.ancestorsOf(type);
  }

  moduleAt(path: string, like: ProjectSymbol): ProjectSymbol | undefined {
    return path === like.path ? like.module : this.store.moduleAt(path, like);
  }

  declarationsIn(paths: Iterable<string>, symbol: ProjectSymbol): ProjectSymbol[] {
    return [...paths]
      .flatMap((path) => this.moduleAt(path, symbol) ?? [])
      .flatMap((module) => this.#namesakesIn(module, symbol).filter(({ kind }) => kind !== 'extension'));
  }

  /** Each answer builds on that for the symbol's holder, so deep nesting costs no more than wide. */
  #namesakesIn(module: ProjectSymbol, symbol: ProjectSymbol): readonly ProjectSymbol[] {
    const known = this.#namesakes.get(symbol) ?? new Map<ProjectSymbol, readonly ProjectSymbol[]>();
    const holders = symbol.outer && this.#namesakes.get(symbol.outer)?.get(module);
    const fromHolders = holders?.length ? holders.flatMap((holder) => holder.named(symbol.name)) : undefined;
    const namesakes =
      known.get(module) ??
      fromHolders?.filter(({ kind }) => kind !== 'import') ??
      declaredIn(module, fullNameOf(symbol));
    this.#namesakes.set(symbol, known.set(module, namesakes));
    return namesakes;
  }

  holdersOf(module: ProjectSymbol): readonly ProjectSymbol[] {
    const whole = this.#members.follow(module);
    const holders = new Set(whole.status === 'found' ? whole.symbols : []);
    for (const holder of holders) {
      const passing = [WILDCARD, MODULE_VALUE].flatMap((name) => holder.named(name));
      for (const member of passing.filter(holder.facts.isPublic ?? Boolean)) {
        const inner = this.#members.follow(member);
        for (const symbol of inner.status === 'found' ? inner.symbols : [])
          for (const part of [symbol, ...(symbol.outer?.named(symbol.name).filter(isExtension) ?? [])])
            holders.add(part);
      }
    }
    return [...holders];
  }

  exportsOf(module: ProjectSymbol): ReadonlyMap<string, Resolution> {
    const [first, ...others] = this.holdersOf(module);
    // `export *` passes on every name but the default.
    const isOffered = ({ name, kind, outer }: ProjectSymbol): boolean =>
      ![WILDCARD, MODULE_VALUE].includes(name) && kind !== 'extension' && (name !== 'default' || outer === first);
    // What a module is as a whole has members of its own, which need no `export`.
    const members = [first ?? [], others]
      .flat()
      .flatMap((holder) =>
        holder.members.filter(
          (holder.kind === 'variable' || isExtension(holder) ? undefined : holder.facts.isPublic) ?? Boolean,
        ),
      );
    const names = new Set(members.filter(isOffered).map(({ name }) => name));
    const whole = this.#members.follow(module);
    const request = { from: module, typesOnly: false, isForType: false };
    return new Map([...names].map((name) => [name, settled(this.#members.walk(whole, [name], request), module)]));
  }

  #typeFor(name: Steps, user: ProjectSymbol): Resolution {
    return settled(this.#lookUp(name, { from: user.outer ?? user, typesOnly: true, isForType: true, user }), user);
  }

  #lookUp(steps: Steps, request: Request): Meaning {
    const { from } = request;
    const { lookupOrder, selfWords, moduleWords, unbound } = from.facts;
    const [head, ...rest] = steps;
    if (head === undefined) return UNKNOWN;
    if (selfWords?.includes(head)) return this.#members.walk(this.#ownTypes(from)[0] ?? UNKNOWN, rest, request);
    if (moduleWords?.includes(head)) return this.#members.walk(this.#members.moduleNamed(head, from), rest, request);
    const name = head === '' ? rest : steps;
    const meaning = firstPresent<LookupStep>(head === '' ? ['global'] : lookupOrder, (place) =>
      this.#lookIn(place, name, request),
    );
    if (meaning.status !== 'absent') return meaning;
    const status = unbound?.(name, from, this.store.files);
    if (status === 'external') return external(name);
    return status === 'missing' && meaning.isCertain ? { status, name: name[0] ?? '' } : UNKNOWN;
  }

  #lookIn(place: LookupStep, steps: Steps, request: Request): Meaning | Absent {
    const { from } = request;
    switch (place) {
      case 'scopes':
        return this.#inScopes(steps, request);
      case 'namespace':
        return this.#members.inNamespace(this.#members.namespaceAround(from), steps, request);
      case 'namespaces': {
        const innermost = fullNameOf(from.isType || from.kind === 'extension' ? from : (from.outer ?? from));
        const namespaces = from.kind === 'namespace' ? fullNameOf(from) : innermost;
        const prefixes = namespaces.map((_, index) => namespaces.slice(0, namespaces.length - index));
        return firstPresent(prefixes, (prefix) => this.#members.inNamespace(prefix, steps, request));
      }
      case 'wildcards':
        return firstPresent([...scopesAround(from), undefined], (scope) => {
          const wildcards = scope ? scope.named(WILDCARD).filter(isSeenInside) : this.#preludeWildcards(from);
          return this.#members.inWildcards(wildcards, steps, request);
        });
      case 'global':
        return this.#global(steps, request);
      case 'anywhere':
        return this.#anywhere(steps, request);
    }
  }

  #inScopes([name = '', ...rest]: Steps, request: Request): Meaning | Absent {
    const forHead = { ...request, typesOnly: request.typesOnly && rest.length === 0 };
    const head = firstPresent(scopesAround(request.from), (scope) => {
      const own = this.#members.choose(scope.named(name).filter(isSeenInside), forHead);
      if (own) return own;
      if (!scope.isType) return absent(showsAllItsNames(scope));
      // The parts of a partial type are many in Ruby, and the step `namespaces` finds their members more cheaply.
      if (scope.record.isPartial && scope.facts.lookupOrder.includes('namespaces') && scope.record.parents.length === 0)
        return absent(false);
      return this.#members.inType(scope, name, forHead);
    });
    if (head.status === 'absent') return head;
    return this.#members.walk(rest.length > 0 ? asQualifier(head) : head, rest, request);
  }

  #preludeWildcards(from: ProjectSymbol): readonly ProjectSymbol[] {
    const preludes = from.facts.findPreludes?.(from, this.store.files);
    const shared = (module: ProjectSymbol): ProjectSymbol[] =>
      module.named(WILDCARD).filter(({ record }) => record.isExported);
    return preludes ? symbolsIn(this.store, preludes, from, shared).symbols : [];
  }

  #global(steps: Steps, request: Request): Meaning | Absent {
    const { from } = request;
    if (from.facts.findDeclaring) return this.#members.inNamespace([], steps, request);
    const [name = '', ...rest] = steps;
    const isOnlyModule = request.typesOnly && rest.length === 0;
    const location = isOnlyModule ? undefined : from.facts.findPackage?.(name, from, this.store.files);
    return location ? this.#members.walk(this.#members.at(location, name, from), rest, request) : absent(true);
  }

  #anywhere(steps: Steps, request: Request): Meaning | Absent {
    const name = steps.at(-1) ?? '';
    const { symbols } = symbolsDeclaring(this.store, steps, request, (module) => module.namedInFile(name));
    const fullNames = new Map<string, ProjectSymbol[]>();
    for (const symbol of symbols) {
      const fullName = ['', ...fullNameOf(symbol)].join('.');
      if (fullName.endsWith(`.${steps.join('.')}`))
        fullNames.set(fullName, [...(fullNames.get(fullName) ?? []), symbol]);
    }
    return oneOf([...fullNames.values()].flatMap((same) => this.#members.choose(same, request) ?? [])) ?? absent(false);
  }

  /** The types around a symbol, innermost first. An extension stands for the type that it extends. */
  #ownTypes(from: ProjectSymbol): Resolution[] {
    return [...outwards(from)].flatMap((scope) => {
      if (scope.kind === 'extension') return this.#typeFor([scope.name], scope);
      return scope.isType && (scope.kind !== 'type_alias' || scope.outer === from.module) ? (found([scope]) ?? []) : [];
    });
  }

  /** `#size` may be a member of any type around it. */
  #inOwnTypes(steps: Steps, request: Request): Meaning {
    const meanings = this.#ownTypes(request.from).map((type) => this.#members.walk(type, steps, request));
    const isPresent = ({ status }: Meaning): boolean => status !== 'missing' && status !== 'unknown';
    return meanings.find(isPresent) ?? meanings.find(({ status }) => status === 'unknown') ?? meanings[0] ?? UNKNOWN;
  }
}

/** A full name that leads to no definition is another project's, unless all the files of its namespace were seen. */
function settled(meaning: Meaning, { facts }: ProjectSymbol): Resolution {
  if (meaning.status !== 'namespace') return meaning;
  if (meaning.isCertain && !facts.importsFullNames) return { status: 'missing', name: meaning.steps.at(-1) ?? '' };
  return facts.importsFullNames ? external(meaning.steps) : UNKNOWN;
}
