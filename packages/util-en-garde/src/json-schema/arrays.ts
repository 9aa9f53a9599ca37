import type { ShapeOf } from '../engine/shape.js';
import { mayBeAbsent } from './absence.js';
import { anyOf, isNothing, nothing } from './algebra.js';
import type { JsonSchema } from './schema.js';
import { describeAt, isStripped, type Scope } from './scope.js';

export function describeArray(
  { items, rest, lenient }: ShapeOf<'array'>,
  scope: Scope,
): JsonSchema {
  const prefixItems = items.map((item, index) => describeAt(scope, item, index));
  const minItems = items.map((item) => mayBeAbsent(item, scope)).lastIndexOf(false) + 1;
  let others = rest ? describeAt(scope, rest) : isStripped(scope) && nothing();
  if (others && lenient && scope.side === 'input') others = anyOf([others, {}]);
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems }),
    ...(minItems > 0 && { minItems }),
    ...(others && (isNothing(others) ? { maxItems: items.length } : { items: others })),
  };
}
