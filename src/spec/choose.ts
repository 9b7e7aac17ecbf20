import { own } from '../config/merge';
import type { Config } from '../contract/config';
import type { Language } from '../entries/model';
import type { Registry } from './spec';

/** Enough comments to tell a convention, so that a long file costs no more than a short one. */
const SAMPLE = 40;

/** The spec of a language that a text's comments show most evidence of. */
export function followedIn(text: string, language: Language, registry: Registry): string | undefined {
  if (language.specs.length < 2) return undefined;
  let [best, most]: [string | undefined, number] = [undefined, 0];
  for (const name of language.specs) {
    const evidence = own(registry.specs, name)?.evidence;
    let count = 0;
    for (const _ of evidence ? text.matchAll(evidence) : []) if ((count += 1) === SAMPLE) break;
    if (count > most) [best, most] = [name, count];
  }
  return best;
}

export interface SpecClues {
  readonly asked: string | undefined;
  readonly text: string;
  /** The first of these files found from the source's folder upwards. */
  readonly nearest: (files: readonly string[]) => string | undefined;
}

/** The spec asked for, else the configured one, the one the file follows, the one a marker implies, the default. */
export function chooseSpec(
  language: Language,
  registry: Registry,
  config: Config,
  { asked, text, nearest }: SpecClues,
): string {
  const markersOf = (name: string): readonly string[] => own(registry.specs, name)?.markers ?? [];
  const implied = (): string | undefined => {
    const markers = language.specs.flatMap(markersOf);
    const found = markers.length > 0 ? nearest(markers) : undefined;
    return language.specs.find((name) => found !== undefined && markersOf(name).includes(found));
  };
  const configured = own(config.spec, language.name) ?? own(config.spec, language.dialectOf ?? '');
  return asked ?? configured ?? followedIn(text, language, registry) ?? implied() ?? language.specs[0] ?? '';
}
