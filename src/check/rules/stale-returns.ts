import type { Entry } from '../../entries/model';
import type { Rule } from '../rule';

/** A call of a constructor gives the new object, which a comment may describe. */
function isConstructor({ owner, signature, source }: Entry): boolean {
  if (!owner || owner.callable || owner.kind === 'namespace') return false;
  return [owner.signature.name, source.language.signatures.constructorName].includes(signature.name);
}

export const staleReturns: Rule = {
  severity: 'warn',
  drift: 'error',
  finds: 'A documented result of a function that returns none.',
  why: 'A caller uses a value that is never there. Update keeps the tag, because the fault may be in the code.',
  example: '/**\n * Saves the file.\n * @returns {boolean} Whether it worked.\n */\nfunction save() {\n  write();\n}',
  checkComment({ entry, comment, difference: { staleResult: tag }, untruthsOnly }) {
    const row = tag && comment.rows[tag.first];
    if (!row) return [];
    // The comment of an abstract method describes the methods that override it.
    if (untruthsOnly && (isConstructor(entry) || comment.tags.some(({ word }) => word === 'abstract'))) return [];
    return [
      {
        start: row.at,
        end: row.at + row.text.length,
        message: `"${entry.signature.name}" returns no value`,
        fix: { changes: [{ kind: 'drop-tag', tag }], offeredAs: "Remove the result's tag with its text" },
      },
    ];
  },
};
