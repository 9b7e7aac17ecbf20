import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readFixture } from '../../scripts/fixture.mjs';

export const FIXTURES = readdirSync('test/fixtures').flatMap((language) =>
  readdirSync(join('test/fixtures', language)).map((name) => ({
    language,
    ...readFixture(join('test/fixtures', language, name)),
  })),
);
