/** What a project has written already in fields like the one being edited. An editor offers it, and never writes it. */
import { dirname, join } from 'node:path';
import type { Convention, Field, Tag } from '../../comment/model';
import { holdsPlaceholder } from '../../comment/placeholders';
import { readComment } from '../../comment/read';
import { scanComments } from '../../comment/scan';
import type { Files, StoredFile } from '../../neighbours/files';
import { isOwnSourceFolder, listsRepository } from '../../neighbours/folders';
import type { Document } from '../document/document';

const MAX_FILES = 600;
const MAX_FOLDERS = 400;
const MAX_SUGGESTIONS = 9;

/** The texts of a file's fields, by topic. */
type Texts = Map<string, string[]>;

const known = new WeakMap<Convention, WeakMap<StoredFile, Texts>>();

/** The fields of a tag, each with its topic. Fields are alike if their topics are equal, as in `type param size`. */
export function topicsOf({ role, names, type, description }: Tag): [topic: string, field: Field][] {
  const subject = names[0] ?? (role === 'throws' ? type : undefined);
  if (!subject || role === 'other' || role === 'closing') return [];
  return Object.entries({ type, description }).flatMap(([part, field]) =>
    field && field !== subject ? [[`${part} ${role} ${subject.text}`, field]] : [],
  );
}

/** Reads a text, and pauses after each comment. */
function* textsIn(text: string, convention: Convention): Generator<void, Texts> {
  const texts: Texts = new Map();
  for (const frame of convention.frames) {
    for (const { start, end, indent } of scanComments(text, frame)) {
      const own = text.slice(start - indent.length, end);
      const { tags } = readComment(own, { start: indent.length, end: own.length }, frame, convention);
      for (const [topic, field] of tags.filter((tag) => !holdsPlaceholder(tag, convention)).flatMap(topicsOf)) {
        const alike = texts.get(topic) ?? [];
        texts.set(topic, alike);
        // The editor gives further lines the margin of the field that they go into.
        alike.push(field.text.replace(/\n[ \t]+/g, '\n'));
      }
      yield;
    }
  }
  return texts;
}

/** The files of a project, nearest to a folder first. Outside a project, only those of that folder. */
function* nearestFiles(files: Files, start: string, root: string | undefined): Generator<string> {
  const folders = new Set([start]);
  for (const folder of folders) {
    const names = files.names(folder);
    const isOtherProject = folder !== root && listsRepository(names);
    for (const name of isOtherProject ? [] : names) {
      if (!name.endsWith('/')) yield join(folder, name);
      else if (root !== undefined && isOwnSourceFolder(name) && folders.size < MAX_FOLDERS)
        folders.add(join(folder, name.slice(0, -1)));
    }
    if (root !== undefined && folder !== root) folders.add(dirname(folder));
  }
}

/** What a search needs of a document. Unlike the document, it outlives the request. */
export interface Search {
  readonly topic: string;
  readonly text: string;
  readonly path: string | undefined;
  readonly root: string | undefined;
  readonly extensions: readonly string[];
  readonly convention: Convention;
  readonly files: Files;
}

export function searchFor(document: Document, offset: number, topic: string): Search | undefined {
  const source = document.sourceAt(offset);
  const { text, language, neighbours, options, project } = document;
  return (
    source && {
      topic,
      text,
      path: options.filename === '' ? undefined : neighbours.path,
      root: neighbours.root,
      extensions: language.files.extensions,
      convention: document.specOf(source).convention,
      files: project.loader.files,
    }
  );
}

/**
 * The texts for a topic, the most common first, and of equals the nearest. It pauses after each comment and file, so
 * that its caller can let other work go first.
 */
export function* suggestions(search: Search): Generator<void, string[]> {
  const { topic, path, root, extensions, convention, files } = search;
  const read = known.get(convention) ?? new WeakMap<StoredFile, Texts>();
  known.set(convention, read);
  const counts = new Map<string, number>();
  const count = (texts: Texts): void =>
    texts.get(topic)?.forEach((text) => counts.set(text, (counts.get(text) ?? 0) + 1));

  count(yield* textsIn(search.text, convention));
  let left = MAX_FILES;
  for (const other of path === undefined ? [] : nearestFiles(files, dirname(path), root)) {
    const file = other !== path && extensions.some((ending) => other.endsWith(ending)) && files.file(other);
    yield;
    if (!file) continue;
    const texts = read.get(file) ?? (yield* textsIn(file.text, convention));
    read.set(file, texts);
    count(texts);
    if ((left -= 1) === 0) break;
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_SUGGESTIONS)
    .map(([text]) => text);
}
