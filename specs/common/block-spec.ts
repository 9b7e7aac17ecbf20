import { build, type BuiltInSpec, sliceLine } from '../../src/kit';
import { fixed, plainDescription } from './processors';

/** Keeps text from the code from ending a block comment or starting a tag in it. */
export function escapeBlock(text: string): string {
  return text.replace(/\*\//g, '*\\/').replace(/(?<=^|[\s{*])@/g, '\\@');
}

const STAR = ' * ';

/** Gives a new comment the project's gutter, and starts its text on the opener's line if the project does. */
const finish: BuiltInSpec['finish'] = (lines, _, habits) => {
  const { line = STAR, closer: beforeCloser = ' ' } = habits?.gutter() ?? {};
  if (!habits || (line === STAR && beforeCloser === ' ' && !habits.startsOnOpener())) return lines;
  const [opener, closer, inner] = [lines[0], lines.at(-1), lines.slice(1, -1)];
  const isUsual = opener?.content === '/**' && closer?.content === ' */';
  if (!isUsual || !inner.every(({ content }) => `${content} `.startsWith(STAR))) return lines;
  const texts = inner.map((each) => sliceLine(each, STAR.length, each.content.length));
  // Without a gutter, the star of an adopted list item would be read as one.
  const hasStar = texts.some(({ content }) => content.trimStart().startsWith('*'));
  const gutter = hasStar ? undefined : habits.gutter();
  const joined = texts.length > 1 && habits.startsOnOpener() ? texts.shift() : undefined;
  if (!gutter && !joined) return lines;
  return [
    build(opener, joined && ' ', joined),
    ...texts.map((text) => build(gutter?.line ?? STAR, text)),
    build(gutter?.closer ?? ' ', '*/'),
  ];
};

/** The parent of the specs whose comments are `/** … *\/` with `@tag` lines. */
export const blockTags: BuiltInSpec = {
  finish,
  empty_line_after_description: true,
  processors: {
    'doc-start': fixed('/**'),
    'doc-end': fixed(' */'),
    description: plainDescription(' * ', escapeBlock),
    __default: { build: (_, { name }) => ` * @${name}` },
  },
};
