// Comments that look stale and are not, each beside the nearest one that is.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { update } from 'tree-docs';
import { cli, committed, findings } from '../support/cli.mjs';
import { apply, lines } from '../support/engine.mjs';
import { folderWith, write } from '../support/files.mjs';

const DRIFT = { preset: 'drift' };
const rules = async (name, text, config = DRIFT) =>
  (await apply('check', name, text, config)).problems.map(({ rule }) => rule).join(' ');
const updated = async (name, text, config = DRIFT) => (await apply('update', name, text, config)).text;
const block = (...rows) => lines('/**', ...rows.map((row) => ` * ${row}`), ' */');
const docstring = (head, rows, ...body) =>
  lines(head, '    """Runs.', '', ...[...rows, '"""', ...body].map((row) => row && `    ${row}`));

test('order counts only where a call in the order of the comment would compile', async () => {
  const pour = (parameters) => `${block('@param cups - Many.', '@param pot - It.')}function pour(${parameters}) {}\n`;
  assert.equal(await rules('a.ts', pour('pot: Pot, cups: number')), '');
  assert.equal(await rules('a.ts', pour('pot: Pot, cups: number'), {}), 'param-order');
  assert.equal(await rules('a.ts', pour('pot: number, cups: number')), 'param-order');
  assert.equal(await rules('a.ts', pour('pot, cups')), 'param-order');
  const folder = committed(folderWith({ 'a.ts': pour('cups: number, pot: Pot') }));
  write(folder, { 'a.ts': pour('pot: Pot, cups: number') });
  assert.deepEqual(findings(folder, '--preset drift --since main'), ['a.ts:2 param-order']);
});

test('a private helper may leave a parameter out, but not name a wrong one', async () => {
  const slashes = block('@param pot It.');
  for (const [name, source, hidden, shown] of [
    ['A.java', (mark) => `class A {\n${slashes}${mark} void pour(int pot, int cups) {}\n}\n`, 'private', ''],
    ['a.ts', (mark) => `class A {\n${slashes}${mark}pour(pot, cups) {}\n}\n`, 'private ', ''],
    ['a.js', (mark) => `class A {\n${slashes}${mark}pour(pot, cups) {}\n}\n`, '#', ''],
    ['a.kt', (mark) => `${slashes}${mark} fun pour(pot: Int, cups: Int) {}\n`, 'private', 'public'],
    ['a.py', (mark) => docstring(`def ${mark}pour(pot, cups):`, [':param pot: It.']), '_', ''],
    ['a.rb', (mark) => `class A\n${mark}\n\n# @param pot [A] It.\ndef pour(pot, cups); end\nend\n`, 'private', ''],
    [
      'A.cs',
      (mark) => `class A {\n/// <param name="pot">It.</param>\n${mark} void Pour(int pot, int cups) {}\n}\n`,
      'private',
      'public',
    ],
  ]) {
    assert.equal(await rules(name, source(hidden)), '', name);
    assert.equal(await rules(name, source(shown)), 'missing-param', name);
    assert.match(await rules(name, source(hidden).replace('pot', 'urn')), /stale-param/, name);
  }
});

test('a parameter that nothing uses needs no tag', async () => {
  const pour = (name, last) =>
    `${block('@param pot - It.')}function pour(pot, ${name}) {\n  lift(pot);\n  tilt();\n  ${last};\n}\n`;
  assert.equal(await rules('a.js', pour('cups', 'wait()')), '');
  assert.equal(await rules('a.js', pour('cups', 'fill(cups)')), 'missing-param');
  for (const name of ['_cups', 'deprecatedCups']) assert.equal(await rules('a.js', pour(name, `fill(${name})`)), '');
});

test('a list of bare types need not repeat a declared one', async () => {
  const pour = (tag) => docstring('def pour(pot, cups: int):', [tag]);
  assert.equal(await rules('a.py', pour(':param Pot pot:')), '');
  assert.equal(await rules('a.py', pour(':param Pot pot: It.')), 'missing-param');
});

test('prose may spell a name out, and a class may list it as an attribute', async () => {
  const pour = (summary) => `${block(summary, '@param pot - It.')}function pour(pot, cupCount) {}\n`;
  assert.equal(await rules('a.js', pour('Pours up to the cup count.')), '');
  assert.equal(await rules('a.js', pour('Pours a cup.')), 'missing-param');
  const tray = (attribute) =>
    docstring(
      'class Tray:',
      ['Args:', '    pot: It.', '', 'Attributes:', `    ${attribute}: Many.`],
      'def __init__(self, pot, cups): pass',
    );
  assert.equal(await rules('a.py', tray('cups')), '');
  assert.equal(await rules('a.py', tray('mugs')), 'missing-param');
});

test('a method that only stands in for another may describe that one', async () => {
  const pour = (body, ...tags) => `class A {\n${block('@param pot - It.', ...tags)}pour() {${body}}\n}\n`;
  assert.equal(await rules('a.js', pour('', '@returns {Cup} It.')), '');
  assert.equal(await rules('a.js', pour('throw new Error("abstract");')), '');
  assert.equal(await rules('a.js', pour('')), 'stale-param');
  assert.equal(await rules('a.js', pour('return cup;', '@returns {Cup} It.')), 'stale-param');
});

test("a getter's comment may describe its setter's parameter", async () => {
  assert.equal(await rules('a.js', `class A {\n${block('@param pot - It.')}get pot() { return 1; }\n}\n`), '');
});

test('a comment that stands apart and declares another method is not that of the next one', async () => {
  const pour = (gap) => `class A {\n${block('@method brew', '@param tea - It.')}${gap}pour() {}\n}\n`;
  assert.equal(await rules('a.js', pour('\n')), '');
  assert.equal(await rules('a.js', pour('')), 'stale-param');
});

test("PHP's constructor may describe a result", async () => {
  const method = (name) => `<?php\nclass A {\n${block('@return A')}function ${name}() { go(); }\n}\n`;
  assert.equal(await rules('a.php', method('__construct')), '');
  assert.equal(await rules('a.php', method('pour')), 'stale-returns');
});

test('a Ruby method that yields has a block, and a C macro has its variadic arguments', async () => {
  const each = (body) => lines('# @param block [Proc] It.', 'def each', body, 'end');
  assert.equal(await rules('a.rb', each('yield 1')), '');
  assert.equal(await rules('a.rb', each('1')), 'stale-param');
  const say = (rest) => `${block('@param text It.', '@param va_args More.')}#define say(text${rest}) go(text)\n`;
  assert.equal(await rules('a.h', say(', ...')), '');
  assert.equal(await rules('a.h', say('')), 'stale-param');
});

test("a doctest's output lists no parameters", async () => {
  const list = ['Parameters', '----------', 'pot : Pot', '    It.', ''];
  const printed = ['>>> print(fill.__doc__)', '    Parameters', '    ----------', '    cups : int', '        Many.'];
  for (const example of [
    ['>>> pour(pot)', 'True'],
    ['Examples', '--------', ...printed],
  ])
    assert.equal(await rules('a.py', docstring('def pour(pot):', [...list, ...example])), '');
});

test('a nested C# class sees the type parameters of every class around it', async () => {
  const nested = (name) =>
    `class A<T> { class B {\n/// <summary><typeparamref name="${name}"/></summary>\nvoid F() {}\n} }\n`;
  assert.equal(await rules('A.cs', nested('T')), '');
  assert.equal(await rules('A.cs', nested('U')), 'stale-reference');
});

test('a Ruby link may lead through a module that another gem adds', async () => {
  const link = (target) => lines('module Tea', 'class Pot', `# @see ${target}`, 'def pour; end', 'end', 'end');
  assert.equal(await rules('a.rb', link('Tea::Cups::Mug#fill')), '');
});

test('a terse LDoc tag is a placeholder only beside one that says more', async () => {
  const pour = (text) =>
    lines('--- Pours.', `-- @param pot ${text}`, '-- @param cup The cup', 'function f(pot, cup) end');
  assert.equal(await rules('a.lua', pour('The pot')), '');
  assert.equal(await rules('a.lua', pour('What holds the tea')), 'placeholder');
});

test('a Scala comment may be prose alone', async () => {
  const pour = (...tags) => `${block('Pours.', ...tags)}def pour(pot: Int, cups: Int): Int = 1\n`;
  assert.equal(await rules('a.scala', pour(), {}), '');
  assert.match(await rules('a.scala', pour('@param pot It.'), {}), /missing-param/);
});

test("an unexported Go name may start its sentence with a capital, and a copy's name is left to a person", async () => {
  const go = (...pairs) =>
    `package tea\n${pairs.map(([said, name]) => `\n// ${said} is it.\nfunc ${name}() {}\n`).join('')}`;
  assert.equal(await rules('a.go', go(['PourTea', 'pourTea'])), '');
  assert.equal(await rules('a.go', go(['pourTea', 'PourTea'])), 'stale-name');
  const copied = go(['PourTea', 'PourMilk'], ['PourTea', 'PourWater']);
  assert.equal(await rules('a.go', copied), 'stale-name stale-name');
  assert.equal(await updated('a.go', copied), copied);
});

test('a macro that the grammar cannot read warns only where it hides tags', async () => {
  const broken = 'int pour(int pot, , TEA_SIZE cups);\n';
  const inFile = (text) => findings(folderWith({ 'a.h': text }), '--preset drift');
  assert.deepEqual(inFile(`${block('Pours.')}${broken}`.repeat(2)), []);
  assert.deepEqual(inFile(`${block('Pours.')}${broken}${block('@param pot It.')}${broken}`), ['a.h:8 syntax']);
  assert.equal(await rules('a.h', `${block('@param pot It.')}${broken}`), 'syntax');
  assert.equal(await rules('a.h', `${block('Pours.')}int pour(int pot, , int cups);\n`), 'syntax');
  const exported = `class Tea_API Pot : public Vessel {\npublic:\n${block('@param urn It.')}void pour();\n};\n`;
  assert.equal(await rules('a.hpp', exported), 'stale-param');
  assert.equal(await rules('a.h', `${block('@param urn It.')}tea_malloc\nstruct pot *\npour(void);\n`), 'stale-param');
});

test('update does not move a text to a parameter that may have replaced its own', async () => {
  const pour = (tag, body = '') => `${block(`@param ${tag}`)}function pour(order) {${body}}\n`;
  const flag = pour('hot - If true, the order is warmed.');
  for (const text of [flag, pour('cups - How many cups.'), pour('size - How much.', 'const size = order.size;')]) {
    assert.equal(await rules('a.js', text), 'stale-param missing-param');
    assert.equal(await updated('a.js', text), text);
  }
  for (const text of ['The order.', 'What order is served.'])
    assert.equal(await updated('a.js', pour(`cups - ${text}`)), pour(`order - ${text}`));
});

test("a Python class's comment may speak of its attributes, and of a call of it", async () => {
  const made = ['def __init__(self, raw):', '    self.size = self.heat = raw', 'def __call__(self, cup): pass'];
  const pot = (...rows) => rules('a.py', docstring('class Pot:', rows, ...made));
  assert.equal(await pot(':param size: It.', ':param heat: It.'), '');
  assert.equal(await pot(':param raw: It.', ':param cup: It.'), '');
  assert.equal(await pot(':param raw: It.', ':ivar lid: It.', ':type lid: int'), '');
  assert.equal(await pot(':param raw: It.', ':param size: It.'), 'stale-param');
});

test('tags need no names where several have none', async () => {
  const php = (count) => `<?php\n${`${block('@param int The size')}function f($size) {}\n`.repeat(count)}`;
  assert.equal(await rules('a.php', php(1)), 'malformed-comment');
  assert.equal(await rules('a.php', php(3)), '');
  const named = `${block('@param int $size The size')}function g($size) {}\n`;
  assert.equal(await rules('a.php', php(3) + named.repeat(9)), '');
  const pair = (first) => `<?php\n${block(`@param int ${first}`, '@param int The height')}function f($w, $h) {}\n`;
  assert.equal(await rules('a.php', pair('The width')), '');
  assert.equal(await rules('a.php', pair('$w The width')), 'malformed-comment');
  assert.equal(await rules('a.php', pair('The width'), {}), 'malformed-comment malformed-comment');
});

test("a YARD list may take the rest from another method's", async () => {
  const pour = lines('# @param  [Pot] pot', '# @param  (see Tray#pour)', 'def pour(pot, cups: 1); end');
  assert.equal(await rules('a.rb', pour), '');
});

test('a new tag does not part a tag from the @see that is indented under it', async () => {
  const pour = lines('# @param [Pot] pot', '#        @see Tray#pot', 'def pour(pot, cups); end');
  assert.match(await updated('a.rb', pour), /@see Tray#pot\n# @param .*cups/);
});

test('a backtick may be an apostrophe, and a C# indexer has a value', async () => {
  assert.equal(await rules('a.ts', `${block('Pours if it`s hot.')}function pour() {}\n`), '');
  assert.equal(await rules('a.ts', `${block('Pours if it is `hot.')}function pour() {}\n`), 'malformed-comment');
  const member = (code) => `class A {\n/// <summary>Takes <paramref name="value"/>.</summary>\n${code}\n}\n`;
  assert.equal(await rules('A.cs', member('int this[int at] { set {} }')), '');
  assert.equal(await rules('A.cs', member('void Set(int at) {}')), 'stale-reference');
});

test('a YARD name may be written as a symbol', async () => {
  assert.equal(await rules('a.rb', lines('# @param [Pot] :pot It.', 'def pour(pot); end')), '');
});

test('C# may call a variable `partial`, and pass `in this`', async () => {
  const body = 'var partial = Read();\npartial.Skip(1);\nUnsafe.AsRef(in this) = new A();';
  const text = `struct A {\nvoid F() {\n${body}\n}\n/// <param name="old">It.</param>\nvoid G() {}\n}\n`;
  assert.equal(await rules('A.cs', text), 'stale-param');
});

test('an empty handler may describe the arguments of the one that replaces it', async () => {
  const onPour = (text, body = '') =>
    `const a = {\n${block(text, '@param pot - It.')}onPour: function () {${body}},\n};\n`;
  assert.equal(await rules('a.js', onPour('Assign your own handler.')), '');
  assert.equal(await rules('a.js', onPour('Assign your own handler.', 'go();')), 'stale-param');
  assert.equal(await rules('a.js', onPour('Pours.')), 'stale-param');
  assert.equal(await rules('a.js', `class A {\n${block('@param pot - It.')}pour() { /* Nothing to do. */ }\n}\n`), '');
});

test('an abstract method may describe a result', async () => {
  const pour = (...tags) => `class A {\n${block(...tags, '@returns {Cup} It.')}pour() { warn(); }\n}\n`;
  assert.equal(await rules('a.js', pour('@abstract')), '');
  assert.equal(await rules('a.js', pour()), 'stale-returns');
});

test('a function may list the parameters of the one that it returns', async () => {
  const maker = (...rows) => docstring('def maker(pot, lid):', rows, 'def pour(cup, size): pass', 'return pour');
  assert.equal(await rules('a.py', maker(':param cup: It.', ':param size: It.')), '');
  assert.match(await rules('a.py', maker(':param cup: It.', ':param urn: It.')), /stale-param/);
  assert.match(await rules('a.py', maker(':param pot: It.', ':param cup: It.')), /stale-param/);
  const made = (text) => `${block(text, '@param cup - It.')}function maker() { return bind(pour); }\n`;
  assert.equal(await rules('a.js', made('Returns a function that takes:')), '');
  assert.equal(await rules('a.js', made('Returns a function.')), 'stale-param');
});

test('a list may describe an options object that the body accepts', async () => {
  const pour = (body) =>
    `${block('@param options - All.', '@param options.pot - It.')}function pour(pot, cups) {${body}}\n`;
  assert.equal(await rules('a.js', pour('const options = isObject(pot) ? pot : { pot, cups };')), '');
  assert.match(await rules('a.js', pour('go(pot, cups);')), /stale-param/);
});

test('a tag may record that its argument is no longer read', async () => {
  const pour = (text, parameters = '') => `${block(`@param lid - ${text}`)}function pour(${parameters}) { go(); }\n`;
  for (const text of ['Deprecated.', 'The lid. Ignored since 2.0', 'No longer used'])
    assert.equal(await rules('a.js', pour(text)), '', text);
  for (const text of ['Ignored lids.', 'Ignored if empty.'])
    assert.equal(await rules('a.js', pour(text)), 'stale-param', text);
  assert.equal(await rules('a.js', pour('Deprecated.'), {}), 'stale-param');
  const folder = committed(folderWith({ 'a.js': pour('Deprecated.', 'lid') }));
  write(folder, { 'a.js': pour('Deprecated.') });
  assert.deepEqual(findings(folder, '--preset drift --since main'), ['a.js:2 stale-param']);
});

test('update adds no placeholder beside a stale name that it keeps', async () => {
  const text = `${block('@param urn - What holds it.')}function pour(pot, cups) {}\n`;
  assert.equal(await rules('a.js', text), 'stale-param missing-param missing-param');
  assert.equal(await update(text, { filename: 'a.js', config: DRIFT }), text);
  assert.match(await update(text, { filename: 'a.js', config: DRIFT, prune: true }), /@param.* cups/);
  assert.match(await update(text, { filename: 'a.js' }), /@param.* cups/);
});

test("update does not rename by position a name that resembles another parameter's", async () => {
  const text = `${block('@param sizes - All.', '@param size - One.')}function pour(sizes, done) {}\n`;
  assert.equal(await updated('a.js', text), text);
});

test('an index in the name of a member does not end the name', async () => {
  const tags = ['pots', 'pots[i].lid', 'pots[i].size'].map((name) => `@param {Object} ${name} - It.`);
  assert.equal(await rules('a.js', `${block(...tags)}function pour(pots) {}\n`), '');
});

test('update renames one thing to another of its sort only if the text is about the new one', async () => {
  const pour = (tag) => `${block(`@param ${tag}`)}function pour(maxSize) {}\n`;
  assert.equal(await updated('a.js', pour('minSize - The least size.')), pour('minSize - The least size.'));
  assert.equal(await updated('a.js', pour('minSize - The maximum size.')), pour('maxSize - The maximum size.'));
});

test('a Sphinx type without a description of its own has no place in the order', async () => {
  const text = docstring('def pour(pot, cup):', [':param pot, cup: Both.', ':type pot: Pot', ':type cup: Cup']);
  assert.equal(await updated('a.py', text), text);
});

test('unattended, a rename needs evidence besides the position', async () => {
  const pour = (tag, parameter) => `${block(`@param ${tag}`)}function pour(${parameter}) {}\n`;
  const isRenamed = async (tag, parameter, config = DRIFT) =>
    (await update(pour(tag, parameter), { filename: 'a.ts', config })) !== pour(tag, parameter);
  assert.equal(await isRenamed('host - Either "near" or "far".', 'kettle'), false);
  assert.equal(await isRenamed('host - Either "near" or "far".', 'kettle', {}), true);
  assert.equal(await isRenamed('host - The kettle to use.', 'kettle'), true);
  assert.equal(await isRenamed('k - What boils.', 'kettle'), true);
  assert.equal(await isRenamed('host - The vessel to use.', 'kettle: Vessel'), false);
  assert.equal(await isRenamed('{Vessel} host - What boils.', 'kettle: Vessel'), false);
  assert.equal(await isRenamed('{Vessel} host', 'kettle: Vessel'), true);
  assert.equal(await isRenamed('{number} [cups=2] - How many spoons.', 'spoons: number = 2'), true);
  assert.equal(await isRenamed('{number} [cups=2] - How many spoons.', 'spoons: number = 5'), false);
  for (const [tag, parameter, expected] of [
    ['potId - The pot identifier.', 'pot', false],
    ['pot - What holds the tea.', 'potId', false],
    ['pot - The id of the pot.', 'potId', true],
    ['pot - What holds the tea.', 'teaPot', true],
    ['pot - What holds the tea.', 'teaPot, cups', false],
    ['tea_pot - What holds the tea.', 'teaPot, cups', true],
    ['wait - How long.', 'waitMs', true],
    ['date - The date of the party.', 'data', false],
    ['minCups - The cups.', 'maxCups', false],
    ['the Tea that is poured.', 'tea', false],
    ['default water level', 'waterLevel', false],
    ['height the water level', 'waterLevel', true],
    ['{?string} leafKind', 'kind', false],
  ])
    assert.equal(await isRenamed(tag, parameter), expected, `${tag} ${parameter}`);
});

test('unattended, a wrong name that is also out of place is neither moved nor renamed', async () => {
  const text = `${block('@param cups - Many.', '@param teaKind - The kind.')}function pour(kind, cups) {}\n`;
  assert.equal(await update(text, { filename: 'a.js', config: DRIFT }), text);
});

test("unattended, one result's tag does not get the type of a whole tuple", async () => {
  const pour = (type) =>
    docstring(`def pour() -> ${type}:`, ['Returns', '-------', 'cups : str', '    The full ones.']);
  const after = (type) => update(pour(type), { filename: 'a.py', config: DRIFT });
  assert.equal(await after('tuple[int, int]'), pour('tuple[int, int]'));
  assert.match(await after('int'), /cups : int/);
});

test('a template line may end in a full stop', async () => {
  const pour = (line) => docstring('def pour(pot, cups):', ['Parameters', '----------', 'pot : Pot', '    It.', line]);
  assert.equal(await rules('a.py', pour('%(amount)s.')), '');
  assert.equal(await rules('a.py', pour('')), 'missing-param');
});

test('a comment may name the parameters that the code leaves unnamed or only numbers', async () => {
  const pour = (parameters) => `${block('@param pot It.', '@param cups Many.')}function pour(${parameters}) {}\n`;
  assert.equal(await rules('a.js', pour('arg0, arg1')), '');
  assert.match(await rules('a.js', pour('arg0, spoons')), /stale-param/);
  assert.equal(await rules('a.h', `${block('Pours \\p cups.')}void pour(int);\n`), '');
  assert.equal(await rules('a.h', `${block('Pours \\p cups.')}void pour(int pots);\n`), 'stale-reference');
  const twice = (name) => block(`\\param ${name} The first.`, `\\param ${name} The last.`);
  assert.equal(await rules('a.h', `${twice('cup_t')}void pour(cup_t, cup_t);\n`), '');
  assert.equal(await rules('a.h', `${twice('cup')}void pour(cup_t cup);\n`), 'duplicate-param');
});

test('one name may stand for a numbered series, and "void" for no parameters', async () => {
  const pour = (name, parameters) => `${block(`@param ${name} The cups.`)}function pour(${parameters}) {}\n`;
  for (const parameters of ['cup0', 'cup1, cup2, cup3'])
    assert.equal(await rules('a.js', pour('cupN', parameters)), '');
  assert.equal(await rules('a.js', pour('cupN', 'lid, cup1, cup2')), '');
  assert.match(await rules('a.js', pour('cupN', 'cup, lid')), /stale-param/);
  assert.match(await rules('a.js', pour('cup', 'cup1, cup2')), /stale-param/);
  assert.match(await rules('a.js', pour('cupN', 'cup1, cup2'), {}), /stale-param/);
  const series = `${block('\\tparam ArgTx Their types.')}template <class ArgT0, class ArgT1> struct Tray {};\n`;
  assert.equal(await rules('a.hpp', series), '');
  assert.equal(await rules('a.h', `${block('\\param void')}void pour(void);\n`), '');
  assert.match(await rules('a.h', `${block('\\param None')}void pour(int cups);\n`), /missing-param/);
});

test("a new tag in a file for the Closure Compiler has that compiler's word for any type", async () => {
  const pour = (head) => `${head}\n${block('@param {Pot} pot It.')}function pour(pot, cups) {}\n`;
  assert.match(await updated('a.js', pour("goog.provide('tea');")), /@param \{\*\} cups/);
  assert.match(await updated('a.js', pour("// goog.provide('tea');")), /@param \{any\} cups/);
  const configured = { ...DRIFT, specs: { jsdoc: { any_type: '?' } } };
  assert.match(await updated('a.js', pour("goog.module('tea');"), configured), /@param \{\?\} cups/);
});

test('a comment with the @function tag that gdd writes is still held to its parameters', async () => {
  const comment = block('Pours.', '@function pour', '@param pot It.', '@param cups Many.');
  for (const parameters of ['', 'urn, spoons'])
    assert.match(await rules('a.js', `${comment}function pour(${parameters}) { go(); }\n`), /stale-param/);
});

test('a type without brackets before a name, or the start of a longer word, is not renamed', async () => {
  const pour = (tag) => `${block(`@param ${tag}`)}function pour(pot) {}\n`;
  assert.equal(await rules('a.js', pour('String pot The vessel.'), {}), '');
  assert.match(await rules('a.js', pour('String lid The vessel.')), /stale-param/);
  const tray = (name) =>
    `${block('A tray.', `@tparam ${name} The type of cup.`)}template <class CupType> struct Tray {};\n`;
  for (const config of [DRIFT, {}]) {
    assert.match(await rules('a.hpp', tray('tea::cup'), config), /stale-param/);
    assert.equal(await updated('a.hpp', tray('tea::cup'), config), tray('tea::cup'));
    assert.equal(await updated('a.hpp', tray('Cup'), config), tray('CupType'));
  }
});

test('a comment that links to another function may name its parameters', async () => {
  const pour = (sentence) =>
    `${block('@param pot It.', '@param cups Many.')}void pour(int pot, int cups);\n${block(sentence)}void pour(int pot);\n`;
  assert.equal(await rules('a.h', pour('Calls @ref pour(int, int) with @p cups set to 1.')), '');
  assert.equal(await rules('a.h', pour('Pours @p cups cups.')), 'stale-reference');
});

test('a Sphinx field may name several parameters, and a bullet may describe one', async () => {
  const pour = (...rows) => docstring('def pour(pot, lid, cups):', rows);
  for (const names of ['Vessel pot,lid', 'Vessel pot, lid', 'pot, lid'])
    assert.equal(await rules('a.py', pour(`:param ${names}: Both.`, ':param cups: Many.')), '', names);
  assert.equal(await rules('a.py', pour(':param pot, urn, lid: All.', ':param cups: Many.')), 'stale-param');
  assert.equal(await rules('a.py', pour('Args:', '    - cups - Many.', '    pot: It.', '    lid: It.')), '');
});

test('"Return value: none" claims no result', async () => {
  const pour = (text) => `${block('Pours.', `@return Return value: ${text}.`)}declare function pour(): void;\n`;
  assert.equal(await rules('a.ts', pour('none')), '');
  assert.equal(await rules('a.ts', pour('the pot')), 'stale-returns');
});

test("a docstring may list what its decorator's wrapper takes", async () => {
  const decorator = lines(
    'def warmed(f):',
    '    def wrapper(pot, heat=90, **more):',
    '        return f(pot)',
    '    return wrapper',
  );
  const pour = (name) =>
    `${decorator}@warmed\n${docstring('def pour(pot):', [':param pot: It.', `:param ${name}: How hot.`])}`;
  assert.equal(await rules('a.py', pour('heat')), '');
  assert.equal(await rules('a.py', pour('warmth')), 'stale-param');
});

test('update renames no tag whose type has changed too', async () => {
  const pour = (type) => `<?php\n${block(`@param ${type} $pot The pot.`)}function pour(Vessel $fullPot) {}\n`;
  assert.equal(await updated('a.php', pour('string|array')), pour('string|array'));
  assert.match(await updated('a.php', pour('Vessel')), /@param Vessel \$fullPot/);
});

test("a C# link may name a namespace that has a type's name", () => {
  const files = {
    'Tea.csproj': '',
    'tree-docs.config.json': '{}',
    'A.cs': lines('namespace Tea.Units;', '/// <summary><see cref="Tea.Heat"/></summary>', 'class A {}'),
    'Heat.cs': lines('namespace Tea.Units;', 'class Heat {}'),
  };
  assert.deepEqual(findings(folderWith(files), '--preset drift'), ['A.cs:2 stale-reference']);
  assert.deepEqual(findings(folderWith({ ...files, 'B.cs': 'namespace Tea.Heat;\n' }), '--preset drift'), []);
});

test('a PHP type may nest deeply', async () => {
  const type = 'array<int, array<int, array<int, array<int, array{string, list<Pot>}>>>>';
  assert.equal(await rules('a.php', `<?php\n${block(`@param ${type} $pots`)}function pour(array $pots) {}\n`), '');
});

test("a Go field's comment may be about the field that it guards", async () => {
  const pot = (...rest) => lines('package tea', '', 'type pot struct {', '\t// fullCups holds them.', ...rest, '}');
  assert.equal(await rules('a.go', pot('\tfullCupsMutex sync.Mutex', '\tfullCups int')), '');
  assert.equal(await rules('a.go', pot('\tfullCupsMutex sync.Mutex', '\tspoons int')), 'stale-name');
});

test('unattended, a new tag has no type that is guessed from a default', async () => {
  const pour = (last) => docstring(`def pour(pot, ${last}):`, ['Parameters', '----------', 'pot : Pot', '    It.']);
  const after = (last, config = DRIFT) => update(pour(last), { filename: 'a.py', config });
  assert.match(await after('heat=1'), /heat : Any/);
  assert.match(await after('heat=1', {}), /heat : int/);
  assert.match(await after('heat: int = 1'), /heat : int/);
  assert.match(await after('hot=True'), /hot : Any/);
});

test('update does not turn a misspelt tag into a broken link', async () => {
  const pot = (link) => `${block(`See ${link}.`)}class Pot {\n  void pour() {}\n}\n`;
  assert.equal(await updated('Pot.java', pot('{link Pot#pour}')), pot('{@link Pot#pour}'));
  assert.equal(await updated('Pot.java', pot('{link Pot#spill}')), pot('{link Pot#spill}'));
  assert.equal(await rules('Pot.java', pot('{link Pot#spill}')), 'malformed-comment');
});

test('a parameter that goes by name to a parent in another project is no gap', async () => {
  const pot = (parent, argument) =>
    lines('from kitchen import Vessel', 'class Urn: pass') +
    docstring(`class Pot(${parent}):`, [':param size: It.'], 'def __init__(self, size, checks=None):') +
    `        super().__init__(${argument})\n`;
  assert.equal(await rules('a.py', pot('Vessel', 'checks=checks')), '');
  assert.equal(await rules('a.py', pot('Vessel', 'strict=checks')), 'missing-param');
  assert.equal(await rules('a.py', pot('Urn', 'checks=checks')), 'missing-param');
});

test('a result whose type includes void may be absent', async () => {
  const pour = (type) => `<?php\n${block(`@return ${type}`)}function pour() { run(); }\n`;
  for (const type of ['bool|void', 'Cup|void|null']) assert.equal(await rules('a.php', pour(type)), '', type);
  assert.equal(await rules('a.php', pour('bool|null')), 'stale-returns');
});

test('a YARD link to a class method is told that it needs a dot', async () => {
  const text = lines('module Tea', '  # After {#boil}.', '  def self.pour; end', '', '  def self.boil; end', 'end');
  const { problems } = await apply('check', 'a.rb', text, DRIFT);
  assert.match(problems[0].message, /"#boil", but that is a class method/);
});

test('a file whose errors hide no doc comment is named, and is no finding', () => {
  const broken = { 'a.js': 'function pour(pot,, cups) {}\n', 'a.py': 'def pour(pot,, cups): pass\n' };
  const folder = folderWith({
    'a.js': `${broken['a.js']}\n${block('Boils.')}function boil() {}\n`,
    'a.py': `${broken['a.py']}def boil():\n    '''Boils.'''\n`,
    'a.rb': lines('# Boils.', 'def boil; end', '', 'pour(1,, 2))'),
    'b.js': `${block('Pours.')}function (( pour\n`,
    'b.py': lines('def pour(pot,, cups):', '    """Pours."""'),
  });
  assert.deepEqual(findings(folder, '--preset drift'), ['b.js:4 syntax', 'b.py:1 syntax']);
  for (const run of ['cold', 'cached'])
    assert.match(cli(folder, ['check', '--preset', 'drift', '--cache']).stderr, /a\.js: did not parse/, run);
  write(folder, { 'tree-docs.config.json': '{ "preset": "drift", "rules": { "syntax": "error" } }' });
  assert.equal(cli(folder, ['check', 'a.js']).status, 1);
});

test('a full name may pass twice through one star import', () => {
  const folder = folderWith({
    'pyproject.toml': '',
    'tea/__init__.py': lines('"""See :func:`tea.pour` and :func:`tea.spill`."""', 'from tea.pots import *'),
    'tea/pots.py': lines('import tea', 'def pour(): pass'),
  });
  const { stdout } = cli(folder, ['check', '--preset', 'drift']);
  assert.deepEqual(stdout.match(/"tea\.\w+"/g), ['"tea.spill"']);
});
