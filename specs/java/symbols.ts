/** How names are looked up in Java. */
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
import { words } from '../common/words';
import { wildcardLacks } from './standard-packages';
import { lacksMember } from './standard-parents';

const TYPE_HEAD = /\b(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/gu;
const OBJECT_MEMBERS = words('toString hashCode equals clone finalize getClass notify notifyAll wait');
const ENUM_MEMBERS = words('name ordinal values valueOf compareTo getDeclaringClass describeConstable');

/** A type lies in the file of its name, in the folder of its package. A second type in a file has no such file. */
function* findDeclaring(name: Steps, { path, file }: ProjectSymbol, files: ProjectFiles): Generator<FoundFiles> {
  const word = name.at(-1) ?? '';
  if (!/^[\p{Lu}_$]/u.test(word)) return;
  const root = join(dirname(path), '../'.repeat(file.namespace.length));
  // Maven's and Gradle's tests see the main sources.
  const roots = new Set([root, root.replace(/(?<=[\\/]src[\\/])test(?=[\\/])/, 'main')]);
  const folders = [...roots].map((each) => join(each, ...name.slice(0, -1)));
  yield {
    paths: folders.map((folder) => join(folder, `${word}.java`)).filter((each) => hasFile(each, files)),
    isComplete: false,
  };
  if (name[0] === 'java') return;
  for (const folder of folders)
    yield {
      ...files.search({ folder, endings: ['.java'], isShallow: true, word, pattern: TYPE_HEAD }),
      isComplete: false,
    };
  // Another module of the same build has a source folder of its own.
  yield files.search({ folder: files.root ?? root, endings: ['.java'], word });
}

export const symbols: SymbolFacts = {
  notInName: /^type_arguments$|annotation$/,
  findDeclaring,
  lookupOrder: ['scopes', 'namespace', 'wildcards', 'global'],
  importsFullNames: true,
  // `#Cart(int)` names a constructor, which the compiler writes if the code has none.
  isBuiltInMember: (name, type) =>
    OBJECT_MEMBERS.has(name) || name === type.name || (type.kind === 'enum' && ENUM_MEMBERS.has(name)),
  lacksMember,
  wildcardLacks,
};
