// Runs the command line's job on a text without starting a process, which makes thousands of cases affordable.
import { importSource } from '../../scripts/import-source.mjs';

export const internals = await importSource('test/support/internals.mjs');
const { createProject, layerOf, readArguments, runTask } = internals;

export const projectOf = (config = {}) => createProject([layerOf(config, 'config', process.cwd())]).project;
export const plainProject = projectOf();

/** The job's result for `tree-docs <command> -`, with `text` as the new text. It throws what the command reports. */
export async function apply(command, filename, input, config) {
  const options = readArguments([...command.split(' '), '-', '--stdin-filename', filename]);
  const project = config ? projectOf(config) : plainProject;
  const task = { path: `/nowhere/${filename}`, name: filename, named: true };
  const result = await runTask(task, { load: async () => project }, options, Buffer.from(input));
  if (result.failure) throw new Error(result.failure.message);
  return { ...result, text: Buffer.from(result.output ?? '', 'latin1').toString() };
}

export const generate = async (filename, text, config) => (await apply('generate', filename, text, config)).text;

export const lines = (...parts) => `${parts.join('\n')}\n`;
