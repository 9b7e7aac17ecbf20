/** What other files show about a list that seems wrong. Files are sifted by their words, and few are parsed. */
import type { Frame } from '../../comment/model';
import { scanComments } from '../../comment/scan';
import { bare, rootOf } from '../../compare/matching';
import type { Fact } from '../../entries/facts';
import type { Entry, Outline, Surroundings } from '../../entries/model';
import { nearbyFiles } from '../../neighbours/nearby-files';
import type { Document } from './document';

const MAX_PARSED = 8;
/** A habit shows in this many other files, and in this many for each file that goes against it. */
const MIN_FILES = 3;
const WORD = /[\p{L}\p{N}_]+/gu;
/** A word where a method may be defined: `draw(`, `draw = ` or `draw: ` */
const BEFORE_PARAMETERS = /\b(\w+) ?[(=:]/g;

const wordOf = (name: string): string => bare(name).replace(/^\$/, '');

function hasWord(around: Surroundings, path: string, word: string): boolean {
  return !!around.digest(path, 'all words', (text) => new Set(text.match(WORD)))?.has(word);
}

/** The words of what looks like doc comments in a text. */
function wordsInComments(text: string, frames: readonly Frame[]): Set<string> {
  const comments = frames.flatMap((frame) => [...scanComments(text, frame)]);
  return new Set(comments.flatMap(({ start, end }) => text.slice(start, end).match(WORD) ?? []));
}

function* outlinesAt(paths: readonly string[], { source }: Entry, around: Surroundings): Generator<Outline> {
  for (const path of paths.slice(0, MAX_PARSED)) {
    const outline = around.outlineAt(path, source.language.name);
    if (outline) yield outline;
  }
}

/** Whether a definition has a parameter that its list lacks. A constructor's list may be in its class's comment. */
function omits(document: Document, entry: Entry, name: string): boolean {
  if (!entry.callable || !entry.signature.parameters.some((fact) => fact.name === name)) return false;
  const listed = [entry, ...(entry.has('initializer') && entry.owner ? [entry.owner] : [])]
    .flatMap((each) => document.commentOf(each)?.tags ?? [])
    .flatMap(({ role, names }) => (role === 'param' ? names : []));
  return listed.length > 0 && !listed.some(({ text }) => rootOf(bare(text)) === bare(name));
}

/** Whether nearby files leave out a parameter by habit: one of its name, or as the convention knows, of its sort. */
export function isOmittedNearby(document: Document, entry: Entry, fact: Fact): boolean {
  const around = document.neighbours.about(entry);
  const paths = (): string[] => [...nearbyFiles(entry.source.language, around)].flat();
  const comment = document.commentOf(entry);
  if (!comment) return false;
  const sources = (): Entry['source'][] => [...outlinesAt(paths(), entry, around)].map(({ source }) => source);
  if (comment.convention.mayLackByHabit?.(fact, comment, entry, sources)) return true;
  // A caller cannot do without a required parameter, so no habit excuses one.
  if (!fact.optional && fact.value === undefined) return false;

  const [word, { frames }] = [wordOf(fact.name), comment.convention];
  const key = `words in ${frames.map(({ matches }) => matches.source).join()}`;
  const using = paths().filter((path) => hasWord(around, path, word));
  const silent = using.filter((path) => !around.digest(path, key, (text) => wordsInComments(text, frames))?.has(word));
  let wanted = MIN_FILES * Math.max(1, using.length - silent.length);
  if (Math.min(silent.length, MAX_PARSED) < wanted) return false;
  for (const { entries } of outlinesAt(silent, entry, around)) {
    wanted -= Number(entries.some((other) => omits(document, other, fact.name)));
    if (wanted === 0) return true;
  }
  return false;
}

/** Whether a subclass overrides a method, and takes parameters of some names. */
export function isOverriddenWith(document: Document, entry: Entry, names: readonly string[]): boolean {
  const around = document.neighbours.about(entry);
  const { symbols, root } = around;
  const base = entry.owner && symbols.symbolOf(entry.owner);
  if (!base) return false;
  // An override may give a few of them other names.
  const hasMost = (has: (name: string) => boolean): boolean => 2 * names.filter(has).length > names.length;
  const isOverride = ({ signature, owner }: Entry): boolean =>
    signature.name === entry.signature.name &&
    signature.parameters.length >= entry.signature.parameters.length + names.length &&
    hasMost((name) => signature.parameters.some((fact) => bare(fact.name) === name)) &&
    !!owner &&
    symbols.ancestorsOfEntry(owner).includes(base);
  if (around.outlineOf(entry).entries.some(isOverride)) return true;
  if (root === undefined) return false;
  const { extensions: endings } = entry.source.language.files;
  const paths = around
    .search({ folder: root, endings, word: entry.signature.name, pattern: BEFORE_PARAMETERS })
    .paths.filter((path) => path !== around.path && hasMost((name) => hasWord(around, path, wordOf(name))));
  const namesBase = (path: string): number => Number(hasWord(around, path, base.name));
  const likeliest = paths.toSorted((a, b) => namesBase(b) - namesBase(a));
  for (const { entries } of outlinesAt(likeliest, entry, around)) if (entries.some(isOverride)) return true;
  return false;
}
