import type { Link, LinkFacts, Source } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { memo } from '../common/memo';
import { tokensMatching } from '../common/tokens';
import { CPP_SOURCES, HEADERS } from './extensions';

const PARAMETER_REFERENCE = /[@\\]p\s+(?<name>[a-z_]\w*)(?![\w(<:])/;
const PARAMETER_TAG = /[@\\]t?param(?:\s*\[[^\]]*\])?\s+(\w+)/g;
/** The share of a file's `\p` that must name a documented parameter for the file to use `\p` for parameters. */
const MIN_SHARE = 0.75;

const uses = memo(({ text }: Source) => {
  const documented = new Set([...text.matchAll(PARAMETER_TAG)].map(([, name]) => name));
  const names = [...text.matchAll(/[@\\]p\s+(\w+)/g)].map(([, name]) => name);
  return { names, isDocumented: (name: string | undefined): boolean => documented.has(name) };
});

/** `\p` only means code font, so the word may be a function, a member or a keyword. The file's own habit decides. */
function mayBeOther({ name, text, entry, source, scope, around }: Link): boolean {
  if (!entry?.callable || entry.signature.parameters.length === 0) return true;
  const { names, isDocumented } = uses(source);
  const others = names.filter((other) => other !== name);
  if (others.filter(isDocumented).length < MIN_SHARE * others.length) return true;
  // "Calls `\ref parse(int, int)` with `\p min` set to 0" names a parameter of that function.
  if (isDocumented(name) && /[@\\]ref\s+[\w:]+\(/.test(text)) return true;
  if (isDocumented(name)) return scope.namedInFile(name).length > 0;
  const isInCode = tokensMatching(source, new RegExp(String.raw`\b${name}\b`, 'g')).length > 0;
  return (
    isInCode ||
    /^(?:true|false|nullptr|errno|this|std\w+)$|_t$/.test(name) ||
    around.symbols.resolve(name, scope).status === 'found'
  );
}

const inProject = resolveInProject({
  // A page, a section or an anchor may be defined in any file that Doxygen reads.
  endings: [...HEADERS, ...CPP_SOURCES, '.c', '.inl', '.in', '.dox', '.md', '.txt'],
  manifests: ['Doxyfile'],
  definesNothing: /[@\\]ref\s+\w+/,
  mayBeOutside: ([first = '', ...rest]) => first === 'std' || rest.length > 0 || /^(?:md|index|autotoc)/.test(first),
});

export const links: LinkFacts = {
  forms: [
    form(PARAMETER_REFERENCE, { isParameter: true }),
    form(/[@\\]ref\s+(?<name>[A-Za-z_]\w*(?:::\w+)*)(?![\w/:-]|\.\w)/),
  ],
  resolve: (link) => (link.form.isThrown ? { status: 'unknown' } : inProject(link)),
  mayBeOther,
};
