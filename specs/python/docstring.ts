import {
  build,
  type BuiltInSpec,
  type Convention,
  type Fact,
  type Line,
  type Part,
  placeholder,
  type Role,
  stop,
  stringFrame,
  summary,
} from '../../src/kit';
import { byKind, on, template } from '../common/kinds';
import { description, fixed, tagProcessors } from '../common/processors';

const QUOTES = '"""';

/** Keeps text from the code from ending the string, in either kind of quotes, or from forming an escape in it. */
export function escapeString(text: string): string {
  return text.replace(/\\/g, '\\\\').replace(/"(?=")|'(?=')|(?<=")"|(?<=')'/g, '\\$&');
}

export function sentence(role: Role, fact: Fact): Part {
  return stop(`${placeholder(role, fact)}.`);
}

export function pythonType({ type, inferredType }: Fact): string {
  return escapeString(type ?? inferredType ?? 'Any');
}

/** Docstrings in a markup that none of the specs reads are left as they are. */
export const FOREIGN_OR_INHERITED = /^\s*@(?:param|return|type)\b|\{?@inheritdoc/im;

export const DOCSTRING: Omit<Convention, 'read' | 'write'> = {
  frames: [stringFrame()],
  margin: '',
  unadoptable: /\\/,
  slots: { param: 'param', returns: 'returns', yields: 'yields', throws: 'throws' },
  spell: ({ rest = '', name }) => rest + name,
  spellType: pythonType,
};

/** The opening quotes share the first line, and the closing ones do too if there is no other. */
function finish(lines: readonly Line[]): readonly Line[] {
  const [opener, first, ...rest] = lines;
  if (opener?.content !== QUOTES || !first || first.content === QUOTES) return lines;
  const alone = rest.length === 1 && rest[0]?.content === QUOTES && !/["\\]$/.test(first.content);
  return [{ ...first, ...build(opener, first, alone && QUOTES) }, ...(alone ? [] : rest)];
}

/** The parent of the Python specs. */
export const docstring: BuiltInSpec = {
  finish,
  include_types: false,
  templates: byKind(
    template('%content% doc-start description param returns yields throws %rest% doc-end'),
    template('%content% doc-start description %rest% doc-end'),
  ),
  slots: byKind(on('param', 'returns', 'yields', 'throws'), {}),
  processors: {
    ...tagProcessors(DOCSTRING),
    'doc-start': fixed(QUOTES),
    'doc-end': fixed(QUOTES),
    description: description((name) => build(stop(`${escapeString(summary(name))}.`))),
  },
};

/** A slot's name as a heading. */
export function titleCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[_-]/g, ' ');
}
