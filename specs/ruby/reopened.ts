/** The other places where a class or module is opened. YARD keeps only one of their comments. */
import { basename, dirname, type Entry, join, type Node, type Outline, type Surroundings } from '../../src/kit';
import { membersNamed } from '../common/ancestry';
import { indexBy, memo } from '../common/memo';

/** How many of a project's files are searched whatever their names, and how many that a name suggests. */
const MAX_SEARCHED = 400;
const MAX_SUGGESTED = 8;
/** How many files that seem to describe it are parsed. */
const MAX_PARSED = 8;

/** `module Shop`, `class Shop::Cart < Base # The cart.` */
const OPENING = /^(?<indent>[ \t]*)(?:class|module) +(?<name>(?:::)?\p{Lu}[\p{ID_Continue}:]*)(?<rest>.*)/u;
/** `# frozen_string_literal: true`, `# rubocop:disable Style`, `# :nodoc:`, `#!/usr/bin/env ruby` */
const NO_PROSE = /^\s*#\s*(?:!|-\*-|:?[a-z_]+:|$)/;
const LEGAL = /copyright|licen[sc]e/i;
const TEST_FOLDER = /[\\/](?:spec|test|features)[\\/]/;

function qualified(outer: string | undefined, name: string): string {
  return outer === undefined || name.startsWith('::') ? name.replace(/^::/, '') : `${outer}::${name}`;
}

function seemsDescribed(lines: readonly string[], index: number, rest: string): boolean {
  const end = lines[index - 1]?.trim() === '' ? index - 1 : index;
  let start = end;
  while (/^\s*(?:#|=end)/.test(lines[start - 1] ?? '')) start -= 1;
  const above = lines.slice(start, end);
  return rest.includes('#') || (above.some((line) => !NO_PROSE.test(line)) && !LEGAL.test(above.join()));
}

/** The full names that a text opens, each with whether it seems to have a comment. Nesting is told by the indent. */
function openingsIn(text: string): ReadonlyMap<string, boolean> {
  const found = new Map<string, boolean>();
  const open: { readonly depth: number; readonly name: string }[] = [];
  const lines = text.split('\n');
  lines.forEach((line, index) => {
    const { indent = '', name, rest = '' } = OPENING.exec(line)?.groups ?? {};
    if (name === undefined) return;
    while ((open.at(-1)?.depth ?? -1) >= indent.length) open.pop();
    const full = qualified(open.at(-1)?.name, name);
    open.push({ depth: indent.length, name: full });
    found.set(full, !!found.get(full) || seemsDescribed(lines, index, rest));
  });
  return found;
}

/** A gem's or a repository's root. Without either, a `lib` folder, or the highest that has `shop.rb` for `shop/`. */
function projectFolder(around: Surroundings): string {
  let highest = dirname(around.path);
  for (let folder = highest; folder !== dirname(folder); folder = dirname(folder)) {
    const isGem = around.namesIn(folder).some((name) => name === 'Gemfile' || name.endsWith('.gemspec'));
    if (isGem || folder === around.root) return folder;
    if (basename(folder) === 'lib' && around.root === undefined) return folder;
    if (around.namesIn(dirname(folder)).includes(`${basename(folder)}.rb`)) highest = dirname(folder);
  }
  return highest;
}

/** `httpclient` for `HTTPClient` and `http_client` */
const folded = (name: string): string => name.replaceAll('_', '').toLowerCase();

const projectOf = memo((around: Surroundings) => {
  const root = projectFolder(around);
  const paths = around.filesUnder(root, ['.rb']);
  return {
    root,
    searched: paths.slice(0, MAX_SEARCHED),
    byStem: indexBy(paths, (path) => folded(basename(path, '.rb'))),
    byFolder: indexBy(paths, (path) => folded(basename(dirname(path)))),
  };
});

const fullName = memo(({ owner, signature }: Entry): string => qualified(owner && fullName(owner), signature.name));

const byFullName = memo(({ entries }: Outline) =>
  indexBy(entries, (entry) => (entry.kind === 'class' || entry.kind === 'variable' ? fullName(entry) : undefined)),
);

/** The files that open a name. Its home comes first: no test, named after it, and then the shallowest. */
function filesOpening(name: string, own: Outline, around: Surroundings): { path: string; isDescribed: boolean }[] {
  const { root, searched, byStem, byFolder } = projectOf(around);
  const stem = folded(name.slice(name.lastIndexOf(':') + 1));
  const suggested = [byStem, byFolder].flatMap((index) => index.get(stem)?.slice(0, MAX_SUGGESTED) ?? []);
  const files = [...new Set([own.path, ...suggested, ...searched])].flatMap((path) => {
    const isDescribed = path === own.path || around.digest(path, 'ruby openings', openingsIn)?.get(name);
    return isDescribed === undefined ? [] : { path, isDescribed };
  });
  const rank = (path: string): number[] => [
    Number(TEST_FOLDER.test(join('/', path.slice(root.length)))),
    Number(folded(basename(path, '.rb')) !== stem),
    path.split(/[\\/]/).length,
  ];
  return files
    .map((file) => ({ ...file, key: `${String.fromCharCode(...rank(file.path))}${file.path}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** Whether two definitions are one, or stand in branches of one conditional. */
function isAlternative(node: Node, other: Node): boolean {
  const conditionalOf = (start: Node): number | undefined => {
    let at = start.parent;
    while (at && /^(?:then|else|elsif|when)$/.test(at.type)) at = at.parent;
    return at?.id === start.parent?.id ? start.id : at?.id;
  };
  return node.type === other.type && conditionalOf(node) === conditionalOf(other);
}

export function declarations(entry: Entry, around: Surroundings): readonly Entry[] {
  const { kind, owner, nestedIn, node, signature } = entry;
  if (nestedIn) return [];
  const own = around.outlineOf(entry);
  // One method in both branches of an `if`
  if (kind === 'method' && owner)
    return membersNamed(owner, signature.name).filter((other) => isAlternative(node, other.node));
  const name = fullName(entry);
  // `Point = Struct.new(:x)`, and then `class Point`
  if (kind !== 'class') return kind === 'variable' ? (byFullName(own).get(name) ?? []) : [];
  const files = filesOpening(name, own, around).filter(({ isDescribed }, index) => index === 0 || isDescribed);
  const paths = new Set([...files.slice(0, MAX_PARSED).map(({ path }) => path), own.path]);
  return [...paths].flatMap((path) => {
    const outline = path === own.path ? own : around.outline(path, entry);
    return (outline && byFullName(outline).get(name)) ?? [];
  });
}
