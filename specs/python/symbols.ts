/** How names are looked up in Python. */
import type { ProjectSymbol, SymbolFacts } from '../../src/kit';
import { words } from '../common/words';
import { isScriptGuard } from './attributes';
import { api } from './entry-points';
import { findModule, findPackage } from './modules';
import { standardClassLacks } from './standard-classes';

const BUILT_IN_TYPES =
  words(`object type str bytes bytearray int float complex bool list tuple dict set frozenset property
  range slice BaseException Exception Warning`);
/** Bases that bring no methods. */
export const EMPTY_BASE = /(?:^|\.)(?:object|ABC|Generic|Protocol)$/;

/** With `__all__`, the names it lists; otherwise those without a leading underscore. */
function isPublic({ name, file: { exportedNames } }: ProjectSymbol): boolean {
  return name === '*' || (exportedNames.length > 0 ? exportedNames.includes(name) : !name.startsWith('_'));
}

export const symbols: SymbolFacts = {
  api,
  excludes: ({ source, start }) => isScriptGuard(source.root.firstNamedChildForIndex(start)),
  findModule,
  findPackage,
  lookupOrder: ['scopes', 'wildcards', 'global'],
  rebinds: true,
  isPublic,
  unbound: ([first = '']) => (BUILT_IN_TYPES.has(first) ? 'external' : 'unknown'),
  selfWords: ['self', 'cls'],
  isBuiltInMember: (name) => /^__\w+__$/.test(name),
  lacksMember: (parent, name) => EMPTY_BASE.test(parent) || standardClassLacks(parent, name),
};
