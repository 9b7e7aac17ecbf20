import { basename, isAbsolute, normalize, sep } from 'node:path';
import { validate } from '../config/validate';
import type { Config } from '../contract/config';
import type { Spec } from '../contract/processors';
import type { Reference } from '../contract/reference';
import type {
  CheckOptions,
  CheckResult,
  DocumentOptions,
  EntrySummary,
  ReferenceOptions,
  TextOptions,
  UpdateOptions,
} from '../contract/requests';
import { check as checkDocument, coverageOf, located } from '../engine/check/check';
import { Document } from '../engine/document/document';
import { entrySummaries } from '../engine/document/summaries';
import { generate, scopeOf, spanOfLines } from '../engine/request';
import { updateMany } from '../engine/update/update';
import { UserError } from '../errors';
import { withoutAcceptedIn } from '../system/baseline';
import { layerOf } from '../system/config-file';
import { createProject } from '../system/create-project';
import { applyEdits } from '../text/edits';
import { LineIndex } from '../text/lines';

export type { Config, Scope, UserLanguage } from '../contract/config';
export type * from '../contract/processors';
export type { Reference } from '../contract/reference';
export type * from '../contract/requests';
export type { RuleId } from '../contract/rules';

const BOM = '\uFEFF';

async function withDocument<T>(
  text: unknown,
  options: Partial<DocumentOptions> | undefined,
  use: (document: Document) => T | Promise<T>,
  followsBaseline = false,
): Promise<T> {
  const { filename, config = {}, spec } = options ?? {};
  if (typeof text !== 'string' || typeof filename !== 'string')
    throw new UserError('give the text as a string, and then options with a "filename".');
  const { project, warnings } = createProject([layerOf(config, 'config', process.cwd())]);
  for (const warning of warnings) process.emitWarning(warning, 'TreeDocsWarning');
  const body = text.startsWith(BOM) ? text.slice(1) : text;
  return Document.ofText(
    project,
    project.requireLanguage(filename, body),
    body,
    { filename, spec, isAtRest: true, withoutAccepted: followsBaseline ? withoutAcceptedIn(filename) : undefined },
    use,
  );
}

/** The text with doc comments added. */
export function document(text: string, options: DocumentOptions): Promise<string> {
  return withDocument(text, options, async (opened) => {
    validate({ scope: options.scope }, 'options');
    const { edits } = await generate(opened, options);
    return (text.startsWith(BOM) ? BOM : '') + applyEdits(opened.text, edits);
  });
}

/** Where a text's comments and code disagree, as `tree-docs check` reports it. It follows the baseline. */
export function check(text: string, options: CheckOptions): Promise<CheckResult> {
  const checked = (opened: Document): CheckResult => {
    validate({ scope: options.scope }, 'options');
    const { findings, covered, total } = checkDocument(opened, scopeOf(opened, options.scope));
    const lines = new LineIndex(opened.text);
    const reported = opened.options.withoutAccepted?.(findings) ?? findings;
    return { findings: reported.map((finding) => located(finding, lines)), coverage: coverageOf(covered, total) };
  };
  return withDocument(text, options, checked, true);
}

/** The text with its comments brought in line with its code, as by `tree-docs update`. It follows the baseline. */
export function update(text: string, options: UpdateOptions): Promise<string> {
  const updated = async (opened: Document): Promise<string> => {
    const { prune = false, lines } = options;
    if (typeof prune !== 'boolean') throw new UserError('give "prune" as true or false.');
    const { edits } = await updateMany(opened, prune, lines && spanOfLines(opened.text, lines));
    return (text.startsWith(BOM) ? BOM : '') + applyEdits(opened.text, edits);
  };
  return withDocument(text, options, updated, true);
}

/** The definitions in a text, in source order. */
export function listEntries(text: string, options: TextOptions): Promise<EntrySummary[]> {
  return withDocument(text, options, entrySummaries);
}

/** What a text's comments say of its definitions, as the model that `tree-docs export` writes from. */
export function reference(text: string, options: ReferenceOptions): Promise<Reference> {
  return withDocument(text, options, async (opened) => {
    const { filename, scope = 'exported', title } = options;
    validate({ scope }, 'options');
    if (title !== undefined && typeof title !== 'string') throw new UserError('give the "title" as a string.');
    const [{ draftOf }, { assemble }] = await Promise.all([
      import('../reference/extract'),
      import('../reference/assemble'),
    ]);
    const path = isAbsolute(filename) ? basename(filename) : normalize(filename).replaceAll(sep, '/');
    const draft = draftOf(opened, path, scope);
    return assemble(draft ? [draft] : [], title ?? draft?.name ?? path, [opened.project]);
  });
}

/** Gives a spec its type. */
export function defineSpec(spec: Spec): Spec {
  return spec;
}

/** Gives a config its type. */
export function defineConfig(config: Config): Config {
  return config;
}
