import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { generate } from 'en-garde-generate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyValues, convertibleValues, schemasOf } from './arbitraries/schemas.js';
import { compilerErrors } from './fixtures/compiler.js';
import { load, rootOf } from './fixtures/modules.js';

const seed = Number(process.env.SEED ?? 20_240_501);
const numRuns = Number(process.env.RUNS ?? 300);

const settings = { strict: false, validateFormats: false, validateSchema: false, allErrors: true };
const ajvFor = (draft) => (draft === 'draft-07' ? new Ajv(settings) : new Ajv2020(settings));

const discriminated = fc.record({
  discriminator: fc.constant({ propertyName: 'a' }),
  oneOf: fc.shuffledSubarray(
    [
      { $ref: '#' },
      { $ref: '#/$defs/node' },
      { $ref: '#/$defs/leaf' },
      { properties: { a: { const: 1 } } },
    ],
    { minLength: 1 },
  ),
});

const conversions = [
  fc.constant({ type: 'string', format: 'date-time' }),
  fc.constant({ format: 'date-time' }),
  fc.constant({ type: 'integer', format: 'int64' }),
];

/** Ajv takes `nullable` only beside a `type`, and lets the other keywords refuse `null`. */
function spellOutNullable(_, value) {
  if (value?.nullable !== true) return value;
  const { $schema, $defs, nullable: _nullable, ...rules } = value;
  return { $schema, $defs, anyOf: [rules, { type: 'null' }] };
}

/** Inside a loop, Ajv's `contains` passes [] if the item before passed. This says the same twice. */
function spellOutContains(_, value) {
  if (value?.contains === undefined || value.minContains === 0) return value;
  return { ...value, minItems: Math.max(1, value.minItems ?? 0) };
}

const forAjv = (schema) => JSON.parse(JSON.stringify(schema, spellOutContains), spellOutNullable);

/** Runs `judge` on each value with Ajv's verdict, and expects it to have met both verdicts often. */
function assertOnRandomSchemas(source, options, judge) {
  const met = { valid: 0, invalid: 0 };
  const values = fc.array(source.values, { minLength: 40, maxLength: 40 });
  const property = fc.property(schemasOf(source), values, (schema, values) => {
    const generated = rootOf(schema, options);
    const validate = ajvFor(source.draft).compile(forAjv(schema));
    for (const value of values) {
      const isValid = validate(value);
      if (generated.warnings.length === 0) met[isValid ? 'valid' : 'invalid']++;
      judge(generated, value, isValid);
    }
  });
  fc.assert(property, { seed, numRuns });
  expect(Math.min(met.valid, met.invalid)).toBeGreaterThan(numRuns * 2);
}

test.each(['2020-12', 'draft-07'])('a codec for %s agrees with Ajv, unless it warns', (draft) => {
  const extras = [fc.constant({ nullable: true, minLength: 0 })];
  assertOnRandomSchemas(
    { draft, values: anyValues, extras },
    {},
    ({ codec, warnings }, value, isValid) => {
      if (warnings.length > 0) return;
      const verdicts = [codec.safeDecode(value).success, codec.is(value)];
      expect([value, ...verdicts]).toEqual([value, isValid, isValid]);
    },
  );
});

test('conversions change no verdict, and what they give passes `is` and encodes', () => {
  const source = { draft: '2020-12', values: convertibleValues, extras: conversions };
  assertOnRandomSchemas(source, { int64: 'bigint' }, ({ codec, warnings }, value, isValid) => {
    const result = codec.safeDecode(value);
    if (warnings.length > 0) return;
    expect([value, result.success]).toEqual([value, isValid]);
    if (!result.success) return;
    expect([value, codec.is(result.value)]).toEqual([value, true]);
    codec.encode(result.value);
  });
});

test('a reference that cannot be followed never makes a codec refuse valid data', () => {
  // Ajv knows the other document, and it accepts everything or nothing.
  const extras = [fc.constant({ $ref: 'other.json' }), fc.constant({ $ref: 'other.json' })];
  const schemas = schemasOf({ draft: '2020-12', values: anyValues, extras });
  const values = fc.array(anyValues, { minLength: 40, maxLength: 40 });
  const property = fc.property(schemas, values, fc.boolean(), (schema, values, other) => {
    const { codec, warnings } = rootOf(schema);
    const validate = ajvFor('2020-12')
      .addSchema({ not: !other }, 'other.json')
      .compile(forAjv(schema));
    const wrong = values.filter((value) => validate(value) !== codec.safeDecode(value).success);
    expect(wrong.filter((value) => validate(value) || warnings.length === 0)).toEqual([]);
  });
  fc.assert(property, { seed, numRuns });
});

test('the code for random schemas loads and compiles', () => {
  const extras = [...conversions, fc.constant({ nullable: true }), discriminated];
  const source = { draft: '2020-12', values: anyValues, extras };
  const schemas = fc.sample(schemasOf(source), { seed, numRuns: numRuns / 2 });
  const files = schemas.map((schema, index) => [index, generate(schema, { int64: 'bigint' }).code]);
  for (const [, code] of files) load(code);
  expect(compilerErrors(Object.fromEntries(files))).toBe('');
});
