import type { FieldName, ShapeOf } from '../engine/shape.js';
import { mayBeAbsent } from './absence.js';
import { alternativesOf, isNothing, listedValues } from './algebra.js';
import { hasOnly, type JsonSchema, without } from './schema.js';
import { describeAt, type Scope } from './scope.js';

function nameOf({ key, wireKey }: FieldName, { side }: Scope): string {
  return side === 'input' ? wireKey : key;
}

export function describeObject(
  { fields, unknownKeys }: ShapeOf<'object'>,
  scope: Scope,
): JsonSchema {
  const properties = fields.map((field) => {
    const schema = describeAt(scope, field.node, nameOf(field, scope));
    return [nameOf(field, scope), field.isOptional ? without(schema, 'default') : schema];
  });
  const required = fields.filter(
    ({ node, isOptional }) => !isOptional && !mayBeAbsent(node, scope),
  );
  const schema = {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required: required.map((field) => nameOf(field, scope)) }),
    ...(typeof unknownKeys !== 'string' && {
      additionalProperties: describeAt(scope, unknownKeys),
    }),
  };
  return unknownKeys === 'refuse' ? withoutOtherKeys(schema, fields, scope) : schema;
}

export function withoutOtherKeys(
  schema: JsonSchema,
  declared: readonly FieldName[],
  scope: Scope,
): JsonSchema {
  const keys = declared.map((field) => nameOf(field, scope));
  // `additionalProperties` sees only the `properties` beside it, and not those in an `allOf`.
  const isOpen = !('additionalProperties' in schema || 'patternProperties' in schema);
  const base = isOpen ? schema : { allOf: [schema] };
  const properties = { ...each(keys, {}), ...base.properties };
  return { type: 'object', ...base, properties, additionalProperties: false };
}

function each(keys: Iterable<unknown>, schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Array.from(keys, (key) => [key, schema]));
}

/** A pattern for the keys that a schema accepts. A numeric one gets the number that a key spells. */
function keyPattern(schema: JsonSchema): string | undefined {
  if (schema.type === 'integer') return '^(?:0|-?[1-9][0-9]*)$';
  if (schema.type === 'number') return '^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*[1-9])?$';
  return hasOnly(schema, 'type', 'pattern') ? schema.pattern : undefined;
}

/** Decoding drops the keys outside the domain, so the schema lets them be where it can. */
export function describeRecord({ key, item }: ShapeOf<'record'>, scope: Scope): JsonSchema {
  const domain = without(scope.describe(key, scope), 'description', 'default');
  const value = describeAt(scope, item);
  const names: unknown[] = [];
  const patterns: string[] = [];
  for (const keys of isNothing(domain) ? [] : alternativesOf(domain)) {
    if (hasOnly(keys, 'type') && (keys.type ?? 'string') === 'string') {
      return { type: 'object', additionalProperties: value };
    }
    const listed = listedValues(keys);
    const pattern = keyPattern(keys);
    if (listed) names.push(...listed);
    else if (pattern) patterns.push(pattern);
    else return { type: 'object', propertyNames: domain, additionalProperties: value };
  }
  return {
    type: 'object',
    ...(names.length > 0 && { properties: each(names, value) }),
    ...(patterns.length > 0 && { patternProperties: each(patterns, value) }),
  };
}
