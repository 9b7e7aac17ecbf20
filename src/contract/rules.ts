export type RuleId =
  | 'missing-doc'
  | 'missing-param'
  | 'stale-param'
  | 'param-order'
  | 'missing-returns'
  | 'stale-returns'
  | 'stale-type'
  | 'stale-default'
  | 'duplicate-param'
  | 'placeholder'
  | 'syntax';

export type Severity = 'error' | 'warn';

export type Preset = 'strict' | 'drift';

export interface Rule {
  /** Under the preset `strict`, and under `drift`. */
  readonly severity: Severity;
  readonly drift: Severity | 'off';
  readonly finds: string;
  readonly why: string;
  /** JavaScript or TypeScript in which the rule finds something. */
  readonly example: string;
}

export const RULES: Readonly<Record<RuleId, Rule>> = {
  'missing-doc': {
    severity: 'error',
    drift: 'off',
    finds: 'A definition in scope that has no doc comment.',
    why: 'Editors and doc sites have nothing to show for it, so callers must read its body.',
    example: 'function stop() {}',
  },
  'missing-param': {
    severity: 'error',
    drift: 'error',
    finds: 'A parameter or type parameter that the comment does not list.',
    why: 'A caller who trusts the comment does not learn that it exists.',
    example: '/** Stops the server. */\nfunction stop(code) {}',
  },
  'stale-param': {
    severity: 'error',
    drift: 'error',
    finds: 'A documented parameter or type parameter that the code does not have.',
    why: 'A caller passes an argument that is ignored or means something else.',
    example: '/**\n * Stops the server.\n * @param force Skip the hooks.\n */\nfunction stop() {}',
  },
  'param-order': {
    severity: 'error',
    drift: 'error',
    finds: 'Parameters documented in another order than the code declares them.',
    why: 'A caller who follows the comment swaps the arguments.',
    example:
      '/**\n * Copies a file.\n * @param to The copy.\n * @param from The original.\n */\nfunction copy(from, to) {}',
  },
  'missing-returns': {
    severity: 'error',
    drift: 'off',
    finds: 'A function with a result that the comment does not describe.',
    why: 'A caller may drop a value that matters, such as an error or a promise.',
    example: '/** Rolls a die. */\nfunction roll() {\n  return 4;\n}',
  },
  'stale-returns': {
    severity: 'warn',
    drift: 'error',
    finds: 'A documented result of a function that returns none.',
    why: 'A caller uses a value that is never there. Update keeps the tag, because the fault may be in the code.',
    example: '/**\n * Saves the file.\n * @returns {boolean} Whether it worked.\n */\nfunction save() {\n  write();\n}',
  },
  placeholder: {
    severity: 'warn',
    drift: 'off',
    finds: 'Generated text that nobody filled in.',
    why: 'It looks like documentation and says nothing. It does not count towards coverage.',
    example: '/** The stop description */\nfunction stop() {}',
  },
  syntax: {
    severity: 'warn',
    drift: 'warn',
    finds: 'A syntax error in a signature or between definitions.',
    why: 'The definitions there cannot be checked or documented.',
    example: 'function stop(code,, force) {}',
  },
  'stale-type': {
    severity: 'warn',
    drift: 'error',
    finds: 'A written type that the code plainly contradicts.',
    why: 'A caller who follows the comment passes or expects the wrong kind of value.',
    example: '/**\n * Waits.\n * @param {string} ms The delay.\n */\nfunction wait(ms: number) {}',
  },
  'stale-default': {
    severity: 'warn',
    drift: 'error',
    finds: 'A written default value that is not the one in the code.',
    why: 'A caller who leaves the argument out gets another value. Update keeps it, because prose may repeat it.',
    example: '/**\n * Waits.\n * @param {number} [ms=10] The delay.\n */\nfunction wait(ms = 20) {}',
  },
  'duplicate-param': {
    severity: 'warn',
    drift: 'error',
    finds: 'A parameter that the comment lists twice.',
    why: 'Readers and tools see only one of the two texts. Update keeps both, because only a person can choose.',
    example: '/**\n * Shuts it.\n * @param id The door.\n * @param id The window.\n */\nfunction shut(id) {}',
  },
};

export const RULE_IDS = Object.keys(RULES) as RuleId[];
