import type { Keywords } from '../engine/shape.js';

/** What one of our checks, or the `decode` of one of our conversions, tells JSON Schema. */
export interface SelfDescribing {
  /** In the terms of draft 2020-12. The writer turns a bigint, a Date or a RegExp into JSON. */
  readonly keywords?: Keywords;
  /** Whether a conversion's result has as many items or entries as its input. */
  readonly keepsSize?: boolean;
  /** Whether `uniqueItems` holds of objects too, which a Set tells apart by identity. */
  readonly comparesContent?: boolean;
}

/** The description rides on the function, so a program that writes no schema loads no writer. */
export function withKeywords<F extends Function>(run: F, keywords: Keywords): F {
  return Object.assign(run, { keywords });
}
