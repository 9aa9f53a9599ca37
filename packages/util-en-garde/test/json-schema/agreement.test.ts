import fc from 'fast-check';
import {
  DateFromISOString,
  eg,
  email,
  IntFromString,
  isRight,
  multipleOf,
  setFromArray,
  url,
  uuid,
} from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { fromStrings } from 'util-en-garde/strings';
import { describe, expect, test } from 'vitest';
import { randomCases } from './random-codecs.js';
import { compile, TARGETS, validatorOf } from './validators.js';

const SEED = Number(process.env.SEED ?? 8);
const RUNS = Number(process.env.RUNS ?? 200);

function casesOf(target, side) {
  return fc
    .sample(randomCases(target, side), { seed: SEED, numRuns: RUNS })
    .map(({ codec, values }, seed) => {
      const samples = fc.sample(values, { seed, numRuns: 30 });
      return { codec, inputs: samples.map((sample) => JSON.parse(JSON.stringify(sample))) };
    });
}

const interfaceOf = (codec) => withJsonSchema(codec)['~standard'].jsonSchema;

/** The output side, unless a decoded value may be something that JSON does not have. */
function outputOf(codec, target) {
  try {
    return interfaceOf(codec).output({ target });
  } catch (error) {
    if (String(error).includes('is not a JSON value')) return undefined;
    throw error;
  }
}

// `compile` and `validatorOf` also hold each schema to the meta-schema of its target.
describe.each(TARGETS)('on random codecs and JSON, Ajv with the %s schema', (target) => {
  test('gives the verdict of the codec, and so does the schema for tools', () => {
    const counts = { true: 0, false: 0 };
    for (const { codec, inputs } of casesOf(target, 'input')) {
      const validators = [
        validatorOf(codec, target),
        compile(interfaceOf(codec).input({ target }), target),
      ];
      const disputed = inputs.filter((input) => {
        const verdict = isRight(codec.decode(input));
        counts[`${verdict}`]++;
        return validators.some((validate) => validate(input) !== verdict);
      });
      expect([codec.name, disputed]).toEqual([codec.name, []]);
    }
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(RUNS * 6);
  });

  test('of the output accepts every decoded value, and nothing that `is` refuses', () => {
    let count = 0;
    for (const { codec, inputs } of casesOf(target, 'output')) {
      const schema = outputOf(codec, target);
      if (!schema) continue;
      const validate = compile(schema, target);
      const decoded = inputs
        .map(codec.decode)
        .filter(isRight)
        // A fallback in one part of an intersection may give what another part refuses.
        .filter(({ right }) => !codec.name.includes(' & ') || codec.is(right))
        .flatMap(({ right }) => asJson(right));
      count += decoded.length;
      // A bigint is an integer without bounds, and no JSON value is one.
      const hasBigInt = /"integer"(?!,"(minimum|exclusiveMinimum)")/.test(JSON.stringify(schema));
      const disputed = [
        decoded.filter((value) => !validate(value)),
        inputs.filter((value) => !hasBigInt && validate(value) && !codec.is(value)),
      ];
      expect(disputed, `${codec.name} as ${JSON.stringify(schema)}`).toEqual([[], []]);
    }
    expect(count).toBeGreaterThan(RUNS * 4);
  });
});

test('a random codec has the same schema, ids included, when it is read from strings', () => {
  for (const { codec } of casesOf('draft-2020-12', 'input')) {
    const Form = eg.object({ field: codec }).meta({ id: 'Form' });
    expect(toJsonSchema(fromStrings(Form))).toEqual(toJsonSchema(Form));
  }
});

test('the examples of a random codec are written in a form that its schema accepts', () => {
  let count = 0;
  for (const { codec, inputs } of casesOf('draft-2020-12', 'output')) {
    const results = inputs.map(codec.decode).filter(isRight);
    const examples = results.map(({ right }) => right).filter(codec.is);
    const schema = toJsonSchema(eg.readonly(codec).meta({ examples }));
    const validate = compile(schema, 'draft-2020-12');
    const written = schema.examples ?? [];
    count += written.length;
    expect([codec.name, written.filter((example) => !validate(example))]).toEqual([codec.name, []]);
  }
  expect(count).toBeGreaterThan(RUNS * 4);
});

/** A list of the value as JSON, or an empty one if it has a bigint or a gap in a tuple. */
function asJson(value) {
  let isJson = true;
  const text = JSON.stringify([value], function (_, part) {
    isJson &&= typeof part !== 'bigint' && !(part === undefined && Array.isArray(this));
    return isJson ? part : null;
  });
  return isJson ? JSON.parse(text) : [];
}

// Known differences, which docs/json-schema.md lists.

test.each([
  ['a date alone', DateFromISOString, '2024-01-31'],
  ['a URL beyond RFC 3986', eg.string.check(url), 'https://example.com/Köln'],
  ['a decimal step', eg.number.check(multipleOf(0.01)), 19.99],
  ['a dropped key', eg.record(eg.string.check(uuid), eg.number), { other: 1 }],
])('only the codec accepts %s', (_, codec, value) => {
  expect([codec.safeDecode(value).success, validatorOf(codec, TARGETS[0])(value)]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['a leap second', DateFromISOString, '2016-12-31T23:59:60Z'],
  ['an address that is too long', eg.string.check(email), `${'a'.repeat(65)}@example.com`],
  ['an integer out of range', IntFromString, '9007199254740993'],
  ['a bigint that went through JSON.parse', eg.bigint, 1],
  ['a repeat in another spelling', setFromArray(IntFromString), ['1', '01']],
  [
    'what a conversion refuses',
    eg.convert(eg.string, eg.string, { decode: (_, fail) => fail('no'), encode: String }),
    '',
  ],
])('only the schema accepts %s', (_, codec, value) => {
  expect([codec.safeDecode(value).success, validatorOf(codec, TARGETS[0])(value)]).toEqual([
    false,
    true,
  ]);
});
