import {
  blockFrame,
  build,
  type BuiltInSpec,
  type Context,
  type Convention,
  gap,
  lineFrame,
  placeholder,
  type ProcessorTable,
  stop,
  subjectOf,
  summary,
  wording,
} from '../../src/kit';
import { printing } from '../common/printing';
import { description, having } from '../common/processors';
import { sectionReader } from '../common/section-reader';
import { sibling } from '../common/tag-writer';

const MARGIN = '/// ';

const convention: Convention = {
  frames: [lineFrame(/^\/\/\/(?!\/)/, { reaches: true }), blockFrame(/^\/\*\*(?![*/])/)],
  margin: MARGIN,
  slots: { param: 'param', returns: 'returns' },
  opaque: /^#\[(?:cfg_attr\(.*,\s*)?doc\s*(?:=|\(hidden)/s,
  spaced: true,
  hanging: { param: '  ' },
  heading: (role) => [role === 'param' ? '# Arguments' : '# Returns', ''],
  read: sectionReader({
    heading(rows, index) {
      const title = /^#+ +(.*?):?$/.exec(rows[index]?.text ?? '')?.[1];
      return title === undefined ? undefined : { title, size: 1 };
    },
    titles: { param: /^(?:arg|param)/, returns: /^return/, throws: /^(?:errors?|panics?|safety)$/ },
    indented: false,
    item: /^\s*(?<keyword>[*+-]) +(?:\*\*)?(?<name>`[^`]+`(?:(?:,| and) `[^`]+`)*|\p{ID_Continue}+(?=\s*[:-]))(?:\*\*)?(?<separator>\s*[:–—-])?/du,
  }),
  write(role, fact, look) {
    const like = sibling(role, look);
    const item = role === 'param' && `${like?.keyword ?? '*'} \`${fact.name}\`${like?.separator ?? ' -'} `;
    return [build(item, stop(placeholder(role, fact)))];
  },
};

function section(title: string, text: string, when: (ctx: Context) => unknown): ProcessorTable {
  return { when, build: () => [gap(MARGIN), `${MARGIN}# ${title}`, MARGIN, build(MARGIN, stop(text))] };
}

const isFallible = (ctx: Context): boolean =>
  /^(?:\w+::)*\w*Result\b/.test(subjectOf(ctx).signature.returns[0]?.type ?? '');

const processors = {
  description: description((name, { kind }) => build(kind === 'module' ? '//! ' : MARGIN, stop(summary(name)))),
  errors: section('Errors', wording('throws'), isFallible),
  panics: section('Panics', wording('throws'), having('panics')),
  safety: section('Safety', wording('safety'), having('unsafe')),
  __default: {
    build: (_: Context, { name }: { name: string }) => [
      gap(MARGIN),
      `${MARGIN}# ${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    ],
  },
};

const printed = printing(convention, processors, { more: ['errors', 'panics', 'safety'] });

export const rustdoc: BuiltInSpec = {
  extends: 'line_comments',
  ...printed,
  slots: { ...printed.slots, interface: { safety: true } },
};
