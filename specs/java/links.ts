import { dirname, join, type Link, type LinkFacts, type Resolution, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { parts } from '../common/nodes';
import { words } from '../common/words';

/** The types of `java.lang`, which need no import, less those that end in `Exception` or `Error`. */
const JAVA_LANG = words(`Appendable AutoCloseable Boolean Byte CharSequence Character Class ClassLoader ClassValue
  Cloneable Comparable Compiler Deprecated Double Enum Float FunctionalInterface IO InheritableThreadLocal Integer
  Iterable Long Math Module ModuleLayer Number Object Override Package Process ProcessBuilder ProcessHandle Readable
  Record Runnable Runtime RuntimePermission SafeVarargs ScopedValue SecurityManager Short StackTraceElement StackWalker
  StrictMath String StringBuffer StringBuilder SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal
  Throwable Void`);
/** What stands before `Exception` or `Error` in the names of `java.lang`. */
const JAVA_LANG_FAULTS = words(`AbstractMethod Arithmetic ArrayIndexOutOfBounds ArrayStore Assertion BootstrapMethod
  ClassCast ClassCircularity ClassFormat ClassNotFound CloneNotSupported EnumConstantNotPresent ExceptionInInitializer
  IllegalAccess IllegalArgument IllegalCaller IllegalMonitorState IllegalState IllegalThreadState
  IncompatibleClassChange IndexOutOfBounds Instantiation Internal Interrupted LayerInstantiation Linkage Match
  NegativeArraySize NoClassDefFound NoSuchField NoSuchMethod NullPointer NumberFormat OutOfMemory ReflectiveOperation
  Runtime Security StackOverflow StringIndexOutOfBounds TypeNotPresent Unknown UnsatisfiedLink UnsupportedClassVersion
  UnsupportedOperation Verify VirtualMachine WrongThread`);

function isInJavaLang(name: string): boolean {
  const fault = /^(\w*)(?:Exception|Error)$/.exec(name)?.[1];
  return JAVA_LANG.has(name) || fault === '' || JAVA_LANG_FAULTS.has(fault ?? '');
}

/** `shop.model` is the project's own package if the source folder has Java files in `shop/model`. */
function isOwnPackage(steps: readonly string[], { around, scope }: Link): boolean {
  if (steps.length === 0 || steps.some((step) => !/^\p{Ll}/u.test(step))) return false;
  const root = join(dirname(around.path), '../'.repeat(scope.file.namespace.length));
  return around.namesIn(join(root, ...steps)).some((name) => name.endsWith('.java'));
}

const inProject = resolveInProject({
  endings: ['.java'],
  foreignEndings: ['.kt', '.scala', '.groovy'],
  manifests: ['pom.xml', 'build.gradle', 'build.gradle.kts'],
  definesNothing: /^[ \t]*(?:\/\*\*[^]*?\*\/|\/\/\/.*)/,
  isProjectsToDefine: (steps, link) => /^\p{Lu}/u.test(steps.at(-1) ?? '') && isOwnPackage(steps.slice(0, -1), link),
  isOwnNamespace: isOwnPackage,
  mentions: {
    evidenceOf: ({ node }) => (node.type.endsWith('identifier') ? 'name' : 'none'),
    declaration: /\b(?:class|interface|enum|record) (\w+)/g,
  },
  mayBeOutside: ([first = '']) => !/^\p{Lu}/u.test(first) || isInJavaLang(first),
  // A member needs `#`, so only a nested type can be inherited. These are the JDK's usual ones.
  mayInherit: (name) => /^(?:Entry|State|Builder|Factory|Listener)\b/.test(name),
  hasStaticTypes: true,
});

/** Javadoc wants `#` before a member: in `Filter.INSTANCE` it looks for a nested type. */
function resolve(link: Link): Resolution {
  const meaning = inProject(link);
  // The compilers of Kotlin and Scala make these classes, whose names no source has: `CartKt`, `Cart$`.
  if (meaning.status === 'missing' && !meaning.from && /(?:Kt|\$)$/.test(meaning.name)) return UNKNOWN;
  const isDottedMember =
    meaning.status === 'found' && /^[^#]+\.[^#]+$/.test(link.name) && !meaning.symbols.some(({ isType }) => isType);
  return isDottedMember ? { status: 'missing', name: link.name } : meaning;
}

/** The comment on a package, in its `package-info.java` */
const header: LinkFacts['header'] = ({ root }) => {
  const last = parts(root).findLast(({ type }) => type !== 'import_declaration');
  const comment = last?.type === 'package_declaration' ? last.previousNamedSibling : undefined;
  if (!comment?.text.startsWith('/**')) return undefined;
  return { start: comment.startIndex, end: comment.endIndex, margin: /^\s*(?:\/\*\*|\*)? ?/ };
};

export const links: LinkFacts = {
  forms: [
    // {@link Cart#add(int) the text}    {@value #LIMIT}
    form(/\{@(?:link|linkplain|value)\s+(?<name>[\p{L}\p{N}_$.]*#?[\p{L}\p{N}_$]+)(?=[\s(}<])/u),
    // @see Cart#add    Prose such as "@see The guide" is no reference.
    form(/^\s*@see\s+(?<name>[\p{L}\p{N}_$.]*#[\p{L}\p{N}_$]+|[\p{L}\p{N}_$.]*[\p{L}\p{N}_$](?=\s*$))/mu),
  ],
  resolve,
  header,
};
