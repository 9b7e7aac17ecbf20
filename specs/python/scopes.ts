/** The names that a module binds, read from its text alone: most modules on the way to a base class need no parsing. */
import { anyOf, splitOutside } from '../../src/kit';
import { nested } from '../common/tag-reader';

/** `..a.b` has the level 2 and the parts `a` and `b`. */
export interface ModuleName {
  readonly level: number;
  readonly parts: readonly string[];
}

export interface Scope {
  readonly outer: Scope | undefined;
  /** Each name's bindings, in source order. */
  readonly names: Map<string, Binding[]>;
  /** The modules from which it imports `*`. */
  readonly stars: ModuleName[];
}

export interface ClassBinding {
  readonly kind: 'class';
  readonly start: number;
  /** Dotted names. */
  readonly bases: readonly string[];
  readonly body: Scope;
}

export type Binding =
  | ClassBinding
  | { readonly kind: 'function'; readonly start: number }
  | { readonly kind: 'alias'; readonly start: number; readonly target: string }
  | { readonly kind: 'import'; readonly start: number; readonly module: ModuleName; readonly member?: string };

export interface Scopes {
  readonly top: Scope;
  /** By the offset of the keyword. */
  readonly classes: ReadonlyMap<number, ClassBinding>;
}

const stringIn = (quote: string): string =>
  String.raw`${quote}{3}(?:\\[^]|[^\\])*?${quote}{3}|${quote}(?:\\\r?[^]|[^\\\n${quote}])*${quote}`;
const NOT_CODE = anyOf([/#.*/, stringIn('"'), stringIn("'"), /\\\r?\n/], 'g');

const NAME = String.raw`[\w\u0080-\uFFFF]+`;
const DOTTED = String.raw`[\w.\u0080-\uFFFF]+`;
const STATEMENT = anyOf([
  // class Box[T](Base[T], metaclass=Meta)
  `class +(?<type>${NAME}) *(?:${nested('\\[', '\\]')})? *(?<bases>${nested('(', ')')})?`,
  // async def run
  `(?:async +)?def +(?<routine>${NAME})`,
  // from ..jobs import (Job, Task as T)
  String.raw`from\b *(?<from>${DOTTED}) *import\b *(?<members>\([^)]*|[^\n;]*)`,
  // import os.path, numpy as np
  String.raw`import +(?<modules>[^\n;]*)`,
  // Base = jobs.Job[int]
  String.raw`(?<alias>${NAME})(?:: *${DOTTED})? *= *(?<target>(?!\d|None\b)${DOTTED})(?:\[.*\])? *$`,
]);
/** The start of every line of code, but one that only closes a bracket. */
const LINE = new RegExp(String.raw`^(?<indent>[ \t]*)(?=[^\s)\]}])${STATEMENT.source}?`, 'gm');
/** `a.b as c` */
const IMPORTED = new RegExp(String.raw`(\*|${DOTTED})(?:\s+as\s+(${NAME}))?`, 'g');

/** The text with its strings and comments blanked. */
export function codeOf(text: string): string {
  return text.replace(NOT_CODE, (found) => ' '.repeat(found.length));
}

/** The names in `(A, b.B[T], metaclass=M)`. A call is a base of its callee's name, unless it only passes bases on. */
function basesIn(list: string): string[] {
  return splitOutside(list.slice(1, -1), ',').flatMap((argument) => {
    const [, name = '', rest = ''] = /^\s*([^\s([=]*)\s*([^]*?)\s*$/.exec(argument) ?? [];
    if (name.endsWith('with_metaclass')) return basesIn(rest).slice(1);
    return name === '' || rest.startsWith('=') ? [] : name;
  });
}

function moduleName(written: string): ModuleName {
  const path = written.replace(/^\.+/, '');
  return { level: written.length - path.length, parts: path === '' ? [] : path.split('.') };
}

function bind({ names }: Scope, name: string, binding: Binding): void {
  if (!names.get(name)?.push(binding)) names.set(name, [binding]);
}

function bindMembers(scope: Scope, start: number, module: ModuleName, list: string): void {
  for (const [, member = '', name = member] of list.matchAll(IMPORTED)) {
    if (member === '*') scope.stars.push(module);
    else bind(scope, name, { kind: 'import', start, module, member });
  }
}

/** `import a.b` binds `a`, and `import a.b as c` the whole path. */
function bindModules(scope: Scope, start: number, list: string): void {
  for (const [, path = '', alias] of list.matchAll(IMPORTED)) {
    const [head = ''] = path.split('.');
    bind(scope, alias ?? head, { kind: 'import', start, module: moduleName(alias === undefined ? head : path) });
  }
}

const scopeIn = (outer: Scope | undefined): Scope => ({ outer, names: new Map(), stars: [] });

export function scopesOf(text: string): Scopes {
  const top = scopeIn(undefined);
  const classes = new Map<number, ClassBinding>();
  const open: { readonly depth: number; readonly body: Scope }[] = [];
  for (const { index, groups = {} } of codeOf(text).matchAll(LINE)) {
    const { indent = '', type, bases = '', routine, from, members = '', modules, alias, target = '' } = groups;
    while ((open.at(-1)?.depth ?? -1) >= indent.length) open.pop();
    const scope = open.at(-1)?.body ?? top;
    const start = index + indent.length;
    if (type !== undefined) {
      const binding: ClassBinding = { kind: 'class', start, bases: basesIn(bases), body: scopeIn(scope) };
      bind(scope, type, binding);
      classes.set(start, binding);
      open.push({ depth: indent.length, body: binding.body });
    } else if (routine !== undefined) {
      bind(scope, routine, { kind: 'function', start });
      open.push({ depth: indent.length, body: scopeIn(scope) });
    } else if (from !== undefined) bindMembers(scope, start, moduleName(from), members);
    else if (modules !== undefined) bindModules(scope, start, modules);
    else if (alias !== undefined) bind(scope, alias, { kind: 'alias', start, target });
  }
  return { top, classes };
}
