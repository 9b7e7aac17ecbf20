import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apply } from '../support/engine.mjs';

test('of two functions on a line, the cursor takes the one that it is in', async () => {
  const described = async (column) =>
    (await apply(`generate --at 1:${column}`, 'a.fnl', '(fn make [] {:run (fn [x] x)})\n')).text.match(
      /\w+ description/g,
    );
  assert.deepEqual(await described(1), ['make description']);
  assert.deepEqual(await described(22), ['run description']);
});
