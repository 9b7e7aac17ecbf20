import { Console } from 'node:console';
import {
  type Connection,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  InitializeRequest,
  type InitializeResult,
  ResponseError,
  type TextDocumentEdit,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { keepHeapSmall } from '../speed/v8-flags';
import { VERSION } from '../system/package';
import { DESCRIBE_COMMAND } from './abilities';
import { ACTION_KINDS } from './code-actions';
import { TRIGGERS } from './completion';
import type { DescribeParams } from './describe';
import { faultOf } from './messages';
import { register } from './registrations';
import { Server } from './server';

function introduction({ encoding, abilities }: Server): InitializeResult {
  return {
    serverInfo: { name: 'tree-docs', version: VERSION },
    capabilities: {
      positionEncoding: encoding,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      codeActionProvider: abilities.hasActionLiterals ? { codeActionKinds: ACTION_KINDS } : abilities.needsCommands,
      ...(abilities.commands.length > 0 && { executeCommandProvider: { commands: abilities.commands } }),
      completionProvider: { triggerCharacters: TRIGGERS },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

function route(connection: Connection, server: Server): void {
  /** A notification has no reply, so its fault is shown. */
  const isSound = (...message: Parameters<typeof faultOf>): boolean => {
    const fault = faultOf(...message);
    if (fault) server.complain(fault.message);
    return !fault;
  };
  connection.onDidOpenTextDocument((params) => {
    if (isSound('didOpen', params)) server.open(params.textDocument);
  });
  connection.onDidChangeTextDocument((params) => {
    // After a change that cannot be followed, an edit might land on the wrong line.
    if (isSound('didChange', params)) server.change(params);
    else server.close(params.textDocument.uri);
  });
  connection.onDidSaveTextDocument((params) => {
    if (isSound('didSave', params)) server.stored([params.textDocument.uri]);
  });
  connection.onDidCloseTextDocument((params) => {
    if (isSound('didClose', params)) server.close(params.textDocument.uri);
  });
  connection.onDidChangeWatchedFiles(({ changes }) => server.stored(changes.map(({ uri }) => uri)));
  connection.onDidChangeConfiguration(({ settings }) => server.settings.change(settings));
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) =>
    server.settings.changeFolders(event),
  );
  connection.onCodeAction((params, token) => faultOf('codeAction', params) ?? server.codeActions(params, token));
  connection.onCompletion((params, token) => faultOf('completion', params) ?? server.completions(params, token));
  connection.onExecuteCommand((params, token) => {
    if (server.abilities.commands.length === 0)
      return new ResponseError(ErrorCodes.InvalidRequest, 'commands need the client capability "workspace.applyEdit"');
    return params.command === DESCRIBE_COMMAND
      ? (faultOf('describe', params) ?? server.describe(params.arguments?.[0] as DescribeParams, token))
      : (faultOf('executeCommand', params) ?? server.apply(params.arguments?.[0] as TextDocumentEdit));
  });
  connection.onShutdown(() => server.shutDown());
  connection.onRequest(InitializeRequest.type, () => {
    throw new ResponseError(ErrorCodes.InvalidRequest, '"initialize" may be sent only once');
  });
  connection.onRequest((method) => {
    server.refuseIfShutDown();
    throw new ResponseError(ErrorCodes.MethodNotFound, `unknown request ${method}`);
  });
}

/** Serves one client on standard I/O. The library ends the process on `exit`, and when the client is gone. */
export function serve(): void {
  // Standard output is the channel, and a config may log.
  globalThis.console = new Console(process.stderr);
  process.stdout.on('error', () => process.exit(1));
  const connection = createConnection(process.stdin, process.stdout);
  const tooEarly = (): never => {
    throw new ResponseError(ErrorCodes.ServerNotInitialized, 'send "initialize" first');
  };
  connection.onRequest(tooEarly);
  connection.onShutdown(tooEarly);
  connection.onInitialize((params) => {
    const server = new Server(connection, params);
    route(connection, server);
    connection.onInitialized(() => register(connection, params.capabilities));
    return introduction(server);
  });
  connection.listen();
  keepHeapSmall();
}
