import type { Field } from '../../comment/model';
import { titleOf } from '../fix';
import { contradicts } from '../name-evidence';
import { mentions } from '../prose';
import { codeAndComment, type CommentContext, fixesOnlyIfSure, type Rule, spanOf } from '../rule';

/** Whether a tag's text repeats its stale type, as "The number of rows" does `number`. The code may be wrong. */
function isRepeatedInText(field: Field, declared: string, { comment }: CommentContext): boolean {
  const tag = comment.tags.find(({ type }) => type && type.start <= field.start && field.end <= type.end);
  return contradicts(tag?.description?.text ?? '', field.text, declared);
}

export const staleType: Rule = {
  severity: 'warn',
  drift: 'error',
  finds: 'A written type that the code plainly contradicts.',
  why: 'A caller who follows the comment passes or expects the wrong kind of value.',
  example: '/**\n * Waits.\n * @param {string} ms The delay.\n */\nfunction wait(ms: number) {}',
  checkComment: (context) =>
    context.difference.types.map(({ fact, field, declared, mayBePart }) => {
      const what = fact.name === '' ? 'the result' : `parameter "${fact.name}"`;
      const changes = [{ kind: 'replace', field, text: declared, noun: 'type' } as const];
      // Between `float` and `list[float]`, the annotation is as likely to be the slip.
      const isDoubtful = !!mayBePart || mentions(declared, field.text) || isRepeatedInText(field, declared, context);
      const needsPerson = fixesOnlyIfSure(context) && isDoubtful;
      return {
        ...spanOf(field),
        message: `${what} of "${context.entry.signature.name}" has the type ${codeAndComment(declared, field.text)}`,
        fix: { changes, ...(needsPerson && { offeredAs: titleOf(changes) }) },
      };
    }),
};
