import type { RuleId, Severity } from '../contract/rules';
import { check } from '../engine/check';
import { Document } from '../engine/document';
import type { Project } from '../engine/project';
import { generate, offsetOf, scopeOf, spanOfLines, takesOutermost } from '../engine/request';
import { entrySummaries, summaryAt } from '../engine/summaries';
import { updateMany } from '../engine/update';
import type { Language } from '../entries/model';
import { SetupError, UserError } from '../errors';
import { isOn } from '../speed/switches';
import { causeOf } from '../system/files';
import { applyEdits } from '../text/edits';
import { countBreaks, LineIndex } from '../text/lines';
import type { Options } from './args';
import { unifiedDiff } from './diff';
import { decode, type Decoding, encodeEdits } from './encoding';
import type { Projects } from './projects';
import { readStored, replaceStored } from './store';
import type { Task } from './walk';

/** Lines this long on average are a minifier's. */
const MINIFIED_LINE = 500;

/** A finding with positions from 1. Columns count UTF-16 units. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
}

/** What became of one file. It crosses threads, so it is plain data. */
export interface Result {
  /** A diff or a whole text, as Latin-1 bytes. */
  readonly output?: string;
  /** The number of comments written or changed. */
  readonly count?: number;
  /** The comment at the cursor was there already. */
  readonly updated?: boolean;
  readonly warnings?: readonly string[];
  readonly problems?: readonly Problem[];
  readonly coverage?: { readonly covered: number; readonly total: number };
  readonly failure?: { readonly message: string; readonly ofSetup: boolean };
  /** It is binary or minified. */
  readonly passedOver?: boolean;
}

function checked(document: Document, file: string, options: Options): Result {
  const { findings, covered, total } = check(document, scopeOf(document, options.scope));
  const lines = new LineIndex(findings.length > 0 ? document.text : '');
  const problems = findings.map(({ start, end, rule, severity, message }) => {
    const [from, to] = [lines.pointAt(start), lines.pointAt(end)];
    return {
      file,
      line: from.row + 1,
      column: from.column + 1,
      endLine: to.row + 1,
      endColumn: to.column + 1,
      rule,
      severity,
      message,
    };
  });
  return { problems, coverage: { covered, total } };
}

function inspected(document: Document, { at }: Options): Result {
  const entries = at ? [summaryAt(document, offsetOf(document.text, at))].filter(Boolean) : entrySummaries(document);
  return {
    output: Buffer.from(`${JSON.stringify(entries, undefined, 2)}\n`).toString('latin1'),
    count: entries.length,
  };
}

async function edited(
  document: Document,
  decoding: Decoding,
  task: Task,
  bytes: Buffer,
  options: Options,
  store?: (bytes: Buffer) => void,
): Promise<Result> {
  const { text } = document;
  const outcome = await (options.command === 'update'
    ? updateMany(document, options.prune, options.lines && spanOfLines(text, options.lines))
    : generate(document, options));
  const lines = new LineIndex(outcome.skipped.length > 0 ? text : '');
  const warnings = outcome.skipped.map(
    ({ offset, message }) => `${task.name}:${lines.pointAt(offset).row + 1}: skipped: ${message}`,
  );
  if (outcome.reason !== undefined) warnings.push(`${task.name}:${options.at?.line ?? 1}: ${outcome.reason}`);
  const result = { count: outcome.count, updated: outcome.inOneComment === true, warnings };
  if (outcome.edits.length === 0 && store) return result;

  const [old, edits] = [bytes.toString('latin1'), encodeEdits(decoding, outcome.edits)];
  if (!store) return { ...result, output: applyEdits(old, edits) };
  if (!options.write) return { ...result, output: unifiedDiff(task.name, old, edits) };
  store(Buffer.from(applyEdits(old, edits), 'latin1'));
  return result;
}

/** Of several code pages, the first in which the text parses. */
async function bestOf(
  candidates: readonly Decoding[],
  project: Project,
  language: Language,
  filename: string,
): Promise<Decoding | undefined> {
  for (const candidate of candidates.length > 1 ? candidates : []) {
    if (
      await Document.ofText(project, language, candidate.text, { filename }, ({ sources }) =>
        sources.every(({ root }) => !root.hasError),
      )
    )
      return candidate;
  }
  return undefined;
}

async function run(task: Task, project: Project, options: Options, piped: Buffer | undefined): Promise<Result> {
  const stored = piped ? undefined : readStored(task.path);
  const bytes = piped ?? stored?.bytes ?? Buffer.alloc(0);
  const candidates = decode(bytes);
  const [likeliest] = candidates;
  if (!likeliest && task.named)
    throw new UserError('not text in UTF-8, UTF-16 or a legacy code page. If it is source code, save it as UTF-8.');
  if (!likeliest) return { passedOver: true };
  const { text } = likeliest;
  if (!task.named && text.length > 2 * MINIFIED_LINE && countBreaks(text, 0, text.length) < text.length / MINIFIED_LINE)
    return { passedOver: true };

  const language = project.languageOfName(task.name) ?? project.requireLanguage(task.path, text);
  const decoding = (await bestOf(candidates, project, language, task.path)) ?? likeliest;
  const skims = options.command === 'generate' && takesOutermost(project, options) && isOn('skimming');
  return Document.ofText(
    project,
    language,
    decoding.text,
    { filename: task.path, spec: options.spec, specIsWish: !task.named, skims },
    (document) => {
      if (options.command === 'check') return checked(document, task.name, options);
      if (options.command === 'inspect') return inspected(document, options);
      return edited(
        document,
        decoding,
        task,
        bytes,
        options,
        stored && ((next) => replaceStored(task.path, stored, next)),
      );
    },
  );
}

/** Processes one file, or text that was piped in as that file. It never throws, so that the run goes on. */
export async function runTask(task: Task, projects: Projects, options: Options, piped?: Buffer): Promise<Result> {
  try {
    return await run(task, await projects.load(task), options, piped);
  } catch (error) {
    return { failure: { message: causeOf(error), ofSetup: error instanceof SetupError } };
  }
}
