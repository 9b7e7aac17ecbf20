/** A mixin names none of the classes that it overrides. Only those who use it do, so they must be looked for. */
import type { Surroundings } from '../../src/kit';
import { memo } from '../common/memo';
import { packageFiles } from './modules';

/** How many of a package's files are searched, shallowest first. */
const MAX_SEARCHED = 400;
/** `class Dialect(Connector, base.Dialect):` */
const SEVERAL_BASES = /^[ \t]*class +\w+\(([^():]*,[^():]*)\)/gm;

function namesAmongSeveralBases(text: string): Set<string> {
  return new Set([...text.matchAll(SEVERAL_BASES)].flatMap(([, bases = '']) => bases.match(/\w+/g) ?? []));
}

const searched = memo((around: Surroundings) =>
  packageFiles(around)
    .filter((path) => path !== around.path)
    .slice(0, MAX_SEARCHED)
    .map((path) => ({ path, names: around.digest(path, 'python mixins', namesAmongSeveralBases) })),
);

/** The other files of the package in which a class has several bases, one of them with this name. */
export function filesMixingIn(name: string, around: Surroundings): string[] {
  return searched(around).flatMap(({ path, names }) => (names?.has(name) ? [path] : []));
}
