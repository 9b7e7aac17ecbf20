/** The `convert` request: which comments of a file it takes, and what becomes of each. */
import { type FoundComment, Unconvertible } from '../../comment/content';
import { own } from '../../config/merge';
import { type Conversion, convertComment, type Side } from '../../convert/convert-comment';
import type { Entry, Language, Source } from '../../entries/model';
import { isSkipped } from '../../entries/skips';
import { SetupError } from '../../errors';
import { configuredSpec } from '../../spec/choose';
import type { ResolvedSpec } from '../../spec/spec';
import { editLines, replace } from '../../text/edits';
import { countBreaks, lineStart, nextLineStart, type Span } from '../../text/lines';
import { build } from '../../text/marked';
import { collectionsOf, isWithin, type SourceCollection } from '../document/collections';
import type { Document } from '../document/document';
import { type Outcome, skipping, together, unchanged } from '../outcome';

export interface ConvertRequest {
  /** The name of the target spec. */
  readonly to: string;
  /** Files in a language that the spec is not for are skipped, as in a walk through a folder. */
  readonly isOptional?: boolean;
  /** Takes only the comments that this touches, or whose signatures it touches. */
  readonly selection?: Span | undefined;
  /** Takes only the comment at this offset, or else that of the definition there. */
  readonly cursor?: number | undefined;
}

/** Finding the fewest changed lines takes quadratic time, so a longer comment is replaced whole. */
const MAX_DIFFED_LINES = 150;

interface Candidate extends FoundComment {
  readonly entry?: Entry;
}

/** How to convert a language's comments to a spec. A user's spec converts as the built-in one that it extends. */
function conversionFor(document: Document, language: Language, request: ConvertRequest): Conversion | undefined {
  const { project, neighbours } = document;
  const { converters } = project.registry;
  const sideOf = ({ lineage, convention, adapt, types }: ResolvedSpec): Side[] => {
    const name = lineage.findLast((ancestor) => own(project.registry.specs, ancestor)) ?? '';
    const converter = language.specs.includes(name) ? own(converters, name) : undefined;
    return converter ? [{ converter, types, convention: adapt?.(convention, neighbours) ?? convention }] : [];
  };
  const [target] = sideOf(project.spec(request.to, language));
  const sources = target?.converter.from.flatMap((name) => sideOf(project.spec(name, language))) ?? [];
  if (target && sources.length > 0) return { target, sources };

  const targets = Object.keys(converters).filter((name) => converters[name]?.from.length);
  const isTarget = project.spec(request.to, language).lineage.some((name) => targets.includes(name));
  if (isTarget && request.isOptional) return undefined;
  const usable = targets.filter((name) => language.specs.includes(name));
  throw new SetupError(
    isTarget && usable.length > 0
      ? `${language.name} cannot be converted to "${request.to}". Use one of: ${usable.join(', ')}.`
      : `${language.name} cannot be converted to "${request.to}". The targets of convert are: ${targets.join(', ')}.`,
  );
}

const touches = (a: Span, b: Span): boolean => a.start < b.end && b.start <= a.end;

/** The comments of a source that the request takes: those of its definitions, and those that stand alone. */
function candidatesIn(
  document: Document,
  { source, collection }: SourceCollection,
  { target }: Conversion,
  selection: Span | undefined,
): Candidate[] {
  const candidates: Candidate[] = [];
  const claimed = new Set<number>();
  for (const entry of collection.entries) {
    const doc = document.docOf(entry);
    // A doc in several pieces has no frame. Its pieces are found below, each as a comment that stands alone.
    if (!doc || claimed.has(doc.end) || !(doc.frame || isSkipped(entry))) continue;
    claimed.add(doc.end);
    const head = { start: Math.min(doc.start, entry.site.start), end: Math.max(entry.site.signatureEnd, doc.end) };
    if (!isSkipped(entry) && isWithin(document, entry) && (!selection || touches(head, selection)))
      candidates.push({ start: doc.start, end: doc.end, entry });
  }
  const { within } = document.options;
  const skipped = source.text.includes('tree-docs: skip') ? collection.entries.filter(isSkipped) : [];
  const alone = target.converter
    .find(source, target.convention)
    .filter((found) => !claimed.has(found.end) && !skipped.some((entry) => touches(found, entry)))
    .filter(
      (found) => (!selection || touches(found, selection)) && (within?.some((span) => touches(found, span)) ?? true),
    );
  // A run of line comments may reach further than the doc that a definition has in it.
  const inOrder = [...candidates, ...alone].sort((a, b) => a.start - b.start);
  return inOrder.filter(
    (found, index) =>
      'entry' in found || ![inOrder[index - 1], inOrder[index + 1]].some((other) => other && touches(found, other)),
  );
}

/** Whether the program reads a comment, as a command's help or as a parser's grammar. */
function isLive({ standings }: Document, { entry, live = false }: Candidate): boolean {
  return entry ? standings.isLive(entry) || standings.refusalOf(entry) !== undefined : live;
}

function convertOne(document: Document, source: Source, candidate: Candidate, conversion: Conversion): Outcome {
  const { text } = source;
  const { start, end, entry } = candidate;
  try {
    const result = convertComment(source, candidate, entry, conversion);
    if (result === undefined) return unchanged('the comment is in that convention already');
    if (isLive(document, candidate)) throw new Unconvertible('it is live: the program uses it');
    const lines = { start: lineStart(text, start), end: nextLineStart(text, end) };
    const next = build(text.slice(lines.start, start), result, text.slice(end, lines.end));
    const edits =
      countBreaks(text, start, end) > MAX_DIFFED_LINES ? [replace(lines, next)] : editLines(text, lines, next);
    return { edits, count: 1, skipped: [] };
  } catch (error) {
    if (!(error instanceof Unconvertible)) throw error;
    const name = entry?.signature.name;
    const message = `the comment${name ? ` of "${name}"` : ''} is not converted: ${error.message}`;
    return { ...skipping({ offset: start, message }), unconverted: 1 };
  }
}

/** The comment that holds the cursor, or else that of the definition at the cursor. */
function atCursor(document: Document, candidates: readonly Candidate[], offset: number): Candidate[] {
  const holding = candidates.filter(({ start, end }) => lineStart(document.text, start) <= offset && offset <= end);
  if (holding.length > 0) return holding;
  const found = document.definitionAt(offset);
  const doc = found && document.docOf(found.entry);
  return candidates.filter(({ start }) => start === doc?.start);
}

export function convert(document: Document, request: ConvertRequest): Outcome {
  const { selection, cursor } = request;
  const outcomes: Outcome[] = [];
  for (const each of collectionsOf(document)) {
    const { source, faults } = each;
    const conversion = conversionFor(document, source.language, request);
    if (!conversion) continue;
    if (!selection && cursor === undefined) outcomes.push(skipping(...faults));
    const all = candidatesIn(document, each, conversion, selection);
    for (const candidate of cursor === undefined ? all : atCursor(document, all, cursor))
      outcomes.push(convertOne(document, source, candidate, conversion));
  }
  if (cursor !== undefined) return outcomes[0] ?? unchanged('no doc comment here');
  return { ...together(outcomes), unconverted: outcomes.filter((outcome) => outcome.unconverted).length };
}

/** The config keys that do not yet make the target the spec of the file's languages, such as `spec.python`. */
export function keysToSet({ project, sources }: Document, to: string): string[] {
  return sources
    .map(({ language }) => language)
    .filter((language) => project.fits(project.spec(to, language), language))
    .filter((language) => configuredSpec(language, project.config) !== to)
    .map(({ name }) => `spec.${name}`);
}
