import { commentFindings, type Finding, nameSpan } from '../check/findings';
import { placeholders } from '../comment/placeholders';
import type { Scope } from '../contract/config';
import { RULES, type Severity } from '../contract/rules';
import type { Entry } from '../entries/model';
import { inScope } from '../entries/select';
import { hasBrokenSignature } from '../recovery/index';
import { brokenSignature, collectionsOf } from './collections';
import { commentOf, comparisonOf, documented, isDocumentedOnClass } from './comparisons';
import type { Document } from './document';
import type { Note } from './outcome';

export interface Report {
  readonly findings: readonly (Finding & { readonly severity: Severity })[];
  /** The definitions in scope, and those of them whose comment holds no placeholder. */
  readonly total: number;
  readonly covered: number;
}

function syntaxFinding({ offset, message }: Note): Finding {
  return { start: offset, end: offset + 1, rule: 'syntax', message };
}

function missingDoc(entry: Entry): Finding {
  return {
    ...nameSpan(entry),
    rule: 'missing-doc',
    message: `${entry.kind.replace('_', ' ')} "${entry.signature.name}" has no doc comment`,
  };
}

export function check(document: Document, scope: Scope): Report {
  const findings: Finding[] = [];
  let [total, covered] = [0, 0];
  for (const { collection, faults } of collectionsOf(document)) {
    findings.push(...faults.map(syntaxFinding));
    const docs = documented(document, collection);
    for (const [entry, doc] of docs) {
      const comparison = hasBrokenSignature(entry) ? undefined : comparisonOf(document, entry, doc);
      if (comparison) findings.push(...commentFindings(entry, comparison.comment, comparison.difference));
      else if (hasBrokenSignature(entry)) findings.push(syntaxFinding(brokenSignature(entry)));
    }

    let lastStart = -1;
    for (const entry of inScope(collection, scope)) {
      const doc = docs.get(entry) ?? document.docOf(entry);
      if (!(entry.site.startsLine || doc) || entry.site.start === lastStart) continue;
      lastStart = entry.site.start;
      total += 1;
      const comment = doc && commentOf(document, entry, doc);
      if (doc || isDocumentedOnClass(document, entry))
        covered += Number(!comment || placeholders(comment).length === 0);
      else findings.push(hasBrokenSignature(entry) ? syntaxFinding(brokenSignature(entry)) : missingDoc(entry));
    }
  }

  const { rules } = document.project.config;
  const rated = findings.flatMap((finding) => {
    const severity = rules?.[finding.rule] ?? RULES[finding.rule].severity;
    return severity === 'off' ? [] : [{ ...finding, severity }];
  });
  return { findings: rated.sort((a, b) => a.start - b.start), total, covered };
}
