import { mergeDeep } from '../config/merge';
import type { Config } from '../contract/config';
import { suggest } from '../text/suggest';
import { specNames } from './resolve';
import type { Registry } from './spec';

/** Keys that name a spec or a language which does not exist. Only the merged layers can tell. */
function unknownNames(config: Config, registry: Registry): string[] {
  const specs = specNames(registry, config);
  const languages = [...registry.languages.map(({ name }) => name), ...Object.keys(config.languages ?? {})];
  const check = (path: string, map: object | undefined, noun: string, known: string[]): string[] =>
    Object.keys(map ?? {})
      .filter((name) => !known.includes(name))
      .map((name) => `${path}.${name}: unknown ${noun}. ${suggest(name, known)}`);
  return [
    ...check('spec', config.spec, 'language', languages),
    ...check('spec_config', config.spec_config, 'spec', specs),
    ...check('lang_config', config.lang_config, 'language', languages),
    ...Object.entries(config.lang_config ?? {}).flatMap(([language, map]) =>
      check(`lang_config.${language}`, map, 'spec', specs),
    ),
  ];
}

export interface Layer {
  readonly config: Config;
  readonly warnings: readonly string[];
}

/** Merges layers, of which the later wins. */
export function combine(layers: readonly Layer[], registry: Registry): Layer {
  const config = layers.reduce<Config>((merged, layer) => mergeDeep(merged, layer.config), {});
  return { config, warnings: [...layers.flatMap(({ warnings }) => warnings), ...unknownNames(config, registry)] };
}
