import type * as t from 'io-ts';
import { build, type Codec } from '../codec/codec.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { NODE, nodeOf } from '../engine/node-of.js';
import { Direction } from '../engine/run.js';
import { isPresent } from '../engine/properties.js';
import { checkShape } from '../engine/rules/checks.js';
import { collectionShape } from '../engine/rules/collections.js';
import { recordShape } from '../engine/rules/records.js';
import type { Shape } from '../engine/shape.js';
import { expectedOf } from '../issues/expected.js';
import { collect, type Described, literalValues } from '../issues/structure.js';
import { exact, object } from './objects.js';

function buildRecord(shape: Shape, domain: t.Any, codomain: t.Any, name: string | undefined): any {
  const makeName = (): string => `{ [K in ${domain.name}]: ${codomain.name} }`;
  return build(shape, name ?? makeName, { _tag: 'DictionaryType', domain, codomain });
}

function withEveryKey(keys: readonly unknown[], value: t.Any): t.Any {
  return exact(object(Object.fromEntries(keys.map((key) => [String(key), value]))));
}

/** The keys of a domain made of io-ts's own literals. Deployed code relies on their being required. */
function ioTsKeys(domain: Described): unknown[] | undefined {
  if (NODE in domain) return undefined;
  if (domain._tag === 'UnionType') return collect(domain.types!, ioTsKeys);
  const isListed = domain._tag === 'KeyofType' || typeof domain.value === 'string';
  return isListed ? literalValues(domain) : undefined;
}

/**
 * An object used as a dictionary. Decoding drops the keys that `domain` refuses. It does not
 * require every key of a literal domain: `eg.fullRecord` does, and `eg.partialRecord` types that.
 *
 * @example
 * eg.record(eg.string, eg.number).assertDecode({ apples: 3 }); // { apples: 3 }
 */
export function record<D extends t.Mixed, C extends t.Mixed>(
  domain: D,
  codomain: C,
  name?: string,
): Codec<t.RecordC<D, C>> {
  const keys = ioTsKeys(nodeOf(domain).codec);
  if (!keys) return partialRecord(domain, codomain, name) as any;
  return buildRecord(nodeOf(withEveryKey(keys, codomain)).shape, domain, codomain, name);
}

/**
 * A record whose keys are each optional, in its type too.
 *
 * @example
 * const Stock = eg.partialRecord(eg.literals('red', 'blue'), eg.number);
 * type Stock = TypeFromCodec<typeof Stock>; // { red?: number; blue?: number }
 */
export function partialRecord<D extends t.Mixed, C extends t.Mixed>(
  domain: D,
  codomain: C,
  name?: string,
): Codec<
  t.DictionaryType<D, C, { [K in D['_A']]?: C['_A'] }, { [K in D['_O']]?: C['_O'] }, unknown>
> {
  const shape = recordShape(nodeOf(domain), nodeOf(codomain), 'strip');
  return buildRecord(shape, domain, codomain, name);
}

type Entries<Key extends PropertyKey, Value> =
  {} extends Record<Key, 1> ? { [K in Key]: Value } : { [K in Key]?: Value };

/**
 * A record that refuses the keys outside `domain`, with one `unknown_key` issue for each.
 * A literal key may be absent, and is typed as optional.
 *
 * @example
 * const Stock = eg.strictRecord(eg.literals('red', 'blue'), eg.number);
 * Stock.is({ red: 1 }); // true
 * Stock.is({ red: 1, green: 2 }); // false
 */
export function strictRecord<D extends t.Mixed, C extends t.Mixed>(
  domain: D,
  codomain: C,
  name?: string,
): Codec<t.DictionaryType<D, C, Entries<D['_A'], C['_A']>, Entries<D['_O'], C['_O']>, unknown>> {
  const shape = recordShape(nodeOf(domain), nodeOf(codomain), 'refuse');
  return buildRecord(shape, domain, codomain, name);
}

/**
 * A record that requires every key of a set of literals, and drops all others.
 *
 * @example
 * eg.fullRecord(eg.literals('red', 'blue'), eg.number).is({ red: 1 }); // false
 */
export function fullRecord<D extends t.Mixed, C extends t.Mixed>(
  domain: D,
  codomain: C,
  name?: string,
): Codec<t.RecordC<D, C>> {
  const keys = literalValues(nodeOf(domain).codec)?.filter(domain.is).map(String);
  if (!keys)
    throw new TypeError(`Expected a set of literals as the keys, received ${expectedOf(domain)}`);
  const inner = nodeOf(withEveryKey(keys, codomain));
  const findAbsent = (value: object): unknown =>
    keys.filter((key) => !isPresent(value, key)).map((key) => ({ code: 'missing', path: [key] }));
  // An object lets a key be absent when its codec accepts `undefined`.
  const shape: Shape =
    profileOf(nodeOf(codomain), Direction.Is).kinds & Kind.Undefined
      ? checkShape({ inner, checks: [findAbsent], narrows: true, keywords: { required: keys } })
      : inner.shape;
  return buildRecord(shape, domain, codomain, name);
}

/**
 * A `Map`. To read one from a JSON object, use `mapFromObject`.
 *
 * @example
 * eg.map(eg.string, eg.number).is(new Map([['a', 1]])); // true
 */
export function map<K extends t.Mixed, V extends t.Mixed>(
  key: K,
  value: V,
  name?: string,
): Codec<t.Type<Map<K['_A'], V['_A']>, Map<K['_O'], V['_O']>>> {
  const shape = collectionShape(nodeOf(key), nodeOf(value));
  return build(shape, name ?? (() => `Map<${key.name}, ${value.name}>`));
}

/**
 * A `Set`. To read one from a JSON array, use `setFromArray`.
 *
 * @example
 * eg.set(eg.string).is(new Set(['a'])); // true
 */
export function set<C extends t.Mixed>(
  item: C,
  name?: string,
): Codec<t.Type<Set<C['_A']>, Set<C['_O']>>> {
  return build(collectionShape(undefined, nodeOf(item)), name ?? (() => `Set<${item.name}>`));
}
