import type * as t from 'io-ts';
import { requireArgument } from '../codec/arguments.js';
import { Codec } from '../codec/codec.js';
import { NODE, nodeOf } from '../engine/node-of.js';
import { rebuild, type Rebuilt } from './rebuild.js';

type Replacements = readonly (readonly [theirs: t.Any, ours: t.Any])[];

/**
 * Rebuilds an io-ts type as a codec with the same meaning and the same static type. It runs on our
 * engine, and `parseJson`, `deepExact` and the rest see inside it. A part that io-ts's own
 * combinators did not make is called as before, unless `replace` pairs it with another codec.
 *
 * @example
 * const Person = fromIoTs(t.type({ name: t.string, tags: t.array(t.string) }));
 * Person.assertDecode({ name: 'Ada', tags: [] }); // { name: 'Ada', tags: [] }
 */
export function fromIoTs<C extends t.Any | t.NeverC>(
  type: C,
  options?: {
    /** Pairs of a type, and the codec of the same static type to use wherever it is met. */
    readonly replace?: Replacements | undefined;
  },
): Codec<C> {
  const replace = options?.replace;
  const codec = rebuild(
    nodeOf(type as t.Any).codec,
    replace === undefined ? undefined : read(replace),
  );
  return (NODE in codec ? codec : new Codec(codec)) as Codec<any>;
}

function read(replace: Replacements): Rebuilt {
  requireArgument(Array.isArray(replace), replace, 'a list of [theirs, ours] pairs to replace');
  const known: Rebuilt = new WeakMap();
  for (const pair of replace) {
    requireArgument(Array.isArray(pair) && pair.length === 2, pair, 'a [theirs, ours] pair');
    // What stands in for a type may be plain io-ts too, and may hold the type that it replaces.
    known.set(nodeOf(pair[0]).codec, rebuild(nodeOf(pair[1]).codec));
  }
  return known;
}
