import { withCondition } from '../algebra.js';
import { type JsonSchema, rewrite, without } from '../schema.js';
import { newerKeywords, withLoneReference, withoutNewerKeywords } from './older.js';
import type { Target } from './target.js';

function withOlderTuple(schema: JsonSchema): JsonSchema {
  if (!schema.prefixItems) return schema;
  return {
    ...without(schema, 'prefixItems'),
    items: schema.prefixItems,
    ...('items' in schema && { additionalItems: schema.items }),
  };
}

function withDependencies(schema: JsonSchema): JsonSchema {
  const { dependentRequired, dependentSchemas, ...rest } = schema;
  const dependencies = dependentRequired ?? dependentSchemas;
  if (!dependencies) return schema;
  const result = { ...rest, dependencies };
  return dependentRequired && dependentSchemas
    ? withCondition(result, { dependencies: dependentSchemas })
    : result;
}

const STEPS = [withoutNewerKeywords, withOlderTuple, withDependencies, withLoneReference];

export const draft07: Target = {
  home: '#/definitions/',
  dialect: 'http://json-schema.org/draft-07/schema#',
  translate: (schema) =>
    rewrite(schema, (part) => STEPS.reduce((result, step) => step(result), part)),
  lacks: newerKeywords,
};
