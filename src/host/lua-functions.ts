import { isMap } from '../config/merge';
import type { Context, MarkedText } from '../contract/processors';
import { Capture } from '../entries/capture';
import { capturesOf, subjectOf } from '../render/context';
import { byteLength, offsetOfByte } from '../text/bytes';
import type { CallLua } from './protocol';

/** The key under which lua/tree-docs/functions.lua sends a function's reference. */
const REFERENCE = '__tree_docs_function';

/** Captures as data. lua/tree-docs/context.lua gives each its node again. */
function plainCaptures(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainCaptures);
  if (!(value instanceof Capture))
    return isMap(value)
      ? Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plainCaptures(inner)]))
      : value;
  const { node, text } = value;
  const [start, end] = [node.start(), node.end_()];
  return { __capture: { text, type: node.type(), start, end } };
}

function plainContext(ctx: Context): unknown {
  const { kind, config, content, bufnr, start_line, start_col } = ctx;
  return {
    __context: {
      kind,
      config,
      content,
      bufnr,
      start_line,
      start_col,
      captures: plainCaptures(capturesOf(subjectOf(ctx))),
    },
  };
}

function convertMarks(value: unknown, convert: (content: string, offset: number) => number): unknown {
  if (Array.isArray(value)) return value.map((inner) => convertMarks(inner, convert));
  if (!isMap(value) || typeof value.content !== 'string' || !Array.isArray(value.marks)) return value;
  const { content, marks } = value as unknown as MarkedText;
  return {
    content,
    marks: marks.map(({ kind, start, stop }) => ({
      kind,
      start: convert(content, start),
      stop: convert(content, stop),
    })),
  };
}

/** Marks count bytes in Lua, and UTF-16 units here. */
function remoteFunction(reference: string, role: string, call: CallLua): (...args: unknown[]) => Promise<unknown> {
  const toLua = (value: unknown): unknown =>
    isMap(value) && typeof value.get_text === 'function'
      ? plainContext(value as unknown as Context)
      : convertMarks(value, (content, offset) => byteLength(content.slice(0, offset)));
  return async (...args) => convertMarks(await call(reference, role, args.map(toLua)), offsetOfByte);
}

/** A Lua table with each reference turned into a function that runs in Neovim. */
export function reviveFunctions(value: unknown, call: CallLua, key = '', parent = ''): unknown {
  if (!isMap(value)) return value;
  const reference = value[REFERENCE];
  if (typeof reference === 'string') return remoteFunction(reference, parent === 'processors' ? 'build' : key, call);
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, reviveFunctions(inner, call, name, key)]),
  );
}
