import type { Role } from '../../src/comment/model';
import type { Fact } from '../../src/entries/signature';

/** The text that a new tag holds until someone fills it in. `src/check/findings.ts` recognises the same forms. */
export function placeholder(role: Role, { name, label }: Fact): string {
  if (name === '...') return 'The extra arguments';
  const texts: Record<Role, string> = {
    generic: `The ${name} type`,
    param: `The ${label ?? name} param`,
    returns: 'The result',
    yields: 'The next value',
    throws: 'The failure',
  };
  return texts[role];
}

export function summary(name: string): string {
  return `The ${name} description`;
}
