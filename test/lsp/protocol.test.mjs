import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import picomatch from 'picomatch';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { write } from '../support/files.mjs';
import { eventually } from '../support/nvim.mjs';
import { ADD, ADD_DOC } from '../support/samples.mjs';
import { applied, connect, LITERALS, STALE, startServer, uriOf } from './client.mjs';

const START = { line: 0, character: 0 };
const actionsAtStart = ({ uri }) => ({
  textDocument: { uri },
  range: { start: START, end: START },
  context: { diagnostics: [] },
});

test('diagnostics follow the text, carry their rule, and go when the file closes', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', STALE + ADD);
  assert.deepEqual(await file.shows('stale-param'), [
    {
      range: { start: { line: 3, character: 10 }, end: { line: 3, character: 15 } },
      severity: 1,
      code: 'stale-param',
      source: 'tree-docs',
      message: '"stop" has no parameter "force"',
    },
  ]);
  await file.replace('(code)', '(code, force)');
  await file.shows();
  await file.change({ text: STALE });
  await file.shows('stale-param');
  await file.replace('Stops', 'Ends');
  await client.notify('textDocument/didClose', { textDocument: { uri: file.uri } });
  await (await client.open('b.js', STALE)).shows('stale-param');
  assert.deepEqual(file.published().at(-1).diagnostics, []);
  assert.deepEqual(client.messages, []);
});

test('results for a text that has changed meanwhile are dropped', async (t) => {
  let answer;
  const client = await startServer(t, {}, { settings: () => ({}) });
  client.connection.onRequest('workspace/configuration', () => new Promise((resolve) => (answer = resolve)));
  const file = await client.open('a.js', STALE);
  await eventually(() => assert.ok(answer));
  const source = new CancellationTokenSource();
  const outdated = client.request('textDocument/codeAction', actionsAtStart(file));
  await file.replace('(code)', '(code, force)');
  const cancelled = client.request('textDocument/codeAction', actionsAtStart(file), source.token);
  source.cancel();
  const refusals = [assert.rejects(outdated, { code: -32801 }), assert.rejects(cancelled, { code: -32800 })];
  await assert.rejects(client.request('no/such', {}), { code: -32601 });
  answer([{}]);
  await Promise.all(refusals);
  await file.shows();
  assert.equal(file.published().length, 1);
});

for (const [offered, encoding, character] of [
  [['utf-8', 'utf-16'], 'utf-8', 22],
  [['latin-1', 'utf-32'], 'utf-32', 18],
  [undefined, 'utf-16', 19],
]) {
  test(`positions count in ${encoding}`, async (t) => {
    const client = await startServer(t, {}, { capabilities: { general: { positionEncodings: offered } } });
    assert.equal(client.capabilities.positionEncoding, encoding);
    const file = await client.open('a.js', '/** 😀é ok. @param b B. */\r\nfunction f() {}\r\n');
    const [{ range }] = await file.shows('stale-param');
    assert.deepEqual(range, { start: { line: 0, character }, end: { line: 0, character: character + 1 } });
    await file.change({ range, text: 'ü' }, { range: { start: START, end: START }, text: '\r\n' });
    const [moved] = await file.shows('stale-param');
    assert.deepEqual([moved.message, moved.range.start], ['"f" has no parameter "ü"', { line: 1, character }]);
  });
}

test('lines may end in a carriage return alone', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', STALE.replaceAll('\n', '\r'));
  assert.equal((await file.shows('stale-param'))[0].range.start.line, 3);
});

test('an unsaved file is known by its language, and a file in no known language is left in peace', async (t) => {
  const client = await startServer(t, { 'tree-docs.config.json': { preset: 'strict' } });
  await (await client.open('untitled:Untitled-1', ADD, 'javascript')).shows('missing-doc');
  await (await client.open('file://', 'class A {}\n', 'csharp')).shows('missing-doc');
  await (await client.open('run', '#!/usr/bin/env python3\ndef f():\n    pass\n')).shows('missing-doc');
  const notes = await client.open('notes.txt', ADD, 'plaintext');
  await notes.shows();
  assert.deepEqual([await notes.actions('add'), client.messages], [[], []]);
});

test('a file is checked again when one that it depends on is saved', async (t) => {
  const base = (doc) => ({ 'base.ts': `/** Base. */\nexport class Base {\n${doc}  run() {}\n}\n` });
  const client = await startServer(t, { ...base(''), 'tree-docs.config.json': { preset: 'strict' } });
  const text = "import { Base } from './base.js';\n/** Sub. */\nclass Sub extends Base {\n  run() {}\n}\n";
  const file = await client.open('sub.ts', text);
  await file.shows('missing-doc');
  write(client.folder, base('  /** Runs. */\n'));
  await client.notify('textDocument/didSave', { textDocument: { uri: uriOf(client.folder, 'base.ts') } });
  await file.shows();
});

test('a large file keeps its findings in step, also through a syntax error', async (t) => {
  const client = await startServer(t);
  const filler = Array.from(
    { length: 1500 },
    (_, index) => `/** Fills. */\nfunction fill${index}(a) {\n  return a + a + a + a + a;\n}\n`,
  );
  const file = await client.open('a.js', STALE + filler.join('') + STALE.replaceAll('stop', 'halt'));
  await file.shows('stale-param', 'stale-param');
  await file.replace('halt(code)', 'halt(code,,)');
  await file.shows('stale-param', 'syntax');
  await file.replace('(code,,)', '(code, force)');
  await file.shows('stale-param');
});

test('a bad message gets a message, and the server goes on', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', STALE);
  await assert.rejects(client.request('textDocument/codeAction', { textDocument: { uri: file.uri } }), {
    code: -32602,
    message: /bad textDocument\/codeAction: range/,
  });
  await client.notify('textDocument/didOpen', { textDocument: { uri: 'untitled:1' } });
  client.child.stdin.write('Content-Length: 3\r\n\r\n{x}');
  assert.deepEqual(await client.request('textDocument/codeAction', actionsAtStart({ uri: 'untitled:2' })), []);
  await file.shows('stale-param');
  assert.match(client.messages.join(), /bad textDocument\/didOpen: textDocument.version/);
});

test('after shutdown no request is served, and exit ends the process', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', ADD);
  assert.equal(await client.request('shutdown'), null);
  await assert.rejects(client.request('textDocument/codeAction', actionsAtStart(file)), { code: -32600 });
  await client.notify('exit');
  assert.deepEqual(await client.exited, [0, null]);
});

test('the server ends when its input does', async (t) => {
  const client = await startServer(t);
  client.child.stdin.end();
  assert.deepEqual(await client.exited, [1, null]);
});

test("the server ends with its client's process, though the pipes stay open", async (t) => {
  const editor = spawn(process.execPath, ['-e', '0']);
  await once(editor, 'exit');
  const client = await startServer(t, {}, { processId: editor.pid });
  assert.deepEqual(await client.exited, [1, null]);
});

test('requests before initialize, and a second initialize, are refused', async (t) => {
  const client = connect(t);
  for (const method of ['no/such', 'textDocument/codeAction', 'shutdown'])
    await assert.rejects(client.request(method, {}), { code: -32002 });
  const params = {
    processId: null,
    rootUri: null,
    capabilities: { textDocument: { publishDiagnostics: { versionSupport: true } } },
  };
  await client.request('initialize', params);
  const file = await client.open('a.js', STALE);
  await assert.rejects(client.request('initialize', params), { code: -32600 });
  await file.replace('(code)', '(code, force)');
  await file.shows();
});

test('a client gets actions only in a form that it has declared', async (t) => {
  const actionsFor = async (capabilities) => {
    const client = await startServer(t, {}, { capabilities });
    const file = await client.open('a.js', ADD);
    return { client, file, actions: await client.request('textDocument/codeAction', actionsAtStart(file)) };
  };
  const bare = await actionsFor({ workspace: {}, textDocument: {} });
  assert.deepEqual([bare.client.capabilities.codeActionProvider, bare.actions], [false, []]);
  await assert.rejects(bare.client.request('workspace/executeCommand', { command: 'tree-docs.describe' }), /applyEdit/);

  const unversioned = await actionsFor({ workspace: {} });
  const { changes, ...others } = unversioned.actions[0].edit;
  assert.deepEqual([applied(ADD, changes[unversioned.file.uri]), others], [ADD_DOC + ADD, {}]);

  const { client, file, actions } = await actionsFor({ workspace: { applyEdit: true }, textDocument: {} });
  const [command] = actions;
  assert.deepEqual(Object.keys(command), ['title', 'command', 'arguments']);
  assert.deepEqual(client.capabilities.executeCommandProvider.commands, [command.command, 'tree-docs.describe']);
  const results = [];
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    results.push(applied(ADD, edit.changes[file.uri]));
    return { applied: true };
  });
  await client.request('workspace/executeCommand', command);
  await file.replace('add', 'sum');
  await assert.rejects(client.request('workspace/executeCommand', command), { code: -32801 });
  assert.deepEqual(results, [ADD_DOC + ADD]);
});

test('an optional property goes only to a client that has declared it', async (t) => {
  const propertiesFor = async (textDocument) => {
    const client = await startServer(t, {}, { capabilities: { textDocument } });
    const file = await client.open('a.js', `${STALE}/**\n${ADD}`);
    const position = { line: 6, character: 3 };
    const [item] = await client.request('textDocument/completion', { textDocument: { uri: file.uri }, position });
    const stale = await client.open('b.js', STALE);
    const [action] = await stale.actions('force', ['quickfix']);
    const published = await eventually(() => stale.published()[0] ?? assert.fail('no diagnostics yet'));
    return [published.version, action.isPreferred, item.preselect, item.insertTextMode];
  };
  const declaring = (valueSet) => ({
    publishDiagnostics: { versionSupport: true },
    codeAction: { ...LITERALS, isPreferredSupport: true },
    completion: { completionItem: { preselectSupport: true, insertTextModeSupport: { valueSet } } },
  });
  assert.deepEqual(await propertiesFor({ codeAction: LITERALS }), [undefined, undefined, undefined, undefined]);
  assert.deepEqual(await propertiesFor(declaring([1, 2])), [1, false, true, 1]);
  assert.deepEqual(await propertiesFor(declaring([2])), [1, false, true, undefined]);
});

test('the server registers for changed files and settings where it may, and follows a new base class', async (t) => {
  const dynamic = { dynamicRegistration: true };
  const capabilities = { workspace: { didChangeConfiguration: dynamic, didChangeWatchedFiles: dynamic } };
  const files = { 'tree-docs.config.json': { preset: 'strict' } };
  const [client, fixed] = [await startServer(t, files, { capabilities }), await startServer(t)];
  const file = await client.open(
    'sub.py',
    'from base import Base\nclass Sub(Base):\n    "Sub."\n    def run(self): pass\n',
  );
  await file.shows('missing-doc');
  await (await fixed.open('a.js', '')).shows();
  const methods = client.registrations.map(({ method }) => method);
  assert.deepEqual(methods, ['workspace/didChangeConfiguration', 'workspace/didChangeWatchedFiles']);
  assert.deepEqual(fixed.registrations, []);
  assert.ok(picomatch(client.registrations[1].registerOptions.watchers[0].globPattern)('src/base.py'));

  write(client.folder, { 'base.py': 'class Base:\n    def run(self):\n        "Runs."\n' });
  await client.notify('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uriOf(client.folder, 'base.py'), type: 1 }],
  });
  await file.shows();
});

test('a byte-order mark hides no comment, and stays first', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', `\ufeff${ADD_DOC}${ADD}`);
  assert.deepEqual(await file.actions('function'), []);
  await file.replace(ADD_DOC, '');
  assert.equal((await file.actions('function'))[0].result, `\ufeff${ADD_DOC}${ADD}`);
  await file.replace('\ufeff', '');
  assert.equal((await file.actions('function'))[0].result, ADD_DOC + ADD);
});

test('one carriage return alone ends a line, until a line feed joins it', async (t) => {
  const client = await startServer(t);
  const file = await client.open('a.js', `/* one\rtwo */\n${STALE}`);
  const [{ range }] = await file.shows('stale-param');
  assert.deepEqual(range.start, { line: 5, character: 10 });
  await file.change({ range, text: 'gone' });
  assert.match((await file.shows('stale-param'))[0].message, /"gone"/);
  await file.change({ range: { start: { line: 1, character: 0 }, end: { line: 1, character: 0 } }, text: '\n' });
  assert.equal((await file.shows('stale-param'))[0].range.start.line, 5);
});
