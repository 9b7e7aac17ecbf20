/** How names are looked up in Rust. */
import { type Description, dirname, type Entry, join, stepsAt, type SymbolFacts } from '../../src/kit';
import { attributesOf } from './attributes';
import { api, EXPORTED_MACRO } from './entry-points';
import { crateOf, findModule, findPackage } from './modules';
import { wildcardLacks } from './standard-modules';
import { COMMON_METHODS, lacksMember } from './standard-traits';

const IMPL_HEAD = /\bimpl\b[^{;]*/g;

function describe(entry: Entry): Description {
  const { properties, source } = entry;
  const name = properties.get('name');
  // `impl<T> Iterator for &mut a::Chain<T>` adds to `Chain`.
  if (name && entry.has('group')) return { steps: stepsAt(name.syntax, source).slice(-1), kind: 'extension' };
  const isExportedMacro =
    entry.node.type === 'macro_definition' && attributesOf(entry).some(({ path }) => path[0] === 'macro_export');
  if (isExportedMacro) return { steps: [name?.text ?? ''], kind: EXPORTED_MACRO, isExported: false };
  return { steps: [name?.text ?? ''], isExported: properties.text('visibility') === 'pub' };
}

export const symbols: SymbolFacts = {
  api,
  describe,
  notInName: /^(?:type_arguments|lifetime|mutable_specifier|parameters)$/,
  findModule,
  findPackage,
  findExtensions({ name, path }, files) {
    const crate = crateOf(path, files);
    return files.search({
      folder: crate ? join(crate.folder, 'src') : dirname(path),
      endings: ['.rs'],
      word: name,
      pattern: IMPL_HEAD,
    });
  },
  lookupOrder: ['scopes', 'wildcards', 'global'],
  isolatesNamespaces: true,
  isPublic: ({ record }) => !!record.isExported,
  selfWords: ['Self'],
  moduleWords: ['self', 'super', 'crate'],
  isBuiltInMember: (name) => COMMON_METHODS.has(name),
  lacksMember,
  wildcardLacks,
};
