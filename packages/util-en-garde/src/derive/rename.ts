import type * as t from 'io-ts';
import { type ObjectLike, propsOf, type PropsOf } from '../builders/object-like.js';
import { requireArgument } from '../codec/arguments.js';
import { fieldsOf, refuseKey, requireDistinct } from '../codec/fields.js';
import { nodeOf } from '../engine/node-of.js';
import type { Field, Shape } from '../engine/shape.js';
import { isTagged } from '../issues/structure.js';
import { kindName, quote } from '../issues/text.js';
import { Derivation, type Visit } from './derivation.js';
import { fieldsOfParts } from './outline.js';
import type { Derived, WithWireKeys } from './types/derived.js';
import { deriveWireSide } from './wire-side.js';

/** Gives other names on the wire to the fields of an object, or to those of an intersection's parts. */
function rename(shape: Shape, nameOf: (field: Field) => string | undefined): Shape {
  if (shape.type === 'intersection') {
    requireDistinct(fieldsOfParts(shape.members));
    if (shape.unknownKeys === 'keep') return shape;
    const declared = shape.members.flatMap(fieldsOf);
    return declared.some(({ isRenamed }) => isRenamed) ? { ...shape, declared } : shape;
  }
  if (shape.type !== 'object' || shape.fields.every((field) => nameOf(field) === undefined))
    return shape;
  const fields = shape.fields.map((field) => {
    const wireKey = nameOf(field);
    return wireKey === undefined ? field : { ...field, wireKey, isRenamed: true };
  });
  requireDistinct(fields);
  return { ...shape, fields };
}

/**
 * Gives declared keys of an object-like codec another name on the wire. `encode`,
 * JSON Schema and the paths of issues use those names.
 *
 * @example
 * const Order = renameKeys(eg.object({ userId: eg.int }), { userId: 'user_id' });
 * Order.assertDecode({ user_id: 7 }); // { userId: 7 }
 * Order.encode({ userId: 7 }); // { user_id: 7 }
 */
export function renameKeys<
  C extends ObjectLike,
  const Names extends { readonly [K in keyof PropsOf<C>]?: string },
>(
  codec: C,
  names: Names & { readonly [K in Exclude<keyof Names, keyof PropsOf<C>>]: never },
): WithWireKeys<C, Names>;
export function renameKeys(codec: t.Any, names: object): unknown {
  requireArgument(kindName(names) === 'object', names, 'an object of names');
  const props = propsOf(codec);
  const byKey = new Map(Object.entries(names));
  for (const [key, name] of byKey) {
    if (!Object.hasOwn(props, key)) refuseKey(key);
    requireArgument(typeof name === 'string', name, `a name for ${quote(key)}`);
  }
  const rule = ({ children, derive }: Visit): Shape =>
    rename(
      children((child, link) => (link === 'whole' ? derive(child, link) : child)),
      ({ key }) => byKey.get(key),
    );
  const renamed = new Derivation('renameKeys', rule).apply(codec);
  requireDistinct(fieldsOf(nodeOf(renamed)));
  return renamed;
}

function snakeCase(key: string): string {
  return key.replace(/([\p{Ll}\d])(?=\p{Lu})/gu, '$1_').toLowerCase();
}

function snakeCaseRule(visit: Visit): Shape {
  const { node, kept } = visit;
  // A record that requires its keys is an object to the engine.
  const isRecord = isTagged(node.codec, 'Dictionary');
  if (isRecord && 'inner' in node.shape) {
    const keys = fieldsOf(node.shape.inner).map(({ key }) => key);
    return visit.children((child, link) => visit.derive(child, link, keys));
  }
  return rename(deriveWireSide(visit), ({ key, isRenamed }) =>
    isRecord || isRenamed || kept.includes(key) || snakeCase(key) === key
      ? undefined
      : snakeCase(key),
  );
}

const snakeCasing = /* @__PURE__ */ new Derivation('fromSnakeCase', snakeCaseRule);

/**
 * Reads and writes the declared camelCase keys as snake_case, at every depth. The keys
 * of records stay as they are, and so do unknown keys and those that `renameKeys` has named.
 *
 * @example
 * const Order = fromSnakeCase(eg.object({ userID: eg.int, line1: eg.string }));
 * Order.assertDecode({ user_id: 7, line1: 'a' }); // { userID: 7, line1: 'a' }
 */
export function fromSnakeCase<C extends t.Any>(codec: C): Derived<C, 'snake'> {
  return snakeCasing.apply(codec);
}
