import type { Role } from '../../src/comment/model';
import type { Fact } from '../../src/entries/signature';

const FIXED = { returns: 'The result', yields: 'The next value', throws: 'The failure' };

/** The text that a new tag holds until someone fills it in. `src/check/findings.ts` recognises the same forms. */
export function placeholder(role: Role, { name, label }: Fact): string {
  if (name === '...') return 'The extra arguments';
  if (role === 'param') return `The ${label ?? name} param`;
  return role === 'generic' ? `The ${name} type` : FIXED[role];
}

export function summary(name: string): string {
  return `The ${name} description`;
}
