import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, lines } from '../support/engine.mjs';
import { ADD } from '../support/samples.mjs';

/** What a function's template of these slots writes. */
function written(template, processors, { text = ADD, slots = {} } = {}) {
  const options = { templates: { function: template.split(' ') }, processors, slots: { function: slots } };
  return generate('a.js', text, { spec_config: { jsdoc: options } });
}

test('a processor gets the whole context', async () => {
  let seen;
  const probe = (ctx, info) => {
    const [first, second] = ctx.parameters;
    seen = {
      info,
      place: [ctx.kind, ctx.start_line, ctx.start_col, ctx.bufnr, ctx.content],
      names: [...ctx.iter(ctx.parameters)].map(({ index, entry }) => [index, ctx.get_text(entry.name)]),
      node: [second.name.node.type(), second.name.node.range(), second.name.node.start(), second.name.node.end_()],
      texts: [
        ctx.get_text(first.default_value, 'none'),
        ctx.get_text(second.default_value.node),
        ctx.get_text(second.default_value, '', true),
      ],
      empty: [ctx.is_empty(ctx.parameters), ctx.is_empty(ctx.generics)],
      conf: [ctx.conf('include_types'), ctx.conf(['slots', 'function', 'probe']), ctx.conf('no.such', 7)],
    };
  };
  const text = lines('', '  function f(é, b = [', '  ]) {}');
  await written('doc-start yields probe doc-end', { probe }, { text, slots: { probe: true } });
  assert.deepEqual(seen, {
    info: { name: 'probe', index: 2, processors: ['doc-start', 'probe', 'doc-end'] },
    place: ['function', 1, 2, undefined, ['  function f(é, b = [', '  ]) {}']],
    names: [
      [1, 'é'],
      [2, 'b'],
    ],
    node: ['identifier', [1, 17, 1, 18], [1, 17, 18], [1, 18, 19]],
    texts: ['none', '[', ['[', '  ]']],
    empty: [false, true],
    conf: [true, true, 7],
  });
});

test('a processor returns a line, lines, marked text or nothing, now or later', async () => {
  const processors = {
    a: () => '// a',
    b: async () => ['// b', '// c\n// d'],
    c: (ctx) => ctx.build('// ', { content: 'e', mark: 'tabstop' }),
    d: () => undefined,
    e: 'a',
  };
  const slots = { a: true, b: true, c: true, d: true, e: true };
  assert.equal(await written('a b c d e', processors, { slots }), `// a\n// b\n// c\n// d\n// e\n// a\n${ADD}`);
});

test('a plain function replaces only the build of a built-in processor', async () => {
  const processors = { returns: () => '// has a result' };
  assert.equal(await written('returns', processors), `// has a result\n${ADD}`);
  assert.equal(await written('returns', processors, { text: 'function f() {}\n' }), 'function f() {}\n');
});

test('%rest% holds the other enabled slots by name, and slots after %content% go below', async () => {
  const slots = { zeta: true, alpha: true, off: false, function: false, param: false, returns: false };
  const processors = { inside: { implicit: true, text: '// inside', indent: () => 2 } };
  assert.equal(
    await written('doc-start %rest% doc-end %content% inside', processors, { slots, text: 'function f() {\n}\n' }),
    lines('/**', ' * @alpha', ' * @zeta', ' */', 'function f() {', '  // inside', '}'),
  );
});

test('when and expand choose slots for each definition', async () => {
  const processors = {
    many: { expand: (_positions, _slots, ctx) => (ctx.is_empty(ctx.parameters) ? [] : ['one', 'one']) },
    one: { implicit: true, text: '// one' },
    named: { implicit: true, text: '// g', when: async (ctx) => ctx.get_text(ctx.name) === 'g' },
  };
  assert.equal(
    await written('many named', processors, { text: lines('function f(a) {}', 'function g() {}') }),
    lines('// one', '// one', 'function f(a) {}', '// g', 'function g() {}'),
  );
});

for (const [fault, processors, message] of [
  ['throws', { description: () => JSON.parse('{') }, /processor "description" of spec "jsdoc" failed: .*JSON/],
  ['rejects', { description: () => Promise.reject(new Error('late')) }, /"description" .* failed: late/],
  ['returns a number', { description: () => 4 }, /"description" .* returned a number/],
  ['is an alias cycle', { description: 'a', a: 'description' }, /description -> a -> description/],
]) {
  test(`a processor that ${fault} is named`, () => assert.rejects(written('description', processors), message));
}
