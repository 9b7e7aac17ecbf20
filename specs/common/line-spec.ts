import { build, type BuiltInSpec, stop, subjectOf, summary } from '../../src/kit';
import { description } from './processors';

/** The parent of the specs whose comments are runs of line comments. The convention's margin starts each line. */
export const lineComments: BuiltInSpec = {
  processors: {
    description: description((name, ctx) => build(subjectOf(ctx).spec.convention.margin, stop(summary(name)))),
    __default: { build: (ctx, { name }) => `${subjectOf(ctx).spec.convention.margin}@${name}` },
  },
};
