/** Kotlin that the grammar misreads, respelled at its own length. */
import { type Node, sequence } from '../../src/kit';
import { blanked } from '../common/jvm';

const ARGUMENTS = /\((?:[^()]|\([^()]*\))*\)/;
const COMMENT = /\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\//;
const ANNOTATION = String.raw`@[\w.:]+(?![\w.:])(?:${ARGUMENTS.source})?`;

// class Cart<T>
// @Inject internal constructor(
const BEFORE_CONSTRUCTOR = sequence(
  [
    /(^[ \t]*(?:[@\w]+ )*class \w+(?:<[^(){}=]*>)?)/,
    String.raw`((?:\s|${COMMENT.source}|${ANNOTATION}|(?:public|internal|protected|private|actual)\b)+)`,
    /(constructor *)\(/,
  ],
  'gm',
);

/** The grammar ends a class at a line break before its constructor, and may then see no error. So the `(` moves up. */
export function joinConstructors(text: string): string {
  return text.replace(BEFORE_CONSTRUCTOR, (whole: string, head: string, between: string, keyword: string) =>
    between.includes('\n') ? `${head}(${blanked(between + keyword)}` : whole,
  );
}

/** `context(log: Logger)` */
export const CONTEXT_PARAMETERS = sequence([/(?<=^[ \t]*)context(?=\(\s*\w+\s*:)/, ARGUMENTS], 'gm');
/** `object Idle : State { override val isDone = true }`, where the grammar wants a `;` after the last member */
const ONE_LINE_BODY = /(\b(?:class|object|interface)\b[^{\n]*\{.*\b(?:fun|va[lr]|class|object)\b.*[^;\s]) \}/g;
/** `is Cat if !it.hunts ->` */
const GUARD = /(?<=^[ \t]*(?:!?is [\w.<>*?]+|else)) if\b.*?(?= ->)/gm;
/** `$$"a ${b}"`, in which one dollar starts no template */
const MULTI_DOLLAR_STRING = /(?<=[\s(])\$\$+"(?:""[^]*?"""|(?:[^"\\\n]|\\.)*")/g;
/** `suspend { … }` as a statement */
const SUSPEND_LAMBDA = /(?<=^[ \t]*)suspend(?= \{)/gm;
/** `inline = true`, where a variable has a keyword's name */
const KEYWORD_AS_NAME =
  /(?<=^[ \t]*)(?:inline|open|data|value|inner|actual|expect|operator|external|sealed|where)(?= *=(?!=)|\??\.)/gm;

export function mask(text: string): string {
  return [CONTEXT_PARAMETERS, GUARD, SUSPEND_LAMBDA]
    .reduce((masked, pattern) => masked.replace(pattern, blanked), text)
    .replace(MULTI_DOLLAR_STRING, (string) => string.replaceAll('$', ' '))
    .replace(KEYWORD_AS_NAME, (name) => name.toUpperCase())
    .replace(ONE_LINE_BODY, '$1;}');
}

/** Where the declaration starts whose annotations were taken for those of an expression. */
function declarationAfter(annotated: Node): number {
  let inner = annotated;
  while (inner.type === 'annotated_expression' && inner.lastNamedChild) inner = inner.lastNamedChild;
  // `@Suppress("a")` was read as `@Suppress` on `("a")`, or `annotation class A` as an infix call.
  if (inner.type !== 'parenthesized_expression') return inner.startIndex;
  let next = annotated.nextSibling;
  while (next?.type === 'line_comment') next = next.nextSibling;
  return next?.startIndex ?? annotated.endIndex;
}

/** At the top level, the grammar sometimes prefers an annotated expression. Without annotations it cannot. */
export function hideMisreadAnnotations(text: string, root: Node): string {
  let [revised, from] = ['', 0];
  for (const node of root.namedChildren) {
    if (node.type !== 'annotated_expression' || node.startIndex < from) continue;
    const end = declarationAfter(node);
    revised += text.slice(from, node.startIndex) + blanked(text.slice(node.startIndex, end));
    from = end;
  }
  return revised + text.slice(from);
}
