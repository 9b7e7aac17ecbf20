/** Many projects give a parameter a tag only to say more than its declared type does. Their partial lists are true. */
import { type Entry, type Fact, type Reading, type Source, type Tag, triviaBefore } from '../../src/kit';
import { memo } from '../common/memo';
import { parts } from '../common/nodes';

/** The share of a file's other comments that must leave out a tag for that to be its habit. */
const HABIT = 1 / 4;
/** A file with this many complete lists has the habit of listing everything. */
const MIN_COMMENTS = 5;

/** How many of a file's comments are on functions with typed parameters, and how many of those leave one out. */
const omissionsIn = memo((source: Source) => {
  let [all, partial] = [0, 0];
  for (const node of source.root.descendantsOfType(['function_definition', 'method_declaration'])) {
    const above = triviaBefore(source, node.startIndex).map((trivia) => source.slice(trivia));
    const comment = above.findLast((text) => text.startsWith('/**'));
    if (comment === undefined) continue;
    const names = parts(node.childForFieldName('parameters'))
      .filter((parameter) => parameter.childForFieldName('type'))
      .map((parameter) => parameter.childForFieldName('name')?.text.replace(/^&/, '') ?? '');
    if (names.length === 0 || /@inheritdoc/i.test(comment)) continue;
    all += 1;
    if (names.some((name) => !comment.includes(name))) partial += 1;
  }
  return { all, partial };
});

/** A type in a spelling that ignores namespaces and the order of a union. */
function normalised(type: string): string {
  return (type.replace('?', 'null|').match(/\w+(?![\w\\])|\[/g) ?? []).sort().join();
}

function repeatsType({ names: [name], type }: Tag, { signature }: Entry): boolean {
  const declared = signature.parameters.find((fact) => name?.text.endsWith(fact.name))?.type;
  return !!type && declared !== undefined && normalised(declared) === normalised(type.text);
}

function narrowsType(tag: Tag): boolean {
  return /[<[{(]|\w-\w/.test(tag.type?.text ?? '');
}

function parameterTags({ tags }: Reading): Tag[] {
  return tags.filter(({ role }) => role === 'param');
}

/** The parameter has a type, and each tag of the list says more than the code. */
function wouldAddNothing({ type }: Fact, comment: Reading, entry: Entry): boolean {
  const listed = parameterTags(comment);
  return type !== undefined && listed.length > 0 && listed.every((tag) => tag.description || !repeatsType(tag, entry));
}

export function mayLack(fact: Fact, comment: Reading, entry: Entry): boolean {
  if (!wouldAddNothing(fact, comment, entry)) return false;
  const { all, partial } = omissionsIn(entry.source);
  return parameterTags(comment).every(narrowsType) || partial - 1 >= Math.max(1, (all - 1) * HABIT);
}

/** A file with few comments shows no habit of its own, so the files around it decide. */
export function mayLackByHabit(fact: Fact, comment: Reading, entry: Entry, nearby: () => readonly Source[]): boolean {
  if (!wouldAddNothing(fact, comment, entry)) return false;
  const own = omissionsIn(entry.source);
  if (own.partial === 1 && own.all > MIN_COMMENTS) return false;
  const counts = nearby().map((source) => omissionsIn(source));
  const total = (key: 'all' | 'partial'): number => counts.reduce((sum, count) => sum + count[key], 0);
  return total('partial') >= Math.max(2, total('all') * HABIT);
}
