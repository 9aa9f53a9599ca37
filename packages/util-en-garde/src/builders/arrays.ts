import type * as t from 'io-ts';
import { requireFunction } from '../codec/arguments.js';
import type { Name } from '../codec/assemble.js';
import { build, type Codec } from '../codec/codec.js';
import type { Side } from '../codec/inference.js';
import { gate } from '../codec/methods.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { arrayShape, tupleShape } from '../engine/rules/arrays.js';
import { lenientArrayShape } from '../engine/rules/lenient-arrays.js';
import type { Shape } from '../engine/shape.js';
import type { Issue } from '../issues/issue.js';
import type { List, Listed } from './lists.js';
import { guarded } from './primitives.js';
import { nodesOf } from './unions.js';

function buildArray(shape: Shape, item: t.Any, name?: Name): any {
  return build(shape, name ?? (() => `Array<${item.name}>`), { _tag: 'ArrayType', type: item });
}

/**
 * An array of one kind of item. A hole counts as `undefined`.
 *
 * @example
 * eg.array(eg.string).assertDecode(['a', 'b']); // ['a', 'b']
 */
export function array<C extends t.Mixed>(item: C, name?: string): Codec<t.ArrayC<C>> {
  return buildArray(arrayShape(nodeOf(item)), item, name);
}

/**
 * An array that keeps its valid items. `onDrop` gets the issues of each dropped item, once.
 *
 * @example
 * const Rows = eg.lenientArray(eg.number, (issues) => console.warn(issues[0].path));
 * Rows.assertDecode([1, 'x', 3]); // [1, 3]
 */
export function lenientArray<C extends t.Mixed>(
  item: C,
  onDrop?: (issues: Issue[]) => void,
): Codec<t.ArrayC<C>> {
  if (onDrop !== undefined) requireFunction(onDrop, 'an onDrop');
  return buildArray(lenientArrayShape(nodeOf(item), onDrop), item);
}

/**
 * An array with at least one item, typed so that `[0]` is never `undefined`.
 *
 * @example
 * const [first] = eg.nonEmptyArray(eg.string).assertDecode(['a']);
 */
export function nonEmptyArray<C extends t.Mixed>(
  item: C,
  name?: string,
): Codec<t.ArrayType<C, [C['_A'], ...C['_A'][]], [C['_O'], ...C['_O'][]], unknown>> {
  const shape = gate(nodeOf(array(item, name)), (items: unknown[]) => items.length > 0, {
    code: 'min_length',
    message: 'must have at least 1 item',
    details: { minLength: 1 },
  });
  const makeName = (): string => `NonEmptyArray<${item.name}>`;
  return buildArray({ ...shape, keywords: { minItems: 1 } }, item, name ?? makeName);
}

export const emptyArray: Codec<t.Type<[], [], unknown>> = /* @__PURE__ */ guarded(
  Kind.Array,
  '[]',
  (items: unknown[]) => items.length === 0,
  { type: 'array', maxItems: 0 },
);

type Items<CS extends readonly t.Any[], S extends Side> = {
  -readonly [K in keyof CS]: CS[K][S & keyof CS[K]];
};

function buildTuple(
  types: readonly t.Any[],
  rest: t.Any | undefined,
  name: string | undefined,
): any {
  const makeName = (): string => {
    const names = types.map((type) => type.name);
    if (rest && rest.name !== 'never') names.push(`...Array<${rest.name}>`);
    return `[${names.join(', ')}]`;
  };
  const shape = tupleShape(nodesOf(types), rest && nodeOf(rest));
  return build(shape, name ?? makeName, { _tag: 'TupleType', types });
}

/**
 * An array with a codec for each position. Decoding strips extra items. The list may be `as const`.
 *
 * @example
 * eg.tuple([eg.string, eg.number]).assertDecode(['a', 1, true]); // ['a', 1]
 */
export function tuple<CS extends [t.Any, ...t.Any[]], Const = unknown>(
  codecs: List<CS, Const>,
  name?: string,
): Codec<
  t.TupleType<
    Listed<CS, Const>,
    Items<Listed<CS, Const>, '_A'>,
    Items<Listed<CS, Const>, '_O'>,
    unknown
  >
> {
  return buildTuple(codecs, undefined, name);
}

type WithRest<Head extends readonly unknown[], Rest> = [Rest] extends [never]
  ? Head
  : [...Head, ...Rest[]];

/**
 * A tuple followed by any number of `rest` items. With `eg.never` it refuses extra items.
 *
 * @example
 * eg.tupleWithRest([eg.string], eg.number).assertDecode(['sum', 1, 2]); // ['sum', 1, 2]
 */
export function tupleWithRest<
  CS extends [] | [t.Any, ...t.Any[]],
  Rest extends t.Any,
  Const = unknown,
>(
  codecs: List<CS, Const>,
  rest: Rest,
  name?: string,
): Codec<
  t.TupleType<
    Listed<CS, Const>,
    WithRest<Items<Listed<CS, Const>, '_A'>, Rest['_A']>,
    WithRest<Items<Listed<CS, Const>, '_O'>, Rest['_O']>,
    unknown
  >
> {
  return buildTuple(codecs, nodeOf(rest).codec, name);
}
