import { type Link, type LinkFacts, type Resolution, stepsOf, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { words } from '../common/words';
import { findRequired } from './symbols';

const STANDARD = words(`assert collectgarbage coroutine debug dofile error file getmetatable io ipairs load loadfile
  math next os package pairs pcall print rawequal rawget rawlen rawset require select setmetatable string table tonumber
  tostring type unpack utf8 xpcall`);

const inProject = resolveInProject({
  endings: ['.lua', '.c'],
  manifests: ['config.ld', '.luarc.json'],
  // A tag may define a name, so only the links are left out.
  definesNothing: /@\{[^}]*\}|@see\b.*/,
  mayBeOutside: (steps) => steps.length > 1 || STANDARD.has(steps[0] ?? ''),
});

/**
 * A table may get its fields anywhere. So `oven.heat` is missing only if `oven` is the project's and no file has
 * `heat`.
 */
function resolve(link: Link): Resolution {
  const steps = stepsOf(link.name);
  const isOfProject = (module: string): boolean => typeof findRequired(module, link.scope, link.around) !== 'string';
  if (steps.length === 1) return inProject(link);
  if (isOfProject(link.name) || !isOfProject(steps.slice(0, -1).join('.'))) return UNKNOWN;
  return inProject(link, steps.at(-1));
}

const NAME = String.raw`(?<name>[A-Za-z_]\w*(?:[.:]\w+)*)(?<!\.md|\.lua)`;

export const links: LinkFacts = {
  forms: [
    form(new RegExp(String.raw`@\{${NAME}(?:\|[^}]*)?\}`)),
    form(new RegExp(String.raw`^\s*@see\s+(?=\S*[._:])${NAME}(?:\(\))?[ \t]*$`, 'm')),
  ],
  resolve,
};
