import { type Link, type LinkFacts, type Node, type ProjectSymbol, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { words } from '../common/words';

/** The classes and modules of Ruby and its standard library that projects reopen. */
const STANDARD = words(`ArgumentError Array BasicObject BigDecimal Binding Class Comparable Complex Data Date DateTime
  Delegator Dir ERB Encoding Enumerable Enumerator Exception FalseClass Fiber File FileUtils Float GC Gem Hash IO IPAddr
  Integer JSON Kernel LoadError Logger Marshal MatchData Math Method Module Mutex NameError Net NilClass Numeric Object
  ObjectSpace OpenSSL OpenStruct OptionParser Pathname Proc Process Psych Queue Random Range Rational Regexp
  RuntimeError SecureRandom Set Signal Socket StandardError String StringIO Struct Symbol Tempfile Thread Time Timeout
  TrueClass URI UnboundMethod Warning YAML`);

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

/** `module Kernel` in a project only adds to Ruby's own, so it and its heirs have methods that no file shows. */
function hasStandardPart(type: ProjectSymbol, { around }: Link): boolean {
  const isStandard = ({ name, outer }: ProjectSymbol): boolean =>
    outer?.outer ? isStandard(outer) : STANDARD.has(name);
  return [type, ...around.symbols.ancestorsOf(type)].some((each) => 'outer' in each && isStandard(each));
}

const resolve: NonNullable<LinkFacts['resolve']> = (link) => {
  const { symbols } = link.around;
  const meaning = inProject(link, link.name.replace(/^\./, '#').replace(/(?<=\w)=$/, ''));
  if (meaning.status === 'missing' && meaning.from && hasStandardPart(meaning.from, link)) return UNKNOWN;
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
