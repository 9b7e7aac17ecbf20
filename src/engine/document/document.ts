import type { RemovedName } from '../../check/rule';
import { type Doc, findDoc, frameOf } from '../../comment/find';
import type { Comment } from '../../comment/model';
import { readComment } from '../../comment/read';
import type { Entry, Language, Source, Syntax } from '../../entries/model';
import { commentBelow } from '../../entries/site';
import { remembered } from '../../neighbours/files';
import { Neighbourhood, withSource } from '../../neighbours/neighbourhood';
import { bestReading, completedDefinition, type Located, Trees } from '../../recovery/index';
import { CONTENT, planFor } from '../../render/slots';
import type { ResolvedSpec } from '../../spec/spec';
import type { HouseStyle } from '../../style/house-style';
import { spanOf } from '../../syntax/parsed';
import type { Span } from '../../text/lines';
import type { Project } from '../project';
import { FileSpecs, type SpecRequest } from './file-specs';
import { Standings } from './standings';

/** What a baseline knows a finding by. */
export interface Recordable {
  readonly definition: string;
  readonly rule: string;
  readonly message: string;
}

export interface DocumentOptions extends SpecRequest {
  readonly filename: string;
  /** Limits a whole-file request to the definitions that touch these spans, such as the lines that have changed. */
  readonly within?: readonly Span[] | undefined;
  /** Reads the file's text at the `--since` revision. It gives nothing for a file that is new. */
  readonly earlierText?: (() => string | undefined) | undefined;
  /** Leaves out the findings that a baseline records, which `update` then does not fix. */
  readonly withoutAccepted?: (<T extends Recordable>(findings: readonly T[]) => readonly T[]) | undefined;
  /** For the scope `public`: the absolute path of the entry point, in place of the one that a manifest names. */
  readonly entry?: string | undefined;
  /** The text is a stored file, not one that someone is typing in. */
  readonly isAtRest?: boolean;
  /** Under `--since`, the definitions that the change has removed and that this text mentions. */
  readonly removedNames?: readonly RemovedName[] | undefined;
  readonly bufnr?: number | undefined;
}

/** A file as one request sees it. It owns the trees that the request makes, until it ends. */
export class Document {
  /** The file itself, or the scripts in it. */
  sources: Source[] = [];
  readonly trees = new Trees();
  readonly neighbours: Neighbourhood;
  readonly standings: Standings;
  readonly #specs: FileSpecs;
  readonly #docs = new Map<Entry, Doc | undefined>();
  readonly #comments = new Map<Entry, Comment>();
  readonly #syntaxes = new Map<Language, Syntax>();

  private constructor(
    readonly project: Project,
    /** The file's own language, which for a page is not that of its scripts. */
    readonly language: Language,
    readonly text: string,
    readonly options: DocumentOptions,
  ) {
    this.neighbours = new Neighbourhood(project.loader.files, options.filename, (path, importer) =>
      this.#loaded(project.languageOfNeighbour(path, importer)),
    );
    this.standings = new Standings(this, this.neighbours);
    this.#specs = new FileSpecs(project, this.neighbours, text, options);
  }

  /** Runs a request on a text, and frees its trees afterwards. */
  static async ofText<T>(
    project: Project,
    language: Language,
    text: string,
    options: DocumentOptions,
    use: (document: Document) => T | Promise<T>,
  ): Promise<T> {
    const syntax = await project.loader.syntax(language);
    return withSource(options.filename, text, syntax, (source) => Document.ofSource(project, source, options, use));
  }

  /** The same for a source whose tree the caller keeps. */
  static async ofSource<T>(
    project: Project,
    source: Source,
    options: DocumentOptions,
    use: (document: Document) => T | Promise<T>,
  ): Promise<T> {
    const document = new Document(project, source.language, source.text, options);
    try {
      document.sources = source.syntax.query.kinds.has('injection')
        ? await document.#scriptsIn(source)
        : [await document.#bestReading(source)];
      return await use(document);
    } finally {
      document.#close();
    }
  }

  /** Runs a request on the same trees with other options. */
  async withOptions<T>(changes: Partial<DocumentOptions>, use: (document: Document) => Promise<T>): Promise<T> {
    const document = new Document(this.project, this.language, this.text, { ...this.options, ...changes });
    document.sources = this.sources;
    try {
      return await use(document);
    } finally {
      document.#close();
    }
  }

  #close(): void {
    this.trees.free();
    this.neighbours.close();
  }

  sourceAt(offset: number): Source | undefined {
    return this.sources.find(({ span }) => span.start <= offset && offset <= span.end);
  }

  /** The spec that a source follows. */
  specOf(source: Source): ResolvedSpec {
    return this.#specs.of(source);
  }

  /** That spec as the project writes it, for new comments. */
  styleOf(source: Source): HouseStyle {
    return this.#specs.styleOf(source);
  }

  /** The spec that an existing comment follows, which need not be the file's. */
  specOfDoc({ source }: Entry, doc: Doc): ResolvedSpec {
    return this.#specs.ofComment(source, source.slice(doc));
  }

  /** Where a definition's own comment stands. The definition may be a neighbour's. */
  docOf(entry: Entry): Doc | undefined {
    if (!this.#docs.has(entry))
      this.#docs.set(entry, this.#findDoc(entry) ?? entry.source.language.standing.ownDoc?.(entry));
    return this.#docs.get(entry);
  }

  /** What that comment says, if it has a form that can be read. */
  commentOf(entry: Entry): Comment | undefined {
    const doc = this.docOf(entry);
    if (!doc?.frame) return undefined;
    const comment =
      this.#comments.get(entry) ??
      readComment(entry.source.text, doc, doc.frame, this.specOfDoc(entry, doc).convention);
    this.#comments.set(entry, comment);
    return comment;
  }

  #findDoc(entry: Entry): Doc | undefined {
    const spec = this.specOf(entry.source);
    const found = findDoc(entry, spec.convention);
    if (found || entry.source.language.comments.inBody) return found;
    const { template } = planFor({ spec, entry, kind: entry.kind });
    const below = template.slice(0, -1).includes(CONTENT) ? commentBelow(entry) : undefined;
    const frame = below && frameOf(entry.source.slice(below), spec.convention);
    return below && frame && { start: below.start, end: below.end, ...(!frame.perLine && { frame }) };
  }

  /** The definition at the cursor, even if its body is not typed yet or an error elsewhere has swallowed it. */
  definitionAt(offset: number, kind?: string): Located | undefined {
    const source = this.sourceAt(offset);
    return source && completedDefinition(this.trees, source, { offset, kind, docOf: (entry) => this.docOf(entry) });
  }

  #syntaxOf(language: string): Promise<Syntax> {
    return this.project.loader.syntax(this.project.language(language));
  }

  /** The loader reads a user's query files again each time that it is asked. */
  #loaded(language: Language): Syntax {
    return remembered(this.#syntaxes, language, () => this.project.loader.syntaxNow(language));
  }

  #bestReading(source: Source): Promise<Source> {
    const { filename } = this.options;
    return bestReading(this.trees, source, { filename, syntaxOf: (language) => this.#syntaxOf(language) });
  }

  async #scriptsIn(host: Source): Promise<Source[]> {
    const { query } = host.syntax;
    // What only looks like a script is no syntax error, so the mask applies to every file.
    const masked = host.language.recovery.mask?.(host.text) ?? host.text;
    const { root } = masked === host.text ? host : this.trees.keep(host.narrow([host.span], host.syntax, masked));
    const scripts = new Map<number, Source>();
    for (const match of query.matches(root)) {
      if (!query.patterns[match.patternIndex]?.holds(match)) continue;
      const { captures, setProperties } = match;
      const content = captures.find(({ name }) => name === 'injection.content')?.node;
      const name = setProperties?.['injection.language'];
      if (!content || !name || scripts.has(content.id)) continue;
      const script = this.trees.keep(host.narrow([spanOf(content)], await this.#syntaxOf(name)));
      scripts.set(content.id, await this.#bestReading(script));
    }
    return [...scripts.values()].sort((a, b) => a.span.start - b.span.start);
  }
}
