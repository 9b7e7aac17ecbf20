import type { BuiltInSpec, Convention, ProcessorTable } from '../../src/kit';
import { byKind, on } from './kinds';
import { tagProcessors } from './processors';

/**
 * The templates, slots and processors that print each of a convention's roles in the usual order.
 * `framed` adds the slots `doc-start` and `doc-end`, and `more` further slots for functions.
 */
export function printing(
  convention: Convention,
  processors: Readonly<Record<string, ProcessorTable>> = {},
  { framed = false, more = [] }: { framed?: boolean; more?: readonly string[] } = {},
): BuiltInSpec {
  const { generic, param, returns, yields, throws } = convention.slots;
  const present = (...slots: (string | false | undefined)[]): string[] =>
    slots.filter((slot) => typeof slot === 'string');
  const around = (slots: string[]): string[] =>
    present(framed && 'doc-start', 'description', '%rest%', ...slots, framed && 'doc-end', '%content%');
  const [callable, type] = [present(generic, param, yields, returns, throws, ...more), present(generic, param)];
  return {
    convention,
    templates: byKind(around(callable), around(type), around([])),
    slots: byKind(on(...callable), on(...type), {}),
    processors: { ...tagProcessors(convention), ...processors },
  };
}
