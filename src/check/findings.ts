import type { Comment } from '../comment/model';
import { placeholders } from '../comment/placeholders';
import { type Clash, type Difference, isOutOfOrder, type ListDifference } from '../compare/difference';
import type { RuleId } from '../contract/rules';
import type { Entry } from '../entries/model';
import type { Span } from '../text/lines';
import { gapsMayBeMeant, orderMayBeMeant } from './doubts';

export interface Finding extends Span {
  readonly rule: RuleId;
  readonly message: string;
  /** The comment may be so on purpose. */
  readonly isDoubtful?: boolean;
}

export function nameSpan({ properties, start, site }: Entry): Span {
  const name = properties.get('name');
  return name && name.end <= site.signatureEnd ? { start: name.start, end: name.end } : { start, end: start + 1 };
}

function listFindings(entry: Entry, comment: Comment, list: ListDifference): Finding[] {
  const { name } = entry.signature;
  const noun = list.role === 'param' ? (comment.convention.parameterNoun?.(entry) ?? 'parameter') : 'type parameter';
  const stale = [...list.stale, ...list.renamed.flatMap((fact) => list.pairs.get(fact) ?? [])];
  const findings: Finding[] = [];
  const missing = [...list.missing, ...list.renamed, ...list.members.map((member) => member.fact)];
  const isDoubtful = missing.length > 0 && gapsMayBeMeant(list, comment, entry);
  for (const fact of missing) {
    const { start, end } = fact.item?.get('name') ?? fact.item?.get('definition') ?? nameSpan(entry);
    findings.push({
      start,
      end,
      rule: 'missing-param',
      message: `${noun} "${fact.name}" of "${name}" is not documented`,
      isDoubtful,
    });
  }
  for (const documented of stale) {
    const { start, end } = documented.fields[0]?.field ?? comment;
    findings.push({ start, end, rule: 'stale-param', message: `"${name}" has no ${noun} "${documented.name}"` });
  }
  for (const { start, end, text } of list.repeated)
    findings.push({
      start,
      end,
      rule: 'duplicate-param',
      message: `${noun} "${text}" of "${name}" is documented twice`,
    });
  if (isOutOfOrder(list)) {
    const { start, end } = list.written.find((group, index) => group !== list.ordered[index])?.tag.names[0] ?? comment;
    findings.push({
      start,
      end,
      rule: 'param-order',
      message: `the ${noun}s of "${name}" come in the order ${list.facts.map((fact) => fact.name).join(', ')}`,
      isDoubtful: orderMayBeMeant(list, comment, entry),
    });
  }
  return findings;
}

function clashFinding(rule: RuleId, noun: string, { signature }: Entry, { fact, field, declared }: Clash): Finding {
  const what = fact.name === '' ? 'the result' : `parameter "${fact.name}"`;
  const message = `${what} of "${signature.name}" has the ${noun} ${declared}, not ${field.text}`;
  return { start: field.start, end: field.end, rule, message };
}

/** What is wrong with an existing comment. */
export function commentFindings(
  entry: Entry,
  comment: Comment,
  { lists, missingResults, staleResult, types, defaults }: Difference,
): Finding[] {
  const { name } = entry.signature;
  const findings = lists.flatMap((list) => listFindings(entry, comment, list));
  if (missingResults.length > 0)
    findings.push({
      ...nameSpan(entry),
      rule: 'missing-returns',
      message: `the result of "${name}" is not documented`,
    });
  const row = staleResult && comment.rows[staleResult.first];
  if (row)
    findings.push({
      start: row.at,
      end: row.at + row.text.length,
      rule: 'stale-returns',
      message: `"${name}" returns no value`,
    });
  findings.push(...types.map((clash) => clashFinding('stale-type', 'type', entry, clash)));
  findings.push(...defaults.map((clash) => clashFinding('stale-default', 'default', entry, clash)));
  for (const { start, end, text } of placeholders(comment))
    findings.push({ start, end, rule: 'placeholder', message: `"${text}" is a placeholder` });
  return findings;
}
