import type { Link, LinkFacts } from '../../src/kit';
import { docBlocksWithLinks, form, resolveInProject } from '../common/links';
import { words } from '../common/words';
import { DEFINING_TAG, mentions } from './mentions';

/** Globals that a comment may link to although the project never uses them. */
const GLOBALS = words(`AbortController AbortSignal AggregateError Array ArrayBuffer ArrayLike AsyncGenerator
  AsyncIterable AsyncIterator BigInt Blob Boolean Buffer DataView Date Document Element Error Event EventEmitter
  EventTarget File FormData Function Generator Headers Infinity Intl Iterable Iterator JSON Map Math NaN Node Number
  Object Omit Partial Pick Promise PromiseLike Proxy RangeError ReadableStream Readonly Record Reflect RegExp Request
  RequestInit Required Response Set String Symbol SyntaxError TypeError URL URLSearchParams WeakMap WeakRef WeakSet
  WebSocket Window Worker WritableStream XMLHttpRequest console document fetch globalThis navigator process
  queueMicrotask requestAnimationFrame setInterval setTimeout structuredClone window`);
/** `HTMLCanvasElement`, `Uint8Array`, `KeyboardEvent` */
const GLOBAL_FAMILY = /^(?:HTML|SVG|CSS|DOM|IDB|RTC|GPU|WebGL)\p{Lu}|^(?:Big)?(?:Int|Uint|Float)\d|Event$|Observer$/u;
const WORD = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
/** `Cart.add`, `Cart#add`, but not `module:cart~add`, `pkg!Cart`, an address or a file */
const NAME = String.raw`(?<name>[#.]?${WORD}(?:[.#]${WORD})*)(?<!\.(?:[cm]?[jt]sx?|md|json|html|com|org|io|dev))`;

/** An index signature or `this[key] = 1` gives a TypeScript type any key, but a link needs a declared one. */
function isMemberOfOwnType(steps: readonly string[], { around: { symbols }, scope }: Link): boolean {
  const holder = steps.length > 1 ? symbols.resolve(steps.slice(0, -1), scope) : undefined;
  if (holder?.status !== 'found' || symbols.resolve(steps, scope).status !== 'unknown') return false;
  const types = holder.symbols.flatMap((type) => [type, ...symbols.ancestorsOf(type)]);
  return types.every((type) =>
    'file' in type
      ? /^(?:interface|class|namespace)$/.test(type.kind) &&
        type.file.language !== 'javascript' &&
        !type.file.isIncomplete
      : scope.facts.lacksMember?.(type.name, steps.at(-1) ?? ''),
  );
}

const inProject = resolveInProject({
  endings: ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.vue', '.svelte'],
  manifests: ['package.json'],
  definesNothing: new RegExp(
    String.raw`\{@link\w*\s+[^\s\}]+|^[ \t]*(?:\/\*\*|\*\s)(?!.*(?:${DEFINING_TAG.source}|\*\/.*\w)).*`,
  ),
  // A thrown class that the project never names is a callee's.
  mayBeOutside: ([first = ''], link) => !!link.form.isThrown || GLOBALS.has(first) || GLOBAL_FAMILY.test(first),
  mentions,
  isProjectsToDefine: isMemberOfOwnType,
  mayInherit: (name) => !/^\p{Lu}\p{Ll}/u.test(name),
});

export const links: LinkFacts = {
  forms: [
    form(new RegExp(String.raw`\{@(?:link|linkcode|linkplain|inheritDoc)\s+${NAME}(?=(?:\(\))?[\s|\}])`, 'u')),
    // Only a name alone on its line: "@see the guide" is prose.
    form(new RegExp(String.raw`^\s*@see\s+(?=\S*(?:[.#]|\p{Ll}\p{Lu}))${NAME}(?:\(\))?[ \t]*$`, 'mu')),
  ],
  resolve: (link) => inProject(link, link.name.replace(/^\./, '#').replace('.prototype.', '.')),
  otherComments: docBlocksWithLinks,
};
