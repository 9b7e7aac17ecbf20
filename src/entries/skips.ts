import { RULE_IDS, type RuleId } from '../contract/rules';
import { commentAt } from '../syntax/trivia';
import type { Entry, Source } from './model';

/** `tree-docs: skip`, `tree-docs: skip missing-returns, param-order` */
const SKIP = /tree-docs: skip(?![\w-])(.*)/g;

/** For each marker above a definition or above what holds it, the rules that it names. Other words are a reason. */
function markersOf(entry: Entry): RuleId[][] {
  const markers: RuleId[][] = [];
  for (let at: Entry | undefined = entry; at; at = at.parent) {
    for (const comment of at.site.comments) {
      const text = at.source.slice(comment);
      if (!text.includes('tree-docs')) continue;
      for (const [, rest = ''] of text.matchAll(SKIP)) {
        const words = rest.trim().split(/[\s,*]+/);
        const startsWithRule = RULE_IDS.some((id) => id === words[0]);
        markers.push(startsWithRule ? RULE_IDS.filter((id) => words.includes(id)) : []);
      }
    }
  }
  return markers;
}

/** Whether a marker that names no rule keeps the definition out of every run. */
export function isSkipped(entry: Entry): boolean {
  return markersOf(entry).some((rules) => rules.length === 0);
}

export function skippedRules(entry: Entry): RuleId[] {
  return markersOf(entry).flat();
}

export function skipsFile(source: Source): boolean {
  return [...source.text.matchAll(/tree-docs: skip-file/g)].some(({ index }) => commentAt(source, index));
}
