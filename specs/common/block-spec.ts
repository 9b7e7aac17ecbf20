import type { Convention } from '../../src/comment/model';
import type { BuiltInSpec } from '../../src/spec/spec';
import { byKind, on, template } from './kinds';
import { fixed, plainDescription, tagProcessors } from './processors';

/** Keeps text from the code from ending a block comment or starting a tag in it. */
export function escapeBlock(text: string): string {
  return text.replace(/\*\//g, '*\\/').replace(/(?<=^|[\s{*])@/g, '\\@');
}

/** The parent of the specs whose comments are `/** … *\/` with `@tag` lines. */
export const blockTags: BuiltInSpec = {
  empty_line_after_description: true,
  processors: {
    'doc-start': fixed('/**'),
    'doc-end': fixed(' */'),
    description: plainDescription(' * ', escapeBlock),
    __default: { build: (_, { name }) => ` * @${name}` },
  },
};

/** The templates, slots and processors that print each of a convention's roles in the usual order. */
export function printing(convention: Convention, framed: boolean): BuiltInSpec {
  const { generic, param, returns, yields, throws } = convention.slots;
  const named = (...slots: (string | undefined)[]): string[] => slots.filter((slot) => slot !== undefined);
  const around = (slots: string[]): string[] =>
    template(
      [framed && 'doc-start', 'description', '%rest%', ...slots, framed && 'doc-end', '%content%']
        .filter(Boolean)
        .join(' '),
    );
  const [callable, type] = [named(generic, param, yields, returns, throws), named(generic, param)];
  return {
    convention,
    templates: byKind(around(callable), around(type), around([])),
    slots: byKind(on(...callable), on(...type), {}),
    processors: tagProcessors(convention),
  };
}
