import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { folderWith, write } from '../support/files.mjs';
import { ADD } from '../support/samples.mjs';
import { STALE, startServer, uriOf } from './client.mjs';

const CONFIG = 'tree-docs.config.json';
const STRICT = { preset: 'strict' };
/** A config that leaves a file beside it when it runs. */
const SCRIPT = `import { writeFileSync } from 'node:fs';
writeFileSync(new URL('ran', import.meta.url), '');
console.log('no part of the protocol');
export default { preset: 'strict' };`;

test("the project's config is followed as it comes, changes, breaks and goes", async (t) => {
  const client = await startServer(t, { 'base.json': STRICT });
  const file = await client.open('src/a.js', ADD + STALE);
  await file.shows('stale-param');
  write(client.folder, { [CONFIG]: { extends: './base.json' } });
  await file.shows('missing-doc', 'stale-param');
  write(client.folder, { 'base.json': { overrides: [{ files: ['src/**'], rules: { 'stale-param': 'off' } }] } });
  await file.shows();
  await (await client.open('b.js', STALE)).shows('stale-param');

  write(client.folder, { [CONFIG]: '{ "preset": ' });
  await file.shows('stale-param');
  await file.replace('Stops', 'Ends');
  await file.shows('stale-param');
  assert.equal(client.messages.length, 1);
  assert.match(client.messages[0], /tree-docs\.config\.json.*not valid JSON/);
  write(client.folder, { [CONFIG]: { ignore: ['src'] } });
  await file.shows();
  rmSync(join(client.folder, CONFIG));
  await file.shows('stale-param');
});

test('the baseline hides what it holds, also from the action for saving', async (t) => {
  const old = STALE.replace('code)', 'status, force)');
  const client = await startServer(t, { 'a.js': old });
  const file = await client.open('a.js', old);
  await file.shows('stale-param', 'missing-param');
  cli(client.folder, 'check --write-baseline');
  await file.shows();
  assert.deepEqual(await file.actions('stop', ['source.fixAll']), []);
  await file.replace('/**', `${STALE.replaceAll('stop', 'halt')}/**`);
  assert.match((await file.shows('stale-param'))[0].message, /halt/);
});

test("each workspace folder has its own settings, over the initial ones and under the project's", async (t) => {
  const folder = folderWith({ [`c/${CONFIG}`]: { preset: 'drift' } });
  const named = (name) => ({ name, uri: uriOf(folder, name) });
  const client = await startServer(
    t,
    {},
    {
      folder,
      workspaceFolders: [named('a'), named('c')],
      initializationOptions: { rules: { 'stale-param': 'off' } },
      settings: ({ scopeUri, section }) => (section === 'tree-docs' && scopeUri ? STRICT : null),
    },
  );
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((name) => client.open(`${name}/x.js`, ADD + STALE)));
  await Promise.all([a.shows('missing-doc'), b.shows(), c.shows()]);
  await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [named('b')], removed: [named('a')] } });
  await Promise.all([a.shows(), b.shows('missing-doc')]);
  client.settings = () => ({ rules: { 'stale-param': 'warn' } });
  await client.notify('workspace/didChangeConfiguration', { settings: null });
  assert.equal((await c.shows('stale-param'))[0].severity, 2);
});

test('a client that cannot be asked may send its settings, and bad ones give a message', async (t) => {
  const client = await startServer(t, {}, { initializationOptions: { preset: 'lax' } });
  const file = await client.open('a.js', ADD + STALE);
  await file.shows('stale-param');
  assert.match(client.messages.join(), /the editor's settings: preset: expected one of/);
  await client.notify('workspace/didChangeConfiguration', { settings: { 'tree-docs': STRICT } });
  await file.shows('missing-doc', 'stale-param');
});

for (const [what, files] of [
  ['a JavaScript config', { 'tree-docs.config.mjs': SCRIPT }],
  ['one that a JSON config extends', { [CONFIG]: { extends: './base.mjs' }, 'base.mjs': SCRIPT }],
]) {
  test(`${what} runs only if the client's settings trust it`, async (t) => {
    const wary = await startServer(t, files, { initializationOptions: { trust: ['.', folderWith()] } });
    const { folder } = wary;
    await (await wary.open('a.js', ADD)).shows();
    await (await wary.open('sub/b.js', ADD)).shows();
    assert.ok(!existsSync(join(folder, 'ran')));
    assert.equal(wary.messages.length, 1);
    assert.match(wary.messages[0], /\.mjs is not trusted, so it was not loaded.*"trust"/);
    const trusting = await startServer(t, {}, { folder, initializationOptions: { trust: [folder] } });
    await (await trusting.open('a.js', ADD)).shows('missing-doc');
  });
}

test('a project cannot trust itself to load a grammar, in its config or in a workspace setting', async (t) => {
  const files = { [CONFIG]: { trust: true, languages: { javascript: { grammar: 'absent.wasm' } } } };
  const wary = await startServer(t, files, { settings: () => files[CONFIG] });
  await (await wary.open('a.js', STALE)).shows('stale-param');
  assert.match(wary.messages.join(), /is ignored in other settings.*its grammars were not loaded/);
  const trusting = await startServer(t, files, { initializationOptions: { trust: true } });
  await (await trusting.open('a.js', STALE)).shows();
  assert.match(trusting.messages.join(), /cannot load the grammar/);
});

const LONG_NAME = 'a'.repeat(60);
const withQuery = (query) => ({ [CONFIG]: { query_paths: ['q'] }, 'q/javascript/docs.scm': `; extends\n${query}` });

for (const [what, files, text, message] of [
  [
    'a regular expression in a query',
    withQuery('((identifier) @variable.definition (#match? @variable.definition "^(a+)+b"))'),
    `let ${LONG_NAME};`,
    /docs\.scm:2: the query ran too long/,
  ],
  [
    'a query with too many matches',
    withQuery('(array (_) @_a (_) @_b (_) @_c (_) @_d (_) @_e (regex) @variable.definition)'),
    `[${'1,'.repeat(400)}];`,
    /docs\.scm: the query ran too long/,
  ],
  [
    'a query that is slow to compile',
    withQuery(`(statement_block ${'(_)? '.repeat(1000)}) @variable.definition`),
    'let a;',
    /docs\.scm: the query ran too long/,
  ],
  [
    'a deeply nested query',
    withQuery(`${'(array '.repeat(5000)}${')'.repeat(5000)} @variable.definition`),
    'let a;',
    /docs\.scm: the query is nested too deeply/,
  ],
  [
    'a glob',
    { [CONFIG]: { overrides: [{ files: `${'*a'.repeat(20)}*b` }] } },
    '',
    /config\.json: a pattern .* ran too long/,
  ],
]) {
  test(`${what} that would hang the server is stopped and named`, async (t) => {
    const client = await startServer(t, files);
    const file = await client.open(`${LONG_NAME}.js`, text);
    await file.shows();
    await file.change({ text: `${text}\n` });
    await file.shows();
    assert.equal(client.messages.length, 1);
    assert.match(client.messages[0], message);
    // A stopped query leaves the parser sound. A stopped glob holds for every file.
    if (what !== 'a glob')
      await (
        await client.open('a.lua', '---Stops.\n---@param force boolean Why.\nfunction stop() end\n')
      ).shows('stale-param');
  });
}

test('paths on another host need trust, and keymaps mean nothing to the server', async (t) => {
  const share = '\\\\host\\share';
  for (const keys of [{ extends: `${share}\\a.json` }, { overrides: [{ files: '*', query_paths: [share] }] }]) {
    const client = await startServer(t, {
      [CONFIG]: { ...keys, preset: 'strict', keymaps: { doc_all_in_range: 'j' } },
    });
    await (await client.open('a.js', 'function f() {}\n')).shows('missing-doc');
    assert.match(client.messages.join(), /is not trusted, so its network paths were not loaded/);
  }
});
