// A custom type does not say which keys it knows, so `deepExact` cannot let its objects through.
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { isPlain } from '../engine/properties.js';
import { convertShape } from '../engine/rules/conversions.js';
import type { Shape } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { isMap, isSet } from '../issues/collections.js';
import { expectedOf } from '../issues/expected.js';
import { showsKeys } from './outline.js';

/** Whether only a function knows what a node accepts: a foreign type, or a predicate on any value. */
export function isOpaque(node: Node, isNarrowed = false): boolean {
  const { shape, codec } = equivalentOf(node);
  if (shape.type === 'annotated') return isOpaque(shape.inner, isNarrowed);
  if (shape.type === 'check')
    return isOpaque(shape.inner, isNarrowed || (!!shape.narrows && !shape.keywords));
  if (shape.type === 'foreign') return !showsKeys(codec);
  return isNarrowed && shape.type === 'kind' && (shape.kinds & Kind.Object) !== 0;
}

/** An Option of fp-ts, such as `optionFromNullable` makes, has no key but its own. */
function isOption(object: { _tag?: unknown }): object is { _tag: string; value?: unknown } {
  const keys = Object.keys(object).join();
  return object._tag === 'Some' ? keys === '_tag,value' : object._tag === 'None' && keys === '_tag';
}

function holdsPlainKeys(value: unknown): boolean {
  if (typeof value !== 'object' || value instanceof Date) return false;
  const values = new Set<unknown>([value]);
  for (const item of values) {
    if (typeof item !== 'object' || item === null) continue;
    if (Array.isArray(item) || isSet(item) || isMap(item))
      item.forEach((inner) => values.add(inner));
    else if (isOption(item)) values.add(item.value);
    else if (isPlain(item) && Object.keys(item).length > 0) return true;
  }
  return false;
}

/** Passes what an opaque node makes of a primitive or an instance, and refuses a plain object. */
export function refusingObjects(node: Node): Shape {
  const message = (): string =>
    `the unknown keys of ${expectedOf(node.codec)} cannot be told, since it is a custom codec. Declare its object with eg.object`;
  return convertShape({
    from: node,
    to: node,
    decode: (value, fail) => (holdsPlainKeys(value) ? fail(message()) : value),
    encode(value) {
      if (holdsPlainKeys(value)) throw new TypeError(`Cannot encode exactly: ${message()}`);
      return value;
    },
    isTrusted: true,
  });
}
