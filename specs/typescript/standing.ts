import type { Source, StandingFacts } from '../../src/kit';
import { memo } from '../common/memo';
import { ancestry, type Importer, mergedWith, typesNamed } from '../javascript/ancestors';
import { linksIn, originOf } from './imports';

const linksOf = memo((source: Source) => linksIn(source.slice(source.span)));

const imported: Importer = ([name = '', ...inner], user, around) => {
  const origin = originOf({ path: around.outlineOf(user).path, name }, linksOf(user.source), around);
  const outline = origin && around.outline(origin.path, user);
  return outline ? typesNamed(outline, [origin.name, ...inner].join('.')) : [];
};

export const standing: StandingFacts = { ...ancestry(imported), declarations: mergedWith };
