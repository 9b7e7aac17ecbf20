import { dirname } from 'node:path';
import ignore from 'ignore';
import { RULES } from '../check/rules/index';
import { RULE_IDS } from '../contract/rules';
import { UserError } from '../errors';
import { configuredSpec, followedIn } from '../spec/choose';
import { causeOf, findUp, isFile, pathFrom } from '../system/files';
import { CONFIG_NAMES } from '../system/project-config';
import { commonest } from '../text/commonest';
import type { Options } from './arguments/args';
import { decode } from './files/encoding';
import { foreignPatterns } from './files/foreign-code';
import { Projects } from './files/projects';
import { readStored, writeNew } from './files/store';
import { displayName, findTasks, type Task } from './files/walk';
import { isWanted } from './jobs/job';
import { counted } from './reports/tally';
import type { Terminal } from './reports/terminal';

const NAME = 'tree-docs.config.json';
const SCHEMA = './node_modules/tree-docs/dist/config.schema.json';

const NEXT = `
Next:
  tree-docs check                   report the stale comments
  tree-docs update --write          fix those that can be fixed
  tree-docs check --write-baseline  accept the rest, and fail only on new ones
`;

function textOf({ path }: Task): string | undefined {
  try {
    return decode(readStored(path).bytes)[0]?.text;
  } catch {
    // It shows no convention, and `check` will name it.
    return undefined;
  }
}

/** For each language, the spec that each of its files is set to or shows, if any. */
async function survey(
  tasks: readonly Task[],
  projects: Projects,
  options: Options,
  terminal: Terminal,
): Promise<Map<string, (string | undefined)[]>> {
  const found = new Map<string, (string | undefined)[]>();
  for (const [index, task] of tasks.entries()) {
    terminal.progress(index, tasks.length);
    const [project, text] = [await projects.load(task), textOf(task)];
    if (text === undefined || !isWanted(text, options)) continue;
    const language = project.requireLanguage(task.path, text);
    const specs = found.get(language.name) ?? [];
    specs.push(configuredSpec(language, project.config) ?? followedIn(text, language, project.registry));
    found.set(language.name, specs);
  }
  return found;
}

/** Writes a first config for the current folder. */
export async function init(options: Options, terminal: Terminal): Promise<void> {
  const here = process.cwd();
  const nearest = findUp(here, CONFIG_NAMES);
  if (nearest !== undefined && dirname(nearest) === here)
    throw new UserError(`${displayName(nearest)} is here already, and was left as it is. Edit it, or delete it first.`);

  const projects = new Projects(options, (warning) => terminal.note(warning, 'warning'));
  const tasks = await findTasks(options, projects, (name, message) => terminal.note(`${name}: ${message}`, 'warning'));
  // A list of its own would replace that of the config which it extends.
  const ignored =
    nearest === undefined
      ? foreignPatterns(
          here,
          tasks.map(({ name }) => name),
        )
      : [];
  const foreign = ignore().add(ignored);
  const own = tasks.filter(({ name }) => !(ignore.isPathValid(name) && foreign.ignores(name)));
  const languages = [...(await survey(own, projects, options, terminal))]
    .map(([name, specs]) => ({ name, files: specs.length, spec: commonest(specs) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const specs = languages.flatMap(({ name, spec }) => (spec === undefined ? [] : [[name, spec] as const]));
  const config = {
    ...(isFile(SCHEMA) && { $schema: SCHEMA }),
    // Without this, the new file would hide the one above it.
    ...(nearest !== undefined && { extends: pathFrom(here, nearest) }),
    preset: 'drift',
    rules: Object.fromEntries(RULE_IDS.filter((id) => RULES[id].isErrorAfterInit).map((id) => [id, 'error'])),
    ...(ignored.length > 0 && { ignore: ignored }),
    ...(specs.length > 0 && { spec: Object.fromEntries(specs) }),
  };
  try {
    writeNew(NAME, `${JSON.stringify(config, undefined, 2)}\n`);
  } catch (error) {
    throw new UserError(`cannot write ${NAME}: ${causeOf(error)}`);
  }
  const lines = languages.map(({ name, files, spec }) => {
    const convention = spec === undefined ? '' : `, documented with ${spec}`;
    return `  ${name}: ${counted(files, 'file')}${convention}\n`;
  });
  if (ignored.length > 0) lines.push(`  ignored as vendored, built or test data: ${ignored.join(' ')}\n`);
  terminal.output(`Wrote ${NAME} with the preset drift.\n${lines.join('')}${NEXT}`);
}
