import type { FieldName, ShapeOf } from '../engine/shape.js';
import { mayBeAbsent } from './absence.js';
import { type JsonSchema, without } from './schema.js';
import { describeAt, isStripped, type Scope } from './scope.js';

export function nameOf({ key, wireKey }: FieldName, { side }: Scope): string {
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
  const isClosed = unknownKeys === 'refuse' || (unknownKeys === 'strip' && isStripped(scope));
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required: required.map((field) => nameOf(field, scope)) }),
    ...(isClosed && { additionalProperties: false }),
    ...(typeof unknownKeys !== 'string' && {
      additionalProperties: describeAt(scope, unknownKeys),
    }),
  };
}
