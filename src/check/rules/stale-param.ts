import type { ListDifference } from '../../compare/difference';
import { bare, type Documented } from '../../compare/matching';
import { nearest } from '../../text/suggest';
import { listsAttributes } from '../excuses';
import { renameFix } from '../rename-fix';
import { type CommentContext, type Fault, nounFor, type Rule, spanOf } from '../rule';

/**
 * A method without parameters whose body only holds the place for another's: it gives no result although its comment
 * describes one or calls it abstract, or it only throws. The comment is about the method that replaces it.
 */
function isStandIn({ entry, comment }: CommentContext): boolean {
  const { parameters, returns, throws, returnsNothing } = entry.signature;
  if (!entry.owner || !entry.has('body') || parameters.length + returns.length > 0 || returnsNothing()) return false;
  const body = entry.properties.get('body')?.syntax;
  const statements = body?.namedChildren.filter((child) => !child.isExtra).length;
  return statements === 0
    ? comment.tags.some(({ role, word }) => role === 'returns' || word === 'abstract')
    : statements === 1 && throws.length > 0;
}

function checkList(list: ListDifference, context: CommentContext): Fault[] {
  const { comment, entry } = context;
  const isAboutOthers = (): boolean => (list.stale.length > 0 && isStandIn(context)) || listsAttributes(list, context);
  if (context.untruthsOnly && isAboutOthers()) return [];
  const about = ({ name, fields }: Documented, meant: string | undefined): Fault => ({
    ...spanOf(fields[0]?.field ?? comment),
    message: `"${entry.signature.name}" has no ${nounFor(list, context)} "${name}"`,
    help: meant && `did you mean "${meant}"?`,
  });
  const undocumented = list.missing.map(({ name }) => bare(name));
  return [
    ...list.stale.map((documented): Fault => ({
      ...about(documented, nearest(documented.name, undocumented)),
      fix: { changes: [{ kind: 'drop-name', documented }] },
    })),
    ...list.renamed.map((rename): Fault => ({
      ...about(rename.documented, rename.fact.name),
      pair: rename.documented.name,
      fix: renameFix(rename, context),
    })),
  ];
}

export const staleParam: Rule = {
  severity: 'error',
  drift: 'error',
  finds: 'A documented parameter or type parameter that the code does not have.',
  why: 'A caller passes an argument that is ignored or means something else.',
  example: '/**\n * Stops the server.\n * @param force Skip the hooks.\n */\nfunction stop() {}',
  checkComment: (context) => context.difference.lists.flatMap((list) => checkList(list, context)),
};
