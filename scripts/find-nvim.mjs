import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The Neovim to drive: $TREE_DOCS_NVIM, else the one on PATH, else a private copy where apt can get one.
 * @returns {string}
 */
export function findNvim() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['nvim', 'nvim.exe'].map((name) => join(folder, name)));
  const known = process.env.TREE_DOCS_NVIM || onPath.find((path) => existsSync(path));
  if (known) return known;
  if (existsSync('/etc/debian_version')) {
    const script = fileURLToPath(new URL('get-nvim.sh', import.meta.url));
    const { status, stdout } = spawnSync('bash', [script, 'sid'], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    if (status === 0) return stdout.trim();
  }
  throw new Error(
    'Neovim was not found. Install 0.7 or later (https://neovim.io) on PATH, or name its binary in TREE_DOCS_NVIM.',
  );
}
