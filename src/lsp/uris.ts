import { fileURLToPath } from 'node:url';

/** The path of a file on this machine. An unsaved buffer has none: its URI is `untitled:1`, or a bare `file://`. */
export function pathOf(uri: string): string | undefined {
  try {
    return uri === 'file://' ? undefined : fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
