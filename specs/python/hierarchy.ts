/** Follows the names of base classes through imports, aliases and re-exports. */
import type { Entry, Outline, Source, Surroundings } from '../../src/kit';
import { ancestorsOf } from '../common/ancestry';
import { memo } from '../common/memo';
import { filesMixingIn } from './mixins';
import { fileOf, findModule, submodule } from './modules';
import { type Binding, type ClassBinding, type ModuleName, type Scope, type Scopes, scopesOf } from './scopes';

interface ProjectClass {
  readonly kind: 'class';
  readonly file: string;
  readonly binding: ClassBinding;
}

/** A builtin, or something from another project, such as `collections.abc.Mapping`. */
interface Foreign {
  readonly kind: 'foreign';
  readonly name: string;
}

type Ancestor = ProjectClass | Foreign;
type Value = Ancestor | { readonly kind: 'module'; readonly module: string };

const MAX_BEHIND = 64;
/** How many names may be looked up for one base class. Star imports can make a maze. */
const MAX_LOOKUPS = 200;

const ownScopes = memo(({ text }: Source) => scopesOf(text));
const entriesByStart = memo(({ entries }: Outline) => new Map(entries.map((entry) => [entry.start, entry])));

/** Resolves one base class. */
class Resolution {
  readonly #followed = new Set<Binding | Scope>();
  #lookups = 0;

  constructor(
    private readonly around: Surroundings,
    private readonly scopesAt: (file: string) => Scopes | undefined,
  ) {}

  /** What a dotted name means at an offset of a file. */
  valueOf(dotted: string, file: string, scope: Scope | undefined, offset: number): Value | undefined {
    const [head = '', ...attributes] = dotted.split('.');
    let value: Value | undefined;
    for (let at = scope; at && !value; at = at.outer)
      value = this.#lookUp(head, file, at, at === scope ? offset : Infinity);
    value ??= { kind: 'foreign', name: head };
    for (const name of attributes) value &&= this.#attribute(value, name);
    return value;
  }

  /** Of several bindings, as under `try` and `except ImportError`, the last that is the project's wins. */
  #lookUp(name: string, file: string, scope: Scope, before = Infinity): Value | undefined {
    let foreign: Value | undefined;
    for (const binding of scope.names.get(name)?.toReversed() ?? []) {
      const value =
        binding.start < before ? this.#guarded(binding, () => this.#follow(binding, file, scope)) : undefined;
      if (value && value.kind !== 'foreign') return value;
      foreign ??= value;
    }
    return foreign ?? this.#guarded(scope, () => this.#fromStars(name, file, scope));
  }

  #fromStars(name: string, file: string, { stars }: Scope): Value | undefined {
    for (const star of stars.toReversed()) {
      const module = findModule(star, file, this.around);
      const value = module === undefined ? undefined : this.#member(module, name);
      if (value) return value;
    }
    return undefined;
  }

  /** Ends a cycle of imports. */
  #guarded(step: Binding | Scope, follow: () => Value | undefined): Value | undefined {
    this.#lookups += 1;
    if (this.#followed.has(step) || this.#lookups > MAX_LOOKUPS) return undefined;
    this.#followed.add(step);
    const value = follow();
    this.#followed.delete(step);
    return value;
  }

  #follow(binding: Binding, file: string, scope: Scope): Value | undefined {
    if (binding.kind === 'class') return { kind: 'class', file, binding };
    if (binding.kind === 'alias') return this.valueOf(binding.target, file, scope, binding.start);
    if (binding.kind === 'function') return undefined;
    const module = this.#imported(binding.module, file);
    return binding.member === undefined ? module : this.#attribute(module, binding.member);
  }

  #imported(name: ModuleName, file: string): Value {
    const module = findModule(name, file, this.around);
    return module === undefined ? { kind: 'foreign', name: name.parts.join('.') } : { kind: 'module', module };
  }

  #member(module: string, name: string): Value | undefined {
    const file = fileOf(module, this.around);
    const top = file === undefined ? undefined : this.scopesAt(file)?.top;
    return file && top ? this.#lookUp(name, file, top) : undefined;
  }

  #attribute(value: Value, name: string): Value | undefined {
    if (value.kind === 'foreign') return { kind: 'foreign', name: `${value.name}.${name}` };
    if (value.kind === 'class') return this.#lookUp(name, value.file, value.binding.body);
    const member = this.#member(value.module, name);
    const module = member ? undefined : submodule(value.module, [name], this.around);
    return module === undefined ? member : { kind: 'module', module };
  }
}

/** What one request finds out. It is not kept longer, since any of the files on the way may change. */
const hierarchyOf = memo((around: Surroundings) => {
  const inHand = new Map<string, Scopes>();
  const scopesAt = (file: string): Scopes | undefined =>
    inHand.get(file) ?? around.digest(file, 'python scopes', scopesOf);
  const mixinsByFile = new Map<string, Map<Ancestor, Set<Ancestor>>>();
  const classes = new Map<ClassBinding, ProjectClass>();
  const unique = (found: ProjectClass): ProjectClass => {
    if (!classes.has(found.binding)) classes.set(found.binding, found);
    return classes.get(found.binding) ?? found;
  };
  const resolve = (name: string, { file, binding }: ProjectClass): Ancestor => {
    const value = new Resolution(around, scopesAt).valueOf(name, file, binding.body.outer, binding.start);
    if (value?.kind === 'class') return unique(value);
    return value?.kind === 'foreign' ? value : { kind: 'foreign', name };
  };
  const basesOf = memo((type: Ancestor) =>
    type.kind === 'class' ? type.binding.bases.map((name) => resolve(name, type)) : [],
  );

  const ancestors = memo((type: ProjectClass) => ancestorsOf<Ancestor>(type, basesOf));

  /** For each mixin that a file uses, the classes that stand behind it in some subclass in that file. */
  const behindMixins = (file: string): ReadonlyMap<Ancestor, ReadonlySet<Ancestor>> => {
    const behind = mixinsByFile.get(file) ?? new Map<Ancestor, Set<Ancestor>>();
    if (mixinsByFile.has(file)) return behind;
    mixinsByFile.set(file, behind);
    for (const binding of scopesAt(file)?.classes.values() ?? []) {
      const line = binding.bases.length > 1 ? ancestors(unique({ kind: 'class', file, binding })) : [];
      line.forEach((type, index) => {
        const known = behind.get(type) ?? new Set();
        for (const later of line.slice(index + 1)) if (known.size < MAX_BEHIND) known.add(later);
        behind.set(type, known);
      });
    }
    return behind;
  };

  const classOf = (type: Entry): ProjectClass | undefined => {
    const [{ path }, scopes] = [around.outlineOf(type), ownScopes(type.source)];
    inHand.set(path, scopes);
    const binding = scopes.classes.get(type.start);
    return binding && unique({ kind: 'class', file: path, binding });
  };

  return {
    ancestors(type: Entry): readonly Ancestor[] {
      const self = classOf(type);
      return self ? ancestors(self) : [];
    },
    /** The classes whose text its docstrings would hide: its ancestors, and those that it is mixed in ahead of. */
    providers: memo((type: Entry): readonly Ancestor[] => {
      const self = classOf(type);
      if (!self) return [];
      const files = [self.file, ...filesMixingIn(type.signature.name, around)];
      return [...new Set([...ancestors(self), ...files.flatMap((file) => [...(behindMixins(file).get(self) ?? [])])])];
    }),
  };
});

function foreignNames(types: readonly Ancestor[]): string[] {
  return types.flatMap((type) => (type.kind === 'foreign' ? type.name : []));
}

/** The dotted names of a class's ancestors that lie outside the project. */
export function foreignAncestors(type: Entry, around: Surroundings): string[] {
  return foreignNames(hierarchyOf(around).ancestors(type));
}

export function foreignProviders(type: Entry, around: Surroundings): string[] {
  return foreignNames(hierarchyOf(around).providers(type));
}

/** The methods of some name in a class's providers, nearest first. Only a file that has one is parsed. */
export function* inheritedMethods(type: Entry, name: string, around: Surroundings): Generator<Entry> {
  for (const ancestor of hierarchyOf(around).providers(type)) {
    if (ancestor.kind !== 'class') continue;
    for (const { kind, start } of ancestor.binding.body.names.get(name) ?? []) {
      const outline = kind === 'function' ? around.outline(ancestor.file, type) : undefined;
      const method = outline && entriesByStart(outline).get(start);
      if (method) yield method;
    }
  }
}
