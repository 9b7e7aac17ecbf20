import { type LinkFacts, type Node, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';

const CONSTANT = String.raw`\p{Lu}[\p{L}\p{N}_]*`;
const METHOD = String.raw`[#.][\p{L}_][\p{L}\p{N}_]*[?!=]?`;
/** `Cart#add`, `Shop::Cart.open`, `#empty?` */
const NAME = String.raw`(?<name>(?:::)?${CONSTANT}(?:::${CONSTANT})*(?:${METHOD})?|${METHOD})`;

const inProject = resolveInProject({
  endings: ['.rb'],
  manifests: ['Gemfile'],
  definesNothing: /^[ \t]*#(?!.*@(?:!|attr|method|overload|macro)).*/,
  // Any constant may be Ruby's or a gem's, since none needs an import.
  mayBeOutside: () => true,
});

function isClassMethod(node: Node): boolean {
  return node.type === 'singleton_method' || node.parent?.parent?.type === 'singleton_class';
}

const resolve: NonNullable<LinkFacts['resolve']> = (link) => {
  const { symbols } = link.around;
  const meaning = inProject(link, link.name.replace(/^\./, '#').replace(/(?<=\w)=$/, ''));
  // `Shop::Cart` may be in another gem that shares the module.
  if (meaning.status === 'missing') return /[#.]/.test(link.name) && !/^\p{Lu}/u.test(meaning.name) ? meaning : UNKNOWN;
  if (meaning.status !== 'found' || !link.name.includes('#')) return meaning;
  // `#render` is an instance method, and YARD finds no class method for it.
  const [{ name, outer }] = meaning.symbols;
  const isOnlyOfClass = meaning.symbols.every((symbol) => {
    const entry = symbols.entryOf(symbol);
    return !!entry && isClassMethod(entry.node);
  });
  const mayHaveOthers = !outer || !!outer.record.isOpen || symbols.ancestorsOf(outer).length > 0;
  if (!isOnlyOfClass || mayHaveOthers) return meaning;
  const misspelt = { cause: 'that is a class method, which YARD links with a dot', meant: link.name.replace('#', '.') };
  return { status: 'missing', name: `#${name}`, from: outer, misspelt };
};

export const links: LinkFacts = {
  forms: [
    form(new RegExp(String.raw`(?<![\w#\\!\x60+%])\{${NAME}(?:\s[^\{\}=>]*)?\}`, 'u')),
    form(new RegExp(String.raw`(?:^\s*@see|\(see)\s+${NAME}(?=[\s)]|$)`, 'mu')),
  ],
  resolve,
};
