import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  type Position,
} from 'vscode-languageserver';
import { expandOpener, openerAt, openerText } from '../engine/opener';
import type { Project } from '../engine/project';
import type { Edit } from '../text/edits';
import type { OpenFile } from './open-file';

/** The last characters of openers. Others, such as `#`, start every plain comment too, and work on request. */
export const TRIGGERS = ['*', '/', '-', '"'];

function escape(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}

/** An edit's text with a tab stop for each mark that lies outside those before it. */
function snippetOf({ text, marks }: Edit): string {
  let [snippet, at, count] = ['', 0, 0];
  for (const { start, stop } of marks.toSorted((a, b) => a.start - b.start)) {
    if (start < at || stop < start) continue;
    count += 1;
    snippet += `${escape(text.slice(at, start))}\${${count}:${escape(text.slice(start, stop))}}`;
    at = stop;
  }
  return snippet + escape(text.slice(at));
}

/**
 * The comment for the opener before a position. The item replaces the line's indent too and brings its own, because
 * clients differ in whether they indent the later lines of an item that starts within a line.
 */
export async function completions(
  file: OpenFile,
  project: Project,
  position: Position,
  hasSnippets: boolean,
): Promise<CompletionItem[]> {
  const { text } = file.lines;
  const cursor = file.positions.offset(position);
  if (openerText(text, cursor) === undefined) return [];
  const opener = await file.read(project, {}, (document) => openerAt(document, cursor));
  if (!opener) return [];
  const expansion = await expandOpener(text, opener, (spec, use) =>
    file.read(project, { spec, without: opener.lines }, use),
  );
  if (!expansion) return [];

  const { edit, name } = expansion;
  const isSnippet = hasSnippets && project.config.tabstops !== false;
  const item = {
    label: `${opener.text} Document "${name}"`,
    kind: CompletionItemKind.Snippet,
    detail: 'tree-docs',
    preselect: true,
    filterText: text.slice(edit.start, cursor),
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    insertTextMode: InsertTextMode.asIs,
    textEdit: file.textEdit(isSnippet ? { ...edit, text: snippetOf(edit) } : edit),
  };
  return [item];
}
