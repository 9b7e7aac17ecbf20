import type { Comment, Role, Tag } from '../comment/model';
import { isBlank } from '../comment/rows';
import { mergeDeep } from '../config/merge';
import type { Source } from '../entries/model';
import { Neighbourhood } from '../neighbours/neighbourhood';
import type { ResolvedSpec } from '../spec/spec';
import { commonest } from '../text/commonest';
import { sampleComments, writtenTags } from './samples';

/** How a project writes its comments within one convention. */
export interface HouseStyle {
  /** The spec with the project's habits as options, under what the user set. */
  readonly spec: ResolvedSpec;
  /** The usual tag of each role, as a comment without rows. */
  readonly model?: Comment;
}

const MAX_FROM_PEERS = 24;

function samplesFor(source: Source, { name, convention }: ResolvedSpec, around: Neighbourhood): readonly Comment[] {
  const samples = sampleComments(source.slice(source.span), convention);
  if (samples.length > 0) return samples;
  const key = `samples of ${name}`;
  const sample = (text: string): Comment[] => sampleComments(text, convention);
  for (const paths of around.peers(source.language)) {
    for (const path of paths) {
      if (samples.length >= MAX_FROM_PEERS) break;
      samples.push(...(around.digest(path, key, sample) ?? []));
    }
    if (samples.length > 0) break;
  }
  return samples;
}

/** Tags of one shape are spelled alike. A tag without a description shows no separator. */
function shapeOf({ keyword, separator, type, names, description }: Tag): string {
  const typeFirst = type && names[0] && type.start < names[0].start;
  return [keyword, description ? separator?.trim() : '?', !!type, typeFirst].join(' ');
}

function usualTags(samples: readonly Comment[]): Tag[] {
  const tags = samples.flatMap(writtenTags);
  return [...new Set(tags.map(({ role }) => role))].flatMap((role) => {
    const own = tags.filter((tag) => tag.role === role);
    const described = own.filter(({ description }) => description);
    return commonest(described.length > 0 ? described : own, shapeOf) ?? [];
  });
}

function hasTypes(samples: readonly Comment[]): boolean | undefined {
  const votesOn = (role: Role): (boolean | undefined)[] =>
    samples.map(({ tags }) => {
      const own = tags.filter((tag) => tag.role === role);
      return own.length > 0 ? own.some(({ type }) => type) : undefined;
    });
  return commonest(votesOn('param')) ?? commonest(votesOn('returns'));
}

function hasBlankLine({ description, tags, rows }: Comment): boolean | undefined {
  const next = description && tags.find(({ first }) => (rows[first]?.at ?? 0) > description.start);
  return next && !rows[next.first]?.joined ? isBlank(rows[next.first - 1]) : undefined;
}

/** A slot that the user's templates or processors name is wanted, whatever the project does. */
function unusedSlots(samples: readonly Comment[], { convention, configured, customised }: ResolvedSpec): string[] {
  const used = new Set([
    ...samples.flatMap(({ tags }) => tags.map(({ keyword }) => keyword.slice(1))),
    ...Object.values(configured.templates ?? {}).flat(),
    ...customised,
  ]);
  return (convention.namingSlots ?? []).filter((slot) => !used.has(slot));
}

function usualMargin(samples: readonly Comment[]): string | undefined {
  const perLine = samples.filter(({ grown }) => !grown);
  return commonest(
    perLine.flatMap((comment) => writtenTags(comment).map(({ first }) => comment.rows[first]?.prefix.trimStart())),
  );
}

const variants = new WeakMap<ResolvedSpec, Map<string, ResolvedSpec>>();

function withHabits(spec: ResolvedSpec, samples: readonly Comment[]): ResolvedSpec {
  const { spaced, needsBlankLine, looseMargin } = spec.convention;
  const margin = (looseMargin ? usualMargin(samples) : undefined) ?? spec.convention.margin;
  const off = Object.fromEntries(unusedSlots(samples, spec).map((slot) => [slot, false]));
  const habits = {
    include_types: hasTypes(samples),
    empty_line_after_description: spaced || needsBlankLine ? undefined : commonest(samples.map(hasBlankLine)),
  };
  const known = variants.get(spec) ?? new Map<string, ResolvedSpec>();
  variants.set(spec, known);
  const key = JSON.stringify([habits, off, margin]);
  let variant = known.get(key);
  if (!variant) {
    const slots = Object.fromEntries(Object.keys(spec.options.slots ?? {}).map((kind) => [kind, off]));
    const options = mergeDeep(mergeDeep(spec.options, { ...habits, slots }), spec.configured);
    variant = { ...spec, options, convention: { ...spec.convention, margin } };
    known.set(key, variant);
  }
  return variant;
}

/** The style of a file's own comments, else that of its neighbours'. With no evidence it is the spec as it is. */
export function houseStyle(source: Source, spec: ResolvedSpec, around: Neighbourhood): HouseStyle {
  const samples = spec.convention.slots.param === undefined ? [] : samplesFor(source, spec, around);
  const [first] = samples;
  return first
    ? { spec: withHabits(spec, samples), model: { ...first, rows: [], tags: usualTags(samples) } }
    : { spec };
}
