import { escapeRegExp, type Link, type LinkFacts, outwards, type Resolution, stepsOf, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { words } from '../common/words';
import { innerTrivia } from './attributes';
import { mentions } from './mentions';
import { crateOf } from './modules';
import { wildcardLacks } from './standard-modules';
import { lacksMember } from './standard-traits';

const PRELUDE = words(`AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Debug Default DoubleEndedIterator Drop
  Eq Err ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Future Hash Into IntoFuture IntoIterator Iterator
  None Ok Option Ord PartialEq PartialOrd Result Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec
  alloc array assert assert_eq assert_ne bool cfg char core dbg debug_assert derive drop eprintln false fn format
  matches never panic pointer print println proc_macro reference size_of slice std str test todo true tuple
  unimplemented unit unreachable vec write writeln align_of align_of_val size_of_val column compile_error concat
  debug_assert_eq debug_assert_ne env eprint file format_args include include_bytes include_str line module_path
  option_env stringify thread_local`);
/** `fn@` in `fn@light`, and `()`, `!` or `<T>` after a name */
const KIND = '(?:(?:struct|enum|trait|union|mod|module|const|fn|function|method|type|value|field|variant|macro)@)?';
const SUFFIX = String.raw`(?:\(\)|!|<[^\]\s]*>)?`;
const PATH = String.raw`${KIND}(?<name>[\p{L}_][\p{L}\p{N}_]*(?:::[\p{L}\p{N}_]+)*)${SUFFIX}`;

function mayBeOutside([first = '', ...rest]: readonly string[], { around }: Link): boolean {
  if (PRELUDE.has(first) || /^[iuf](?:\d+|size)$|^\p{Lu}\d?$/u.test(first)) return true;
  // `serde` and `serde::Serialize` are a dependency's.
  const manifest = around.findUp(['Cargo.toml']);
  const crates =
    manifest && around.digest(manifest, 'words', (text) => new Set(text.replaceAll('-', '_').match(/\w+/g)));
  return !crates || crates.has(first) || (rest.length > 0 && /^\p{Ll}/u.test(first));
}

/**
 * Rustdoc finds a trait's method through a type only where that trait is in scope. So `Lamp::glow` does not come from
 * a dependency's trait that the file does not import.
 */
function isMemberOfOwnType(steps: readonly string[], { around: { symbols }, scope }: Link): boolean {
  const holder = steps.length > 1 ? symbols.resolve(steps.slice(0, -1), scope) : undefined;
  const type = holder?.status === 'found' ? holder.symbols[0] : undefined;
  if (!type?.isType || type.record.target) return false;
  const doubtful = symbols
    .ancestorsOf(type)
    .flatMap(({ kind, name }) =>
      kind === 'outside' && !lacksMember(name, steps.at(-1) ?? '') ? name.split('.').slice(-1) : [],
    );
  const isInScope = (trait: string): boolean =>
    trait === '' || PRELUDE.has(trait) || scope.file.isIncomplete || importsTrait(trait, scope);
  return doubtful.length > 0 && !doubtful.some(isInScope);
}

/** `use std::io::Write`, `use std::io::Write as _`, or a wildcard import that may bring it */
function importsTrait(trait: string, scope: Link['scope']): boolean {
  const brings = ({ name, record: { target } }: Link['scope']): boolean =>
    name === '*' ? !wildcardLacks(target?.path ?? [], trait) : target?.path.at(-1) === trait;
  return [...outwards(scope)].some(({ members }) => members.some(brings));
}

const inProject = resolveInProject({
  endings: ['.rs'],
  manifests: ['Cargo.toml'],
  definesNothing: /^[ \t]*\/\/.*|^\/\*![^]*?\*\//,
  mayBeOutside,
  mentions,
  // Rustdoc finds a method only through its type or `Self`.
  mayInherit: () => false,
  isProjectsToDefine: isMemberOfOwnType,
});

/** `#[macro_export]` puts a macro at the crate's root, wherever it is defined. */
function isMacro(word: string, { around }: Link): boolean {
  const folder = crateOf(around.path, around)?.folder;
  return (
    folder === undefined ||
    around.search({ folder, endings: ['.rs'], word, pattern: /\bmacro_rules!\s*(\w+)|\bproc_macro_derive\((\w+)/g })
      .paths.length > 0
  );
}

function resolve(link: Link): Resolution {
  const { name, text, scope } = link;
  // Rust throws no types. An item under `# Errors` or `# Safety` may start with any word.
  if (link.form.isThrown) return UNKNOWN;
  // In "[`Lamp`]: crate::Lamp", and wherever that label is used, the label is only a label.
  const word = escapeRegExp(name);
  const definition = String.raw`^\s*\[\x60?${word}${SUFFIX}\x60?\]:(?!\s*\x60?${KIND}${word}\b)`;
  if (new RegExp(definition, 'imu').test(text)) return UNKNOWN;
  // The comment above `mod a` is read outside that module.
  const meaning = inProject({ ...link, scope: scope.kind === 'namespace' ? (scope.outer ?? scope) : scope });
  if (meaning.status !== 'missing') return meaning;
  // `Self::0` is a field of a tuple struct, which has no symbol.
  if (/^\d/.test(meaning.name)) return UNKNOWN;
  const isInside =
    scope.kind === 'namespace' &&
    link.around.symbols.resolve([scope.name, ...stepsOf(name)], scope.outer ?? scope).status !== 'missing';
  return isInside || isMacro(meaning.name, link) ? UNKNOWN : meaning;
}

const header: LinkFacts['header'] = ({ root }) => {
  const block = innerTrivia(root).find(({ text }) => text.startsWith('/*!'));
  if (block) return { start: block.startIndex, end: block.endIndex, margin: /^(?:\/\*!| \* )?/ };
  const lines = innerTrivia(root).filter(({ text }) => text.startsWith('//!'));
  const [first, last] = [lines[0], lines.at(-1)];
  return first && last && { start: first.startIndex, end: last.endIndex, margin: /^\s*\/\/! ?|^.*/ };
};

export const links: LinkFacts = {
  forms: [
    // [`Lamp::new`]    [the text][`Lamp`]    A bare [word] is too often prose, unless it is a path.
    form(new RegExp(String.raw`(?<![\x60\w\\])\[(?:\x60|(?=[\w@]+::))${PATH}\x60?\](?![(\[:])`, 'u')),
    // [the text](Lamp::new)
    form(new RegExp(String.raw`\]\(\x60?${PATH}\x60?\)`, 'u')),
    // [label]: Lamp::new
    form(new RegExp(String.raw`^\s*\[[^\]^]+\]:[ \t]+\x60?${PATH}\x60?$`, 'mu')),
  ],
  resolve,
  header,
};
