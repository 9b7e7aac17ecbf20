import {
  anyOf,
  type Entry,
  escapeRegExp,
  lineEnd,
  type Outline,
  sequence,
  type Source,
  type StandingFacts,
  type Surroundings,
} from '../../src/kit';
import { indexBy, memo } from '../common/memo';
import { prefixTexts } from '../common/nodes';
import { foreignAncestors, foreignProviders, inheritedMethods } from './hierarchy';
import { codeOf } from './scopes';
import { isObjectMethod, standardBaseHas } from './standard-bases';

/** What `object` says of these tells a caller nothing of their parameters. */
const CONSTRUCTOR = /^__(?:init|new)__$/;
/** `__secret`, which Python renames in each class. */
const MANGLED = /^__(?!.*__$)/;
/** Bases that bring no methods. */
const EMPTY_BASE = /(?:^|\.)(?:object|ABC|Generic|Protocol)$/;

function overridden({ owner, kind, signature: { name } }: Entry, around: Surroundings): Iterable<Entry> {
  return owner && kind === 'method' && !MANGLED.test(name) ? inheritedMethods(owner, name, around) : [];
}

/** Of another project's class nothing is known, but a method that calls `super()` for its own name overrides. */
function inherits(entry: Entry, around: Surroundings): boolean {
  const { owner, kind, signature, properties } = entry;
  const { name } = signature;
  if (!owner || kind !== 'method' || CONSTRUCTOR.test(name)) return false;
  if (isObjectMethod(name)) return true;
  const callsSuper = (): boolean =>
    new RegExp(String.raw`\bsuper\([^()]*\)\.${escapeRegExp(name)}\b`).test(properties.text('body') ?? '') &&
    [...overridden(entry, around)].length === 0;
  return foreignProviders(owner, around).some(
    (base) => standardBaseHas(base, name) ?? (!EMPTY_BASE.test(base) && callsSuper()),
  );
}

/** `@cli.command()`, `@click.option("-n")`, `@mcp.tool`, `@nox.session` */
const SHOWS_DOC = anyOf([
  /^@(?:[\w.]+\.)?(?:command|group|tool|function_tool)\b(?!\.)/,
  /^@(?:click|rich_click|cloup)\./,
  /^@nox\.session\b/,
  /^@pydantic\.dataclasses\./,
]);
/** Libraries, each with decorators that show a docstring only when they are that library's. */
const SHOWS_DOC_WITH: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:typer|cyclopts)\b/m, /^@[\w.]+\.(?:callback|default)\b/],
  [/^(?:fastapi|ninja|litestar)\b/m, /^@(?:[\w.]+\.)?(?:get|post|put|patch|delete|head|options|api_route)\(/],
  [/^(?:invoke|fabric)\b/m, /^@(?:\w+\.)?task\b/],
  [/^(?:mcp|fastmcp)\b/m, /^@[\w.]+\.(?:resource|prompt)\b/],
  [/^rest_framework\b/m, /^@(?:api_view|action)\b/],
  [/^pydantic\.dataclasses\b/m, /^@dataclass\b/],
  [/^pydantic\b/m, /^@(?:\w+\.)?computed_field\b/],
];
/** Bases whose subclasses' docstrings become part of a schema or an API's pages. */
const SCHEMA_BASE = anyOf([
  /^(?:pydantic\w*|sqlmodel|ninja)\.(?:\w+\.)*(?:BaseModel|RootModel|GenericModel|BaseSettings|SQLModel|Schema)$/,
  /^graphene\w*\./,
  /^rest_framework\..*(?:View|ViewSet)$/,
  /^msgspec\.Struct$/,
]);
/** `typer.run(main)`, `fire.Fire(Tool)`, `app.command("go")(go)`, `main.__doc__` where it is not assigned */
const DOC_READER = anyOf(
  [
    /\b(?:typer\.run|Fire|dispatch_command|getdoc)\(\s*(\w+)/,
    /\.command\([^()]*\)\((\w+)\)/,
    /\b(\w+)\.__doc__(?!\s*=[^=])/,
  ],
  'g',
);
const DOC_ASSIGNMENT = /^[ \t]*([\w.]+)\.__doc__ *=[^=]/gm;

const usageIn = memo(({ text }: Source) => {
  const imported = [...text.matchAll(/^[ \t]*(?:from|import) +([\w.]+)/gm)].map(([, module]) => module).join('\n');
  const code = /__doc__|getdoc|typer|Fire|command/.test(text) ? codeOf(text) : '';
  return {
    decorators: [SHOWS_DOC, ...SHOWS_DOC_WITH.filter(([from]) => from.test(imported)).map(([, pattern]) => pattern)],
    read: new Set([...code.matchAll(DOC_READER)].map((match) => match.slice(1).join(''))),
    assigned: new Set([...code.matchAll(DOC_ASSIGNMENT)].map(([, target]) => target)),
    isGrammar: /^(?:ply\b|yacc$|lex$)/m.test(imported),
  };
});

function dottedName({ owner, signature }: Entry): string {
  return owner ? `${dottedName(owner)}.${signature.name}` : signature.name;
}

function live(entry: Entry, around: Surroundings): boolean {
  const { kind, owner, signature, source } = entry;
  const { decorators, read } = usageIn(source);
  if (prefixTexts(entry).some((text) => decorators.some((pattern) => pattern.test(text)))) return true;
  if (!owner && read.has(signature.name)) return true;
  if (kind === 'class') return foreignAncestors(entry, around).some((base) => SCHEMA_BASE.test(base));
  if (!owner) return false;
  const isBase = (base: string): boolean => /^cmd2?\.Cmd$/.test(base);
  return signature.name.startsWith('do_') && foreignAncestors(owner, around).some(isBase);
}

function forbidden({ signature, source }: Entry): string | undefined {
  const isRule = /^[pt]_(?!error$)/.test(signature.name) && usageIn(source).isGrammar;
  return isRule ? 'PLY would read a docstring as a rule of the grammar' : undefined;
}

/** `# noqa: D103`, `# pylint: disable=missing-function-docstring` */
const WAIVER = sequence([
  /#.*/,
  anyOf([/\bnoqa:.*\bD10\d\b/, /\bpylint: *disable=.*\b(?:missing-[a-z-]*docstring|C011[156])/]),
]);

/** A waiver speaks for one definition, where the engine's opting out would cover a class's members too. */
function optedOut({ kind, source, start, site }: Entry): boolean {
  return kind !== 'class' && WAIVER.test(source.text.slice(start, lineEnd(source.text, site.signatureEnd)));
}

const byDottedName = memo(({ entries }: Outline) => indexBy(entries, dottedName));

/** Editors show a module's docstring for the name in its stub file, unless the stub has one. */
function declarations(entry: Entry, around: Surroundings): readonly Entry[] {
  const { path } = around.outlineOf(entry);
  const module = path.endsWith('.pyi') ? around.outline(path.slice(0, -1), entry) : undefined;
  return [...((module && byDottedName(module).get(dottedName(entry))) ?? []), entry];
}

/** `run.__doc__ = Base.run.__doc__`, in the class or after it, or a loop in the class that does so for many */
function isAssigned(entry: Entry): boolean {
  const { assigned } = usageIn(entry.source);
  const isNamed = assigned.size > 0 && (assigned.has(entry.signature.name) || assigned.has(dottedName(entry)));
  return isNamed || !!entry.owner?.has('assigns_docs');
}

export const standing: StandingFacts = {
  overridden,
  inherits: (entry, around) => (!entry.has('doc') && isAssigned(entry)) || inherits(entry, around),
  declarations,
  live,
  forbidden,
  optedOut,
};
