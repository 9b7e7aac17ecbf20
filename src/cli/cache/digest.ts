import { builtIn } from '../../built-in';

/** A short text that stands for some content. */
export function digest(content: string | Buffer | readonly (string | Buffer)[]): string {
  const hash = builtIn('node:crypto').createHash('sha1');
  for (const part of [content].flat()) hash.update(part);
  return hash.digest('base64');
}
