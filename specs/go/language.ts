import {
  commentAt,
  type LanguageFacts,
  type Entry,
  type Exports,
  lineEnd,
  type Span,
  type Surroundings,
} from '../../src/kit';
import { BRACES } from '../common/nodes';
import { isAligned } from './gofmt';
import { TEST_NAME } from './stated-name';
import { symbols } from './symbols';

function exported({ signature }: Entry, { reachable }: Exports): boolean {
  return /^\p{Lu}/u.test(signature.name) && reachable;
}

/** `Close() error // Frees it.` A function's is more often a directive, and no tool shows it. */
function commentAfter({ source, start, end, node }: Entry): Span | undefined {
  const rest = source.text.slice(end, lineEnd(source.text, start));
  if (node.type.endsWith('declaration') || !/^\s*\/\/ /.test(rest)) return undefined;
  return commentAt(source, end + rest.indexOf('//'));
}

/** Whether `go test` is the function's only caller. */
function isTest({ kind, signature }: Entry, { path }: Surroundings): boolean {
  return kind === 'function' && TEST_NAME.test(signature.name) && path.endsWith('_test.go');
}

export const go: LanguageFacts = {
  comments: { directives: /^\/\/(?:[a-z0-9]+:[a-z0-9]|export |extern |line |nolint\b)/, preamble: /^\/\/ \+build/ },
  recovery: BRACES,
  signatures: { exported },
  standing: { ownDoc: commentAfter, unsafe: isAligned, waived: isTest },
  symbols,
};
