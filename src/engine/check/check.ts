import { type Finding, findingsOf } from '../../check/findings';
import { automaticChanges, needsPruning } from '../../check/fix';
import { type Severities, severitiesOf } from '../../check/severities';
import { placeholders } from '../../comment/placeholders';
import type { Scope } from '../../contract/config';
import type { Coverage, ReportedFinding } from '../../contract/requests';
import type { Collection } from '../../entries/collect';
import type { Entry } from '../../entries/model';
import { skippedRules } from '../../entries/skips';
import { hasBrokenSignature } from '../../recovery/index';
import type { LineIndex } from '../../text/lines';
import { collectionsOf, commentable, type SourceCollection } from '../document/collections';
import { comparisonOf, documented } from '../document/comparisons';
import type { Document } from '../document/document';
import { definitionsIn } from '../document/public-scope';
import { dottedName } from '../document/history';
import { fileFindings } from './file-findings';

/** A finding as plain data, which outlives the syntax tree. */
export interface RatedFinding extends Omit<Finding, 'fix'> {
  /** The dotted name of the definition that it is about, which stays when lines move. Empty between definitions. */
  readonly definition: string;
  /** What makes `update` fix it: nothing more, or `--prune`. */
  readonly fixedBy: 'update' | 'prune' | undefined;
}

/** A finding as reports and the API give it. */
export function located({ start, end, rule, severity, message }: RatedFinding, lines: LineIndex): ReportedFinding {
  const [from, to] = [lines.pointAt(start), lines.pointAt(end)];
  return {
    line: from.row + 1,
    column: from.column + 1,
    endLine: to.row + 1,
    endColumn: to.column + 1,
    rule,
    severity,
    message,
  };
}

/** Rounded down, so that the figure never shows a threshold as met when it is not. */
export function coverageOf(documented: number, total: number): Coverage {
  return { documented, total, percent: total === 0 ? 100 : Math.floor((1000 * documented) / total) / 10 };
}

export interface Report {
  readonly findings: readonly RatedFinding[];
  /** The definitions in scope that want a comment, and those of them that are documented without a placeholder. */
  readonly total: number;
  readonly covered: number;
}

function rated(findings: readonly Finding[], entry?: Entry): RatedFinding[] {
  return findings.map((finding) => {
    const { start, end, rule, message, severity, help, pair, hidesNoComment = false } = finding;
    const [change] = automaticChanges([finding]);
    const fixedBy = change && (needsPruning(change) ? 'prune' : 'update');
    return { start, end, rule, message, severity, help, pair, hidesNoComment, fixedBy, definition: dottedName(entry) };
  });
}

/** The findings of a definition that has a comment of its own, or that has none and needs one. */
function findingsFor(
  document: Document,
  entry: Entry,
  hasComment: boolean,
  severities: Severities,
): readonly Finding[] {
  const context = { entry, hasComment, untruthsOnly: severities.untruthsOnly };
  if (hasBrokenSignature(entry)) return findingsOf(severities, (rule) => rule.checkUnparsed?.(context));
  if (hasComment) return comparisonOf(document, entry, severities)?.findings ?? [];
  return findingsOf(severities, (rule) => rule.checkUndocumented?.(context));
}

/** The definitions in scope that should be documented. The bare ones are not. */
export function wantingComments(
  document: Document,
  collection: Collection,
  scope: Scope,
): { entry: Entry; isBare: boolean }[] {
  return commentable(document, definitionsIn(document, collection, scope)).flatMap((entry) => {
    const { kind, isRepeat } = document.standings.of(entry);
    return kind === 'opted-out' || kind === 'live' || isRepeat ? [] : { entry, isBare: kind === 'bare' };
  });
}

/** The report on some entries of a file. */
export function checkCollection(document: Document, part: SourceCollection, scope: Scope): Report {
  const { config } = document.project;
  const general = severitiesOf(config);
  const { collection } = part;
  const findings = rated(fileFindings(document, part));
  for (const entry of documented(document, collection).keys()) {
    const severities = severitiesOf(config, skippedRules(entry));
    findings.push(...rated(findingsFor(document, entry, true, severities), entry));
  }

  let [total, covered] = [0, 0];
  for (const { entry, isBare } of wantingComments(document, collection, scope)) {
    total += 1;
    if (!isBare) {
      const comment = document.commentOf(entry);
      covered += Number(!comment || placeholders(comment).length === 0);
    } else findings.push(...rated(findingsFor(document, entry, false, general), entry));
  }
  return { findings, total, covered };
}

export function check(document: Document, scope: Scope): Report {
  const reports = collectionsOf(document).map((collection) => checkCollection(document, collection, scope));
  return {
    findings: reports.flatMap(({ findings }) => findings).sort((a, b) => a.start - b.start),
    total: reports.reduce((sum, { total }) => sum + total, 0),
    covered: reports.reduce((sum, { covered }) => sum + covered, 0),
  };
}
