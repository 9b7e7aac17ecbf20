import { parseArgs } from 'node:util';
import type { Scope } from '../contract/config';
import type { Target } from '../engine/request';
import { UserError } from '../errors';
import { suggest } from '../text/suggest';

const COMMON = ['config', 'jobs', 'stdin-filename', 'spec', 'help', 'version'];
const FLAGS_OF = {
  generate: ['write', 'scope', 'at', 'lines', ...COMMON],
  update: ['write', 'prune', 'lines', ...COMMON],
  check: ['format', 'min-coverage', 'scope', ...COMMON],
  inspect: ['at', ...COMMON],
};
const SWITCHES = ['write', 'prune', 'help', 'version'];
const ALL_FLAGS = [...new Set(Object.values(FLAGS_OF).flat())];
const FORMATS = ['text', 'json', 'github', 'sarif'] as const;

export type Command = keyof typeof FLAGS_OF;
export type Format = (typeof FORMATS)[number];

export interface Options extends Target {
  readonly command: Command;
  readonly paths: readonly string[];
  readonly write: boolean;
  readonly prune: boolean;
  readonly format: Format;
  readonly minCoverage: number | undefined;
  readonly spec: string | undefined;
  readonly config: string | undefined;
  readonly jobs: number | undefined;
  /** Set when the text comes from standard input. */
  readonly stdinFilename: string | undefined;
}

function oneOf<T extends string>(flag: string, value: string, words: readonly T[]): T {
  const word = words.find((candidate) => candidate === value);
  if (word === undefined) throw new UserError(`--${flag} cannot be "${value}". Use one of: ${words.join(', ')}.`);
  return word;
}

function numbers(flag: string, value: string, pattern: RegExp, expected: string): [number, number | undefined] {
  const [, first, second] = pattern.exec(value) ?? [];
  if (first === undefined) throw new UserError(`--${flag} cannot be "${value}". Give ${expected}.`);
  return [Number(first), second === undefined ? undefined : Number(second)];
}

function readTarget(flags: ReadonlyMap<string, string>): Target {
  const [at, lines, scope] = [flags.get('at'), flags.get('lines'), flags.get('scope')];
  if (at !== undefined && lines !== undefined) throw new UserError('--at and --lines exclude each other. Give one.');
  if (at !== undefined) {
    const [line, column = 1] = numbers('at', at, /^([1-9]\d*)(?::([1-9]\d*))?$/, 'LINE or LINE:COL, both from 1');
    return { at: { line, column } };
  }
  if (lines === undefined)
    return scope === undefined ? {} : { scope: oneOf<Scope>('scope', scope, ['top', 'exported', 'all']) };
  const [first, last = first] = numbers('lines', lines, /^([1-9]\d*)(?:-([1-9]\d*))?$/, 'FIRST-LAST, both from 1');
  if (last < first) throw new UserError(`--lines cannot be "${lines}". Put the smaller number first.`);
  return { lines: { first, last } };
}

function tokenise(argv: readonly string[]): { flags: Map<string, string>; words: string[] } {
  const options = Object.fromEntries(
    ALL_FLAGS.map((flag) => [
      flag,
      {
        type: SWITCHES.includes(flag) ? ('boolean' as const) : ('string' as const),
        ...(flag === 'help' && { short: 'h' }),
      },
    ]),
  );
  const { tokens, positionals } = parseArgs({
    args: [...argv],
    options,
    strict: false,
    tokens: true,
    allowPositionals: true,
  });
  const flags = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!ALL_FLAGS.includes(name))
      throw new UserError(
        `unknown flag ${rawName}. ${suggest(
          `--${name}`,
          ALL_FLAGS.map((flag) => `--${flag}`),
        )}`,
      );
    if (SWITCHES.includes(name) && value !== undefined)
      throw new UserError(`${rawName} takes no value. Give it alone.`);
    if (!SWITCHES.includes(name) && (value === undefined || (!inlineValue && value.startsWith('--'))))
      throw new UserError(`${rawName} needs a value. See tree-docs --help.`);
    flags.set(name, value ?? '');
  }
  return { flags, words: positionals };
}

function checkInput({ command, paths, stdinFilename, write }: Options): void {
  const piped = paths.includes('-');
  if (piped && paths.length > 1)
    throw new UserError('"-" reads standard input and takes no other path. Give it alone.');
  if (piped && stdinFilename === undefined)
    throw new UserError('"-" needs --stdin-filename NAME, which decides the language.');
  if (!piped && stdinFilename !== undefined) throw new UserError('--stdin-filename needs the path "-".');
  if (piped && write)
    throw new UserError('--write has no file to write with "-". Leave it out: the new text goes to standard output.');
  if (command === 'inspect' && paths.length !== 1) throw new UserError('inspect takes one file.');
}

export function readArguments(argv: readonly string[]): Options | 'help' | 'version' {
  const { flags, words } = tokenise(argv);
  const [word, ...paths] = words;
  if (flags.has('help') || word === 'help') return 'help';
  if (flags.has('version')) return 'version';
  const commands = Object.keys(FLAGS_OF) as Command[];
  const command = commands.find((candidate) => candidate === word);
  if (word === undefined)
    throw new UserError(`no command. Use one of: ${commands.join(', ')}, or see tree-docs --help.`);
  if (!command) throw new UserError(`unknown command "${word}". ${suggest(word, commands)}`);
  for (const flag of flags.keys()) {
    if (!FLAGS_OF[command].includes(flag))
      throw new UserError(
        `--${flag} is not for ${command}. ` +
          `It belongs to ${commands.filter((other) => FLAGS_OF[other].includes(flag)).join(' and ')}.`,
      );
  }

  const number = (flag: string, pattern: RegExp, expected: string): number | undefined =>
    flags.has(flag) ? numbers(flag, flags.get(flag) ?? '', pattern, expected)[0] : undefined;
  const options: Options = {
    ...readTarget(flags),
    command,
    paths,
    write: flags.has('write'),
    prune: flags.has('prune'),
    format: oneOf('format', flags.get('format') ?? 'text', FORMATS),
    minCoverage: number('min-coverage', /^(100(?:\.0+)?|\d\d?(?:\.\d+)?)%?$/, 'a percentage from 0 to 100'),
    jobs: number('jobs', /^([1-9]\d*)$/, 'a whole number from 1'),
    spec: flags.get('spec'),
    config: flags.get('config'),
    stdinFilename: flags.get('stdin-filename'),
  };
  checkInput(options);
  return options;
}
