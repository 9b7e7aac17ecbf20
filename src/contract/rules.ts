export type RuleId =
  | 'missing-doc'
  | 'missing-param'
  | 'stale-param'
  | 'param-order'
  | 'missing-returns'
  | 'stale-returns'
  | 'placeholder'
  | 'syntax';

export type Severity = 'error' | 'warn';

export interface Rule {
  readonly severity: Severity;
  readonly finds: string;
  readonly why: string;
  /** JavaScript in which the rule finds something. */
  readonly example: string;
}

export const RULES: Readonly<Record<RuleId, Rule>> = {
  'missing-doc': {
    severity: 'error',
    finds: 'A definition in scope that has no doc comment.',
    why: 'Editors and doc sites have nothing to show for it, so callers must read its body.',
    example: 'function stop() {}',
  },
  'missing-param': {
    severity: 'error',
    finds: 'A parameter or type parameter that the comment does not list.',
    why: 'A caller who trusts the comment does not learn that it exists.',
    example: '/** Stops the server. */\nfunction stop(code) {}',
  },
  'stale-param': {
    severity: 'error',
    finds: 'A documented parameter or type parameter that the code does not have.',
    why: 'A caller passes an argument that is ignored or means something else.',
    example: '/**\n * Stops the server.\n * @param force Skip the hooks.\n */\nfunction stop() {}',
  },
  'param-order': {
    severity: 'error',
    finds: 'Parameters documented in another order than the code declares them.',
    why: 'A caller who follows the comment swaps the arguments.',
    example:
      '/**\n * Copies a file.\n * @param to The copy.\n * @param from The original.\n */\nfunction copy(from, to) {}',
  },
  'missing-returns': {
    severity: 'error',
    finds: 'A function with a result that the comment does not describe.',
    why: 'A caller may drop a value that matters, such as an error or a promise.',
    example: '/** Rolls a die. */\nfunction roll() {\n  return 4;\n}',
  },
  'stale-returns': {
    severity: 'warn',
    finds: 'A documented result of a function that returns none.',
    why: 'A caller uses a value that is never there. Update keeps the tag, because the fault may be in the code.',
    example: '/**\n * Saves the file.\n * @returns {boolean} Whether it worked.\n */\nfunction save() {\n  write();\n}',
  },
  placeholder: {
    severity: 'warn',
    finds: 'Generated text that nobody filled in.',
    why: 'It looks like documentation and says nothing. It does not count towards coverage.',
    example: '/** The stop description */\nfunction stop() {}',
  },
  syntax: {
    severity: 'warn',
    finds: 'A syntax error in a signature or between definitions.',
    why: 'The definitions there cannot be checked or documented.',
    example: 'function stop(code,, force) {}',
  },
};

export const RULE_IDS = Object.keys(RULES) as RuleId[];
