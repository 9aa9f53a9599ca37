// Schemas are often given in an older draft, or as OpenAPI 3.0 writes them.
import { distinct, withCondition } from '../algebra.js';
import { asUnicodePattern } from '../patterns.js';
import { type JsonSchema, notesOf, without } from '../schema.js';
import { isMap } from './forms.js';

/** Whether we know the meaning of the keywords under this `$schema`. */
export function isKnownDialect(dialect: string): boolean {
  return /^https?:\/\/(json-schema\.org\/(draft-0[467]\/|draft\/(2019-09|2020-12)\/)?schema|spec\.openapis\.org\/)/.test(
    dialect,
  );
}

function withPrefixItems(schema: JsonSchema): JsonSchema {
  const { items, additionalItems } = schema;
  if (!Array.isArray(items)) return without(schema, 'additionalItems');
  return {
    ...without(schema, 'items', 'additionalItems'),
    ...(items.length > 0 && { prefixItems: items }),
    ...(additionalItems !== undefined && { items: additionalItems }),
  };
}

function withDependents(schema: JsonSchema): JsonSchema {
  if (!isMap(schema.dependencies)) return schema;
  const result = without(schema, 'dependencies');
  for (const [key, value] of Object.entries(schema.dependencies)) {
    const keyword = Array.isArray(value) ? 'dependentRequired' : 'dependentSchemas';
    result[keyword] = { ...result[keyword], [key]: value };
  }
  return result;
}

function withNumericBounds(schema: JsonSchema): JsonSchema {
  const bounds = Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' });
  return bounds.reduce((result, [exclusive, bound]) => {
    if (typeof result[exclusive] !== 'boolean') return result;
    return result[exclusive] && bound in result
      ? { ...without(result, bound), [exclusive]: result[bound] }
      : without(result, exclusive);
  }, schema);
}

function withNullType(schema: JsonSchema): JsonSchema {
  const { type, nullable } = schema;
  const types = nullable === true && type && { type: distinct([type, 'null'].flat()) };
  return { ...without(schema, 'nullable'), ...types };
}

/** The older targets allow no `enum` that is empty or repeats itself. */
function withDistinctValues(schema: JsonSchema): JsonSchema {
  if (!Array.isArray(schema.enum)) return schema;
  if (schema.enum.length > 0) return { ...schema, enum: distinct(schema.enum) };
  return withCondition(without(schema, 'enum'), { not: {} });
}

function withUnicodePatterns(schema: JsonSchema): JsonSchema {
  const { pattern, patternProperties } = schema;
  const mend = (source: string): string => asUnicodePattern(source) ?? source;
  return {
    ...schema,
    ...(typeof pattern === 'string' && { pattern: mend(pattern) }),
    ...(isMap(patternProperties) && {
      patternProperties: Object.fromEntries(
        Object.entries(patternProperties).map(([source, value]) => [mend(source), value]),
      ),
    }),
  };
}

const STEPS = [
  withPrefixItems,
  withDependents,
  withNumericBounds,
  withNullType,
  withDistinctValues,
  withUnicodePatterns,
];

/** One schema object, but not its subschemas, in the terms of draft 2020-12. */
export function toDraft2020(schema: JsonSchema, dialect = ''): JsonSchema {
  const ignoresSiblings = '$ref' in schema && dialect.includes('/draft-0');
  if (ignoresSiblings) return { ...notesOf(schema), $ref: schema.$ref };
  return STEPS.reduce((result, step) => step(result), schema);
}
