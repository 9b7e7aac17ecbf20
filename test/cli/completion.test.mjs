import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, committed, ENV } from '../support/cli.mjs';
import { folderWith, write } from '../support/files.mjs';

/** What is typed after `tree-docs`, and what Tab makes of it. */
const CASES = [
  ['gen', 'generate'],
  ['--vers', '--version'],
  ['update --pru', 'update --prune'],
  ['check --pr', 'check --preset'],
  ['generate --pr', 'generate --pr'],
  ['check --preset d', 'check --preset drift'],
  ['check --format=sa', 'check --format=sarif'],
  ['export --format v', 'export --format vimdoc'],
  ['check --format v', 'check --format v'],
  ['generate --spec nu', 'generate --spec numpy'],
  ['check --since ma', 'check --since main'],
  ['check --config se', 'check --config settings.json'],
  ['check --jobs se', 'check --jobs se'],
  ['check --cache src/v', 'check --cache src/value.js'],
  ['export --out s', 'export --out src'],
  ['completion z', 'completion zsh'],
  ['init se', 'init se'],
];

const cwd = committed(folderWith({ 'src/value.js': '', 'settings.json': '' }));
const home = folderWith();
for (const [shell, name] of Object.entries({ bash: 'script.bash', zsh: '_tree-docs', fish: 'script.fish' }))
  write(home, { [name]: cli(cwd, `completion ${shell}`).stdout });

/** Types each line, Tab and Enter into a shell on a terminal, where `tree-docs` only prints its arguments. */
const DRIVER = `zmodload zsh/zpty
zpty shell "$1"
zpty -w shell "$2"
zpty -w shell 'tree-docs() { printf "<%s>\\n" "ran $*"; }; tree-docs'
zpty -r shell out '*<ran >*'
for line in "\${@:3}"; do
  zpty -w shell "tree-docs $line"$'\\t'
  zpty -r shell out '*<ran *>*'
  print -r -- "\${\${out##*<ran }%%>*}"
done
zpty -d shell`;

function linesOf(program, args) {
  const env = { ...ENV, HOME: home, TERM: 'dumb', INPUTRC: '/dev/null' };
  const { error, stdout } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 60_000 });
  assert.ifError(error);
  // Shells differ in what they put after a folder or a flag that takes a value.
  return stdout.replace(/[/=]$/gm, '').trimEnd().split('\n');
}

const typed = CASES.map(([line]) => line);
const expected = CASES.map(([, line]) => line);
const lacks = (...shells) =>
  shells.some((shell) => spawnSync(shell, ['-c', '']).error) && `needs ${shells.join(' and ')}`;

const COMPINIT = 'autoload -U compinit; compinit -u -D';
for (const [name, shell, setup] of [
  ['bash', 'bash --norc -i', 'source ~/script.bash'],
  ['zsh, from a sourced script', 'zsh -f -i', `${COMPINIT}; source ~/_tree-docs`],
  ['zsh, from $fpath', 'zsh -f -i', `fpath=(~ $fpath); ${COMPINIT}`],
]) {
  test(`Tab completes in ${name}`, { skip: lacks('bash', 'zsh') }, () => {
    assert.deepEqual(linesOf('zsh', ['-fc', DRIVER, 'driver', shell, setup, ...typed]), expected);
  });
}

test('fish completes', { skip: lacks('fish') }, () => {
  const script = `function tree-docs; end
    source ${join(home, 'script.fish')}
    for line in $argv
      set -l word (string split ' ' -- $line)[-1]
      set -l offers (complete -C "tree-docs $line" | string replace -r '\\t.*' '' | string match -- "$word*")
      set -q offers[1]; or set offers $word
      echo (string replace -r '\\S+$' '' -- $line)"$offers"
    end`;
  assert.deepEqual(linesOf('fish', ['--no-config', '-c', script, '--', ...typed]), expected);
});
