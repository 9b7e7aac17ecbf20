import { createHash } from 'node:crypto';
import type { Project } from '../engine/project';
import type { Source } from '../entries/model';
import { messageOf } from '../errors';
import { specNames } from '../spec/resolve';
import { parse } from '../syntax/parse';
import { VERSION } from '../system/package';

/** Loads every grammar, query and spec that the configuration can reach, and lists those that fail. */
export async function health(project: Project): Promise<object> {
  const { registry, config } = project;
  const [loaded, faults]: [string[], Set<string>] = [[], new Set()];
  for (const name of new Set([
    ...registry.languages.map((language) => language.name),
    ...Object.keys(config.languages ?? {}),
    ...Object.values(config.filetypes ?? {}),
  ])) {
    try {
      const language = project.language(name);
      await project.loader.syntax(language);
      loaded.push(name);
      for (const spec of [config.spec?.[name] ?? [], language.specs, specNames(registry, config)].flat())
        project.spec(spec, language);
    } catch (error) {
      faults.add(messageOf(error));
    }
  }
  return { version: VERSION, loaded, faults: [...faults] };
}

/** How a mirror compares with its buffer and with a fresh parse. */
export function auditMirror({ syntax, text, root }: Source): object {
  const fresh = parse(syntax.grammar, text);
  const outline = (node: typeof root): string =>
    `${node.toString()} ${node
      .descendantsOfType([...new Set(syntax.grammar.types)].filter(Boolean))
      .map((inner) => [inner.startIndex, inner.endIndex, inner.startPosition.row, inner.startPosition.column].join())
      .join(' ')}`;
  const sameTree = outline(fresh.rootNode) === outline(root);
  fresh.delete();
  return { hash: createHash('sha256').update(text).digest('hex'), same_tree: sameTree };
}
