/** How names are looked up in C#. */
import {
  dirname,
  type FoundFiles,
  type ProjectFiles,
  type ProjectSymbol,
  type Steps,
  stepsAt,
  type SymbolFacts,
} from '../../src/kit';
import { foldersAbove, hasExtension } from '../common/project-folder';
import { words } from '../common/words';

/** `class Crate`, `record struct Crate`, and the whole head of a delegate */
const TYPE_HEAD = /\b(?:(?:class|struct|record|interface|enum)\s+)+@?[\p{L}\p{N}_]+|\bdelegate\s[^(;{]*/gu;
const NAMESPACE_HEAD = /\bnamespace\s+[\p{L}\p{N}_.]+/gu;
const GLOBAL_USING = /\b(global)\s+using\b/g;
const OBJECT_MEMBERS = words(
  'ToString Equals GetHashCode GetType ReferenceEquals MemberwiseClone Finalize Deconstruct HasFlag',
);

/** The nearest folder that has a project file. */
function projectFolder(path: string, files: ProjectFiles): string {
  const isProject = (folder: string): boolean => hasExtension(folder, '.csproj', files);
  return [...foldersAbove(path, files)].find(isProject) ?? dirname(path);
}

/** The files of a file's own project that may declare a type. */
export function filesDeclaring(word: string, path: string, files: ProjectFiles): FoundFiles {
  return files.search({ folder: projectFolder(path, files), endings: ['.cs'], word, pattern: TYPE_HEAD });
}

/** The repository's files that may have a word as a step in a namespace's name. */
export function filesWithNamespace(word: string, path: string, files: ProjectFiles): FoundFiles {
  return files.search({
    folder: files.root ?? projectFolder(path, files),
    endings: ['.cs'],
    word,
    pattern: NAMESPACE_HEAD,
  });
}

function* findDeclaring(name: Steps, { path }: ProjectSymbol, files: ProjectFiles): Generator<FoundFiles> {
  const word = name.at(-1) ?? '';
  const inProject = filesDeclaring(word, path, files);
  yield inProject;
  // The repository's other projects are searched by file name alone.
  if (files.root !== undefined) yield files.search({ folder: files.root, endings: ['.cs'], word });
}

export const symbols: SymbolFacts = {
  describe(entry) {
    const name = entry.properties.get('name');
    const steps =
      name && entry.kind === 'namespace'
        ? stepsAt(name.syntax, entry.source)
        : [name ? name.text.replace(/^@/, '') : entry.signature.name];
    return { steps, isPartial: entry.has('partial') };
  },
  notInName: /argument_list$/,
  findDeclaring,
  findPreludes: ({ path }, files) =>
    files.search({ folder: projectFolder(path, files), endings: ['.cs'], word: 'global', pattern: GLOBAL_USING }),
  lookupOrder: ['scopes', 'namespaces', 'global', 'wildcards'],
  importsFullNames: true,
  isBuiltInMember: (name, type) => OBJECT_MEMBERS.has(name) || name === type.name,
};
