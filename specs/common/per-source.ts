import type { Source } from '../../src/kit';

/** Works something out once for each source, however many of its definitions ask. */
export function perSource<T>(make: (source: Source) => T): (source: Source) => T {
  const known = new WeakMap<Source, T>();
  return (source) => {
    if (!known.has(source)) known.set(source, make(source));
    return known.get(source) as T;
  };
}
