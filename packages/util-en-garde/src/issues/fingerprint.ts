import { type Fault, Role } from './fault.js';

/** A hash of what went wrong where, blind to values, indices, record keys, order and repeats. */
export function fingerprintOf(title: string, faults: readonly Fault[]): string {
  const kinds = faults
    .filter(({ code }) => code !== 'too_many_issues')
    .map(({ code, expected, steps }) => {
      const place = steps
        .filter(({ role }) => role < Role.Member)
        .map(({ key, role }) => (role === Role.Field ? key : null));
      return JSON.stringify([code, expected, place]);
    });
  return hashOf(title + [...new Set(kinds)].sort().join());
}

/** FNV-1a, 32 bits, in hexadecimal. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
