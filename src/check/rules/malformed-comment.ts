import type { Field, Row, TagSyntax } from '../../comment/model';
import { inlineFaults } from '../malformed/inline-markup';
import { misspeltTags } from '../malformed/misspellings';
import { xmlFaults } from '../malformed/xml';
import { linksIn, targetOf } from '../references/resolve';
import { type CommentContext, type Fault, type Rule, spanOf } from '../rule';

function misspelling(fields: readonly Field[], meant: string, message = 'is not a known tag'): Fault[] {
  const changes = fields.map((field) => ({ kind: 'replace', field, text: meant, noun: 'tag' }) as const);
  return fields.slice(0, 1).map((field) => ({
    ...spanOf(field),
    message: `"${field.text}" ${message}`,
    help: `did you mean "${meant}"?`,
    fix: { changes },
  }));
}

/** Whether correcting a tag would turn its text into a link that leads nowhere, which fails a doc build. */
function makesBrokenLink(field: Field, meant: string, context: CommentContext): boolean {
  const { comment, entry } = context;
  const countBroken = (rows: readonly Row[]): number =>
    linksIn(rows, context, { entry, source: entry.source }).filter(
      ([{ form }, link]) => !form.isParameter && targetOf(link, context).status === 'missing',
    ).length;
  const corrected = comment.rows.map((row) => {
    const { at, text } = row;
    const holdsField = at <= field.start && field.end <= at + text.length;
    return holdsField ? { ...row, text: text.slice(0, field.start - at) + meant + text.slice(field.end - at) } : row;
  });
  return countBroken(corrected) > countBroken(comment.rows);
}

function checkXml({ comment: { rows } }: CommentContext, syntax: TagSyntax): Fault[] {
  const { misspelt, unpaired } = xmlFaults(rows, syntax);
  if (!unpaired)
    return misspelt.flatMap(({ fields, meant }) => misspelling(fields, meant, 'is not an element that can stand here'));
  const { field, isClosing } = unpaired;
  const message = isClosing ? `"</${field.text}>" closes no element` : `the element "<${field.text}>" is never closed`;
  return [{ ...spanOf(field), message }];
}

function checkTags(context: CommentContext, syntax: TagSyntax): Fault[] {
  const { comment, entry } = context;
  const examples = comment.tags
    .filter(({ keyword }) => syntax.examples?.test(keyword))
    .flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
  const { misspelt, unclosed } = inlineFaults(comment.rows, syntax, new Set(examples));
  const faults = [...misspeltTags(comment, syntax), ...misspelt].flatMap(({ field, meant }) =>
    misspelling([field], meant).map((fault) =>
      makesBrokenLink(field, meant, context)
        ? { ...fault, help: `did you mean "${meant}"? Its target does not exist`, fix: undefined }
        : fault,
    ),
  );
  // A comment that repeats a name such as "a`b" has not opened anything.
  const { name, parameters } = entry.signature;
  const names = [name, ...parameters.flatMap((fact) => [fact, ...(fact.members ?? [])]).map((fact) => fact.name)];
  if (!unclosed || names.some((each) => each.includes(unclosed.field.text))) return faults;
  const { field, closer } = unclosed;
  return [...faults, { ...spanOf(field), message: `"${field.text}" is never closed`, help: `a ${closer} is missing` }];
}

/** In `@param [Integer] the row to use`, tools take "the" for the name. Code may leave a parameter without one too. */
function checkNames(context: CommentContext, syntax: TagSyntax): Fault[] {
  const { comment, difference, entry } = context;
  const nameless = difference.lists.flatMap((list) => list.nameless);
  const tags = comment.tags.filter(({ role }) => role === 'param');
  const isByPosition = (): boolean =>
    (tags.length > 1 && tags.every(({ names }) => names.length === 0)) || context.isOmittedByHabit('');
  return nameless.flatMap(({ tag, fact }) => {
    const row = comment.rows[tag.first];
    if (!row || tag.companion || fact?.unnamed || syntax.needsNoName?.test(row.text.trimStart())) return [];
    // Some projects list parameters by position alone, as in `@param int The size`.
    if (context.untruthsOnly && fact && tag.names.length === 0 && isByPosition()) return [];
    const start = row.at + row.text.indexOf(tag.keyword);
    return {
      start,
      end: start + tag.keyword.length,
      message: `a "${tag.keyword}" tag of "${entry.signature.name}" names no parameter`,
      help: fact && `is it about "${fact.name}"?`,
    };
  });
}

export const malformedComment: Rule = {
  severity: 'warn',
  drift: 'warn',
  isErrorAfterInit: true,
  finds:
    'A misspelt tag, an inline tag, code span or XML element that is never closed, or a parameter tag with no name.',
  why: 'Doc tools drop or garble the text around it.',
  example: '/**\n * Stops the server.\n * @depreacted Use close.\n */\nfunction stop() {}',
  checkComment(context) {
    const { comment } = context;
    const { syntax } = comment.convention;
    if (!syntax) return [];
    return [...(syntax.xml ? checkXml : checkTags)(context, syntax), ...checkNames(context, syntax)];
  },
};
