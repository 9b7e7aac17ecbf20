import { Document } from '../engine/document';
import { generateAt } from '../engine/generate';
import type { Source } from '../entries/model';
import { createProject } from '../system/config-file';
import { bufferEdit, tabStops } from './positions';

const SAMPLES = 30;
const warmed = new Set<string>();

/**
 * Rehearses requests across a buffer and drops their results, so that V8 has compiled the code before
 * the first real one. It uses the defaults, because a user's processors may prompt.
 */
export async function warmUp(source: Source): Promise<void> {
  const { language, lines } = source;
  if (warmed.has(language.name)) return;
  warmed.add(language.name);
  await Document.ofSource(createProject([]).project, source, { filename: '' }, async (document) => {
    for (let sample = 0; sample < SAMPLES; sample += 1) {
      const { edits } = await generateAt(document, lines.startOf(Math.floor((lines.count * sample) / SAMPLES)));
      for (const edit of edits) bufferEdit(lines, edit);
      tabStops(lines, edits, false);
    }
  }).catch(() => undefined);
}
