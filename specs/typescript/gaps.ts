/** Valid TypeScript that the grammar rejects, each with a spelling of the same length that it takes. */
const GAPS: readonly (readonly [RegExp, (found: string) => string])[] = [
  // A generic call signature after a member with no semicolon would continue that member's type.
  [
    /[ \t](?=<(?:[ \t]*\r?\n|const |[A-Z]\w*(?: extends |,| =|>\()))(?<=(?:[\w)\]}'"`]|[^=]>)[ \t]*(?:\s*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/))*\s*\n[ \t]+)/g,
    () => ';',
  ],
  // An escaped backtick would end a template literal type.
  [/\\[\\`]/g, (escape) => (escape === '\\`' ? '__' : escape)],
  // Keywords that are also legal names.
  [/\busing(?=\??:)|(?<=\()(?:any|string|number|object)(?=\) =>)/g, (word) => word.toUpperCase()],
  // `global {` in a module, `static accessor`, `export type *`, and the variance of a type parameter.
  [
    /\bglobal(?= \{)(?<=\n[ \t]+global)|(?<=static )accessor\b|(?<=export )type(?= \*)|(?<=[<,]\s*)(?:in out|in|out)(?= [A-Z_])/g,
    (word) => ' '.repeat(word.length),
  ],
];

export function maskGaps(text: string): string {
  return GAPS.reduce((masked, [pattern, replacement]) => masked.replace(pattern, replacement), text);
}
