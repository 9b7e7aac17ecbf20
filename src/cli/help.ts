export const HELP = `tree-docs writes doc comments and keeps them true to the code.

Usage:
  tree-docs generate [paths] [--write] [--scope S] [--at LINE[:COL]] [--lines A-B]
  tree-docs update   [paths] [--write] [--prune] [--lines A-B]
  tree-docs check    [paths] [--format F] [--min-coverage PERCENT] [--scope S]
  tree-docs inspect  <file>  [--at LINE[:COL]]

Paths are files, folders or globs, and default to the current folder.
Without --write, generate and update print a diff that "git apply" takes.

Flags:
  --write                 change the files
  --scope S               top (default), exported or all
  --at LINE[:COL]         only the definition there; both count from 1
  --lines A-B             only the definitions on these lines
  --prune                 drop the tags of parameters that are gone
  --format F              text (default), json, github or sarif
  --min-coverage PERCENT  fail when less than this is documented
  --spec NAME             the convention to write, such as numpy
  --config FILE           use this config, not the nearest tree-docs.config.*
  --jobs N                the number of threads
  --stdin-filename NAME   with the path "-": read standard input as this file
  -h, --help              print this text
  --version               print the version

Examples:
  tree-docs generate src                    show the comments that src lacks
  tree-docs generate src --write            write them
  tree-docs update 'lib/**/*.py' --write    mend comments after signatures changed
  tree-docs check --min-coverage 80         fail in CI on errors or low coverage
  tree-docs generate - --stdin-filename a.ts --at 12 < a.ts

Exit status: 0 fine, 1 check found errors or low coverage, 2 a usage or config
error, or a file that could not be handled.
`;
