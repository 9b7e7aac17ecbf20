import { registry } from '../../specs/index';
import { Project } from '../engine/project';
import { combine, type Layer } from '../spec/layers';
import { FileLoader } from './loader';

/** The project that layers of configuration make, of which the later wins. */
export function createProject(
  layers: readonly Layer[],
  moreQueryFolders: readonly string[] = [],
): { project: Project; warnings: readonly string[] } {
  const { config, warnings } = combine(layers, registry);
  return {
    project: new Project(
      registry,
      config,
      new FileLoader([...new Set([...(config.query_paths ?? []), ...moreQueryFolders])]),
    ),
    warnings,
  };
}
