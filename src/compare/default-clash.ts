const NUMBER = /^[-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?$|^0x[\da-f]+$/i;
/** A string without escapes or interpolation, so that its text is its value. */
const STRING = /^(["'])([^"'\\$#{]*)\1$/;
/** Defaults that mean "not given". The comment tells what holds then. */
const SENTINELS: readonly unknown[] = ['', -1, 'deprecated'];

/** The value of a literal. Anything else, such as a constant or "nothing", may stand for any value. */
function literal(text: string): string | number | boolean | undefined {
  const plain = text.trim().replace(/^`+(.*?)`+$/, '$1');
  if (NUMBER.test(plain)) return Number(plain.replaceAll('_', ''));
  if (/^(?:true|false)$/i.test(plain)) return plain.toLowerCase() === 'true';
  return STRING.exec(plain)?.[2];
}

/** Whether both are literals of one type, and differ. Across types, one is often a sentinel for the other. */
export function isOtherDefault(declared: string, written: string): boolean {
  const [real, said] = [literal(declared), literal(written)];
  return real !== undefined && !SENTINELS.includes(real) && typeof real === typeof said && real !== said;
}
