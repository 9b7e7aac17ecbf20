// Makes a clone ready to run, as a plugin and as a command: `node scripts/install-plugin.mjs`. It adds dist/ alone.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, withBuiltCopy } from './staging.mjs';

await withBuiltCopy([], ({ folder }) => {
  const dist = join(ROOT, 'dist');
  rmSync(dist, { recursive: true, force: true });
  renameSync(join(folder, 'dist'), dist);
  console.log(`Built ${dist}`);
});
