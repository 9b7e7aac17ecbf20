import { commentBelow, type Doc, findDoc, frameOf } from '../comment/find';
import type { Entry, Language, Source, Syntax } from '../entries/model';
import { SetupError } from '../errors';
import { bestReading, completedDefinition, type Located, Trees } from '../recovery/index';
import { CONTENT, planFor } from '../render/slots';
import { chooseSpec, followedIn } from '../spec/choose';
import type { ResolvedSpec } from '../spec/spec';
import { skim } from '../speed/skimmed-source';
import { parse } from '../syntax/parse';
import { Parsed, spanOf } from '../syntax/parsed';
import type { Project } from './project';

export interface DocumentOptions {
  readonly filename: string;
  /** The spec asked for in the call. */
  readonly spec?: string | undefined;
  /** The spec was asked for a whole folder, so it yields in languages that it is not for. */
  readonly specIsWish?: boolean;
  /** The request only documents outermost definitions, so their bodies need not be parsed in full. */
  readonly skims?: boolean;
  readonly bufnr?: number | undefined;
}

/** A file as one request sees it. It owns the trees that the request makes, until `close`. */
export class Document {
  /** The file itself, or the scripts in it. */
  sources: Source[] = [];
  readonly trees = new Trees();
  readonly #specs = new Map<Language, ResolvedSpec>();

  private constructor(
    readonly project: Project,
    readonly text: string,
    readonly options: DocumentOptions,
  ) {}

  /** Runs a request on a text, and frees its trees afterwards. */
  static async ofText<T>(
    project: Project,
    language: Language,
    text: string,
    options: DocumentOptions,
    use: (document: Document) => T | Promise<T>,
  ): Promise<T> {
    const syntax = await project.loader.syntax(language);
    const source =
      (options.skims ? skim(syntax, text) : undefined) ?? new Parsed(syntax, text, parse(syntax.grammar, text));
    try {
      return await Document.ofSource(project, source, options, use);
    } finally {
      source.tree.delete();
    }
  }

  /** The same for a source whose tree the caller keeps. */
  static async ofSource<T>(
    project: Project,
    source: Source,
    options: DocumentOptions,
    use: (document: Document) => T | Promise<T>,
  ): Promise<T> {
    const document = new Document(project, source.text, options);
    try {
      document.sources = source.syntax.query.kinds.has('injection')
        ? await document.#scriptsIn(source)
        : [await document.#bestReading(source)];
      return await use(document);
    } finally {
      document.trees.free();
    }
  }

  sourceAt(offset: number): Source | undefined {
    return this.sources.find(({ span }) => span.start <= offset && offset <= span.end);
  }

  /** The spec that new comments follow. */
  specOf({ language, span }: Source): ResolvedSpec {
    let spec = this.#specs.get(language);
    if (!spec) {
      const { project, options } = this;
      const nearest = (names: readonly string[]): string | undefined => project.loader.nearest(options.filename, names);
      const choose = (asked: string | undefined): ResolvedSpec =>
        project.spec(
          chooseSpec(language, project.registry, project.config, { asked, text: this.text.slice(span.start), nearest }),
          language,
        );
      spec = choose(options.spec);
      if (options.specIsWish && !project.fits(spec, language)) spec = choose(undefined);
      if (!project.fits(spec, language))
        throw new SetupError(
          `the spec "${spec.name}" is not for ${language.name}. Use one of: ${language.specs.join(', ')}.`,
        );
      this.#specs.set(language, spec);
    }
    return spec;
  }

  /** The spec that an existing comment follows, which need not be the file's. */
  specOfDoc({ source }: Entry, doc: Doc): ResolvedSpec {
    const spec = this.specOf(source);
    const followed = followedIn(source.slice(doc), source.language, this.project.registry);
    return followed === undefined || spec.lineage.includes(followed)
      ? spec
      : this.project.spec(followed, source.language);
  }

  docOf(entry: Entry): Doc | undefined {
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

  #bestReading(source: Source): Promise<Source> {
    const { filename } = this.options;
    return bestReading(this.trees, source, { filename, syntaxOf: (language) => this.#syntaxOf(language) });
  }

  async #scriptsIn(host: Source): Promise<Source[]> {
    const { query } = host.syntax;
    const scripts = new Map<number, Source>();
    for (const match of query.matches(host.root)) {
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
