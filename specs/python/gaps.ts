import { splitOutside } from '../../src/kit';
import { nested } from '../common/tag-reader';

/** `[T = int]` in `class Box[T = int]` */
const TYPE_PARAMETERS = new RegExp(String.raw`(?=\[)(?<=\b(?:class|def|type) +[^\s([]+ *)${nested('\\[', '\\]')}`, 'g');

function withoutDefault(parameter: string): string {
  return parameter.replace(/=[^]*/, (value) => value.replace(/\S/g, ' '));
}

/** Blanks the defaults of type parameters, which the grammar rejects. */
export function maskGaps(text: string): string {
  return text.replace(
    TYPE_PARAMETERS,
    (list) => `[${splitOutside(list.slice(1, -1), ',').map(withoutDefault).join(',')}]`,
  );
}
