// A user's program. It must compile against the published types, as it did against those of 0.1.0.
import { type Build, defineConfig, defineSpec, document, listEntries, type Properties } from 'tree-docs';

const names: Build = (ctx, { index }) =>
  [...ctx.iter(ctx.parameters)].map(({ entry }) =>
    ctx.build(`${index} `, { content: ctx.get_text(entry.name), mark: true }),
  );

const mine = defineSpec({
  extends: 'jsdoc',
  slots: { function: { names: true } },
  processors: { names, author: { implicit: true, text: ' * @author' }, alias: 'names' },
});

const config = defineConfig({ specs: { mine }, keymaps: { doc_all_in_range: false }, rules: { placeholder: 'off' } });

export async function run(text: string): Promise<[string, Properties[]]> {
  const entries = await listEntries(text, { filename: 'a.js', config });
  const documented = await document(text, { filename: 'a.js', at: { line: 1 }, scope: 'exported' });
  return [documented, entries.filter((entry) => !entry.documented).map(({ properties }) => properties)];
}

// @ts-expect-error There is no such scope.
defineConfig({ scope: 'some' });
