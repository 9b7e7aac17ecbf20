import * as v from 'valibot';
import type { Config } from '../contract/config';
import { SetupError } from '../errors';
import { suggest } from '../text/suggest';
import { isMap, own } from './merge';
import { CONFIG_SCHEMA } from './schema';

/** The parts of a valibot schema that say what lies inside a value. */
interface Shape {
  readonly type: string;
  readonly wrapped?: Shape;
  readonly options?: readonly Shape[];
  readonly entries?: Readonly<Record<string, Shape>>;
  readonly value?: Shape;
  readonly item?: Shape;
}

type Report = (path: readonly string[], problem: string) => void;

/** Reads Lua's empty table as whichever of list and map is wanted, and reports unknown keys. */
function prepare(value: unknown, shape: Shape, path: readonly string[], warn: Report, fail: Report): unknown {
  if (shape.wrapped) return prepare(value, shape.wrapped, path, warn, fail);
  if (typeof value !== 'object' || value === null) return value;
  const empty = Object.keys(value).length === 0;
  if (shape.type === 'union') return prepare(value, shape.options?.at(-1) ?? shape, path, warn, fail);
  const { item } = shape;
  if (item && Array.isArray(value))
    return value.map((inner, index) => prepare(inner, item, [...path, String(index + 1)], warn, fail));
  if (item) return empty ? [] : value;
  if (!shape.entries && !shape.value) return value;
  if (!isMap(value) && !empty) fail(path, 'expected a table with keys, got a list');
  const entries = Object.entries(value).map(([key, inner]: [string, unknown]) => {
    const innerShape = shape.value ?? own(shape.entries, key);
    if (!innerShape) warn([...path, key], `unknown key. ${suggest(key, Object.keys(shape.entries ?? {}))}`);
    return [key, innerShape ? prepare(inner, innerShape, [...path, key], warn, fail) : inner];
  });
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** The deepest fault: of a union's alternatives, the one that got furthest into the value. */
function deepest(issue: v.GenericIssue, above: readonly string[] = []): { path: string[]; issue: v.GenericIssue } {
  const path = [
    ...above,
    ...(issue.path ?? []).map(({ key }) => (typeof key === 'number' ? String(key + 1) : String(key))),
  ];
  const inner = issue.issues?.find((alternative) => alternative.path);
  return inner ? deepest(inner, path) : { path, issue };
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'a table';
  return JSON.stringify(value);
}

/** Checks one layer of configuration. `origin` names it in messages. */
export function validate(value: unknown, origin: string): { config: Config; warnings: string[] } {
  const warnings: string[] = [];
  const message = (path: readonly string[], problem: string): string =>
    [origin, path.join('.'), problem].filter(Boolean).join(': ');
  const fail: Report = (path, problem) => {
    throw new SetupError(`${message(path, problem)}.`);
  };
  const prepared = prepare(value, CONFIG_SCHEMA, [], (path, problem) => warnings.push(message(path, problem)), fail);
  const [first] = v.safeParse(CONFIG_SCHEMA, prepared, { abortEarly: true }).issues ?? [];
  if (first) {
    const { path, issue } = deepest(first);
    fail(path, `expected ${issue.message}, got ${describe(issue.input)}`);
  }
  return { config: prepared as Config, warnings };
}
