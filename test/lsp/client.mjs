// A plain client of the language server, over its real standard I/O.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { BIN, ENV } from '../support/cli.mjs';
import { folderWith } from '../support/files.mjs';
import { eventually } from '../support/nvim.mjs';

export const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
const TEXT_DOCUMENT = {
  codeAction: { ...LITERALS, isPreferredSupport: true },
  publishDiagnostics: { versionSupport: true },
};
export const SNIPPETS = {
  textDocument: { ...TEXT_DOCUMENT, completion: { completionItem: { snippetSupport: true } } },
};

/** A function whose comment still has a parameter that is gone. */
export const STALE =
  '/**\n * Stops.\n * @param code The status.\n * @param force Skip the hooks.\n */\nfunction stop(code) {}\n';

export const uriOf = (...path) => pathToFileURL(join(...path)).href;

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function applied(text, edits) {
  const offsetOf = ({ line, character }) =>
    text.split('\n', line).reduce((sum, { length }) => sum + length + 1, character);
  return edits.reduceRight(
    (result, { range, newText }) =>
      result.slice(0, offsetOf(range.start)) + newText + result.slice(offsetOf(range.end)),
    text,
  );
}

/** An open document. */
class Buffer {
  version = 1;

  constructor(client, uri, text) {
    Object.assign(this, { client, uri, text });
  }

  /** Replaces the first occurrence of a text. */
  replace(old, text) {
    const start = this.text.indexOf(old);
    assert.ok(start >= 0, `no ${old} in the text`);
    const range = { start: positionAt(this.text, start), end: positionAt(this.text, start + old.length) };
    this.text = this.text.replace(old, () => text);
    return this.change({ range, text });
  }

  change(...contentChanges) {
    const textDocument = { uri: this.uri, version: (this.version += 1) };
    return this.client.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  published = () => this.client.published.filter(({ uri }) => uri === this.uri);

  /** Waits for the diagnostics of this version to have these rules. */
  shows(...rules) {
    return eventually(() => {
      const { version, diagnostics } = this.published().at(-1) ?? {};
      assert.deepEqual({ version, rules: diagnostics?.map(({ code }) => code) }, { version: this.version, rules });
      return diagnostics;
    });
  }

  /** The actions at the first occurrence of a text, each with the text that it makes. */
  async actions(at, only) {
    const start = this.text.indexOf(at);
    const range = { start: positionAt(this.text, start), end: positionAt(this.text, start + at.length) };
    const params = { textDocument: { uri: this.uri }, range, context: { diagnostics: [], only } };
    const actions = await this.client.request('textDocument/codeAction', params);
    return actions.map((action) => ({ ...action, result: applied(this.text, action.edit.documentChanges[0].edits) }));
  }
}

class Client {
  published = [];
  messages = [];
  registrations = [];

  constructor(child, folder, settings) {
    Object.assign(this, { child, folder, settings, exited: once(child, 'exit') });
    const reader = new StreamMessageReader(child.stdout);
    // A server that is killed in the middle of a message would leave this timer repeating, and the test running.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(child.stdin));
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => this.published.push(params));
    this.connection.onNotification('window/showMessage', ({ message }) => this.messages.push(message));
    this.connection.onRequest('workspace/configuration', ({ items }) => items.map((item) => this.settings(item)));
    this.connection.onRequest(
      'client/registerCapability',
      (params) => void this.registrations.push(...params.registrations),
    );
    this.connection.listen();
  }

  request = (...args) => this.connection.sendRequest(...args);
  notify = (...args) => this.connection.sendNotification(...args);

  /** Opens a file of the folder, or a URI. */
  async open(name, text, languageId = '') {
    const uri = name.includes(':') ? name : uriOf(this.folder, name);
    await this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return new Buffer(this, uri, text);
  }
}

/** Starts a server, and sends it nothing. */
export function connect(t, folder = folderWith(), settings = undefined) {
  const child = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { cwd: folder, env: ENV });
  const client = new Client(child, folder, settings);
  t.after(() => child.kill('SIGKILL') && client.exited);
  return client;
}

/** Starts a server for a new folder with `files`. With `settings`, the client answers `workspace/configuration`. */
export async function startServer(
  t,
  files = {},
  { settings, capabilities, folder = folderWith(files), ...params } = {},
) {
  const client = connect(t, folder, settings);
  const workspace = { configuration: !!settings, workspaceFolders: true, workspaceEdit: { documentChanges: true } };
  const result = await client.request('initialize', {
    processId: process.pid,
    rootUri: uriOf(folder),
    capabilities: { workspace, textDocument: TEXT_DOCUMENT, ...capabilities },
    ...params,
  });
  await client.notify('initialized', {});
  return Object.assign(client, result);
}
