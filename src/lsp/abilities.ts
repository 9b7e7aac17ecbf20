/** Fits the server's answers to what the client has declared that it understands. */
import type {
  ClientCapabilities,
  CodeAction,
  Command,
  CompletionItem,
  PublishDiagnosticsParams,
  TextDocumentClientCapabilities,
  TextDocumentEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';

/** Carries an action's edit for a client that knows only commands. */
export const APPLY_COMMAND = 'tree-docs.applyEdit';

/** Has the user's own program write a comment's prose. */
export const DESCRIBE_COMMAND = 'tree-docs.describe';

/** A code action before it is fitted to a client. */
export interface Action extends Omit<CodeAction, 'edit'> {
  /** An action without one has a `command`, which sends its edit later. */
  readonly change?: TextDocumentEdit;
}

export class Abilities {
  readonly hasSnippets: boolean;
  readonly hasActionLiterals: boolean;
  /** It gets actions as commands, and applies their edits when the server asks. */
  readonly needsCommands: boolean;
  /** The commands that it can use. Each ends in an edit that the server asks it to apply. */
  readonly commands: string[];
  readonly #hasDocumentChanges: boolean;
  readonly #textDocument: TextDocumentClientCapabilities;

  constructor({ textDocument, workspace }: ClientCapabilities) {
    this.hasSnippets = !!textDocument?.completion?.completionItem?.snippetSupport;
    this.hasActionLiterals = !!textDocument?.codeAction?.codeActionLiteralSupport;
    this.needsCommands = !this.hasActionLiterals && !!workspace?.applyEdit;
    this.commands = workspace?.applyEdit ? [...(this.needsCommands ? [APPLY_COMMAND] : []), DESCRIBE_COMMAND] : [];
    this.#hasDocumentChanges = !!workspace?.workspaceEdit?.documentChanges;
    this.#textDocument = textDocument ?? {};
  }

  diagnostics({ version, ...params }: Required<PublishDiagnosticsParams>): PublishDiagnosticsParams {
    return this.#textDocument.publishDiagnostics?.versionSupport ? { ...params, version } : params;
  }

  completion({ preselect, insertTextMode, ...item }: CompletionItem): CompletionItem {
    const { preselectSupport, insertTextModeSupport } = this.#textDocument.completion?.completionItem ?? {};
    return {
      ...item,
      ...(preselect && preselectSupport && { preselect }),
      ...(insertTextMode && insertTextModeSupport?.valueSet.includes(insertTextMode) && { insertTextMode }),
    };
  }

  edit(change: TextDocumentEdit): WorkspaceEdit {
    return this.#hasDocumentChanges
      ? { documentChanges: [change] }
      : { changes: { [change.textDocument.uri]: change.edits } };
  }

  /** A client that takes neither literals nor edits from the server could apply none, so it gets none. */
  actions(all: readonly Action[]): (CodeAction | Command)[] {
    const actions = all.filter(({ command }) => !command || this.commands.includes(command.command));
    if (this.hasActionLiterals) return actions.map((action) => this.#literal(action));
    if (!this.needsCommands) return [];
    return actions.map(
      ({ title, change, command }) => command ?? { title, command: APPLY_COMMAND, arguments: [change] },
    );
  }

  #literal({ change, isPreferred, ...action }: Action): CodeAction {
    return {
      ...action,
      ...(change && { edit: this.edit(change) }),
      ...(isPreferred !== undefined && this.#textDocument.codeAction?.isPreferredSupport && { isPreferred }),
    };
  }
}
