/**
 * Follows the steps of a name after the first: members of modules, namespaces and types, and what imports stand for.
 */
import type { Hierarchy } from './hierarchy';
import { absent, type Absent, external, firstPresent, found, type Meaning, oneOf, UNKNOWN } from './meaning';
import { MODULE_VALUE, type ModuleLocation, type ProjectSymbol, type Steps, WILDCARD } from './model';
import { type ModuleStore, symbolsDeclaring } from './modules';
import { emptyModule, fullNameOf, isProjectSymbol } from './project-symbol';

/** How many imports and aliases one name may pass through. Wildcard imports can make a maze. */
const MAX_FOLLOWED = 2000;
const MAX_DEPTH = 100;
/** The members of anything else, such as a variable, depend on its type, which is not worked out. */
const LISTS_ITS_MEMBERS = new Set(['module', 'namespace', 'class', 'interface', 'enum', 'extension']);

/** One name that is being resolved. */
export interface Request {
  /** Where it stands. */
  readonly from: ProjectSymbol;
  /** Only a type will do for this step. */
  readonly typesOnly: boolean;
  /** The whole name is a type's, so no step of it is a function or a variable. */
  readonly isForType: boolean;
  /** The definition whose parent or target is being resolved. `class Job(Job)` extends the `Job` before it. */
  readonly user?: ProjectSymbol | undefined;
}

/** Looks a name up in the scopes around it. */
type LookUp = (steps: Steps, request: Request) => Meaning;

const isModuleLike = ({ kind }: ProjectSymbol): boolean => kind === 'module' || kind === 'namespace';

/** A namespace's block and a method's receiver only point to something that may be declared anywhere. */
const onlyPoints = ({ kind, facts }: ProjectSymbol): boolean =>
  kind === 'extension' || (kind === 'namespace' && !!facts.findDeclaring);

export function showsAllItsNames(scope: ProjectSymbol): boolean {
  const { record, file, facts } = scope;
  return !record.isOpen && !file.isIncomplete && !(facts.hasOpenModules && isModuleLike(scope));
}

export class Members {
  /** The imports and aliases that are being followed. Meeting one again means a cycle. */
  readonly #active = new Set<ProjectSymbol>();
  #followed = 0;
  /** Where each scope's imports lead. A file names the same type many times. */
  readonly #locations = new Map<ProjectSymbol, Map<string, ModuleLocation>>();

  constructor(
    private readonly store: ModuleStore,
    private readonly hierarchy: Hierarchy,
    private readonly lookUp: LookUp,
  ) {}

  /** What `start.a.b` means. */
  walk(start: Meaning, steps: Steps, request: Request): Meaning {
    let meaning = start;
    for (const [index, name] of steps.entries()) {
      const member = this.memberOf(meaning, name, {
        ...request,
        typesOnly: request.typesOnly && index === steps.length - 1,
      });
      const from = meaning.status === 'found' ? meaning.symbols[0] : undefined;
      if (member.status === 'absent') return member.isCertain ? { status: 'missing', name, from } : UNKNOWN;
      meaning = member;
    }
    return meaning;
  }

  memberOf(holder: Meaning, name: string, request: Request): Meaning | Absent {
    if (holder.status === 'external') return external([holder.name, name]);
    if (holder.status === 'namespace') return this.#global([...holder.steps, name], request);
    if (holder.status !== 'found') return holder.status === 'missing' ? holder : UNKNOWN;
    return firstPresent(holder.symbols, (symbol) => this.#memberOfSymbol(symbol, name, request));
  }

  #memberOfSymbol(holder: ProjectSymbol, name: string, request: Request): Meaning | Absent {
    if (holder.facts.moduleWords?.includes(name)) return this.moduleNamed(name, holder);
    if (isModuleLike(holder) && !holder.record.target) return this.#inModule(holder, name, request);
    const own = this.inType(holder, name, request);
    if (own.status !== 'absent') return own;
    // `Base = jobs.Job` has the members of `jobs.Job`.
    if (holder.record.target) return this.memberOf(this.follow(holder), name, request);
    if (!holder.isType) return own;
    if (holder.facts.isBuiltInMember?.(name, holder)) return external([name]);
    const beside = holder.facts.typesMayNameNamespaces && this.#global([...fullNameOf(holder), name], request);
    return beside && beside.status === 'found' ? beside : own;
  }

  /** A member of a type or of another definition, its own or inherited. */
  inType(type: ProjectSymbol, name: string, request: Request): Meaning | Absent {
    const inPart = (part: ProjectSymbol): Meaning | Absent =>
      this.choose(part.named(name), request) ?? this.#absentFrom(part);
    const inParts = (each: ProjectSymbol): Meaning | Absent => {
      const own = inPart(each);
      if (own.status !== 'absent') return own;
      const { symbols, isComplete } = this.hierarchy.partsOf(each);
      return firstPresent([...symbols, undefined], (part) => (part ? inPart(part) : absent(isComplete)));
    };
    const own = inParts(type);
    if (own.status !== 'absent' || !type.isType) return own;
    const inherited = firstPresent(this.hierarchy.ancestorsOf(type), (ancestor) =>
      isProjectSymbol(ancestor) ? inParts(ancestor) : absent(!!type.facts.lacksMember?.(ancestor.name, name)),
    );
    return inherited.status === 'absent' ? absent(own.isCertain && inherited.isCertain) : inherited;
  }

  #absentFrom(holder: ProjectSymbol): Absent {
    return absent(LISTS_ITS_MEMBERS.has(holder.kind) && showsAllItsNames(holder));
  }

  /** A member of a module, as another module sees it. */
  #inModule(module: ProjectSymbol, name: string, request: Request): Meaning | Absent {
    const { facts } = module;
    const isVisible = ({ record }: ProjectSymbol): boolean =>
      !facts.hidesUnexported || module.kind !== 'module' || !!record.isExported;
    const submodule = (): Meaning | Absent => {
      const location = facts.findPackage?.(name, module, this.store.files, module);
      return location ? this.at(location, name, module) : absent(true);
    };
    const places: (() => Meaning | Absent)[] = [
      () => {
        const parts = this.hierarchy.partsOf(module).symbols;
        const visible = parts.flatMap((part) => part.named(name)).filter(isVisible);
        return this.choose(visible, request) ?? this.#absentFrom(module);
      },
      // `from . import tools` in a package's `__init__.py` leads back here. The submodule wins over any wildcard.
      () => (module.named(name).some((binding) => this.#active.has(binding)) ? submodule() : absent(true)),
      () => this.inWildcards(module.named(WILDCARD).filter(isVisible), [name], request),
      submodule,
      () =>
        firstPresent(module.named(MODULE_VALUE), (value) => {
          const whole = this.follow(value, request.typesOnly && name === 'default');
          return name === 'default' ? whole : this.memberOf(whole, name, request);
        }),
    ];
    return firstPresent(places, (place) => place());
  }

  /** A name among those that some wildcard imports bring. */
  inWildcards(wildcards: readonly ProjectSymbol[], steps: Steps, request: Request): Meaning | Absent {
    const meanings: Meaning[] = [];
    let isCertain = true;
    for (const wildcard of this.#likeliestFirst(wildcards)) {
      if (this.#active.has(wildcard)) continue;
      const holder = this.follow(wildcard);
      const { facts, record } = wildcard;
      if (holder.status === 'unknown' && facts.wildcardLacks?.(record.target?.path ?? [], steps[0] ?? '')) continue;
      // The later steps may come back through the same import without being a cycle, so they are followed apart.
      const count = holder.status === 'namespace' ? steps.length : 1;
      const [first, rest] = [steps.slice(0, count), steps.slice(count)];
      const forFirst = { ...request, typesOnly: request.typesOnly && rest.length === 0 };
      const head = this.#whileFollowing(wildcard, () => this.#inWildcard(holder, first, forFirst)) ?? absent(false);
      const meaning = head.status === 'absent' ? head : this.walk(head, rest, request);
      if (meaning.status === 'absent') isCertain &&= meaning.isCertain;
      else meanings.push(meaning);
      // Of two modules that have a name, Python takes the later, and JavaScript's compilers refuse both.
      if (meanings.length > 0 && (facts.rebinds ?? record.isOnlyExported)) break;
    }
    return oneOf(meanings) ?? absent(isCertain);
  }

  #likeliestFirst(wildcards: readonly ProjectSymbol[]): readonly ProjectSymbol[] {
    return wildcards[0]?.facts.rebinds ? wildcards.toReversed() : wildcards;
  }

  #inWildcard(holder: Meaning, steps: Steps, request: Request): Meaning | Absent {
    if (holder.status === 'namespace') {
      const meaning = this.inNamespace(holder.steps, steps, request);
      // Another project may have a namespace of the same name.
      return meaning.status === 'absent' ? absent(false) : meaning;
    }
    if (holder.status !== 'found') return absent(false);
    const [name = ''] = steps;
    const [module] = holder.symbols;
    const own = module.named(name);
    if (isModuleLike(module) && own.length > 0 && !own.some(module.facts.isPublic ?? Boolean)) return absent(false);
    return this.memberOf(holder, name, request);
  }

  /** A name in a namespace that spans files. Its first steps may be namespaces too. */
  inNamespace(namespace: Steps, steps: Steps, request: Request): Meaning | Absent {
    let meaning: Meaning = { status: 'namespace', steps: namespace, isCertain: false };
    let isCertain: boolean | undefined;
    for (const [index, name] of steps.entries()) {
      meaning = this.#global([...meaning.steps, name], {
        ...request,
        typesOnly: request.typesOnly && index === steps.length - 1,
      });
      if (meaning.status !== 'namespace') return this.walk(meaning, steps.slice(index + 1), request);
      isCertain ??= meaning.isCertain;
    }
    return absent(!!isCertain);
  }

  #global(fullName: Steps, request: Request): Meaning {
    const { symbols, isComplete } = symbolsDeclaring(this.store, fullName, request);
    return this.choose(symbols, request) ?? { status: 'namespace', steps: fullName, isCertain: isComplete };
  }

  /** What a name means, given all that one scope binds to it. Nothing if none of those will do. */
  choose(bindings: readonly ProjectSymbol[], { typesOnly, user }: Request): Meaning | undefined {
    if (bindings.length === 0) return undefined;
    const isAlias = ({ kind, record }: ProjectSymbol): boolean => kind === 'import' || (typesOnly && !!record.target);
    const candidates = bindings.filter(
      (symbol) =>
        symbol !== user &&
        !this.#active.has(symbol) &&
        !onlyPoints(symbol) &&
        (!typesOnly || symbol.isType || isAlias(symbol)),
    );
    if (!candidates[0]?.facts.rebinds) {
      const aliases = candidates.filter(isAlias);
      const defined = found(candidates.filter((symbol) => !isAlias(symbol)));
      return defined ?? this.#firstFound(aliases, (alias) => this.follow(alias, typesOnly));
    }
    const isInEffect = (symbol: ProjectSymbol): boolean =>
      symbol.outer !== user?.outer || symbol.record.at < (user?.record.at ?? 0);
    const latestFirst = candidates.filter(isInEffect).sort((a, b) => b.record.at - a.record.at);
    return this.#firstFound(latestFirst, (symbol) =>
      isAlias(symbol) ? this.follow(symbol, typesOnly) : (found([symbol]) ?? UNKNOWN),
    );
  }

  /** Of several bindings, as under `try` and `except ImportError`, one that is the project's wins. */
  #firstFound(bindings: readonly ProjectSymbol[], meaningOf: (binding: ProjectSymbol) => Meaning): Meaning | undefined {
    let best: Meaning | undefined;
    for (const binding of bindings) {
      const meaning = meaningOf(binding);
      if (meaning.status === 'found') return meaning;
      if (!best || best.status === 'unknown') best = meaning;
    }
    return best;
  }

  /** What an import or an alias stands for. If that seems to be missing, the code could not run: it was not seen. */
  follow(alias: ProjectSymbol, typesOnly = false): Meaning {
    const { target } = alias.record;
    const from = alias.outer;
    if (!target || !from) return found([alias]) ?? UNKNOWN;
    const meaning = this.#whileFollowing(alias, (): Meaning => {
      const { module, path } = target;
      if (module !== undefined) {
        const start = this.moduleNamed(module, from);
        const isWhole = path.length === 0 && alias.name !== WILDCARD;
        return isWhole
          ? this.#valueOf(start, typesOnly)
          : this.walk(start, path, { from, typesOnly, isForType: typesOnly });
      }
      if (alias.kind !== 'import' || !alias.facts.importsFullNames)
        return this.lookUp(path, { from, typesOnly, isForType: typesOnly, user: alias });
      return this.walk({ status: 'namespace', steps: [], isCertain: false }, path.filter(Boolean), {
        from,
        typesOnly,
        isForType: typesOnly,
      });
    });
    return !meaning || meaning.status === 'missing' ? UNKNOWN : meaning;
  }

  /** `require('./cart')` is the class after `module.exports = Cart`. */
  #valueOf(module: Meaning, typesOnly: boolean): Meaning {
    const value = module.status === 'found' ? module.symbols[0].named(MODULE_VALUE).at(-1) : undefined;
    const meaning = value && this.follow(value, typesOnly);
    if (meaning?.status === 'found' && meaning.symbols[0].isType) return meaning;
    return typesOnly && module.status === 'found' ? UNKNOWN : module;
  }

  #whileFollowing<T>(alias: ProjectSymbol, run: () => T): T | undefined {
    if (this.#active.size === 0) this.#followed = 0;
    this.#followed += 1;
    if (this.#active.has(alias) || this.#active.size > MAX_DEPTH || this.#followed > MAX_FOLLOWED) return undefined;
    this.#active.add(alias);
    try {
      return run();
    } finally {
      this.#active.delete(alias);
    }
  }

  moduleNamed(module: string, from: ProjectSymbol): Meaning {
    const known = this.#locations.get(from) ?? new Map<string, ModuleLocation>();
    const location = known.get(module) ?? from.facts.findModule?.(module, from, this.store.files) ?? 'unknown';
    this.#locations.set(from, known.set(module, location));
    return this.at(location, module, from);
  }

  at(location: ModuleLocation, name: string, from: ProjectSymbol): Meaning {
    if (typeof location === 'string') return location === 'external' ? external([name]) : UNKNOWN;
    if ('namespace' in location) return { status: 'namespace', steps: location.namespace, isCertain: false };
    if ('symbol' in location) return found([location.symbol]) ?? UNKNOWN;
    const { path, isEmpty } = location;
    const module = isEmpty ? emptyModule(path, from) : this.store.moduleAt(path, from);
    return found(module ? [module] : []) ?? UNKNOWN;
  }

  /** The namespace that a symbol stands in. */
  namespaceAround(symbol: ProjectSymbol): Steps {
    return symbol.outer && symbol.kind !== 'namespace' ? this.namespaceAround(symbol.outer) : fullNameOf(symbol);
  }
}
