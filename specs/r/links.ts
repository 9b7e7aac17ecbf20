import { type LinkFacts, UNKNOWN } from '../../src/kit';
import { form, resolveInProject } from '../common/links';
import { namesWithHelp, packageFolder } from './package';

const inProject = resolveInProject({
  endings: ['.R', '.r'],
  manifests: ['DESCRIPTION'],
  definesNothing: /@inherit\w*[ \t]+\S+/,
  mayBeOutside: () => false,
});

/** `[area()]` may lead to any installed package, but roxygen2 looks for `@inheritParams area` only in this one. */
export const links: LinkFacts = {
  forms: [form(/^\s*@inherit(?:Params|DotParams|Section)?[ \t]+(?<name>[\p{L}\p{N}_]+)(?!\S)/mu)],
  resolve: (link) =>
    packageFolder(link.around) === undefined || namesWithHelp(link.around).has(link.name) ? UNKNOWN : inProject(link),
};
