import type { ListDifference } from '../../compare/difference';
import { bare, type Documented } from '../../compare/matching';
import { nearest } from '../../text/suggest';
import { staleNames } from '../excuses';
import { isAboutSomethingElse } from '../other-subjects';
import { renameFix } from '../rename-fix';
import { type CommentContext, type Fault, nounFor, type Rule, spanOf } from '../rule';

function checkList(list: ListDifference, context: CommentContext): Fault[] {
  const { comment, entry } = context;
  if (isAboutSomethingElse(list, context)) return [];
  const about = ({ name, fields }: Documented, meant: string | undefined): Fault => ({
    ...spanOf(fields[0]?.field ?? comment),
    message: `"${entry.signature.name}" has no ${nounFor(list, context)} "${name}"`,
    help: meant && `did you mean "${meant}"?`,
  });
  const undocumented = list.missing.map(({ name }) => bare(name));
  return [
    ...staleNames(list, context).map((documented): Fault => ({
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
