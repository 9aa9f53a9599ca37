// A given schema may use keywords that a target has no way to state.
import { anyOf, withCondition } from '../algebra.js';
import { asObject, type JsonSchema, partsOf, subschemasOf, without } from '../schema.js';
import type { Target } from '../targets/target.js';

const APPLIES_IN_PLACE = [
  '$ref',
  '$dynamicRef',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'dependentSchemas',
  'contains',
];

/** With nothing else to evaluate them, the unevaluated keys and items are the additional ones. */
export function withoutUnevaluated(schema: JsonSchema): JsonSchema {
  const pairs = { unevaluatedProperties: 'additionalProperties', unevaluatedItems: 'items' };
  return Object.entries(pairs).reduce((result, [unevaluated, additional]) => {
    if (!(unevaluated in result)) return result;
    const rest = without(result, unevaluated);
    if (additional in rest) return rest;
    const isAlone = APPLIES_IN_PLACE.every((keyword) => !(keyword in rest));
    return isAlone ? { ...rest, [additional]: result[unevaluated] } : result;
  }, schema);
}

/** Takes keywords out of a schema object, so that it accepts at least what it did. */
export function withoutKeywords(schema: JsonSchema, keywords: readonly string[]): JsonSchema {
  const result = without(schema, ...keywords);
  if (keywords.includes('patternProperties') && 'additionalProperties' in schema) {
    const values = [schema.additionalProperties, ...Object.values(schema.patternProperties)];
    result.additionalProperties = anyOf(values.map(asObject));
  }
  return schema.minContains === 0 && keywords.length > 0 ? without(result, 'contains') : result;
}

/** Whether a subschema under these keywords lacks something, or might through a reference. */
function mayLoosen(schema: JsonSchema, under: RegExp, target: Target): boolean {
  return subschemasOf(schema, under)
    .flatMap((subschema) => partsOf(subschema))
    .some((part) => '$ref' in part || '$dynamicRef' in part || lackingIn(part, target).length > 0);
}

export function lackingIn(schema: JsonSchema, target: Target): string[] {
  return target.lacks ? target.lacks(withoutUnevaluated(schema)) : [];
}

/** Under `not`, `if` and `oneOf`, a subschema that accepts more can make the whole accept less. */
export function withoutNegations(schema: JsonSchema, target: Target): JsonSchema {
  let result = schema;
  if (mayLoosen(schema, /^not$/, target)) result = without(result, 'not');
  if (mayLoosen(schema, /^if$/, target)) result = without(result, 'if', 'then', 'else');
  if (mayLoosen(schema, /^oneOf$/, target)) {
    result = withCondition(without(result, 'oneOf', 'discriminator'), { anyOf: schema.oneOf });
  }
  return result;
}
