import { basename, dirname } from 'node:path';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { check, type RatedFinding } from '../engine/check/check';
import { type Snapshot, type Checked, checkWithSnapshot, recheck } from '../engine/check/recheck';
import type { Document } from '../engine/document/document';
import { scopeOf } from '../engine/request';
import { isFile, realPath } from '../system/files';
import type { OpenFile } from './open-file';
import { isSameSetup, type Setup } from './setups';

/** From this many characters on, work on the whole of a file would be felt at every key. */
const LARGE = 100_000;

export function isLarge({ lines }: OpenFile): boolean {
  return lines.text.length >= LARGE;
}

export function diagnosticOf(file: OpenFile, finding: RatedFinding): Diagnostic {
  return {
    range: file.positions.range(finding),
    severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: finding.rule,
    source: 'tree-docs',
    message: finding.message,
  };
}

/** The findings of one open file, checked again when its text or its setup has changed. */
export class Findings {
  /** The other files that were read for them, and the folders that were listed, with the names that they held. */
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, readonly string[]>();
  /** The project was searched for a name, which any file may have come to define. */
  #hasSearched = false;
  #known: { readonly text: string; readonly setup: Setup; readonly findings: readonly RatedFinding[] } | undefined;
  #snapshot: Snapshot | undefined;

  constructor(private readonly file: OpenFile) {}

  /** Those that the baseline does not hold. */
  async under(setup: Setup): Promise<readonly RatedFinding[]> {
    const { text } = this.file.lines;
    if (this.#known?.text === text && isSameSetup(this.#known.setup, setup)) return this.#known.findings;
    const checked = setup.isChecked ? await this.#check(setup) : undefined;
    this.#snapshot = checked?.snapshot ?? this.#snapshot;
    const all = checked?.findings ?? [];
    const findings = setup.baseline?.newIn(realPath(this.file.path ?? ''), all) ?? all;
    this.#known = { text, setup, findings };
    return findings;
  }

  /** Whether a change to a file on disk can alter them: it was read, or came to or left a listed folder. */
  dependOn(path: string): boolean {
    const names = this.#folders.get(dirname(path));
    return this.#hasSearched || this.#files.has(path) || (!!names && names.includes(basename(path)) !== isFile(path));
  }

  /** The next check starts afresh. */
  forget(): void {
    this.#known = undefined;
    this.#snapshot = undefined;
    this.#hasSearched = false;
    this.#files.clear();
    this.#folders.clear();
  }

  async #check({ project }: Setup): Promise<Checked | undefined> {
    const run = (readsAll: boolean, use: (document: Document) => Checked | undefined): Promise<Checked | undefined> =>
      this.file.read(project, { readsAll }, (document) => {
        const checked = use(document);
        const { files, records, folders, searches } = document.neighbours.consulted;
        this.#hasSearched ||= searches.size > 0;
        for (const path of [...files.keys(), ...records.keys()]) this.#files.add(path);
        for (const [folder, names] of folders) this.#folders.set(folder, names);
        return checked;
      });
    if (!isLarge(this.file)) return run(true, (document) => check(document, scopeOf(document)));
    const snapshot = this.#snapshot;
    return (snapshot && (await run(false, (document) => recheck(document, snapshot)))) ?? run(true, checkWithSnapshot);
  }
}
