import { parseArgs } from 'node:util';
import type { Config } from '../../contract/config';
import type { Target } from '../../engine/request';
import { UserError } from '../../errors';
import { suggest } from '../../text/suggest';
import { COMMAND_NAMES, type CommandName, COMMANDS, type Flag, FLAGS, GENERAL_FLAGS } from './commands';

/** 12 or 12:5 */
const POSITION = /^([1-9]\d*)(?::([1-9]\d*))?$/;
/** 3 or 3-9 */
const RANGE = /^([1-9]\d*)(?:-([1-9]\d*))?$/;
/** 80, 99.5% or 100 */
const PERCENTAGE = /^(100(?:\.0+)?|\d\d?(?:\.\d+)?)%?$/;
/** 4 */
const COUNT = /^([1-9]\d*)$/;
/** 0 or 4 */
const LIMIT = /^(\d+)$/;

const ALL_FLAGS: readonly Flag[] = Object.values(FLAGS);

const EXCLUSIVE = [
  [FLAGS.at, FLAGS.lines, FLAGS.since, FLAGS.writeBaseline],
  [FLAGS.writeBaseline, FLAGS.noBaseline],
  [FLAGS.write, FLAGS.dryRun],
];
/** These work on files as they are stored. */
const NOT_WITH_INPUT = [FLAGS.since, FLAGS.writeBaseline];

export type Format = (typeof FLAGS.format.choices)[number];

export interface Options extends Target {
  readonly command: CommandName;
  /** The operands, which are paths for every command but `completion`. */
  readonly paths: readonly string[];
  readonly write: boolean;
  readonly dryRun: boolean;
  readonly prune: boolean;
  readonly since: string | undefined;
  readonly format: Format;
  readonly minCoverage: number | undefined;
  readonly maxWarnings: number | undefined;
  /** The findings go to a terminal as text, so each comes with its source line and a hint. */
  readonly explains?: boolean;
  /** Neovim has started the run, and its quickfix list counts columns in bytes. */
  readonly countsBytes?: boolean;
  readonly cache: boolean;
  readonly writeBaseline: boolean;
  readonly noBaseline: boolean;
  readonly entry: string | undefined;
  readonly spec: string | undefined;
  /** The target of `convert`. No other command has one. */
  readonly to: string | undefined;
  readonly config: string | undefined;
  /** The keys that flags set, which win over every config. */
  readonly settings: Config;
  readonly jobs: number | undefined;
  readonly skipIgnored: boolean;
  /** Set when the text comes from standard input. */
  readonly stdinFilename: string | undefined;
  readonly export: {
    readonly format: (typeof FLAGS.exportFormat.choices)[number];
    readonly out: string;
    readonly title?: string;
    readonly sourceUrl?: string;
    readonly check: boolean;
  };
}

/** The flags that were given to one command, each with its value. */
type Given = ReadonlyMap<Flag, string>;

function chosen<T extends string>(
  given: Given,
  flag: Omit<Flag, 'choices'> & { choices: readonly T[] },
): T | undefined {
  const value = given.get(flag);
  const word = flag.choices.find((candidate) => candidate === value);
  if (word === value) return word;
  throw new UserError(`--${flag.name} cannot be "${value}". Use one of: ${flag.choices.join(', ')}.`);
}

function numbers(given: Given, flag: Flag, pattern: RegExp, expected: string): (number | undefined)[] {
  const value = given.get(flag);
  if (value === undefined) return [];
  const [, first, second] = pattern.exec(value) ?? [];
  if (first === undefined) throw new UserError(`--${flag.name} cannot be "${value}". Give ${expected}.`);
  return [Number(first), second === undefined ? undefined : Number(second)];
}

function readTarget(given: Given): Target {
  const [line, column = 1] = numbers(given, FLAGS.at, POSITION, 'LINE or LINE:COL, both from 1');
  if (line !== undefined) return { at: { line, column } };
  const scope =
    chosen(given, FLAGS.scope) ?? chosen(given, FLAGS.exportScope) ?? (given.has(FLAGS.entry) ? 'public' : undefined);
  if (given.has(FLAGS.entry) && scope !== 'public')
    throw new UserError(`--entry is for the scope public, not ${scope}. Leave one out.`);
  const [first, last = first] = numbers(given, FLAGS.lines, RANGE, 'FIRST-LAST, both from 1');
  if (first === undefined || last === undefined) return { ...(scope && { scope }) };
  if (last < first) throw new UserError(`--lines cannot be "${first}-${last}". Put the smaller number first.`);
  return { lines: { first, last }, ...(scope && { scope }) };
}

function tokenise(argv: readonly string[]): { values: Map<string, string>; words: string[] } {
  const options = Object.fromEntries(
    ALL_FLAGS.map(({ name, value, short }) => [
      name,
      { type: value === undefined ? ('boolean' as const) : ('string' as const), ...(short && { short }) },
    ]),
  );
  const config = { args: [...argv], options, strict: false, tokens: true, allowPositionals: true } as const;
  const { tokens, positionals } = parseArgs(config);
  const values = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = ALL_FLAGS.find((candidate) => candidate.name === name);
    if (!flag) {
      const known = Object.keys(options).map((other) => `--${other}`);
      throw new UserError(`unknown flag ${rawName}. ${suggest(`--${name}`, known)}`);
    }
    if (!flag.value && value !== undefined) throw new UserError(`${rawName} takes no value. Give it alone.`);
    if (flag.value && (value === undefined || (!inlineValue && value.startsWith('--'))))
      throw new UserError(`${rawName} needs a value. See tree-docs --help.`);
    values.set(name, value ?? '');
  }
  return { values, words: positionals };
}

function commandNamed(word: string | undefined): CommandName {
  if (word === undefined)
    throw new UserError(`no command. Use one of: ${COMMAND_NAMES.join(', ')}, or see tree-docs --help.`);
  const command = COMMAND_NAMES.find((candidate) => candidate === word);
  if (!command) throw new UserError(`unknown command "${word}". ${suggest(word, COMMAND_NAMES)}`);
  return command;
}

function flagsFor(command: CommandName, values: ReadonlyMap<string, string>): Given {
  const given = new Map<Flag, string>();
  for (const [name, value] of values) {
    const flagOf = (owner: CommandName): Flag | undefined =>
      [...COMMANDS[owner].flags, ...GENERAL_FLAGS].find((flag) => flag.name === name);
    const flag = flagOf(command);
    if (!flag)
      throw new UserError(
        `--${name} is not for ${command}. It belongs to ${COMMAND_NAMES.filter(flagOf).join(' and ')}.`,
      );
    given.set(flag, value);
  }
  for (const group of EXCLUSIVE) {
    const [one, other] = group.filter((flag) => given.has(flag));
    if (one && other) throw new UserError(`--${one.name} and --${other.name} exclude each other. Give one.`);
  }
  return given;
}

function checkOperands(command: CommandName, words: readonly string[]): void {
  const { operands, choices } = COMMANDS[command];
  if (operands === undefined && words.length > 0) throw new UserError(`${command} takes no paths. Give it alone.`);
  if (choices && (words.length !== 1 || !choices.includes(words[0] ?? '')))
    throw new UserError(`${command} takes one of: ${choices.join(', ')}.`);
  if (command === 'inspect' && words.length !== 1) throw new UserError('inspect takes one file.');
}

function checkInput(command: CommandName, paths: readonly string[], given: Given): void {
  if (!paths.includes('-')) {
    if (given.has(FLAGS.stdinFilename)) throw new UserError('--stdin-filename needs the path "-".');
    return;
  }
  if (!COMMANDS[command].flags.includes(FLAGS.stdinFilename))
    throw new UserError(`${command} does not read standard input. Name files or folders.`);
  if (paths.length > 1) throw new UserError('"-" reads standard input and takes no other path. Give it alone.');
  if (!given.has(FLAGS.stdinFilename))
    throw new UserError('"-" needs --stdin-filename NAME, which decides the language.');
  if (given.has(FLAGS.write))
    throw new UserError('--write has no file to write with "-". Leave it out: the new text goes to standard output.');
  const stored = NOT_WITH_INPUT.find((flag) => given.has(flag));
  if (stored) throw new UserError(`--${stored.name} does not work with "-". Save the file and name it.`);
}

function readExport(command: CommandName, given: Given): Options['export'] {
  const [out = '', title, sourceUrl] = [FLAGS.out, FLAGS.title, FLAGS.sourceUrl].map((flag) => given.get(flag));
  if (command === 'export' && out === '') throw new UserError('export needs --out DIR, the folder to write to.');
  const format = chosen(given, FLAGS.exportFormat) ?? 'markdown';
  return { format, out, check: given.has(FLAGS.check), ...(title && { title }), ...(sourceUrl && { sourceUrl }) };
}

/** `--help` for one command, or for all. */
export interface HelpRequest {
  readonly command: 'help';
  readonly topic: CommandName | undefined;
}

export function readArguments(argv: readonly string[]): Options | HelpRequest | 'version' {
  const { values, words } = tokenise(argv);
  const [word, ...paths] = words;
  if (values.has('help') || word === 'help')
    return { command: 'help', topic: COMMAND_NAMES.find((name) => name === (word === 'help' ? paths[0] : word)) };
  if (values.has('version')) return 'version';
  const command = commandNamed(word);
  const given = flagsFor(command, values);
  checkOperands(command, paths);
  checkInput(command, paths, given);
  if (command === 'convert' && !given.get(FLAGS.to))
    throw new UserError('convert needs --to SPEC, the convention to write, such as --to numpy.');

  const preset = chosen(given, FLAGS.preset);
  return {
    ...readTarget(given),
    command,
    paths,
    write: given.has(FLAGS.write),
    dryRun: given.has(FLAGS.dryRun),
    prune: given.has(FLAGS.prune),
    since: given.get(FLAGS.since),
    format: chosen(given, FLAGS.format) ?? 'text',
    minCoverage: numbers(given, FLAGS.minCoverage, PERCENTAGE, 'a percentage from 0 to 100')[0],
    maxWarnings: numbers(given, FLAGS.maxWarnings, LIMIT, 'a whole number from 0')[0],
    // A new baseline needs the findings themselves, which the cache does not keep.
    cache: given.has(FLAGS.cache) && !given.has(FLAGS.writeBaseline),
    writeBaseline: given.has(FLAGS.writeBaseline),
    noBaseline: given.has(FLAGS.noBaseline),
    entry: given.get(FLAGS.entry),
    spec: given.get(FLAGS.spec),
    to: given.get(FLAGS.to),
    config: given.get(FLAGS.config),
    settings: { ...(preset && { preset }), ...(given.has(FLAGS.adopt) && { adopt: true }) },
    jobs: numbers(given, FLAGS.jobs, COUNT, 'a whole number from 1')[0],
    skipIgnored: given.has(FLAGS.skipIgnored),
    stdinFilename: given.get(FLAGS.stdinFilename),
    export: readExport(command, given),
  };
}
