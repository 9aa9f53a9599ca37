// OpenAPI 3.0 has one `type` for a schema, and `nullable` in place of the type `null`.
import { constrain, distinct, listedValues, withCondition } from '../algebra.js';
import { asObject, hasOnly, type JsonSchema, notesOf, without, withoutNotes } from '../schema.js';

/** The keywords that could refuse null whatever the `type` says. */
const SEES_EVERY_TYPE = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if'];

/** The keywords that mean the same beside any others, and let null pass. */
const ON_ONE_TYPE = /^(min|max|exclusive|multipleOf$|pattern$|format$|uniqueItems$|required$)/;

const isNull = (schema: JsonSchema): boolean => schema.type === 'null' && hasOnly(schema, 'type');

/** Writes "this or null" as one schema with two types, where that means the same. */
export function withNullAsType(schema: JsonSchema): JsonSchema {
  const members: JsonSchema[] = schema.anyOf?.map(asObject) ?? [];
  const other = members.find((member) => !isNull(member));
  if (members.length !== 2 || !members.some(isNull) || typeof other?.type !== 'string')
    return schema;
  const rules = without(withoutNotes(schema), 'anyOf');
  if (!Object.keys(rules).every((keyword) => ON_ONE_TYPE.test(keyword))) return schema;
  const merged = constrain(other, rules);
  if (SEES_EVERY_TYPE.some((keyword) => keyword in merged)) return schema;
  const values = listedValues(merged);
  return {
    ...without(merged, 'const'),
    type: distinct([other.type, 'null']),
    ...(values && { enum: distinct([...values, null]) }),
    ...notesOf(schema),
  };
}

/** `nullable` counts only beside a `type`, and an `enum` can still refuse null. */
export function withOneType(schema: JsonSchema): JsonSchema {
  if (!schema.type) return schema;
  const all: string[] = [schema.type].flat();
  const types = all.filter((type) => type !== 'null');
  const nullable = types.length < all.length && { nullable: true };
  if (types.length === 1) return { ...schema, type: types[0], ...nullable };
  if (types.length === 0) {
    const onlyNull = { type: 'object', nullable: true, enum: [null] };
    return schema.enum?.includes(null) === false ? { not: {} } : { ...schema, ...onlyNull };
  }
  const anyOf = all.map((type) => ({
    ...withOneType({ type }),
    ...(type === 'array' && { items: {} }),
  }));
  const rest = without(schema, 'type');
  return 'anyOf' in rest ? withCondition(rest, { anyOf }) : { ...rest, anyOf };
}
