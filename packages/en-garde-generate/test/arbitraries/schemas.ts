// Schemas and values are drawn from a few keys and scalars, so that they often meet.
import fc from 'fast-check';

export const MOMENT = '2024-05-01T12:00:00Z';

const key = fc.constantFrom('a', 'b', 'c', 'ab');
const keys = fc.uniqueArray(key, { maxLength: 2 });
const pattern = fc.constantFrom('^a', 'b$', '^.$', 'Z$');
const count = fc.integer({ min: 0, max: 3 });
const number = fc.constantFrom(-1, 0, 1, 1.5, 2, 3, 2 ** 53);
const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const byKey = (from, values) => fc.dictionary(from, values, { maxKeys: 3, noNullPrototype: true });

function valuesOf(strings, numbers) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(null, true, false), numbers, strings),
      fc.array(tie('value'), { maxLength: 3 }),
      byKey(key, tie('value')),
    ),
  })).value;
}

export const anyValues = valuesOf(fc.constantFrom('', 'a', 'b', 'ab', '😀'), number);

/** Values that every conversion can take: each string is a date, and each integer is safe. */
export const convertibleValues = valuesOf(
  fc.constantFrom(MOMENT, '2024-05-01T13:00:00+01:00', '1999-12-31T23:59:59Z'),
  fc.constantFrom(-1, 0, 1, 1.5, 2, 3),
);

/**
 * Schemas with `$defs`. Only a part of a value refers to the root or to `node`, so a cycle always
 * goes down into the value. `extras` are further groups of keywords to draw from.
 */
export function schemasOf({ draft, values, extras = [] }) {
  function schema(depth, references) {
    const leaves = [
      fc.record({ type }),
      fc.record({ type: fc.uniqueArray(type, { minLength: 2, maxLength: 3 }) }),
      fc.record({ const: values }),
      fc.record({
        enum: fc.uniqueArray(values, { minLength: 1, maxLength: 3, selector: JSON.stringify }),
      }),
      fc.record({ required: keys }),
      fc.record({ pattern }),
      fc.record({ multipleOf: fc.constantFrom(0.5, 2) }),
      fc.record({ uniqueItems: fc.boolean() }),
      byKey(fc.constantFrom('minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'), number),
      byKey(fc.constantFrom('minLength', 'maxLength', 'minItems', 'maxItems'), count),
      byKey(fc.constantFrom('minProperties', 'maxProperties'), count),
      ...(references.length > 0 ? [fc.record({ $ref: fc.constantFrom(...references) })] : []),
      ...extras,
    ];
    const groups = depth === 0 ? leaves : [...leaves, ...applicators(depth - 1, references)];
    const merged = fc
      .array(fc.oneof(...groups), { minLength: 1, maxLength: 3 })
      .map((parts) => Object.assign({}, ...parts));
    return fc.oneof({ weight: 12, arbitrary: merged }, fc.boolean());
  }

  const parts = [];
  function applicators(depth, references) {
    const same = schema(depth, references);
    const part = (parts[depth] ??= schema(depth, ['#', '#/$defs/node', '#/$defs/leaf']));
    const several = fc.array(same, { minLength: 1, maxLength: 3 });
    const tuple = fc.array(part, { minLength: 1, maxLength: 2 });
    const some = (model) => fc.record(model, { requiredKeys: [Object.keys(model)[0]] });
    const properties = some({
      properties: byKey(key, part),
      type: fc.constant('object'),
      required: keys,
      additionalProperties: part,
    });
    return [
      properties,
      properties,
      properties,
      some({ patternProperties: byKey(pattern, part), additionalProperties: part }),
      some({ additionalProperties: part, type: fc.constant('object') }),
      some({ items: part, type: fc.constant('array') }),
      fc.record({ propertyNames: same }),
      fc.record({
        propertyNames: fc.record({ enum: keys.filter(({ length }) => length > 0) }),
        additionalProperties: part,
      }),
      fc.record({
        patternProperties: byKey(pattern, part),
        additionalProperties: fc.constant(false),
      }),
      fc.record({ allOf: several }),
      fc.record({ anyOf: several }),
      fc.record({ oneOf: several }),
      fc.record({ not: same }),
      // oxlint-disable-next-line unicorn/no-thenable
      some({ if: same, then: same, else: same }),
      ...(draft === 'draft-07'
        ? [
            some({ items: tuple, additionalItems: part }),
            fc.record({ contains: part }),
            fc.record({ dependencies: byKey(key, fc.oneof(keys, same)) }),
          ]
        : [
            some({ prefixItems: tuple, items: part }),
            some({ contains: part, minContains: count, maxContains: count }),
            fc.record({ dependentRequired: byKey(key, keys) }),
            fc.record({ dependentSchemas: byKey(key, same) }),
          ]),
    ];
  }

  const $schema =
    draft === 'draft-07'
      ? 'http://json-schema.org/draft-07/schema#'
      : 'https://json-schema.org/draft/2020-12/schema';
  const $defs = fc.record({ leaf: schema(0, []), node: schema(1, ['#/$defs/leaf']) });
  return fc
    .tuple(schema(2, ['#/$defs/node', '#/$defs/leaf']), $defs)
    .map(([root, $defs]) => JSON.parse(JSON.stringify({ $schema, ...root, $defs })));
}
