/** One help file. */
import type { Definition, Module, Reference } from '../../contract/reference';
import { uniqueNames } from '../draft';
import { flattened, partsOf } from './outline';
import { example, partsLines, spaced, STEP, type Tags, unlinked, WIDTH, widthOf, wrapped } from './vimdoc-text';
import { type Page, stampOf, stemOf } from './writer';

const RULE = '='.repeat(WIDTH);
/** A link to the longest tag still fits in an indented list. */
const MAX_TAG = 60;
const MAX_PREFIX = 30;

function prefixOf(title: string): string {
  return stemOf(title).slice(0, MAX_PREFIX);
}

/** A full name under the prefix, without its first steps if it is too long. */
function tagOf(prefix: string, name: string): string {
  const safe = name.replace(/[/\\]/g, '.').replace(/[^\p{L}\p{N}_$.:!?=+<>[\]()-]+/gu, '-');
  const hasPrefix = safe.startsWith(prefix) && /^(?:[.:]|$)/.test(safe.slice(prefix.length));
  let rest = hasPrefix ? safe.slice(prefix.length) : `.${safe}`;
  while (widthOf(prefix + rest) > MAX_TAG) rest = rest.replace(/^[.:]+[^.:]+(?=[.:])|(?<=^[.:]+)[^.:]|.$/u, '');
  return prefix + rest;
}

function tagsOf({ title, modules }: Reference, others: readonly string[] = []): Tags {
  const prefix = prefixOf(title);
  const unique = uniqueNames([`${prefix}.txt`, `${prefix}-contents`, ...others]);
  const tags = new Map(others.map((tag) => [`*${tag}*`, tag]));
  // Where a module and a definition have one name, the definition is what a reader looks for.
  for (const { definition } of modules.flatMap(({ definitions }) => flattened(definitions))) {
    const call = definition.kind === 'function' || definition.kind === 'method' ? '()' : '';
    tags.set(definition.id, unique(tagOf(prefix, definition.fullName) + call));
  }
  const taken = new Set(tags.values());
  for (const { id, name } of modules) {
    const tag = tagOf(prefix, name);
    tags.set(id, unique(taken.has(tag) ? `${tag}-module` : tag));
  }
  return (id) => tags.get(id);
}

/** Some text on the left and a mark on the right, on one line if they fit. */
function sides(left: string, right: string, filler = ' ', indent = ''): string[] {
  const [line = '', ...more] = wrapped(left, indent);
  const room = WIDTH - widthOf(line) - widthOf(right) - 2;
  if (room >= 0 && more.length === 0) return [`${line} ${filler.repeat(room)} ${right}`];
  const alone = ' '.repeat(Math.max(WIDTH - widthOf(right), 1)) + right;
  return filler === ' ' ? [alone, line, ...more] : [line, ...more, alone];
}

function definitionLines(definition: Definition, language: string, tags: Tags): string[] {
  const bodies = definition.declarations.map((declaration) => [
    ...example(declaration.signatures.join('\n'), language, STEP),
    ...partsLines(partsOf(declaration, false), tags, STEP),
  ]);
  return [...sides(unlinked(definition.fullName), `*${tags(definition.id)}*`), ...bodies.flat(), ''];
}

function moduleBody(module: Module, tags: Tags): string[] {
  const about = partsLines(partsOf(module), tags, STEP);
  const definitions = flattened(module.definitions).map(({ definition }) => definition);
  return [
    ...about,
    ...(about.length > 0 ? [''] : []),
    ...definitions.flatMap((each) => definitionLines(each, module.language, tags)),
  ];
}

/** The modules' text without any frame, for a help file that is otherwise written by hand and has some tags. */
export function vimdocSection(reference: Reference, otherTags: readonly string[]): string {
  const tags = tagsOf(reference, otherTags);
  return reference.modules.flatMap((module) => moduleBody(module, tags)).join('\n');
}

export function vimdoc(reference: Reference): Page[] {
  const { title, modules } = reference;
  const prefix = prefixOf(title);
  const name = `${prefix}.txt`;
  const tags = tagsOf(reference);
  const lines = spaced([
    wrapped(`Reference for ${unlinked(title)}`, `*${name}*  `, STEP),
    [RULE, ...sides('CONTENTS', `*${prefix}-contents*`)],
    modules.flatMap((module) => sides(unlinked(module.name), `|${tags(module.id)}|`, '.', STEP)),
    ...modules.map((module) => [
      RULE,
      ...sides(`Module ${unlinked(module.name)}`, `*${tags(module.id)}*`),
      '',
      ...moduleBody(module, tags).slice(0, -1),
    ]),
    [stampOf(name)],
    [' vim:tw=78:ts=8:ft=help:norl:'],
  ]);
  return [{ name, text: `${lines.join('\n')}\n` }];
}
