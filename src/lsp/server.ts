import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type CompletionItem,
  type CompletionParams,
  type Connection,
  type DidChangeTextDocumentParams,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentEdit,
  type TextDocumentItem,
} from 'vscode-languageserver';
import type { RatedFinding } from '../engine/check/check';
import type { Project } from '../engine/project';
import { messageOf, UserError } from '../errors';
import { diskFiles } from '../system/disk-files';
import { Abilities } from './abilities';
import { codeActions } from './code-actions';
import { completions } from './completion';
import { callAt, changeFor, type DescribeParams, replyTo } from './describe';
import { diagnosticOf, Findings } from './findings';
import { OpenFile } from './open-file';
import { chooseEncoding, type Encoding } from './positions';
import { ClientSettings } from './settings';
import { isSameSetup, type Setup, Setups } from './setups';
import { pathOf } from './uris';

/** Changes that come closer together than this, as those of a macro do, share a check. */
const PAUSE_MS = 10;
/** How often the config files are looked at. Not every client reports changes on disk. */
const POLL_MS = 1000;
/** The connection hands over one message in each turn of the event loop. */
const TURNS_TO_HEAR = 4;

interface Tracked {
  readonly file: OpenFile;
  readonly findings: Findings;
  /** How many changes have come, counting those that wait in the queue. */
  changes: number;
  timer?: NodeJS.Timeout;
  /** Cancels its calls of `describe`. */
  readonly describing: Set<AbortController>;
  /** What it was last checked under, and the failure that this ended in. */
  setup?: Setup;
  failure?: string | undefined;
}

/** Lets the messages in that came while the server was busy. */
async function listen(): Promise<void> {
  for (let turn = 0; turn < TURNS_TO_HEAR; turn += 1) await nextTurn();
}

function describe(error: unknown): string {
  return error instanceof UserError ? error.message : `internal fault, please report it: ${messageOf(error)}`;
}

/** The handlers of one client. They run in the order they came, since a tree must hold still while it is read. */
export class Server {
  readonly encoding: Encoding;
  readonly abilities: Abilities;
  readonly settings: ClientSettings;
  readonly #setups: Setups;
  readonly #open = new Map<string, Tracked>();
  #queue: Promise<unknown> = Promise.resolve();
  #isShutDown = false;

  constructor(
    private readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.encoding = chooseEncoding(params.capabilities.general?.positionEncodings);
    this.abilities = new Abilities(params.capabilities);
    this.settings = new ClientSettings(connection, params, () => this.#followSetups());
    this.#setups = new Setups(this.settings, (message) => this.#say(MessageType.Warning, message));
    setInterval(() => this.#followSetups(), POLL_MS).unref();
  }

  open(item: TextDocumentItem): void {
    if (this.#isShutDown) return;
    this.#drop(item.uri);
    const file = new OpenFile(item, this.encoding);
    const tracked = { file, findings: new Findings(file), changes: 0, describing: new Set<AbortController>() };
    this.#open.set(item.uri, tracked);
    this.#schedule(tracked);
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const tracked = this.#open.get(uri);
    if (!tracked) return;
    tracked.changes += 1;
    void this.#enqueue(() => tracked.file.change(contentChanges, version));
    this.#schedule(tracked);
  }

  close(uri: string): void {
    this.#drop(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** Files have changed on disk. Each is checked afresh, and so is every open file whose findings depend on one. */
  stored(uris: readonly string[]): void {
    const paths = uris.flatMap((uri) => pathOf(uri) ?? []).map((path) => diskFiles.locate(path));
    for (const tracked of this.#open.values()) {
      if (!uris.includes(tracked.file.uri) && !paths.some((path) => tracked.findings.dependOn(path))) continue;
      void this.#enqueue(() => tracked.findings.forget());
      this.#schedule(tracked);
    }
    this.#followSetups();
  }

  async codeActions(params: CodeActionParams, token: CancellationToken): Promise<(CodeAction | Command)[]> {
    const actions = await this.#answer(params.textDocument.uri, token, ({ file, findings }, setup) =>
      codeActions({ file, project: setup.project, findings: () => findings.under(setup) }, params),
    );
    return this.abilities.actions(actions);
  }

  /** Has the client make the edit of an action that it got as a command. */
  async apply(change: TextDocumentEdit): Promise<null> {
    this.refuseIfShutDown();
    const { uri, version } = change.textDocument;
    const isCurrent = await this.#enqueue(() => this.#open.get(uri)?.file.version === version);
    if (!isCurrent) throw new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
    await this.connection.workspace.applyEdit(this.abilities.edit(change));
    return null;
  }

  /** Waits for the user's command outside the queue, so that other requests go on meanwhile. */
  async describe({ textDocument, position }: DescribeParams, token: CancellationToken): Promise<null> {
    this.refuseIfShutDown();
    const tracked = this.#open.get(textDocument.uri);
    const isCurrent = await this.#enqueue(() => tracked?.file.version === textDocument.version);
    if (!tracked || !isCurrent) throw new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
    const { file, describing } = tracked;
    const stop = new AbortController();
    describing.add(stop);
    const inTurn = <T>(work: (project: Project) => Promise<T>): Promise<T | undefined> =>
      this.#enqueue(async () => (stop.signal.aborted ? undefined : work((await this.#setups.of(file.path)).project)));
    token.onCancellationRequested(() => stop.abort());
    const progress = await this.connection.window.createWorkDoneProgress();
    progress.token.onCancellationRequested(() => stop.abort());
    progress.begin('Describing', undefined, undefined, true);
    try {
      const call = await inTurn((project) => callAt(file, project, position));
      const reply = call && (await replyTo(call, stop.signal));
      const made = reply && (await inTurn((project) => changeFor(file, project, reply)));
      for (const note of made?.notes ?? []) this.#say(MessageType.Warning, note);
      const edit = made?.change.edits.length ? this.abilities.edit(made.change) : undefined;
      if (edit && !(await this.connection.workspace.applyEdit(edit)).applied)
        this.#say(MessageType.Warning, 'the editor refused the edit, so the answer was dropped');
    } catch (error) {
      this.complain(describe(error));
    } finally {
      describing.delete(stop);
      progress.done();
    }
    return null;
  }

  async completions({ textDocument, position }: CompletionParams, token: CancellationToken): Promise<CompletionItem[]> {
    const items = await this.#answer(textDocument.uri, token, ({ file }, { project }) =>
      completions(file, project, position, this.abilities.hasSnippets),
    );
    return items.map((item) => this.abilities.completion(item));
  }

  complain(message: string): void {
    this.#say(MessageType.Error, message);
  }

  refuseIfShutDown(): void {
    if (this.#isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'the server is shut down. Send "exit".');
  }

  shutDown(): void {
    this.refuseIfShutDown();
    this.#isShutDown = true;
    for (const uri of [...this.#open.keys()]) this.#drop(uri);
  }

  #enqueue<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #drop(uri: string): void {
    const tracked = this.#open.get(uri);
    if (!tracked) return;
    this.#open.delete(uri);
    tracked.changes += 1;
    for (const stop of tracked.describing) stop.abort();
    clearTimeout(tracked.timer);
    void this.#enqueue(() => tracked.file.free());
  }

  #say(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: `tree-docs: ${message}` });
  }

  /** A failure is told once, however many keys are typed while it lasts. */
  #fail(tracked: Tracked, error: unknown): void {
    const failure = describe(error);
    const isTold = [...this.#open.values()].some((other) => other.failure === failure);
    tracked.failure = failure;
    if (!isTold) this.complain(`${tracked.file.path ?? tracked.file.uri}: ${failure}`);
  }

  #followSetups(): void {
    void this.#enqueue(async () => {
      for (const tracked of this.#open.values()) {
        if (tracked.setup && !isSameSetup(tracked.setup, await this.#setups.of(tracked.file.path)))
          this.#schedule(tracked);
      }
    });
  }

  #schedule(tracked: Tracked): void {
    clearTimeout(tracked.timer);
    tracked.timer = setTimeout(() => {
      const { changes } = tracked;
      void this.#enqueue(() => this.#publish(tracked, () => tracked.changes !== changes));
    }, PAUSE_MS);
  }

  async #publish(tracked: Tracked, isStale: () => boolean): Promise<void> {
    const { file } = tracked;
    let findings: readonly RatedFinding[] = [];
    if (isStale()) return;
    try {
      tracked.setup = await this.#setups.of(file.path);
      findings = await tracked.findings.under(tracked.setup);
      tracked.failure = undefined;
    } catch (error) {
      this.#fail(tracked, error);
    }
    await listen();
    if (isStale()) return;
    const diagnostics = findings.map((finding) => diagnosticOf(file, finding));
    void this.connection.sendDiagnostics(
      this.abilities.diagnostics({ uri: file.uri, version: file.version, diagnostics }),
    );
  }

  async #answer<T>(
    uri: string,
    token: CancellationToken,
    work: (tracked: Tracked, setup: Setup) => Promise<T[]>,
  ): Promise<T[]> {
    this.refuseIfShutDown();
    const tracked = this.#open.get(uri);
    if (!tracked) return [];
    const { changes } = tracked;
    const stopIfUnwanted = async (): Promise<void> => {
      await listen();
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
      if (tracked.changes !== changes) throw new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
    };
    return this.#enqueue(async () => {
      await stopIfUnwanted();
      try {
        const setup = await this.#setups.of(tracked.file.path);
        return setup.project.config.enable === false ? [] : await work(tracked, setup);
      } catch (error) {
        this.#fail(tracked, error);
        return [];
      }
    });
  }
}
