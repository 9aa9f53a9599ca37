import type { ShapeOf } from '../engine/shape.js';
import { mayBeAbsent } from './absence.js';
import { anyOf, isNothing } from './algebra.js';
import type { JsonSchema } from './schema.js';
import { describeAt, type Scope } from './scope.js';

export function describeArray({ item, onDrop }: ShapeOf<'array'>, scope: Scope): JsonSchema {
  const items = describeAt(scope, item);
  return { type: 'array', items: onDrop && scope.side === 'input' ? anyOf([items, {}]) : items };
}

export function describeTuple({ items, rest }: ShapeOf<'tuple'>, scope: Scope): JsonSchema {
  const prefixItems = items.map((item, index) => describeAt(scope, item, index));
  const minItems = items.map((item) => mayBeAbsent(item, scope)).lastIndexOf(false) + 1;
  const others = rest && describeAt(scope, rest);
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems }),
    ...(minItems > 0 && { minItems }),
    ...(others && (isNothing(others) ? { maxItems: items.length } : { items: others })),
  };
}
