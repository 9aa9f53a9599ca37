import { inspect, isDeepStrictEqual } from 'node:util';
import { fromStrings, toSearchParams } from 'util-en-garde/strings';
import { expect, test } from 'vitest';
import { Slot } from '../../src/strings/slot.js';
import { Random } from '../arbitraries/random.js';
import { formOf } from './outcomes.js';
import { randomObject } from './random-forms.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 400);

test('fromStrings reads what toSearchParams wrote, in every kind of input', () => {
  const random = new Random(SEED);
  for (let run = 0; run < RUNS; run++) {
    const { codec, make } = randomObject(random, 4);
    const reading = fromStrings(codec);
    for (const value of [make(), make(), make()]) {
      const params = toSearchParams(codec, value);
      for (const input of [params, `?${params}`, formOf(...params), reading.encode(value)]) {
        const result = reading.safeDecode(input);
        if (result.success && isDeepStrictEqual(result.value, value)) continue;
        expect.fail(inspect({ codec: codec.name, value, params, result }, { depth: null }));
      }
    }
  }
});

test('a damaged query gives issues or a value of the type, and never throws', () => {
  const random = new Random(SEED);
  const outcomes = new Set();
  for (let run = 0; run < RUNS; run++) {
    const { codec, make } = randomObject(random, 4);
    const fields = [...toSearchParams(codec, make())].flatMap(([name, text]) => {
      if (!random.oneIn(4)) return [[name, text]];
      const renamed = random.pick([name, `${name}[]`, `${name}.9`, name.slice(0, -2), `${name}[`]);
      return random.several(2, () => [renamed, random.pick([text, '', ' ', 'x', '1,5'])]);
    });
    const result = fromStrings(codec).safeDecode(new URLSearchParams(fields));
    outcomes.add(result.success);
    const shown = result.success ? [] : result.errors.flatMap(({ context }) => context);
    expect(!result.success || codec.is(result.value) || codec.name).toBe(true);
    expect(shown.filter(({ actual }) => actual instanceof Slot)).toEqual([]);
  }
  expect(outcomes.size).toBe(2);
});
