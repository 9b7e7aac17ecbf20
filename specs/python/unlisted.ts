/** The parameters that a docstring leaves out on purpose. */
import { type Entry, escapeRegExp, type Fact, type Reading } from '../../src/kit';

/** `warnings.warn("size is deprecated", FutureWarning` */
const WARNING = /\b\w*warn\w*\([^()]*/g;
const DISCOURAGES = /deprecat|FutureWarning|no effect|is ignored/i;
/** `"deprecated"`, `DEPRECATED`, `utils._deprecated` */
const DEPRECATED_DEFAULT = /^["'\w.]*deprecated["']?$/i;
/** `# internal parameters`, `# Deprecated:` */
const HIDING_COMMENT = /^#\s*(?:internal|private|deprecated|undocumented)\b/i;

function isWarnedAgainst({ name, value = '' }: Fact, { properties }: Entry): boolean {
  if (DEPRECATED_DEFAULT.test(value)) return true;
  const mention = new RegExp(String.raw`["'].*\b${escapeRegExp(name)}\b`);
  const warnings = properties.text('body')?.match(WARNING) ?? [];
  return warnings.some((text) => DISCOURAGES.test(text) && mention.test(text));
}

/** Another parameter's text says: This was previously called "size". */
function isFormerName(name: string, { tags }: Reading): boolean {
  const mention = new RegExp(
    String.raw`\b(?:previously|formerly)\s+(?:called|named)\s+[\x60"']*${escapeRegExp(name)}\b`,
    'i',
  );
  return tags.some(({ description }) => mention.test(description?.text ?? ''));
}

/** By a comment in the signature: one after it on its line, or else the nearest that has a line to itself above it. */
function isMarkedHidden({ item }: Fact): boolean {
  const parameter = item?.get('definition')?.syntax;
  const after = parameter?.nextNamedSibling;
  if (after?.type === 'comment' && after.startPosition.row === parameter?.endPosition.row)
    return HIDING_COMMENT.test(after.text);
  for (let at = parameter?.previousNamedSibling; at; at = at.previousNamedSibling) {
    const isAlone = at.startPosition.row !== at.previousSibling?.endPosition.row;
    if (at.type === 'comment' && isAlone) return HIDING_COMMENT.test(at.text);
  }
  return false;
}

export function isUnlisted(fact: Fact, comment: Reading, entry: Entry): boolean {
  return isWarnedAgainst(fact, entry) || isFormerName(fact.name, comment) || isMarkedHidden(fact);
}
