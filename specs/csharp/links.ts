import { type Link, type LinkFacts, type Resolution, sequence, stepsOf } from '../../src/kit';
import { form } from '../common/links';
import { filesDeclaring, filesWithNamespace } from './symbols';

const MAX_PARSED = 8;

function mayBeNamespace(word: string, { scope, around }: Link): boolean {
  const { paths, isComplete } = filesWithNamespace(word, around.path, around);
  if (!isComplete) return true;
  return paths.slice(0, MAX_PARSED).some((path) => {
    const module = around.symbols.moduleAt(path, scope);
    return module?.file.namespace.includes(word) || module?.namedInFile(word).some(({ kind }) => kind === 'namespace');
  });
}

/** `Shop.Cart` in a file of `Shop.Orders`, where the project's only `Cart` is in another namespace. */
function isMisplaced(link: Link): boolean {
  const { name, scope, around } = link;
  const steps = stepsOf(name);
  const last = steps.at(-1) ?? '';
  const namesakes = steps.length > 1 ? filesDeclaring(last, around.path, around).paths.slice(0, MAX_PARSED) : [];
  const types = namesakes
    .flatMap((path) => around.symbols.moduleAt(path, scope)?.namedInFile(last) ?? [])
    .filter(({ isType }) => isType);
  const rootOf = ({ file, module }: Link['scope']): string | undefined =>
    file.namespace[0] ?? module.members.find(({ kind }) => kind === 'namespace')?.name;
  // The platform's own namespaces span many projects.
  if (/^(?:System|Microsoft)$/.test(steps[0] ?? '')) return false;
  return types.some((type) => rootOf(type) === steps[0]) && !mayBeNamespace(last, link);
}

function resolve(link: Link): Resolution {
  const meaning = link.around.symbols.resolve(link.name, link.scope);
  return meaning.status === 'unknown' &&
    isMisplaced(link) &&
    link.around.symbols.resolve(stepsOf(link.name).slice(0, -1), link.scope).status !== 'found'
    ? { status: 'missing', name: link.name }
    : meaning;
}

export const links: LinkFacts = {
  forms: [
    // cref="Cart.Add(int)"    With a prefix such as "T:", the compiler takes the name on trust.
    form(
      sequence(
        [
          /\bcref\s*=\s*["']/,
          /(?<name>[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*)/u,
          /(?<!\.(?:this|operator|implicit|explicit))(?=["'(]|\{[^{}]*\}["'(])/u,
        ],
        'u',
      ),
    ),
    form(/<(?:type)?paramref\s+name\s*=\s*["']@?(?<name>[\p{L}\p{N}_]+)["']/u, { isParameter: true }),
  ],
  resolve,
  // A setter has `value`, and a member may refer to the parameters of its type's primary constructor.
  mayBeOther: ({ name, entry }) =>
    (name === 'value' && (!entry?.callable || entry.node.type === 'indexer_declaration')) ||
    !!entry?.owner?.signature.parameters.some((fact) => fact.name === name),
};
