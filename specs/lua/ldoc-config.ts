import { type Convention, join, sequence, type Surroundings } from '../../src/kit';

const CONFIG = 'config.ld';
const DOC_FOLDERS = ['docs', 'doc'];

/** `tparam_alias('grid', 'table')`, `tparam_alias 'window'` */
const TYPE_ALIAS = /^\s*tparam_alias\s*\(?\s*["'](\w+)["'](?:\s*,\s*["']([^"']+)["'])?/gm;
/** `alias('p', 'param')`, `alias('ret', { 'return', modifiers = { type = '$1' } })` */
const ALIAS = sequence([/^\s*alias\s*\(\s*["'](\w+)["']\s*,/, /\s*\{?\s*["'](\w+)["']/, /([^)]*)/], 'gm');

/** LDoc's config lies at the top of a project, or in its folder of docs. */
export function findLdocConfig(around: Surroundings): string | undefined {
  const found = around.findUp([CONFIG, ...DOC_FOLDERS]);
  return found === undefined || found.endsWith(CONFIG) ? found : join(found, CONFIG);
}

/** A tag that a project declares. */
export interface Alias {
  /** The built-in tag that it reads like. */
  readonly meaning: string;
  /** The type that it gives its parameter or result. */
  readonly type?: string | undefined;
  /** It marks its parameter as `[opt]` does. */
  readonly isOptional?: boolean;
}

/** LDoc as a project's config extends it. */
export interface LdocConvention extends Convention {
  readonly aliases?: ReadonlyMap<string, Alias>;
}

/** The tags that a config declares. The config is Lua, and is never run. */
export function aliasesIn(config: string): Map<string, Alias> {
  const aliases = new Map<string, Alias>();
  for (const [, word = '', type = word] of config.matchAll(TYPE_ALIAS)) aliases.set(word, { meaning: 'param', type });
  for (const [, word = '', meaning = '', modifiers = ''] of config.matchAll(ALIAS)) {
    const type = /\btype\s*=\s*["']([^"'$]+)["']/.exec(modifiers)?.[1];
    const isOptional = /\bopt\s*=\s*true/.test(modifiers);
    aliases.set(word, { meaning: modifiers.includes('$1') ? `t${meaning}` : meaning, type, isOptional });
  }
  return aliases;
}
