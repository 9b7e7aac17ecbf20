import { anyOf, type LanguageFacts, type Entry, type Exports } from '../../src/kit';
import { hasPrivateName } from '../common/private-marks';
import { assignedInClass } from './attributes';
import { maskGaps } from './gaps';
import { literalType, signature } from './signature';
import { standing } from './standing';
import { symbols } from './symbols';

/** `# noqa: E741`, `# type: ignore`, `# pragma: no cover` */
const DIRECTIVE = anyOf([/#\s*(?:noqa|NOQA|nosec)\b/, /#\s*(?:type|pylint|pyright|pytype|pragma|ruff|ty):/]);

/** With `__all__`, the names it lists; otherwise those without a leading underscore. */
function exported(entry: Entry, { names, reachable }: Exports): boolean {
  const { name } = entry.signature;
  const isPublic = !/^_(?!_.*__$)/.test(name);
  if (entry.owner) return isPublic && reachable;
  return names.size > 0 ? names.has(name) : isPublic;
}

/** A property is an attribute too. */
function attributes(entry: Entry): string[] {
  return [...assignedInClass(entry), ...entry.children.map((child) => child.signature)].map(({ name }) => name);
}

export const python: LanguageFacts = {
  comments: { prefixNodes: ['decorator'], directives: DIRECTIVE, preamble: /^#/, inBody: true },
  recovery: { closer: '', endings: [':'], mask: maskGaps },
  signatures: {
    noValue: /^(["']?)(?:\w+\.)?(?:None|NoReturn|Never)\1$/,
    literalType,
    correct: signature,
    exported,
    isPrivate: hasPrivateName,
    attributes,
  },
  standing,
  symbols,
};
