import { own } from '../config/merge';
import { Document } from '../engine/document/document';
import { Mirror } from '../engine/editing/mirror';
import type { Change } from '../engine/editing/mirror';
import type { Project } from '../engine/project';
import type { Language } from '../entries/model';
import { messageOf, UserError } from '../errors';
import { FileVotes } from '../style/file-votes';
import { withoutAcceptedIn } from '../system/baseline';
import { DescribeRuns } from './describe';
import { changedSource } from './freshness';
import { METHODS, type Reply } from './methods';
import { HostProjects } from './projects';
import type { BufferState, CallLua, DescribeEvent, Request } from './protocol';
import { warmUp } from './warm-up';

/** The config keys that Lua acts on. */
const FRONT_KEYS = [
  'enable',
  'keymaps',
  'filetypes',
  'languages',
  'tabstops',
  'suggestions',
  'update_on_save',
  'diagnostics',
  'preload',
] as const;

function languageOf(project: Project, { filetype, name }: BufferState, text: string): Language {
  const language =
    project.languageOfFiletype(filetype) ??
    project.languageOfName(name) ??
    (filetype === '' ? project.languageOfShebang(text) : undefined);
  if (language) return language;
  throw new UserError(
    filetype === ''
      ? 'this buffer has no filetype. Set one with :setfiletype.'
      : `the filetype "${filetype}" is not supported. Name its language under "filetypes" in the config.`,
  );
}

function failure(error: unknown): object {
  return error instanceof UserError
    ? { error: error.message }
    : { error: `internal fault, please report it: ${messageOf(error)}`, fatal: true };
}

/** The handlers of one Neovim, whichever host process runs them. They run one at a time, in the order they came. */
export class Session {
  readonly describing: DescribeRuns;
  readonly #mirrors = new Map<number, Mirror>();
  readonly #projects: HostProjects;
  #queue: Promise<unknown> = Promise.resolve();
  #changed: Promise<string | undefined> | undefined;

  constructor(call: CallLua, tell: (event: DescribeEvent) => void = () => undefined) {
    this.describing = new DescribeRuns(tell);
    this.#projects = new HostProjects((reference, role, args) => {
      if (role !== 'run') return call(reference, role, args);
      const [prompt, { signal }] = args as [string, { signal: AbortSignal }];
      return this.describing.callLua(reference, prompt, signal);
    });
  }

  /**
   * The reply to a request. It holds `error` if it failed, with `rebuild` if a new build would fix that, and `stale`
   * if the buffer must be sent whole.
   */
  async request(request: Request): Promise<object> {
    const reply: Reply = await this.#enqueue(() => this.#answer(request).catch(failure));
    return reply.later ? reply.later().catch(failure) : reply;
  }

  /** Neovim has seen that no source has been touched since the build. */
  trustBuild(): void {
    this.#changed = Promise.resolve(undefined);
  }

  /** A change that came while the person was idle, which is the time to parse and to read its comments. */
  sync(bufnr: number, change: Change): void {
    void this.#enqueue(() => {
      const mirror = this.#mirrors.get(bufnr);
      mirror?.apply(change);
      const source = mirror?.catchUp();
      if (source) FileVotes.countAhead(source);
    });
  }

  close(bufnr: number): void {
    void this.#enqueue(() => {
      this.#mirrors.get(bufnr)?.free();
      this.#mirrors.delete(bufnr);
    });
  }

  /** A failure of idle work needs no report: the next request meets it again. */
  #enqueue<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #answer(request: Request): Promise<object> {
    const { method, buffer, settings } = request;
    const mirror = this.#mirrors.get(buffer.bufnr) ?? new Mirror();
    this.#mirrors.set(buffer.bufnr, mirror);
    if (buffer.change) mirror.apply(buffer.change);
    const changed = await (this.#changed ??= changedSource());
    if (changed !== undefined)
      return { error: `the build is outdated (${changed} changed).`, rebuild: true, fatal: true };
    if (!mirror.agreesWith(buffer)) return { stale: true };

    const { project, warnings, file, extended, incomplete } = await this.#projects.get(settings, buffer.name);
    if (incomplete) return { config_files: extended, incomplete, error: 'too many config files extend each other.' };
    // The front reads only the plainest of configs, so each reply brings it the keys that are its own.
    const common = {
      warnings,
      config_files: extended,
      project: Object.fromEntries(FRONT_KEYS.map((key) => [key, file.config[key]])),
    };
    if (method === 'status') return { ...common, buffers: this.#mirrors.size, memory: process.memoryUsage.rss() };
    if (method === 'health') return { ...common, ...(await (await import('./health')).health(project)) };
    if (project.config.enable === false) return { ...common, disabled: true };
    return { ...common, ...(await this.#run(request, project, mirror).catch(failure)) };
  }

  async #run(request: Request, project: Project, mirror: Mirror): Promise<object> {
    const { method, buffer, params } = request;
    const handler = own(METHODS, method) ?? own(this.describing.methods, method);
    const syntax = await project.loader.syntax(languageOf(project, buffer, mirror.text));
    const source = mirror.source(syntax, !!handler?.readsAll);
    if (method === 'audit') return (await import('./health')).auditMirror(source);
    if (method === 'preload') return warmUp(source).then(() => ({}));
    if (!handler) return { error: `the host does not know the request "${method}".`, rebuild: true };
    // Whoever selects lines asks for them to be fixed, whatever the baseline accepts.
    const followsBaseline = method === 'update' && params.first === undefined && buffer.name !== '';
    const withoutAccepted = followsBaseline ? withoutAcceptedIn(buffer.name) : undefined;
    const options = { filename: buffer.name, spec: params.spec, bufnr: buffer.bufnr, withoutAccepted };
    return Document.ofSource(project, source, options, (document) =>
      handler.run({ document, lines: mirror.lines, request }),
    );
  }
}
