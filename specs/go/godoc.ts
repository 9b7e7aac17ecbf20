import { blockFrame, build, type BuiltInSpec, type Convention, lineFrame, stop, wording } from '../../src/kit';
import { base } from '../common/base';
import { printing } from '../common/printing';
import { description } from '../common/processors';

/** A Go comment is prose alone, so update has nothing to mend in it. */
const convention: Convention = {
  ...base.convention,
  frames: [lineFrame(/^\/\//), { ...blockFrame(/^\/\*/), reaches: false }],
  margin: '// ',
  trailing: /^\/\//,
};

export const godoc: BuiltInSpec = {
  extends: 'line_comments',
  ...printing(convention, {
    description: description((name, { kind }) =>
      build('// ', kind === 'module' && 'Package ', `${name} `, stop(`${wording('afterName')}.`)),
    ),
  }),
  // gofmt wants an empty comment line between the text and any directives.
  finish: (lines, entry) =>
    entry && entry.site.above < entry.site.start - entry.site.indent.length ? [...lines, build('//')] : lines,
};
