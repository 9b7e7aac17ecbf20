import { type Link, type LinkFacts, type Resolution, sequence, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';

const inProject = resolveInProject({
  endings: ['.php'],
  manifests: ['composer.json'],
  definesNothing: /^[ \t]*(?:\/\*\*|\*\s)(?!.*(?:@(?:\w+-)?(?:method|property|type|template)|\*\/.*\w)).*/,
  // `DateTime` and `\PDO::query()` may be PHP's own. A class that is not imported is broken only with a member of it.
  mayBeOutside: (steps, { form: { isThrown }, name }) =>
    !!isThrown ||
    !name.includes('::') ||
    steps.length > 2 ||
    /^(?:parent|PDO|Date|Reflection|Spl|DOM|Intl|Array|Closure|Generator|[a-z])/.test(name),
});

function resolve(link: Link): Resolution {
  const name = link.name.replace('::$', '::');
  const meaning = inProject(link, name);
  // Only what follows `::` is a member. `Cart\Item` may be another package's, whatever the class `Cart` has.
  const isMember = meaning.status !== 'missing' || !meaning.from?.isType || name.endsWith(`::${meaning.name}`);
  return isMember ? meaning : UNKNOWN;
}

export const links: LinkFacts = {
  // {@see Cart::add()}    @see self::$size
  forms: [
    form(
      sequence(
        [
          /(?:\{@(?:see|link)|^\s*@(?:see|uses))\s+/,
          /(?<name>\\?[\p{L}_][\p{L}\p{N}_\\]*(?:::\$?[\p{L}\p{N}_]+)?)(?=\(\)|[\s}]|$)/u,
        ],
        'mu',
      ),
    ),
  ],
  resolve,
};
