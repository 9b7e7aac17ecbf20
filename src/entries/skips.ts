import { RULE_IDS, type RuleId } from '../contract/rules';
import { commentAt } from '../syntax/trivia';
import type { Entry, Source } from './model';

/** `tree-docs: skip`, `tree-docs: skip missing-returns, param-order` */
const SKIP = /tree-docs: skip(?![\w-])(.*)/g;

const NONE: readonly RuleId[][] = [];
const sourcesWithMarkers = new WeakMap<Source, boolean>();

/** Few files have a marker, and in the others no definition's comments need to be found for it. */
function hasMarkers(source: Source): boolean {
  const has = sourcesWithMarkers.get(source) ?? source.text.includes('tree-docs: skip');
  sourcesWithMarkers.set(source, has);
  return has;
}

/** For each marker above a definition or above what holds it, the rules that it names. Other words are a reason. */
function markersOf(entry: Entry): readonly RuleId[][] {
  if (!hasMarkers(entry.source)) return NONE;
  const markers: RuleId[][] = [];
  for (let at: Entry | undefined = entry; at; at = at.parent) {
    for (const comment of at.site.comments) {
      for (const [, rest = ''] of at.source.slice(comment).matchAll(SKIP)) {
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
