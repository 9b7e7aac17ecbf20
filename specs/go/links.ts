import { dirname, escapeRegExp, type Link, type LinkFacts, type Resolution, sequence, UNKNOWN } from '../../src/kit';
import { form } from '../common/links';

/** `[NewReader]` and `[Reader.Read]` are meant as links. `[Optional]`, `[T]` and `[RFC2119]` are likelier prose. */
const LOOKS_LIKE_CODE = /\.|\p{Ll}\p{Lu}/u;

const MEMBER_DECLARATIONS = ['method_declaration', 'method_elem', 'field_declaration'];
/** Any word outside a line comment. It only picks the files to parse. */
const WORD_IN_CODE = /\/\/.*|([\p{L}\p{N}_]+)/gu;

/** Whether some type of the package has a method or a field of this name, so that a reader can find `[Close]`. */
function mayBeMember({ name, source, scope, around }: Link): boolean {
  const declarations = source.root.descendantsOfType(MEMBER_DECLARATIONS);
  if (declarations.some((node) => node.childrenForFieldName('name').some(({ text }) => text === name))) return true;
  const folder = dirname(around.path);
  const { paths } = around.search({ folder, endings: ['.go'], isShallow: true, word: name, pattern: WORD_IN_CODE });
  return paths.some(
    (path) => path !== around.path && around.symbols.moduleAt(path, scope)?.namedInFile(name).length !== 0,
  );
}

function resolve(link: Link): Resolution {
  const { name, text, scope, around } = link;
  // "[Guide]: https://…" makes "[Guide]" a link to that address.
  const isDefined = new RegExp(String.raw`^\s*\[${escapeRegExp(name)}\]:`, 'm').test(text);
  if (isDefined || !LOOKS_LIKE_CODE.test(name)) return UNKNOWN;
  const meaning = around.symbols.resolve(name, scope);
  return meaning.status === 'missing' && !name.includes('.') && mayBeMember(link) ? UNKNOWN : meaning;
}

export const links: LinkFacts = {
  // An indented line is code, and `map[Key]Value` is no link.
  forms: [
    form(
      sequence(
        [
          /(?<!^[ \t].*|[\p{L}\p{N}_[\])])\[\*?/u,
          /(?<name>(?:[\p{L}\p{N}_]+\.)?\p{Lu}[\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)?)/u,
          /\](?![\p{L}\p{N}_(\]])/u,
        ],
        'mu',
      ),
    ),
  ],
  resolve,
};
