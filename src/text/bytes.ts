/**
 * Neovim counts bytes. A buffer's bytes that are not UTF-8 reach the host as U+10FF80 to U+10FFFF,
 * one character for each (see lua/tree-docs/bytes.lua), so each of those counts as one byte.
 */
const ESCAPED_BYTE = /[\u{10FF80}-\u{10FFFF}]/gu;

export function byteLength(text: string): number {
  const length = Buffer.byteLength(text);
  return length === text.length ? length : length - 3 * (text.match(ESCAPED_BYTE)?.length ?? 0);
}

/** The UTF-16 offset that lies a number of bytes into a text. */
export function offsetOfByte(text: string, bytes: number): number {
  let [offset, seen] = [0, 0];
  for (const char of text) {
    if (seen >= bytes) break;
    seen += byteLength(char);
    offset += char.length;
  }
  return offset;
}
