import type { Collection } from '../entries/collect';
import type { Entry, Source } from '../entries/model';
import { contains, countBreaks, type Span } from '../text/lines';
import { faultsIn } from './faults';

/** Whether a syntax error makes the definition's name or parameters doubtful. */
export function hasBrokenSignature(entry: Entry): boolean {
  const { properties, site, source } = entry;
  if (source.holes.some(({ start }) => start > entry.start && start < site.signatureEnd)) return true;
  if (!entry.node.hasError) return false;
  const [name, parameters] = [properties.get('name'), properties.get('parameter_list')];
  if (name?.syntax.isMissing) return true;
  const essential =
    source.language.recovery.macros && name && parameters ? { start: name.start, end: parameters.end } : undefined;
  return faultsIn(entry.node, essential ?? { start: entry.start, end: site.signatureEnd }).length > 0;
}

/** Errors outside every definition but a class's body, where a definition may have been meant. One a line. */
export function strayFaults(source: Source, { entries }: Collection): Span[] {
  const faults = faultsIn(source.root);
  if (faults.length === 0 || source.language.recovery.macros) return [];
  const absorbing = entries.filter(
    (entry) => entry.node.hasError && (entry.callable || entry.isPlain || hasBrokenSignature(entry)),
  );
  const stray = faults.filter((fault) => !absorbing.some((entry) => contains(entry, fault)));
  return stray.filter(
    (fault, index) => index === 0 || countBreaks(source.text, stray[index - 1]?.start ?? 0, fault.start) > 0,
  );
}
