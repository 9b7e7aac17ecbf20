/** How names are looked up in PHP. */
import {
  dirname,
  type FoundFiles,
  join,
  type ProjectFiles,
  type ProjectSymbol,
  type Steps,
  type SymbolFacts,
} from '../../src/kit';
import { hasFile } from '../common/project-folder';

/** The namespaces that a `composer.json` maps to folders, as `App\` to `src/`. */
function autoloadRules(text: string): { prefix: Steps; folder: string }[] {
  try {
    const manifest = JSON.parse(text) as Record<string, { 'psr-4'?: Record<string, unknown> } | undefined>;
    return ['autoload', 'autoload-dev']
      .flatMap((key) => Object.entries(manifest[key]?.['psr-4'] ?? {}))
      .flatMap(([prefix, folders]) =>
        [folders].flat().map((folder) => ({ prefix: prefix.split('\\').filter(Boolean), folder: String(folder) })),
      );
  } catch {
    // A manifest that is not JSON maps nothing.
    return [];
  }
}

/** The paths that PSR-4 gives a name: by the manifest, and by where the file in hand lies for its own namespace. */
function psr4Paths(
  name: Steps,
  { path, file: { namespace } }: ProjectSymbol,
  manifest: string | undefined,
  files: ProjectFiles,
): string[] {
  const rules = (manifest && files.digest(manifest, 'psr-4', autoloadRules)) || [];
  const mapped = rules
    .filter(({ prefix }) => prefix.every((step, index) => step === name[index]))
    .map(({ prefix, folder }) => join(dirname(manifest ?? ''), folder, ...name.slice(prefix.length)));
  const apart = namespace.findIndex((step, index) => step !== name[index]);
  const shared = apart < 0 ? namespace.length : apart;
  const beside =
    shared > 0 ? [join(dirname(path), '../'.repeat(namespace.length - shared), ...name.slice(shared))] : [];
  return [...new Set([...mapped, ...beside])].map((stem) => `${stem}.php`);
}

function* findDeclaring(name: Steps, from: ProjectSymbol, files: ProjectFiles): Generator<FoundFiles> {
  const manifest = files.findUp(['composer.json'], from.path);
  yield { paths: psr4Paths(name, from, manifest, files).filter((path) => hasFile(path, files)), isComplete: false };
  const folder = manifest ? dirname(manifest) : (files.root ?? dirname(files.path));
  // A function, or a class that is not autoloaded, may be in a file of any name.
  yield { ...files.search({ folder, endings: ['.php'], word: name.at(-1) ?? '' }), isComplete: false };
}

export const symbols: SymbolFacts = {
  describe: ({ properties }) => ({ steps: [properties.text('name')?.replace(/^\$/, '') ?? ''] }),
  findDeclaring,
  lookupOrder: ['scopes', 'namespace', 'global'],
  importsFullNames: true,
  typesMayNameNamespaces: true,
  selfWords: ['self', 'static', '$this'],
  isBuiltInMember: (name, { kind }) =>
    name === 'class' || (kind === 'enum' && ['cases', 'from', 'tryFrom', 'name', 'value'].includes(name)),
};
