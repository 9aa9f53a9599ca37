import { profileOf } from '../engine/facts.js';
import { Direction } from '../engine/run.js';
import type { ShapeOf } from '../engine/shape.js';
import { mayBeAbsent } from './absence.js';
import { anyOf, isNothing } from './algebra.js';
import type { JsonSchema } from './schema.js';
import { describeAt, type Scope } from './scope.js';

export function describeArray(
  { items, rest, lenient }: ShapeOf<'array'>,
  scope: Scope,
): JsonSchema {
  if (items.length === 0 && rest && profileOf(rest, Direction.Is).kinds) {
    const each = describeAt(scope, rest);
    return { type: 'array', items: lenient && scope.side === 'input' ? anyOf([each, {}]) : each };
  }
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
