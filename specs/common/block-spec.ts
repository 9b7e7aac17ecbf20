import type { BuiltInSpec } from '../../src/kit';
import { fixed, plainDescription } from './processors';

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
