import type * as t from 'io-ts';

/** What io-ts exports and leaves out of its types. Asking it spares us a copy of its rules. */
export interface Internals {
  /** For each key, the literals by which a union would choose this member. */
  getTags(member: t.Any): Record<string, readonly unknown[]>;
  /** An object with the keys of a domain, if they can be listed. */
  getDomainKeys(domain: t.Any): object | undefined;
}
