/** Finds the references in a comment. */
import type { Field, Row } from '../../comment/model';
import { fenced, indentOf, Passage } from '../../comment/rows';
import type { LinkForm } from '../../spec/links';
import { anyOf } from '../../text/patterns';
import { mentions } from '../prose';

export interface Reference {
  readonly field: Field;
  readonly form: LinkForm;
}

/** `.. versionchanged:: 2.0`, which the rows that are indented below it belong to */
const VERSION_NOTE = /^\s*\.\. version(?:changed|removed|added)::/;
/** Words that make a sentence speak of an earlier version. */
const OF_THE_PAST = anyOf(
  [
    /\b(?:formerly|no longer|previously (?:called|named|known))/,
    // Not "any previously set delay", "replaces any delay" or "until it is closed or removed with `drop`"
    /(?<!\b(?:an?|any|all|each|every|the)\s+)\bpreviously/,
    /\breplaces(?!\s+(?:an?|any|all|each|every)\s)/,
    /(?<!\b(?:be|is|are|or) )\b(?:renamed|removed)(?!\s+(?:with|when|once|if|via|using)\b)/,
    // Not "a function that is used to sort"
    /\b(?:it|this|which|they|we) used to\b|\bused to (?:be|have|live|exist)\b|(?<=[`}\]] )used to\b/,
    /\bis (?:renamed|removed) in\b/,
    /\b(?:(?:was|were) (?:called|named|known)|(?:earlier|older|previous|prior) (?:version|release))/,
  ],
  'i',
);
const SENTENCE_END = /[.!?](?=\s)|\n\s*\n|\n(?=\s*@\w)/g;
/** A row of a doctest */
const PROMPT = /^\s*(?:>>>|\.\.\.)(?: |$)/;

/** Whether the sentence around an offset speaks of an earlier version, in which a name that is gone is right. */
export function isOfThePast(text: string, offset: number): boolean {
  const ends = [...text.matchAll(SENTENCE_END)].map(({ index }) => index);
  return OF_THE_PAST.test(
    text.slice(
      ends.findLast((end) => end < offset) ?? 0,
      ends.find((end) => end > offset),
    ),
  );
}

/** For each row, whether it is in a note about an earlier version. */
export function inVersionNotes(rows: readonly { readonly text: string }[]): boolean[] {
  let depth: number | undefined;
  return rows.map((row) => {
    if (row.text.trim() !== '' && indentOf(row).length <= (depth ?? -1)) depth = undefined;
    if (VERSION_NOTE.test(row.text)) depth = indentOf(row).length;
    return depth !== undefined;
  });
}

/** The references in a comment's prose, less those to names that its own examples use. */
export function referencesIn(
  rows: readonly Row[],
  forms: readonly LinkForm[],
): { text: string; references: Reference[] } {
  const passage = new Passage(rows);
  const { text } = passage;
  const matches = forms.flatMap((form) => [...text.matchAll(form.pattern)].map((match) => ({ form, match })));
  if (matches.length === 0) return { text, references: [] };

  const [isFenced, isNote] = [fenced(rows), inVersionNotes(rows)];
  const isCode = rows.map((row, index) => !!isFenced[index] || PROMPT.test(row.text));
  const examples = rows.flatMap((row, index) => (isCode[index] ? row.text : [])).join('\n');
  const references = matches.flatMap(({ form, match }) => {
    const field = passage.group(match, 'name');
    const row = field ? rows.findLastIndex(({ at }) => at <= field.start) : -1;
    if (!field || isCode[row] || isNote[row] || isOfThePast(text, match.index)) return [];
    const [word = ''] = /[\w$]+/.exec(field.text) ?? [];
    const isDefinedByExample = word === field.text && mentions(examples, word);
    return isDefinedByExample ? [] : { field, form };
  });
  return { text, references };
}
