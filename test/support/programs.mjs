// Builds small programs in each language from a list of parameters, for the property tests.
import fc from 'fast-check';

/** Fixed, so that a failure repeats. TREE_DOCS_SEED tries others. */
export const SEEDED = { seed: Number(process.env.TREE_DOCS_SEED ?? 1), numRuns: 40 };

const PIECES = [
  '*/',
  '/*',
  '"""',
  "'''",
  ']]',
  '--',
  '@param x',
  ' @',
  '\\',
  '\\u',
  '${1}',
  '{',
  '}',
  ']',
  '<a>',
  '&',
  '?>',
  '`',
  ' ',
  'é',
  '😀',
  '#',
];
/** Text that would end a comment or start a tag in one. */
export const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));

/** No name is part of another, so each can be found in a comment. */
export const NAMES = ['alpha', 'bravo_', 'cobalt2', 'delta', 'echoEcho', 'foxtrot', 'golf', 'hôtel'];

const doubled = (text) => JSON.stringify(text);
const singled = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const list = (parameters, write) => parameters.map(write).join(', ');
const withDefault = (text, quote = doubled, sign = ' = ') => (text === undefined ? '' : sign + quote(text));

const typescript = (parameters) =>
  `function run(${list(parameters, ({ name, text }) => `${name}: ${doubled(text ?? 'a')}${withDefault(text)}`)}): 1 {\n  return 1;\n}\n`;
const python = (parameters) =>
  `def run(*, _first=0, ${list(parameters, ({ name, text }) => `${name}: ${doubled(text ?? 'a')}${withDefault(text)}`)}):\n    return 1\n`;
const lua = (parameters) => `function M.run(${list(parameters, ({ name }) => name)})\n  return 1\nend\n`;
const cpp = (parameters) =>
  `int run(${list(parameters, ({ name, text }) => `const char *${name}${withDefault(text)}`)}) {\n  return 1;\n}\n`;

/** For each spec with named parameters: a file name, and a function `run` that returns a value. */
export const PROGRAMS = {
  jsdoc: [
    'a.js',
    (parameters) =>
      `function run(${list(parameters, ({ name, text }) => name + withDefault(text))}) {\n  return 1;\n}\n`,
  ],
  'jsdoc in TypeScript': ['a.ts', typescript],
  tsdoc: ['a.ts', typescript],
  luadoc: ['a.lua', lua],
  luacats: ['a.lua', lua],
  google: ['a.py', python],
  numpy: ['a.py', python],
  sphinx: ['a.py', python],
  rustdoc: ['a.rs', (parameters) => `fn run(${list(parameters, ({ name }) => `${name}: &u8`)}) -> u8 {\n    1\n}\n`],
  javadoc: [
    'A.java',
    (parameters) =>
      `int run(${list(parameters, ({ name, text }) => `@Named(${doubled(text ?? '')}) int ${name}`)}) {\n  return 1;\n}\n`,
  ],
  doxygen: ['a.cpp', cpp],
  doxygen_line: ['a.cpp', cpp],
  kerneldoc: ['a.cpp', cpp],
  xmldoc: [
    'A.cs',
    (parameters) =>
      `/// <summary>A.</summary>\nclass A {\n  int run(${list(parameters, ({ name, text }) => `string ${name}${withDefault(text)}`)}) {\n    return 1;\n  }\n}\n`,
  ],
  phpdoc: [
    'a.php',
    (parameters) =>
      `<?php\nfunction run(${list(parameters, ({ name, text }) => `$${name}${withDefault(text, singled)}`)}) {\n  return 1;\n}\n`,
  ],
  yard: [
    'a.rb',
    (parameters) =>
      `def run(${list(parameters, ({ name, text }) => `${name}:${withDefault(text, singled, ' ')}`)})\n  1\nend\n`,
  ],
};

export const flagFor = (spec) => `--spec ${spec.split(' ')[0]}`;
