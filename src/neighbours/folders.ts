/** Which folders a search of the project enters. In a listing, the name of a folder ends in `/`. */

const OTHER_PROJECTS = /^(?:\..*|node_modules|vendor|__pycache__|site-packages)\/$/;
const BUILD_OUTPUT = /^(?:dist|build|target)\/$/;

/** A folder that may define the project's names. `build` may be one of its packages. */
export function isOwnFolder(name: string): boolean {
  return name.endsWith('/') && !OTHER_PROJECTS.test(name);
}

/** A folder whose comments people have probably written themselves. */
export function isOwnSourceFolder(name: string): boolean {
  return isOwnFolder(name) && !BUILD_OUTPUT.test(name);
}

/** Whether a folder's listing shows a Git repository. In a submodule or a worktree, `.git` is a file. */
export function listsRepository(names: readonly string[]): boolean {
  return names.includes('.git') || names.includes('.git/');
}
