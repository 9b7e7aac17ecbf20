import { join, sequence, type Surroundings } from '../../src/kit';

const CONFIG = 'config.ld';
const DOC_FOLDERS = ['docs', 'doc'];

/** `tparam_alias('window', 'window')`, `tparam_alias 'window'` */
const TYPE_ALIAS = /^\s*tparam_alias\s*\(?\s*["'](\w+)["']/gm;
/** `alias('p', 'param')`, `alias('ret', { 'return', modifiers = { type = '$1' } })` */
const ALIAS = sequence([/^\s*alias\s*\(\s*["'](\w+)["']\s*,/, /\s*\{?\s*["'](\w+)["']/, /([^)]*)/], 'gm');

/** LDoc's config lies at the top of a project, or in its folder of docs. */
export function findLdocConfig(around: Surroundings): string | undefined {
  const found = around.findUp([CONFIG, ...DOC_FOLDERS]);
  return found === undefined || found.endsWith(CONFIG) ? found : join(found, CONFIG);
}

/** For each tag that a config declares, the built-in one that it reads like. The config is Lua, and is never run. */
export function aliasesIn(config: string): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const [, word = ''] of config.matchAll(TYPE_ALIAS)) aliases.set(word, 'param');
  for (const [, word = '', meaning = '', modifiers = ''] of config.matchAll(ALIAS))
    aliases.set(word, modifiers.includes('$1') ? `t${meaning}` : meaning);
  return aliases;
}
