import type { Project } from '../../engine/project';
import { FileIndex, searchOfKey } from '../../neighbours/file-index';
import { remembered, type StoredFile } from '../../neighbours/files';
import { Neighbourhood, type SeenRecord } from '../../neighbours/neighbourhood';
import type { FileRecord, FoundFiles } from '../../symbols/model';
import { partialRecord } from '../../symbols/partial-record';
import { diskFiles } from '../../system/disk-files';
import { attempt } from '../../system/files';
import { startParser } from '../../system/loader';
import { digest } from './digest';

/** Which file a record is of. The language is that of the file which named it. */
export interface RecordOrigin {
  readonly path: string;
  readonly language: string;
}

export interface RecordToKeep extends RecordOrigin {
  /** The digest of the file's text. */
  readonly content: string;
  readonly json: string;
}

/** What a file's result was worked out from. */
export interface Basis {
  /** The digest of its own bytes. */
  readonly content: string;
  /** What was seen of its neighbours. */
  readonly facts: readonly string[];
  /** The records among those facts, unless this thread has handed them over with an earlier file. */
  readonly records: readonly RecordToKeep[];
}

const fileDigests = new WeakMap<StoredFile, string>();
const folderDigests = new WeakMap<readonly string[], string>();

/** A fact is its kind, what was seen, and what was looked at, separated by a character that no path has. */
const PARTING = '\0';

export function textDigest(file: StoredFile | undefined): string {
  const seen = file ? (fileDigests.get(file) ?? digest(file.text)) : '';
  if (file) fileDigests.set(file, seen);
  return seen;
}

function fileFact(path: string, file: StoredFile | undefined): string {
  return ['file', textDigest(file), path].join(PARTING);
}

/** In place of the names that were looked for. No name has a line break. */
const ALL_NAMES = '\n';

const recordDigests = new WeakMap<FileRecord, Map<string, string>>();

/** It has the digest of the text too, so that a file which is the same need not be parsed. */
function recordFact(path: string, { file, language, record, names }: SeenRecord): string {
  const asked = [...(names ?? [ALL_NAMES])].join(PARTING);
  const known = recordDigests.get(record) ?? new Map<string, string>();
  recordDigests.set(record, known);
  const seen = remembered(known, asked, () => digest(partialRecord(record, names)));
  return ['record', textDigest(file), path, seen, language, asked].join(PARTING);
}

export function recordOriginOf(fact: string): RecordOrigin | undefined {
  const [kind, , path = '', , language = ''] = fact.split(PARTING);
  return kind === 'record' ? { path, language } : undefined;
}

const handedOver = new WeakSet<FileRecord>();

function recordToKeep(path: string, { file, language, record }: SeenRecord): RecordToKeep | undefined {
  // The record of code that nests very deeply is more than JSON.stringify can write.
  const json = handedOver.has(record) ? undefined : attempt(() => JSON.stringify(record));
  handedOver.add(record);
  return json === undefined ? undefined : { path, language, content: textDigest(file), json };
}

function folderFact(path: string, names: readonly string[]): string {
  const seen = folderDigests.get(names) ?? digest(names.join(PARTING));
  folderDigests.set(names, seen);
  return ['folder', seen, path].join(PARTING);
}

function soughtFact(folder: string, sought: readonly string[]): string {
  const names = diskFiles.names(folder);
  const present = sought.filter((name) => names.includes(name) || names.includes(`${name}/`));
  return ['sought', present.join('/'), folder, ...sought].join(PARTING);
}

const searchDigests = new WeakMap<FoundFiles, string>();

/** A search depends on which files it found, and not on the other files that it read. */
function searchFact(key: string, found: FoundFiles): string {
  const seen = searchDigests.get(found) ?? digest(JSON.stringify([found.paths, found.isComplete]));
  searchDigests.set(found, seen);
  return ['search', seen, key].join(PARTING);
}

export function basisOf(bytes: Buffer, consulted?: Neighbourhood['consulted']): Basis {
  const {
    files = new Map<string, undefined>(),
    records = [],
    folders = [],
    sought = [],
    searches = [],
  } = consulted ?? {};
  const onlyRecords = [...records].filter(([path]) => !files.has(path));
  return {
    content: digest(bytes),
    records: onlyRecords.flatMap(([path, seen]) => recordToKeep(path, seen) ?? []),
    facts: [
      ...[...files].map(([path, file]) => fileFact(path, file)),
      ...onlyRecords.map(([path, seen]) => recordFact(path, seen)),
      ...[...folders].map(([path, names]) => folderFact(path, names)),
      ...[...sought].map(([folder, names]) => soughtFact(folder, [...names])),
      ...[...searches].map(([key, found]) => searchFact(key, found)),
    ],
  };
}

/** `contentOf` gives the digest of a file's bytes where that is known, which for UTF-8 is the digest of its text. */
export function stillHolds(fact: string, contentOf: (path: string) => string | undefined): boolean {
  const [kind, seen, path = '', ...sought] = fact.split(PARTING);
  if (kind === 'search') return fact === searchFact(path, FileIndex.of(diskFiles).search(searchOfKey(path)));
  if (kind === 'file' || kind === 'record')
    return seen === contentOf(path) || seen === textDigest(diskFiles.file(path));
  return fact === (kind === 'folder' ? folderFact(path, diskFiles.names(path)) : soughtFact(path, sought));
}

/**
 * For a fact that no longer holds: the same fact of the file's new text, if only its record was read and the part that
 * was read is the same. So a new function beside a base class does not have every subclass checked again.
 */
export async function renewed(fact: string, project: Project): Promise<string | undefined> {
  const [kind, , path = '', seen, language = '', ...names] = fact.split(PARTING);
  if (kind !== 'record') return undefined;
  await startParser();
  const around = new Neighbourhood(diskFiles, path, (other, importer) =>
    project.loader.syntaxNow(project.languageOfNeighbour(other, importer)),
  );
  try {
    around.recordAt(path, language);
    const now = around.consulted.records.get(path);
    const renewal = now && recordFact(path, { ...now, names: names[0] === ALL_NAMES ? undefined : new Set(names) });
    return renewal?.split(PARTING)[3] === seen ? renewal : undefined;
  } finally {
    around.close();
  }
}
