import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { BIN, cli, ENV } from '../support/cli.mjs';
import { client, isRunning, keysOf, WAITING } from '../support/describe.mjs';
import { lines } from '../support/engine.mjs';
import { folderWith, read } from '../support/files.mjs';
import { eventually } from '../support/nvim.mjs';

const go = (...names) => `package a\n${names.map((name) => `\nfunc ${name}() {}\n`).join('')}`;
const project = ({ command }, files, more) =>
  folderWith({ ...files, 'tree-docs.config.json': { describe: { command, ...more } } });

const SCALE = lines(
  'def scale(size, factor):',
  '    """Scale a size.',
  '',
  '    Args:',
  '        size: The size param.',
  '        factor: How many times.',
  '        gone: It was here once.',
  '    """',
  '    raise ValueError(size)',
);

test('prints a diff, names the program first, and writes only under --write', () => {
  const folder = project(client('answer(() => "Opens it.")'), { 'a.go': go('Open') });
  const { stdout, stderr, status } = cli(folder, 'describe');
  assert.match(stdout, /^\+\/\/ Open opens it\.$/m);
  assert.equal(stderr, `running "${process.execPath}" for 1 definition\nwould describe 1 definition in 1 of 1 file\n`);
  assert.deepEqual([status, read(folder, 'a.go')], [0, go('Open')]);
  cli(folder, 'describe --write');
  assert.equal(read(folder, 'a.go'), 'package a\n\n// Open opens it.\nfunc Open() {}\n');
});

test('fills only placeholders, also at the cursor, and finds the answer among chatter', () => {
  const answer = { summary: 'Invented.', 'param:size': 'In pixels.', 'param:factor': 'No.', 'param:new': 'No.', x: {} };
  const output = `Sure {of course}! A draft: {"param:size": "Hm."}\n\`\`\`json\n${JSON.stringify(answer)}\n\`\`\`\n{"a": 1}`;
  const folder = project(client(`console.log(${JSON.stringify(output)})`), {});
  const { stdout } = cli(folder, 'describe - --stdin-filename a.py --at 1', { input: SCALE });
  assert.equal(stdout, SCALE.replace('The size param.', 'In pixels.'));
});

test('a missing field keeps its placeholder, and a definition whose call fails gets no comment', () => {
  const script = client(`
    if (name === 'bad') { console.error('retrying\\nquota exceeded'); process.exit(3); }
    console.log(name === 'shy' ? 'I cannot help with that.' : '{"summary": "Add one."}');`);
  const [bad, shy] = ['def bad(): return 1\n', 'def shy(): return 1\n'];
  const folder = project(script, { 'a.py': `${bad}def good(n):\n    pass\n${shy}` });
  const { stderr, status } = cli(folder, 'describe --write');
  const good = lines(
    'def good(n):',
    '    """Add one.',
    '',
    '    Args:',
    '        n: The n param.',
    '    """',
    '    pass',
  );
  assert.equal(read(folder, 'a.py'), bad + good + shy);
  assert.match(stderr, /error: a\.py:1: bad: .* failed with status 3: quota exceeded\n/);
  assert.match(stderr, /error: a\.py:4: shy: .*no JSON object.*: I cannot help with that\.\n/);
  assert.deepEqual([status, stderr.split('\n').at(-2)], [2, 'described 1 definition in 1 of 1 file; 2 calls failed']);
});

test('--dry-run prints what the command would be given, and calls nothing', () => {
  const script = client('log(JSON.stringify(prompt)); answer()');
  const source = lines(
    '/** Holds things. */',
    'class Box<T> {',
    '  /** Empties it. */',
    '  clear() {}',
    `  put<K>(key: K): T { throw new RangeError("${'x'.repeat(20_000)}"); }`,
    '}',
  );
  const folder = project(script, { 'a.ts': source }, { instructions: 'Write in German.' });
  const { stdout } = cli(folder, 'describe a.ts --dry-run');
  assert.deepEqual(script.logged(), []);
  assert.deepEqual(keysOf(stdout), ['summary', 'type-param:K', 'param:key', 'returns', 'throws:RangeError']);
  for (const part of ['Language: typescript', 'class Box<T>', 'Holds things.', 'Empties it.', 'This was cut', 'German'])
    assert.ok(stdout.includes(part), part);
  assert.ok(stdout.length < 15_000);
  cli(folder, 'describe a.ts');
  assert.equal(stdout, `==> a.ts:5: Box.put <==\n${JSON.parse(script.logged()[0])}\n`);
});

test('no other command runs it, and without it describe says what to set', () => {
  const script = client('log("called")');
  const folder = project(script, { 'a.go': go('Open') });
  for (const command of ['generate', 'update', 'check']) cli(folder, command);
  assert.deepEqual(script.logged(), []);
  assert.match(cli(folderWith({ 'a.go': go('A') }), 'describe').stderr, /^error: .*Set "describe\.command"/);
  assert.match(
    cli(project({ command: ['no such $(client)'] }, { 'a.go': go('A') }), 'describe').stderr,
    /was not found/,
  );
  assert.match(
    cli(project({ command: 'a b' }, { 'a.go': go('A') }), 'describe').stderr,
    /describe\.command: expected a list/,
  );
});

test('--jobs bounds the calls in flight, and a JavaScript config may give a function', () => {
  const config = `let open = 0, most = 0;
    export default { describe: { async run() {
      most = Math.max(most, ++open);
      await new Promise((go) => setTimeout(go, 5));
      open -= 1;
      return { summary: 'saw ' + most + '.' };
    } } };`;
  const folder = folderWith({ 'tree-docs.config.mjs': config, 'a.go': go(...'ABCDEFG') });
  assert.match(cli(folder, 'describe').stdout, /G saw 4\./);
  assert.match(cli(folder, 'describe --jobs 2').stdout, /G saw 2\./);
});

test('five failures in a row stop the run, and the answers before them are kept', () => {
  const script = client('log(name); if (name === "B") answer(); else process.exit(1)');
  const folder = project(script, { 'a.go': go(...'ABCDEFGHI') });
  const { stderr, status } = cli(folder, 'describe --write --jobs 1');
  assert.deepEqual([script.logged().join(''), status], ['ABCDEFG', 2]);
  assert.match(stderr, /6 calls failed; stopped after 5 failures in a row\n$/);
  assert.deepEqual(read(folder, 'a.go').match(/\/\/.*/g), ['// B about summary.']);
});

test('CTRL-C keeps finished files and leaves no process, and a second run goes on from there', async () => {
  const script = client(
    `if (name === 'A' || process.env.AGAIN) return answer(() => process.env.AGAIN ?? 'came first.');${WAITING}`,
  );
  const folder = project(script, { 'a.go': go('A'), 'b.go': go('B') });
  const child = spawn(process.execPath, [BIN, 'describe', '--write'], { cwd: folder, env: ENV });
  await eventually(() =>
    assert.deepEqual([script.logged().length, /came first/.test(read(folder, 'a.go'))], [2, true]),
  );
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
  await eventually(() => assert.deepEqual(script.logged().filter(isRunning), []));
  assert.equal(read(folder, 'b.go'), go('B'));
  cli(folder, 'describe --write', { env: { ...ENV, AGAIN: 'came second.' } });
  assert.match(read(folder, 'a.go') + read(folder, 'b.go'), /A came first[^]*B came second/);
});

test('a process that the command leaves behind neither holds up the run nor outlives it', async () => {
  const script = client(WAITING.replace('await released();', ''));
  assert.equal(cli(project(script, { 'a.go': go('A') }), 'describe').status, 0);
  await eventually(() => assert.deepEqual(script.logged().map(isRunning), [false, false]));
});

test('a file that changes during the calls is left as it is', () => {
  const folder = project(client('fs.appendFileSync("a.go", "// Mine.\\n"); answer()'), { 'a.go': go('A') });
  assert.match(cli(folder, 'describe --write').stderr, /the file changed after it was read/);
  assert.equal(read(folder, 'a.go'), `${go('A')}// Mine.\n`);
});

test("the text is escaped for its convention, and wrapped to the file's width", () => {
  const text = 'Compares `a < b` for each <T> & @item, and then goes on for long enough to need a line break.';
  const folder = project(client(`answer(() => ${JSON.stringify(text)})`), {
    'A.java': '/** The A description */\r\nclass A {}\r\n',
    'wide.rs': `fn a() { ${'b(); '.repeat(20)}}\n`,
    'c.py': 'def c():\n    "The c description."\n',
  });
  cli(folder, 'describe --write');
  assert.equal(
    read(folder, 'A.java'),
    '/**\r\n * Compares {@code a < b} for each &lt;T&gt; &amp; &#64;item, and then goes on\r\n' +
      ' * for long enough to need a line break.\r\n */\r\nclass A {}\r\n',
  );
  assert.equal(read(folder, 'wide.rs').split('\n')[0], `/// ${text.replace('<T', '\\<T')}`);
  assert.equal(
    read(folder, 'c.py'),
    lines(
      'def c():',
      '    """Compares `a < b` for each <T> & @item, and then goes on for long enough',
      '    to need a line break.',
      '    """',
    ),
  );
});

test('the text cannot end the script of a page', () => {
  const page = (comment) => `<script>\n/** ${comment} */\nfunction run() {}\n</script>\n`;
  const script = client(`answer(() => 'Stops at </Script>.')`);
  const folder = project(script, { 'a.svelte': page('The run description') });
  assert.match(cli(folder, 'describe --write').stderr, /"summary" keeps its placeholder/);
  assert.equal(read(folder, 'a.svelte'), page('The run description'));
});

test('placeholders are filled with or without placeholder_prefix, and the prefix goes with them', () => {
  const { command } = client(`answer((key) => (key === 'summary' ? 'Does it.' : 'The size.'))`);
  const doc = (summary, size) => `/**\n * ${summary}\n * @param size - ${size}\n */\nfunction run(size) {}\n`;
  const folder = folderWith({
    'tree-docs.config.json': { describe: { command }, placeholder_prefix: 'TODO: ' },
    'a.js': doc('TODO: The run description', 'The size param'),
    'b.js': doc('TODO: ask why.', 'TODO: The size param'),
    'c.go': go('Run'),
    'd.py': 'def run(size):\n    pass\n',
  });
  cli(folder, 'describe --write');
  assert.equal(read(folder, 'a.js'), doc('Does it.', 'The size.'));
  assert.equal(read(folder, 'b.js'), doc('TODO: ask why.', 'The size.'));
  assert.equal(read(folder, 'c.go'), 'package a\n\n// Run does it.\nfunc Run() {}\n');
  assert.match(read(folder, 'd.py'), /"""Does it\.\n\n {4}Args:\n {8}size: The size\.\n {4}"""/);
});

test("a tag's further lines are indented as the file's own are", () => {
  const header = (indent) =>
    `/**\n * Opens.\n * @param a One line,\n * ${indent}and more.\n */\nvoid open(int a);\nvoid shut(int all);\n`;
  const script = client(`answer((key) => (key === 'summary' ? 'Shuts.' : 'word '.repeat(14) + 'end.'))`);
  const folder = project(script, { 'a.h': header('    '), 'b.h': header(' '.repeat(9)) });
  cli(folder, 'describe --write');
  assert.match(read(folder, 'a.h'), /@param all word.*\n \* {5}word end\./);
  assert.match(read(folder, 'b.h'), /@param all word.*\n \* {12}word end\./);
});

test('a new comment gets a summary, even where the project writes only tags', () => {
  const tagged = (name) => `/**\n * @param {string} a\n */\nfunction ${name}(a) {}\n`;
  const script = client(`answer(() => 'Does it.')`);
  const folder = project(script, { 'a.js': `${['f', 'g', 'h'].map(tagged).join('')}function bare(a) {}\n` });
  cli(folder, 'describe a.js --write');
  assert.match(read(folder, 'a.js'), /\* Does it\.\n \* @param \{any\} a\n \*\/\nfunction bare/);
});
