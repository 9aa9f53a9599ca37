import type * as t from 'io-ts';
import { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { checkShape } from '../engine/rules/checks.js';
import { objectShape } from '../engine/rules/objects.js';
import type { Field, Shape, ShapeOf } from '../engine/shape.js';
import { type Described, flatten } from '../issues/structure.js';
import { quote } from '../issues/text.js';
import { requireFunction } from './arguments.js';

export function shapeOfProps(props: t.Props, isOptional: boolean): ShapeOf<'object'> {
  return objectShape(
    Object.keys(props).map((key) => ({
      key,
      wireKey: key,
      node: nodeOf(props[key], key),
      isOptional,
    })),
    'keep',
  );
}

/** Refuses two keys with one name on the wire, since one value would overwrite the other. */
export function requireDistinct(fields: readonly Field[]): void {
  const keys = new Map<string, string>();
  for (const { key, wireKey } of fields) {
    const other = keys.get(wireKey) ?? key;
    if (other !== key)
      throw new TypeError(
        `${quote(other)} and ${quote(key)} are both ${quote(wireKey)} on the wire`,
      );
    keys.set(wireKey, key);
  }
}

/** The fields of all the parts of an object-like codec. */
export function fieldsOf({ shape, codec }: Node): readonly Field[] {
  if (shape.type === 'object') return shape.fields;
  if (shape.type === 'intersection') return shape.members.flatMap(fieldsOf);
  if ('inner' in shape) return fieldsOf(shape.inner);
  return flatten(codec, 'IntersectionType').flatMap((part: Described) =>
    part === codec
      ? shapeOfProps(part.props ?? {}, part._tag === 'PartialType').fields
      : fieldsOf(nodeOf(part as t.Any)),
  );
}

export function refuseKey(key: PropertyKey): never {
  throw new TypeError(`The codec has no key ${quote(String(key))}`);
}

/** The shape of `checkFields`. */
export function fieldCheckShape(
  codec: t.Any,
  keys: readonly string[],
  check: (value: any) => unknown,
): Shape {
  requireFunction(check, 'a check');
  const inner = nodeOf(codec);
  const fields = fieldsOf(inner);
  return checkShape({
    inner,
    checks: [check],
    keys: keys.map((key) => fields.find((field) => field.key === `${key}`)?.key ?? refuseKey(key)),
    fieldsAlone: hidesFields(inner) ? new Node(objectShape(fields, 'keep'), codec) : undefined,
  });
}

/** Whether a failure of this node leaves unsaid which fields were valid, as a foreign type's does. */
function hidesFields({ shape }: Node): boolean {
  if (shape.type === 'intersection')
    return shape.members.length > 1 || hidesFields(shape.members[0]);
  if (shape.type === 'check') return !shape.narrows && !shape.keys && hidesFields(shape.inner);
  return shape.type === 'annotated' ? hidesFields(shape.inner) : shape.type === 'foreign';
}
