import { type Link, type LinkFacts, type Resolution, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';

const NAME = String.raw`(?<name>[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)+)`;
/** `fun Cart.total(`, `val Cart.isEmpty`, and the import of one from a library */
const EXTENSION = /\b(?:fun|va[lr]|import) [^(=\n]*\.([\p{L}\p{N}_]+)/gu;

const inProject = resolveInProject({
  endings: ['.kt'],
  manifests: ['settings.gradle.kts', 'settings.gradle', 'pom.xml'],
  definesNothing: /^[ \t]*(?:\/\*\*|\*)(?!.*\*\/.*\w).*/,
  // Thousands of the standard library's names need no import, so only a member can be known to be gone.
  mayBeOutside: () => true,
});

/** `[Cart.total]` may name an extension, which any file can declare. */
function resolve(link: Link): Resolution {
  const meaning = inProject(link);
  if (meaning.status !== 'missing') return meaning;
  const { root } = link.around;
  if (root === undefined) return UNKNOWN;
  const found = link.around.search({ folder: root, endings: ['.kt'], word: meaning.name, pattern: EXTENSION });
  return found.isComplete && found.paths.length === 0 ? meaning : UNKNOWN;
}

export const links: LinkFacts = {
  forms: [
    // [Cart.add]    [the text][Cart.add]
    form(new RegExp(String.raw`(?<![\x60\w\\])\[${NAME}\](?![(\[:])`, 'u')),
    // @see Cart.add
    form(new RegExp(String.raw`^\s*@see\s+${NAME}(?=\s|$)`, 'mu')),
  ],
  resolve,
};
