import assert from 'node:assert/strict';
import { test } from 'node:test';
import { internals, plainProject } from '../support/engine.mjs';
import { FIXTURES } from '../support/fixtures.mjs';

const { collect, collectOutermost, Document, hasNoComment, mayHoldDoc, recordOf } = internals;

async function inEachFixture(use) {
  for (const { filename, before, after } of FIXTURES) {
    for (const text of [before, after]) {
      const language = plainProject.requireLanguage(filename, text);
      await Document.ofText(plainProject, language, text, { filename: '' }, (document) => {
        for (const source of document.sources) use(source, document, filename);
      });
    }
  }
}

test('a definition that a record calls free of comments has no doc', async () => {
  const counts = { true: 0, false: 0 };
  await inEachFixture((source, document, filename) => {
    for (const entry of collect(source).entries) {
      counts[hasNoComment(entry)] += 1;
      assert.ok(!(hasNoComment(entry) && document.docOf(entry)), `${filename}: ${entry.signature.name}`);
    }
  });
  assert.ok(counts.true > 100 && counts.false > 100);
});

test('a text that is said to hold no doc has none', async () => {
  const counts = { true: 0, false: 0 };
  await inEachFixture((source, document, filename) => {
    for (const entry of collect(source).entries) {
      const mayHold = mayHoldDoc(source, entry.parent ?? source.span, document.specOf(source).convention);
      counts[mayHold] += 1;
      assert.ok(mayHold || !document.docOf(entry), `${filename}: ${entry.signature.name}`);
    }
  });
  assert.ok(counts.true > 100 && counts.false > 100);
});

test('a file has the same record whichever request parsed it, so threads may share it in any order', async () => {
  await inEachFixture((source, _, filename) =>
    assert.deepEqual(
      recordOf(source, collect(source), 'stored'),
      recordOf(source, collectOutermost(source), 'stored'),
      filename,
    ),
  );
});
