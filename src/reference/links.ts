/** Finds what each mentioned name and each type refers to. Where several would do, there is no link. */
import type { Declaration, Definition, Mention, Module } from '../contract/reference';
import { ITEM_LISTS } from './draft';
import { code, plainText, text } from './inlines';

export interface InFamily {
  readonly module: Module;
  readonly family: string;
}

/** Where a name is looked up from. */
interface Viewpoint extends InFamily {
  /** The definitions around it, innermost first. */
  readonly within: readonly Definition[];
}

const TYPE_KINDS = new Set(['class', 'interface', 'enum', 'type_alias']);
// Options    vim.lsp.Client    buf::Chain
const DOTTED_NAME = /[\p{L}_$][\p{L}\p{N}_$]*(?:(?:\.|::|\\)[\p{L}_$][\p{L}\p{N}_$]*)*/gu;
// What follows the label in "item: any" and "size?: number"
const AFTER_LABEL = /^\??:(?!:)/;
// "(int, int)", "<T>", "{T}" and "!" after a name; "module:", "fn@", "crate::" and "Self::" before it
const AROUND_NAME = /[(<{].*|!$|^\w+@|^(?:module:|(?:crate|self|Self|super|this)(?:::|[.#]))+/g;

/** The names in some code that may be types, with their offsets. */
export function typeNamesIn(written: string): { name: string; index: number }[] {
  const names = [...written.matchAll(DOTTED_NAME)].map(({ 0: name, index }) => ({ name, index }));
  return names.filter(
    ({ name, index }) => !AFTER_LABEL.test(written.slice(index + name.length, index + name.length + 3)),
  );
}

export function stepsOf(name: string): string[] {
  return name.split(/[./:#\\~]+/).filter(Boolean);
}

function folderOf({ paths: [path = ''] }: Module): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The ids that names have, each under a key that says from where the name holds. A clash leaves nothing. */
class Index {
  readonly #ids = new Map<string, string | undefined>();

  add(place: string, steps: readonly string[], id: string): void {
    const key = `${place}\n${steps.join('.')}`;
    this.#ids.set(key, this.#ids.has(key) && this.#ids.get(key) !== id ? undefined : id);
  }

  /** Adds every ending of a full name that has at least some steps, for its module, its folder and its family. */
  addEndings({ module, family }: InFamily, steps: readonly string[], least: number, id: string): void {
    for (let from = 0; from === 0 || from <= steps.length - least; from += 1)
      for (const place of placesOf({ module, family })) this.add(place, steps.slice(from), id);
  }

  find(places: readonly string[], steps: readonly string[]): string | undefined {
    const name = steps.join('.');
    return places.map((place) => this.#ids.get(`${place}\n${name}`)).find(Boolean);
  }
}

function placesOf({ module, family }: InFamily): string[] {
  return [module.id, `${family} ${folderOf(module)}`, family];
}

class Linker {
  readonly #types = new Index();
  readonly #definitions = new Index();
  readonly #modules = new Index();

  constructor(all: readonly InFamily[]) {
    for (const place of all) {
      const { id, name, definitions } = place.module;
      this.#modules.addEndings(place, stepsOf(name), 1, id);
      this.#index(place, definitions, 1);
    }
  }

  #index(place: InFamily, definitions: readonly Definition[], depth: number, holder?: Definition): void {
    for (const definition of definitions) {
      const { id, kind, name, fullName, members } = definition;
      // A constructor has the name of its class, and a name alone means the class.
      if (holder && name !== holder.name) this.#definitions.add(holder.id, stepsOf(name), id);
      const isType = TYPE_KINDS.has(kind);
      if (isType) this.#types.addEndings(place, stepsOf(fullName), stepsOf(name).length, id);
      this.#definitions.addEndings(place, stepsOf(fullName), depth, id);
      // What a namespace or an enum holds is often named without it.
      this.#index(place, members, kind === 'namespace' || kind === 'enum' ? 1 : 2, definition);
    }
  }

  #find(name: string, from: Viewpoint): string | undefined {
    const steps = stepsOf(name.replace(AROUND_NAME, ''));
    const places = placesOf(from);
    return (
      this.#definitions.find([...from.within.map(({ id }) => id), ...places], steps) ??
      this.#types.find(places, steps) ??
      this.#modules.find(places, steps) ??
      this.#reexported(steps, from)
    );
  }

  /** `requests.Session` for `requests.sessions.Session`: a package may offer what its modules define. */
  #reexported([first = '', ...rest]: readonly string[], { module, family }: Viewpoint): string | undefined {
    return first === stepsOf(module.name)[0] ? this.#definitions.find([family], rest) : undefined;
  }

  #mention(mention: Mention, from: Viewpoint): Mention {
    const { name, content } = mention;
    const target = this.#find(name, from);
    const label = plainText(content);
    if (target !== undefined)
      return {
        ...mention,
        target,
        content: label.replace('*', '') === `[${name}]` ? [code(label.slice(1, -1))] : content,
      };
    const isNamed = stepsOf(name).every((step) => label.includes(step));
    return isNamed ? mention : { ...mention, content: [...content, text(' ('), code(name), text(')')] };
  }

  /** A copy of some part of the model in which each mention has its target. */
  #resolved<T>(part: T, from: Viewpoint): T {
    if (Array.isArray(part)) return part.map((each: unknown) => this.#resolved(each, from)) as T;
    if (typeof part !== 'object' || part === null) return part;
    const copy = { ...part } as Record<string, unknown>;
    for (const key in copy) copy[key] = this.#resolved(copy[key], from);
    return (copy.type === 'mention' && 'content' in copy ? this.#mention(copy as unknown as Mention, from) : copy) as T;
  }

  #declaration(declaration: Declaration, from: Viewpoint): Declaration {
    const { signatures, documentation, parameters = [] } = declaration;
    const written = ITEM_LISTS.flatMap((list) => documentation?.[list] ?? []).map(({ type }) => type ?? '');
    const names = new Set(typeNamesIn([...signatures, ...written].join(' ')).map(({ name }) => name));
    const places = placesOf(from);
    const types = [...names]
      .filter((name) => !parameters.includes(name))
      .flatMap((name) => {
        const target = this.#types.find(places, stepsOf(name));
        return target === undefined || target === from.within[0]?.id ? [] : [{ name, target }];
      });
    return { ...this.#resolved(declaration, from), types };
  }

  #definition(definition: Definition, around: Viewpoint): Definition {
    const from = { ...around, within: [definition, ...around.within] };
    return {
      ...definition,
      declarations: definition.declarations.map((declaration) => this.#declaration(declaration, from)),
      members: definition.members.map((member) => this.#definition(member, from)),
    };
  }

  module(place: InFamily): Module {
    const { module } = place;
    const from = { ...place, within: [] };
    return {
      ...module,
      documentation: this.#resolved(module.documentation, from),
      definitions: module.definitions.map((definition) => this.#definition(definition, from)),
    };
  }
}

export function linked(all: readonly InFamily[]): Module[] {
  const linker = new Linker(all);
  return all.map((place) => linker.module(place));
}
