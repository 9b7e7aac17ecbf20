import type * as Api from '../../types/index';
import { validate } from '../config/validate';
import { Document } from '../engine/document';
import { listEntries as list } from '../engine/inspect';
import { generate } from '../engine/request';
import { UserError } from '../errors';
import { createProject, layerOf } from '../system/config-file';
import { applyEdits } from '../text/edits';

const BOM = '\uFEFF';

async function withDocument<T>(
  text: unknown,
  options: Partial<Api.DocumentOptions> | undefined,
  use: (document: Document) => T | Promise<T>,
): Promise<T> {
  const { filename, config = {}, spec } = options ?? {};
  if (typeof text !== 'string' || typeof filename !== 'string')
    throw new UserError('give the text as a string, and then options with a "filename".');
  const { project, warnings } = createProject([layerOf(config, 'config', process.cwd())]);
  for (const warning of warnings) process.emitWarning(warning, 'TreeDocsWarning');
  const body = text.startsWith(BOM) ? text.slice(1) : text;
  return Document.ofText(project, project.requireLanguage(filename, body), body, { filename, spec }, use);
}

export const document: typeof Api.document = (text, options) =>
  withDocument(text, options, async (opened) => {
    validate({ scope: options.scope }, 'options');
    const { edits } = await generate(opened, options);
    return (text.startsWith(BOM) ? BOM : '') + applyEdits(opened.text, edits);
  });

export const listEntries: typeof Api.listEntries = (text, options) => withDocument(text, options, list);

export const defineSpec: typeof Api.defineSpec = (spec) => spec;

export const defineConfig: typeof Api.defineConfig = (config) => config;
