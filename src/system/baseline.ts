import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isMap } from '../config/merge';
import type { Recordable } from '../engine/document/document';
import { messageOf, SetupError } from '../errors';
import { causeOf, endedBySeparator, isFile, pathFrom, readText, realPath } from './files';

export const BASELINE_NAME = 'tree-docs.baseline.json';
const FORMAT_VERSION = 1;
const REMEDY = 'Restore it, or delete it and run "tree-docs check --write-baseline".';

/** "size" in: parameter "size" is not documented */
const QUOTED = /"[^"]*"/g;

/** A finding without its place and its wording, so that it outlasts moved lines and new releases. */
interface Recorded {
  /** From the baseline's folder. */
  readonly file: string;
  readonly definition: string;
  readonly rule: string;
  /** The names that its message quotes. */
  readonly about: string;
}

const FIELDS = ['file', 'definition', 'rule', 'about'] as const;

function keyOf({ definition, rule, about }: Recorded): string {
  return `${definition}\0${rule}\0${about}`;
}

function lineOf(recorded: Recorded): string {
  return `{ ${FIELDS.map((field) => `"${field}": ${JSON.stringify(recorded[field])}`).join(', ')} }`;
}

/** The findings that a project has chosen to live with. */
export class Baseline {
  readonly #byFile = new Map<string, Recorded[]>();

  constructor(
    readonly path: string,
    readonly asRead: readonly Recorded[] = [],
  ) {
    for (const finding of asRead) {
      const ofFile = this.#byFile.get(finding.file) ?? [];
      ofFile.push(finding);
      this.#byFile.set(finding.file, ofFile);
    }
  }

  /** The findings of a file that are not recorded. One record answers for one finding. */
  newIn<T extends Recordable>(path: string, findings: readonly T[]): readonly T[] {
    const file = pathFrom(dirname(this.path), path);
    const unused = new Map<string, number>();
    for (const key of this.#byFile.get(file)?.map(keyOf) ?? []) unused.set(key, (unused.get(key) ?? 0) + 1);
    return findings.filter((finding) => {
      const key = keyOf(recordOf(file, finding));
      const left = unused.get(key) ?? 0;
      unused.set(key, left - 1);
      return left <= 0;
    });
  }

  /** Replaces what is recorded of a file. */
  record(path: string, findings: readonly Recordable[]): void {
    const file = pathFrom(dirname(this.path), path);
    this.#byFile.set(
      file,
      findings.map((finding) => recordOf(file, finding)),
    );
  }

  /** Sorted and with a line for each finding, so that it merges well. Files that are gone are left out. */
  text(): string {
    const present = [...this.#byFile].filter(([file]) => existsSync(join(dirname(this.path), file)));
    const lines = present.flatMap(([, recorded]) => recorded.map((finding) => `\n    ${lineOf(finding)}`)).sort();
    const list = lines.length === 0 ? '[]' : `[${lines.join(',')}\n  ]`;
    return `{\n  "version": ${FORMAT_VERSION},\n  "findings": ${list}\n}\n`;
  }
}

function recordOf(file: string, { definition, rule, message }: Recordable): Recorded {
  const names = message.match(QUOTED) ?? [];
  return { file, definition, rule, about: names.map((name) => name.slice(1, -1)).join(' ') };
}

/**
 * The baseline for the files of a folder: the nearest in or above it, within its repository. A caller who asks about
 * many folders gives a map for the answers.
 */
export function findBaseline(folder: string, known = new Map<string, string | undefined>()): string | undefined {
  if (known.has(folder)) return known.get(folder);
  const start = endedBySeparator(folder);
  const own = start + BASELINE_NAME;
  const above = (): string | undefined => {
    const parent = dirname(folder);
    return parent === folder || existsSync(`${start}.git`) ? undefined : findBaseline(parent, known);
  };
  return known.set(folder, isFile(own) ? own : above()).get(folder);
}

function isRecorded(value: unknown): value is Recorded {
  return isMap(value) && FIELDS.every((field) => typeof value[field] === 'string');
}

export function readBaseline(path: string): Baseline {
  const damaged = (fault: string): SetupError =>
    new SetupError(`${path}: the baseline is damaged (${fault}). ${REMEDY}`);
  let content: unknown;
  try {
    content = JSON.parse(readText(path));
  } catch (error) {
    if (error instanceof SyntaxError) throw damaged(messageOf(error).replace(/\s+/g, ' '));
    throw new SetupError(`cannot read ${path}: ${causeOf(error)}`);
  }
  if (!isMap(content) || content.version === undefined) throw damaged('it has no "version"');
  const { version, findings } = content;
  if (typeof version !== 'number') {
    const found = `${typeof version === 'string' ? 'the string ' : ''}${JSON.stringify(version)}`;
    throw damaged(`"version" must be a number, not ${found}`);
  }
  if (version !== FORMAT_VERSION)
    throw new SetupError(
      `${path}: the baseline has format version ${version}, and this tree-docs reads ${FORMAT_VERSION}. ` +
        'Update tree-docs, or delete the file and run "tree-docs check --write-baseline".',
    );
  if (!Array.isArray(findings) || !findings.every(isRecorded))
    throw damaged(`"findings" must list tables of ${FIELDS.join(', ')}`);
  return new Baseline(path, findings);
}

/** The findings of one file that the nearest baseline does not record. The baseline is read once, if there are any. */
export function withoutAcceptedIn(filename: string): <T extends Recordable>(findings: readonly T[]) => readonly T[] {
  let found: { readonly path: string; readonly baseline: Baseline | undefined } | undefined;
  return (findings) => {
    if (!found) {
      const path = realPath(resolve(filename));
      const file = findBaseline(dirname(path));
      found = { path, baseline: file === undefined ? undefined : readBaseline(file) };
    }
    return found.baseline?.newIn(found.path, findings) ?? findings;
  };
}
