import { dirname } from 'node:path';
import { check, located, type RatedFinding } from '../../engine/check/check';
import { Document, type DocumentOptions } from '../../engine/document/document';
import { entrySummaries, summaryAt } from '../../engine/document/summaries';
import type { Outcome } from '../../engine/outcome';
import type { Project } from '../../engine/project';
import { generate, offsetOf, scopeOf, spanOfLines } from '../../engine/request';
import { updateMany } from '../../engine/update/update';
import type { Language } from '../../entries/model';
import { SetupError, UserError } from '../../errors';
import { causeOf } from '../../system/files';
import { isGenerated } from '../../system/generated';
import { byteLength } from '../../text/bytes';
import { applyEdits } from '../../text/edits';
import { countBreaks, lineEnd, LineIndex, lineStart, type Span } from '../../text/lines';
import type { Options } from '../arguments/args';
import { basisOf } from '../cache/basis';
import { decode, type Decoding, encodeEdits } from '../files/encoding';
import { entryAt } from '../files/entry';
import type { Projects } from '../files/projects';
import { pendingWrite, readStored, writeEdits } from '../files/store';
import type { Task } from '../files/walk';
import { textOf } from '../git/since';
import { Baselines } from '../reports/baselines';
import { diffHunks } from '../reports/diff';
import { cutAround } from '../reports/excerpt';
import type { Explanation, Result } from './result';

/** Lines this long on average are a minifier's. */
const MINIFIED_LINE = 500;

function checked(document: Document, file: string, options: Options): Result {
  const { findings, covered, total } = check(document, scopeOf(document, options.scope));
  const { text } = document;
  const lines = new LineIndex(findings.length > 0 ? text : '');
  const explain = ({ start, end, help, pair, fixedBy }: RatedFinding): Explanation => {
    const first = lineStart(text, start);
    return {
      excerpt: cutAround(text.slice(first, lineEnd(text, start)), start - first, end - first),
      help,
      pair,
      fixedBy,
    };
  };
  // Someone who has made errors of syntax faults wants each of them to fail the run.
  const reported = findings.filter(({ hidesNoComment, severity }) => !hidesNoComment || severity === 'error');
  const problems = reported.map((finding) => ({
    file,
    ...located(finding, lines),
    ...(options.countsBytes && { column: byteLength(text.slice(lineStart(text, finding.start), finding.start)) + 1 }),
    definition: finding.definition,
    ...(options.explains && { explanation: explain(finding) }),
  }));
  return { problems, coverage: { covered, total }, isUnparsed: reported.length < findings.length };
}

function inspected(document: Document, { at }: Options): Result {
  const entries = at ? [summaryAt(document, offsetOf(document.text, at))].filter(Boolean) : entrySummaries(document);
  return {
    output: Buffer.from(`${JSON.stringify(entries, undefined, 2)}\n`).toString('latin1'),
    count: entries.length,
  };
}

function edited(document: Document, options: Options): Promise<Outcome> {
  return options.command === 'update'
    ? updateMany(document, options.prune, options.lines && spanOfLines(document.text, options.lines))
    : generate(document, options);
}

async function converted(
  document: Document,
  to: string,
  { named }: Task,
  { lines }: Options,
): Promise<{ outcome: Outcome; keysToSet: string[] }> {
  const { convert, keysToSet } = await import('../../engine/convert/convert');
  const outcome = convert(document, { to, isOptional: !named, selection: lines && spanOfLines(document.text, lines) });
  return { outcome, keysToSet: outcome.count > 0 ? keysToSet(document, to) : [] };
}

/** An outcome as a diff, a write that is pending, or the whole new text. */
export function editResult(outcome: Outcome, decoding: Decoding, task: Task, bytes: Buffer, options: Options): Result {
  const lines = new LineIndex(outcome.skipped.length > 0 ? decoding.text : '');
  const warnings = outcome.skipped.map(
    ({ offset, message }) => `${task.name}:${lines.pointAt(offset).row + 1}: skipped: ${message}`,
  );
  if (outcome.reason !== undefined) warnings.push(`${task.name}:${options.at?.line ?? 1}: ${outcome.reason}`);
  const { count, left = { live: 0, adoptable: 0 }, stale = 0, dropped = [] } = outcome;
  const result = { count, left, stale, dropped, updated: outcome.inOneComment === true, warnings };
  const edits = encodeEdits(decoding, outcome.edits);
  if (options.stdinFilename !== undefined) return { ...result, output: applyEdits(bytes.toString('latin1'), edits) };
  if (edits.length === 0) return result;
  // A name is a slice of the file's text and would keep all of it in memory, so what waits is a copy.
  if (options.write) return { ...structuredClone(result), pending: pendingWrite(bytes, edits) };
  return { ...result, hunks: diffHunks(bytes.toString('latin1'), edits) };
}

/** Of several code pages, the first in which the text parses. */
async function bestOf(
  candidates: readonly Decoding[],
  project: Project,
  language: Language,
  filename: string,
): Promise<Decoding | undefined> {
  const isSound = ({ sources }: Document): boolean => sources.every(({ root }) => !root.hasError);
  for (const candidate of candidates.length > 1 ? candidates : []) {
    if (await Document.ofText(project, language, candidate.text, { filename }, isSound)) return candidate;
  }
  return undefined;
}

/** Whether a walk takes a text. Nobody edits a generated one, but its comments still belong in a reference. */
export function isWanted(text: string, { command }: Options): boolean {
  const isMinified = text.length > 2 * MINIFIED_LINE && countBreaks(text, 0, text.length) < text.length / MINIFIED_LINE;
  return !isMinified && (command === 'export' || !isGenerated(text));
}

/** The parts of the text that `--since`, or the `--lines` of `check`, limit the command to. */
function limitsOf({ changed }: Task, bytes: Buffer, text: string, { command, lines }: Options): Span[] | undefined {
  if (lines && command === 'check') return [spanOfLines(text, lines)];
  // Git sees one line in a file whose lines end in a carriage return alone.
  if (!changed || !bytes.includes('\n')) return undefined;
  const index = new LineIndex(text);
  const startOf = (line: number): number => (line > index.count ? text.length : index.startOf(line - 1));
  return changed.map(({ first, last }) => ({ start: startOf(first), end: startOf(last + 1) }));
}

/** Each thread reads a baseline once in a run. */
const baselines = new WeakMap<Options, Baselines>();

/** What Git and the baseline know of a file. */
function pastOf(
  { path, earlier, removedNames }: Task,
  options: Options,
): Pick<DocumentOptions, 'earlierText' | 'removedNames' | 'withoutAccepted'> {
  let read: { readonly text: string | undefined } | undefined;
  const earlierText = earlier && (() => (read ??= { text: textOf(earlier) }).text);
  if (options.command !== 'update' || options.noBaseline) return { earlierText, removedNames };
  const known = baselines.get(options) ?? new Baselines();
  baselines.set(options, known);
  const baseline = known.of(dirname(path));
  return { earlierText, removedNames, withoutAccepted: baseline && ((findings) => baseline.newIn(path, findings)) };
}

/** Decodes and parses a file for `use`. A file that a walk skips gets a result that says so. */
export async function withDocument<T>(
  task: Task,
  project: Project,
  options: Options,
  bytes: Buffer,
  use: (document: Document, decoding: Decoding) => Promise<T>,
): Promise<T | Result> {
  const candidates = decode(bytes);
  const [likeliest] = candidates;
  if (!likeliest && task.named)
    throw new UserError('not text in UTF-8, UTF-16 or a legacy code page. If it is source code, save it as UTF-8.');
  if (!likeliest || !(task.named || isWanted(likeliest.text, options)))
    return { passedOver: true, ...(options.cache && { basis: basisOf(bytes) }) };

  const language = project.languageOfName(task.name) ?? project.requireLanguage(task.path, likeliest.text);
  const decoding = (await bestOf(candidates, project, language, task.path)) ?? likeliest;
  const within = limitsOf(task, bytes, decoding.text, options);
  const request = {
    filename: task.path,
    spec: options.spec,
    specIsOptional: !task.named,
    within,
    entry: options.entry === undefined ? undefined : entryAt(options.entry, project),
    isAtRest: true,
    ...pastOf(task, options),
  };
  return Document.ofText(project, language, decoding.text, request, (document) => use(document, decoding));
}

function run(task: Task, project: Project, options: Options, bytes: Buffer): Promise<Result> {
  return withDocument(task, project, options, bytes, async (document, decoding): Promise<Result> => {
    if (options.command === 'export')
      return { module: (await import('../export/export')).exportedModule(document, options) };
    if (options.command === 'inspect') return inspected(document, options);
    if (options.to !== undefined) {
      const { outcome, keysToSet } = await converted(document, options.to, task, options);
      const { unconverted = 0 } = outcome;
      return { ...editResult(outcome, decoding, task, bytes, options), unconverted, keysToSet };
    }
    if (options.command !== 'check') return editResult(await edited(document, options), decoding, task, bytes, options);
    const result = checked(document, task.name, options);
    // What is public depends on every file of the package.
    const canBeKept = options.cache && scopeOf(document, options.scope) !== 'public';
    return canBeKept ? { ...result, basis: basisOf(bytes, document.neighbours.consulted) } : result;
  });
}

export function failed(error: unknown): Result {
  return { failure: { message: causeOf(error), ofSetup: error instanceof SetupError } };
}

/** Works out one file, or text that was piped in as that file. It never throws, so that the run goes on. */
export async function runTask(task: Task, projects: Projects, options: Options, piped?: Buffer): Promise<Result> {
  try {
    return await run(task, await projects.load(task), options, piped ?? readStored(task.path).bytes);
  } catch (error) {
    return failed(error);
  }
}

/** Writes what `runTask` left pending. It never throws either. */
export function writeTask(task: Task, { pending, ...result }: Result): Result {
  try {
    if (pending) writeEdits(task.path, pending);
    return result;
  } catch (error) {
    return failed(error);
  }
}
