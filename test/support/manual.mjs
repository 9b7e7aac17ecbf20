// Reads the examples out of the manual. doc/architecture.md says how they are marked.
import { readdirSync } from 'node:fs';
import { splitDiff } from '../../scripts/fixture.mjs';
import { read } from './files.mjs';

export const PAGES = [
  'README.md',
  ...readdirSync('doc').flatMap((name) => (name.endsWith('.md') ? `doc/${name}` : [])),
];

function sectionOf(page, text) {
  const blocks = [...text.matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm)].map(([, language, label, code]) => ({
    language,
    label,
    code,
  }));
  const diff = blocks.find(({ language, label }) => language === 'diff' && label);
  const [command, filename] = diff?.label.split(' ') ?? [];
  return {
    title: `${page}: ${/^#+ (.*)/.exec(text)[1]}`,
    blocks,
    files: Object.fromEntries(
      blocks.filter((block) => block.label && block !== diff).map(({ label, code }) => [label, code]),
    ),
    example: diff && { command, filename, ...splitDiff(diff.code) },
  };
}

/** Each heading of each page, with its code blocks, the files that they name, and any example to run. */
export const SECTIONS = PAGES.flatMap((page) =>
  read(page)
    .split(/^(?=##+ )/m)
    .map((text) => sectionOf(page, text)),
);

export const section = (words) => SECTIONS.find(({ title }) => title.includes(words));
