import { basename, type Link, type LinkFacts, type Resolution, sequence, type Source, UNKNOWN } from '../../src/kit';
import { form, nodesMatching, resolveInProject, searchedFolder } from '../common/links';
import { parts } from '../common/nodes';
import { words } from '../common/words';
import { mentions } from './mentions';
import { packagesAround } from './modules';

const BUILT_INS = words(`abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod
  compile complex delattr dict dir divmod enumerate eval exec filter float format frozenset getattr globals hasattr hash
  help hex id input int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow
  print property range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip
  unicode long basestring None NoneType True False Ellipsis NotImplemented BaseException Exception ExceptionGroup
  BaseExceptionGroup GeneratorExit KeyboardInterrupt StopIteration StopAsyncIteration SystemExit Warning`);
/** What stands before `Error` or `Warning` in the built-in names. */
const BUILT_IN_FAULTS = words(`Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer Bytes ChildProcess Connection
  ConnectionAborted ConnectionRefused ConnectionReset Deprecation EOF Encoding Environment FileExists FileNotFound
  FloatingPoint Future IO Import Indentation Index Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name
  NotADirectory NotImplemented OS Overflow PendingDeprecation Permission ProcessLookup Recursion Reference Resource
  Runtime Syntax System Tab Timeout Type UnboundLocal Unicode UnicodeDecode UnicodeEncode UnicodeTranslate User Value
  ZeroDivision`);
const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const ROLE = String.raw`:(?:py:)?(?:func|meth|class|exc|attr|data|const|mod|obj):`;
/** `:meth:`~.Cart.add()``, `:class:`the cart <shop.Cart>``. After `!`, Sphinx makes no link. */
const TARGET = String.raw`\x60(?:[^\x60<>]*<)?~?(?<name>\.?[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*)(?:\(\))?>?\x60`;

function hasRole(roles: string, name: string, text: string): boolean {
  return new RegExp(String.raw`:(?:${roles}):\x60(?:[^\x60<>]*<)?~?${name}\b`).test(text);
}

/** `numpy.ndarray` is a dependency's. `:obj:`, `:data:` and the like often stand for any word in code font. */
function mayBeOutside(steps: readonly string[], { form: { isThrown }, name, text }: Link): boolean {
  const [first = ''] = steps;
  const isBuiltIn =
    BUILT_INS.has(first) || BUILT_IN_FAULTS.has(first.replace(/(?:Error|Warning)$/, '')) || first.startsWith('__');
  if (isThrown || isBuiltIn) return true;
  if (steps.length > 1) return !/^_?\p{Lu}/u.test(first);
  if (name.startsWith('.')) return false;
  return !hasRole('func|meth|class|exc|attr', first, text);
}

const inProject = resolveInProject({
  endings: ['.py', '.pyi', '.pyx'],
  manifests: MANIFESTS,
  // A docstring may define an attribute, so only the roles are left out.
  definesNothing: /:\w+:`[^`]*`/,
  mayBeOutside,
  mentions,
  // `:class:` and `:exc:` name no inherited member.
  mayInherit: (name, link) => !/^\.|^\p{Lu}\p{Ll}/u.test(name) && !hasRole('class|exc', name, link.text),
});

/** The signatures of `.. function:: on_ready()` or MyST's `{py:attribute} Cart.size`. More may follow, one a line. */
const DIRECTIVE = sequence(
  [
    /(?:\.\. |\{)(?:py:)?/,
    /function|(?:class|static)?method|attribute|property|data|class|exception|decorator|module/,
    /(?:::|\}) +(.+(?:\r?\n[ \t]+[^\s:].*)*)/,
  ],
  'g',
);

/** Whether a page of the manual declares a link's target. It may then have no code, like a hook that users write. */
function isDeclaredInManual({ name, around }: Link): boolean {
  const folder = searchedFolder(MANIFESTS, around);
  if (folder === undefined) return false;
  const word = name.split('.').at(-1) ?? '';
  return around.search({ folder, endings: ['.rst', '.md', '.txt'], word, pattern: DIRECTIVE }).paths.length > 0;
}

function resolve(link: Link): Resolution {
  const meaning = inProject(link, link.name.replace(/^\./, ''));
  if (meaning.status !== 'missing') return meaning;
  if (isDeclaredInManual(link)) return UNKNOWN;
  if (meaning.from?.kind !== 'module') return meaning;
  // Sphinx knows nothing of a file's imports, so a module is surely meant only under its full name.
  const top = packagesAround(meaning.from.path, link.around).at(-1);
  return top !== undefined && link.name.startsWith(`${basename(top)}.`) ? meaning : UNKNOWN;
}

type OtherComments = NonNullable<LinkFacts['otherComments']>;

/** The module's docstring, which may also be written `__doc__ = "…"` */
const header: LinkFacts['header'] = ({ root }: Source) => {
  const [statement] = parts(root);
  const first = statement?.type === 'expression_statement' ? statement.firstNamedChild : undefined;
  const string = first?.childForFieldName('left')?.text === '__doc__' ? first.childForFieldName('right') : first;
  return string?.type === 'string' ? { start: string.startIndex, end: string.endIndex, margin: /^/ } : undefined;
};

/** Sphinx reads lines that start with `#:` as the comment of the assignment below them. */
const markedComments: OtherComments = ({ text, root }) =>
  [...(text.includes('#: ') ? text.matchAll(/(?<=^[ \t]*)#:.*(?:\r?\n[ \t]*#:.*)*/gm) : [])]
    .filter(({ 0: block, index }) => block.includes('`') && root.descendantForIndex(index)?.type === 'comment')
    .map(({ 0: block, index }) => ({ start: index, end: index + block.length, margin: /^\s*#: ?/ }));

/** It reads a string as the comment of the assignment above it. */
const attributeDocstrings: OtherComments = (source) =>
  nodesMatching(source, new RegExp(ROLE, 'g')).flatMap(({ parent: string }) => {
    const statement = string?.type === 'string' ? string.parent : undefined;
    const above = statement?.type === 'expression_statement' ? statement.previousNamedSibling : undefined;
    return string && above?.firstNamedChild?.type === 'assignment'
      ? { start: string.startIndex, end: string.endIndex, margin: /^/ }
      : [];
  });

export const links: LinkFacts = {
  forms: [form(new RegExp(ROLE + TARGET, 'u')), form(/:paramref:`(?<name>[\p{L}\p{N}_]+)`/u, { isParameter: true })],
  resolve,
  // A function that takes `**kwargs` has parameters that its signature does not show.
  mayBeOther: ({ entry }) => !entry?.callable || entry.signature.parameters.some(({ rest }) => rest === '**'),
  header,
  otherComments: (source) => [...markedComments(source), ...attributeDocstrings(source)],
};
