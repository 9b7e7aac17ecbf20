import type { Entry, Node } from '../../src/kit';
import { memo } from '../common/memo';
import { parts } from '../common/nodes';

export interface Decorator {
  /** `functools.lru_cache` for `@functools.lru_cache(8)` */
  readonly name: string;
  readonly arguments: readonly Node[];
}

/** Libraries' decorators that change what a comment says. Each pattern is for a decorator's dotted name. */
export const KNOWN_DECORATORS = [
  { effect: 'property', name: /[Pp]roperty$/, example: 'functools.cached_property' },
  { effect: 'property', name: /\.getter$/, example: 'size.getter' },
  { effect: 'property', name: /\breify$/, example: 'pyramid.decorator.reify' },
  { effect: 'property', name: /\blazy_?attr\w*$/, example: 'lazy_attribute' },
  { effect: 'property', name: /[Pp]roperty\.\w+$/, example: 'name_property.expression' },
  { effect: 'old-names', name: /deprecat/i, example: 'util.deprecated_params' },
  { effect: 'old-names', name: /renam/i, example: 'renamed_kwarg' },
  { effect: 'old-names', name: /alias/i, example: 'keyword_alias' },
  { effect: 'old-names', name: /legacy/i, example: 'legacy_signature' },
] as const;

export const decoratorsOf = memo(({ node, site }: Entry): Decorator[] =>
  parts(site.prefixes.length > 0 ? node.parent : undefined)
    .filter(({ type }) => type === 'decorator')
    .flatMap((decorator) => parts(decorator).slice(0, 1))
    .map((value) => ({
      name: ((value.type === 'call' ? value.childForFieldName('function') : null) ?? value).text,
      arguments: parts(value.childForFieldName('arguments')),
    })),
);

export function decoratorsWith(effect: (typeof KNOWN_DECORATORS)[number]['effect'], entry: Entry): Decorator[] {
  return decoratorsOf(entry).filter(({ name }) =>
    KNOWN_DECORATORS.some((known) => known.effect === effect && known.name.test(name)),
  );
}

/** The parameters of the wrappers that a function's decorators make, where its own file defines those decorators. */
export const wrapperParameterNames = memo((entry: Entry): ReadonlySet<string | undefined> => {
  const names = decoratorsOf(entry).map(({ name }) => name);
  const definitions = names.length === 0 ? [] : parts(entry.source.root);
  const parameters = definitions
    .filter((node) => node.type === 'function_definition' && names.includes(node.childForFieldName('name')?.text ?? ''))
    .flatMap((decorator) => decorator.childForFieldName('body')?.descendantsOfType('parameters') ?? [])
    .flatMap(parts)
    .filter(({ type }) => !type.includes('splat'));
  return new Set(parameters.map((parameter) => (parameter.firstNamedChild ?? parameter).text));
});

/** The names a decorator still accepts: `old` in `@renamed("old", "new")` and `@deprecated_params(old="1.4")`. */
export const oldParameterNames = memo((entry: Entry): ReadonlySet<string | undefined> => {
  const nodes = decoratorsWith('old-names', entry)
    .flatMap((decorator) => decorator.arguments)
    .flatMap((argument) => argument.descendantsOfType(['keyword_argument', 'string_content']));
  return new Set(nodes.map((node) => (node.childForFieldName('name') ?? node).text));
});
