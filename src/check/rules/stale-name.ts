import { basename, dirname } from 'node:path';
import type { Field } from '../../comment/model';
import { partsOf } from '../../comment/rows';
import { escapeRegExp } from '../../text/patterns';
import { type Change, type Fix, titleOf } from '../fix';
import { contradicts, isUnrelated } from '../name-evidence';
import { faultOf, mentionsOfRemoved } from '../references/removed';
import { type CommentContext, type Fault, type FileContext, fixesOnlyIfSure, type Rule, spanOf } from '../rule';

/** A comment that may be about something else needs a person, since a new name would hide that. */
function renaming(fields: readonly Field[], text: string, needsPerson: boolean): Fix {
  const changes = fields.map((field): Change => ({ kind: 'replace', field, text, noun: 'name' }));
  return { changes, ...(needsPerson && { offeredAs: titleOf(changes) }) };
}

/** `drainTank` and `max_size` are names wherever they stand, and `Close` only as the first word. */
function usesOf(stated: Field, { comment }: CommentContext): Field[] {
  if (!/.[\p{Lu}_]/u.test(stated.text)) return [stated];
  const word = new RegExp(String.raw`(?<![\w.])${escapeRegExp(stated.text)}(?!\w)`, 'g');
  return comment.rows.flatMap(({ at, text }) => partsOf({ start: at, end: at + text.length, text }, word));
}

/** Whether another comment of the file starts with the same name, so that one of the two is a copy. */
function startsAnother(stated: Field, { comment, entry }: CommentContext): boolean {
  const { text } = entry.source;
  const opening = `${text.slice(comment.start, stated.end)} `;
  return text.indexOf(opening) !== text.lastIndexOf(opening);
}

function checkComment(context: CommentContext): Fault[] {
  const { comment, entry } = context;
  const stated = comment.convention.statedName?.(comment, entry);
  if (!stated || context.removedNames.some(({ name }) => name === stated.text)) return [];
  const { name } = entry.signature;
  const isTaken = context.isNameInUse(stated.text);
  const [sentence = ''] = entry.source.slice({ start: stated.end, end: comment.end }).split(/\.\s/, 1);
  // The verb is left out: "stops the wheel" is as true of `Halt` as it was of `Stop`.
  const afterVerb = sentence.replace(/^\s*\S+/, '');
  const mayBeCopy = isTaken || startsAnother(stated, context) || contradicts(afterVerb, stated.text, name);
  const mayBeStale = fixesOnlyIfSure(context) && isUnrelated(stated.text, name);
  return [
    {
      ...spanOf(stated),
      message: `the comment of "${name}" calls it "${stated.text}"`,
      help: isTaken ? `"${stated.text}" exists too; was the comment copied from it?` : `did you mean "${name}"?`,
      fix: renaming(usesOf(stated, context), name, mayBeCopy || mayBeStale),
    },
  ];
}

function checkHeader({ source, convention, around }: FileContext): Fault[] {
  const stated = convention.statedFile?.(source);
  const name = basename(around.path);
  if (!stated || stated.text === name) return [];
  const isTaken = around.namesIn(dirname(around.path)).includes(stated.text);
  return [
    {
      ...spanOf(stated),
      message: `the header of "${name}" calls it "${stated.text}"`,
      help: isTaken ? `"${stated.text}" exists too; was the header copied from it?` : `did you mean "${name}"?`,
      // Any other name might end the comment or its tag.
      fix: /^[\w.+-]+$/.test(name) ? renaming([stated], name, isTaken) : undefined,
    },
  ];
}

export const staleName: Rule = {
  severity: 'warn',
  drift: 'warn',
  isErrorAfterInit: true,
  finds:
    'A comment that calls its definition, or its file, by another name. ' +
    'Under `--since`, one that names what the change has removed.',
  why: 'A reader searches for a name that is gone, or reads a text that was copied from something else.',
  example: 'package farm\n\n// drainTank empties every tank.\nfunc drainTanks() {}',
  exampleExtension: 'go',
  checkComment,
  checkFile: (context) => [
    ...checkHeader(context),
    ...mentionsOfRemoved(context)
      .filter(({ isLink }) => !isLink)
      .map(faultOf),
  ],
};
