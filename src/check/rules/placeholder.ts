import type { Comment, Field, Tag } from '../../comment/model';
import { placeholders, summary, wording } from '../../comment/placeholders';
import { bare } from '../../compare/matching';
import type { CommentContext, Rule } from '../rule';

/** Whether a text is what tree-docs writes for this very tag. A person too may write "The query param" for `q`. */
function namesItsTag(text: string, { names, role }: Tag, mayBeTerse: boolean): boolean {
  const spellings = names.flatMap((name) => [name.text, bare(name.text), name.text.replace(/^.*\./, '')]);
  const forms = role === 'generic' ? (['generic'] as const) : (['param', 'terseParam'] as const);
  const possible = forms.filter((form) => mayBeTerse || form !== 'terseParam');
  return spellings.some((name) => possible.some((form) => text === wording(form, name)));
}

/** Whether a person wrote its summary or one of its tags. */
function hasPersonsText({ description, tags }: Comment, generated: ReadonlySet<Field | undefined>): boolean {
  const described = tags.filter(({ role, companion }) => role !== 'other' && role !== 'closing' && !companion);
  return (!!description && !generated.has(description)) || described.some((tag) => !generated.has(tag.description));
}

/**
 * Under `drift`: the placeholders in a comment that a person has begun, where they hide a gap. "The result" may be a
 * person's words, so some placeholder must name what it describes.
 */
function amongProse(found: readonly Field[], { comment, entry }: CommentContext): readonly Field[] {
  const generated = new Set<Field | undefined>(found);
  const textOf = ({ text }: Field): string => text.replace(/\.$/, '');
  const { description, tags, convention } = comment;
  // `update` adds its tags after a person's. Where no tag says more, "The screen" is how the person writes.
  const mayBeTerse = !!convention.terse && tags.some((tag) => tag.role === 'param' && !generated.has(tag.description));
  const isSure =
    (!!description && textOf(description) === summary(entry.signature.name)) ||
    tags.some(
      (tag) =>
        !!tag.description && generated.has(tag.description) && namesItsTag(textOf(tag.description), tag, mayBeTerse),
    );
  return isSure && hasPersonsText(comment, generated) ? found : [];
}

export const placeholder: Rule = {
  severity: 'warn',
  drift: 'warn',
  finds: 'Generated text that nobody filled in.',
  why: 'It looks like documentation and says nothing. It does not count towards coverage.',
  example: '/** The stop description */\nfunction stop() {}',
  checkComment(context) {
    const found = placeholders(context.comment);
    const reported = context.untruthsOnly && found.length > 0 ? amongProse(found, context) : found;
    return reported.map(({ start, end, text }) => ({ start, end, message: `"${text}" is a placeholder` }));
  },
};
