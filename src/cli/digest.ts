import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';

let crypto: typeof Crypto | undefined;

/** A short text that stands for some content. Most runs need none, so they do not load OpenSSL's bindings. */
export function digest(content: string | Buffer): string {
  crypto ??= createRequire(process.execPath)('node:crypto') as typeof Crypto;
  return crypto.createHash('sha1').update(content).digest('base64');
}
