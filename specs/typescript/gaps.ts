import { anyOf, sequence } from '../../src/kit';
import { maskGaps as maskJavaScript } from '../javascript/gaps';

/** `<T>(`, `<const T`, `<T extends`, or a `<` that ends its line */
const TYPE_PARAMETERS = /<(?:[ \t]*\r?\n|const |[A-Z]\w*(?: extends |,| =|>\())/;
/** The last character of a member that has no semicolon. */
const MEMBER_END = /[\w)\]}'"`]|[^=]>/;
const COMMENTS = /(?:\s*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/))*/;
const LINE_AFTER_MEMBER = sequence([MEMBER_END, /[ \t]*/, COMMENTS, /\s*\n[ \t]+/]);
const MODIFIER = anyOf(
  [
    // `global {` in a module
    /\bglobal(?= \{)(?<=\n[ \t]+global)/,
    // `export type * from`
    /(?<=export )type(?= \*)/,
    // `Sink<in T>`
    /(?<=[<,]\s*)(?:in out|in|out)(?= [A-Z_])/,
  ],
  'g',
);

/** Valid TypeScript that the grammar rejects, each with a spelling of the same length that it takes. */
const GAPS: readonly (readonly [RegExp, (found: string) => string])[] = [
  // A generic call signature after a member with no semicolon would continue that member's type.
  [sequence([/[ \t]/, `(?=${TYPE_PARAMETERS.source})`, `(?<=${LINE_AFTER_MEMBER.source})`], 'g'), () => ';'],
  // So would `*walk()`, a generator method.
  [sequence([/[ \t](?=\*[\w$#[])/, `(?<=${LINE_AFTER_MEMBER.source})`], 'g'), () => ';'],
  // An escaped backtick would end a template literal type.
  [/\\[\\`]/g, (escape) => (escape === '\\`' ? '__' : escape)],
  // Keywords that are also legal names.
  [
    anyOf(
      [
        /\b(?:using|abstract|accessor|override|declare)(?=\??:)/,
        /(?<=\blet )as\b/,
        /(?<=\()(?:any|string|number|object)(?=\) =>)/,
      ],
      'g',
    ),
    (word) => word.toUpperCase(),
  ],
  // `import("x").Box<T>` reads as a type once the import is a name.
  [/\bimport\((["'])[^"'\r\n]*\1\)(?=\.)/g, (call) => '_'.repeat(call.length)],
  // `load<typeof import("x")>()`
  [/(?<=<typeof )import\((["'])[^"'\r\n]*\1\)/g, (call) => '_'.repeat(call.length)],
  [MODIFIER, (word) => ' '.repeat(word.length)],
];

export function maskGaps(text: string): string {
  return GAPS.reduce((masked, [pattern, replacement]) => masked.replace(pattern, replacement), maskJavaScript(text));
}
