import type { SelfDescribing } from '../checks/keywords.js';
import { profileOf } from '../engine/facts.js';
import { kindOf } from '../engine/kinds.js';
import { childrenOf, type Node } from '../engine/node.js';
import { isObject, read } from '../engine/properties.js';
import { Direction } from '../engine/run.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';

/** Whether a decoded patch has all the keys that a node declares, and so is a whole value. */
function isComplete(value: unknown, source: Node, keys?: readonly string[]): boolean {
  if (!isObject(value)) return true;
  const { shape } = equivalentOf(source);
  const ask = (node: Node): boolean => isComplete(value, node, keys);
  switch (shape.type) {
    case 'object': {
      const declared = new Set(shape.fields.map(({ key }) => key));
      const others = keys ? [] : Object.keys(value).filter((key) => !declared.has(key));
      const { unknownKeys: rest } = shape;
      return (
        shape.fields.every(({ key, node }) => {
          if (keys && !keys.includes(key)) return true;
          return read(value, key) !== undefined && isComplete(read(value, key), node);
        }) &&
        (typeof rest === 'string' || others.every((key) => isComplete(value[key], rest)))
      );
    }
    case 'record':
      return Object.values(value).every((item) => isComplete(item, shape.item));
    case 'union':
      return shape.members.some((member) => mayHold(value, equivalentOf(member)) && ask(member));
    case 'lazy':
      return ask(shape.resolve());
    case 'convert':
    case 'pipe':
      return true;
    default:
      return childrenOf(shape, (link) => link === 'whole').every(ask);
  }
}

function mayHold(object: Record<string, unknown>, member: Node): boolean {
  const { kinds, tags = [] } = profileOf(member, Direction.Is);
  const hasTags = [...tags].every(([key, values]) => values.includes(read(object, key)));
  return (kinds & kindOf(object)) !== 0 && hasTags;
}

/** Keeps the callbacks that were written for `whole` from the patches that are less than that. */
export function forCompleteValues(shape: ShapeOf<'check' | 'normalize'>, whole: Node): Shape {
  if (shape.type === 'normalize') {
    const { normalize } = shape;
    return {
      ...shape,
      normalize: (value) => (isComplete(value, whole) ? normalize(value) : value),
    };
  }
  // A built-in check, such as one on the size of a record, reads no field.
  if (shape.keywords || shape.checks.every((check) => (check as SelfDescribing).keywords))
    return shape;
  const checks = shape.checks.map((check) =>
    (check as SelfDescribing).keywords
      ? check
      : (value: unknown) => (isComplete(value, whole, shape.keys) ? check(value) : undefined),
  );
  return { ...shape, checks };
}
