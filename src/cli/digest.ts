import { builtIn } from './built-in';

/** A short text that stands for some content. */
export function digest(content: string | Buffer): string {
  return builtIn('node:crypto').createHash('sha1').update(content).digest('base64');
}
