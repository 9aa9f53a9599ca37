// Puts a method at random places in random codecs, and compares with the codec that lacks it.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { eg } from 'util-en-garde';
import { test } from 'vitest';
import { HOSTILE_KEYS, slottedCodec, without } from '../arbitraries/codecs.js';
import { assertForInputs } from '../arbitraries/inputs.js';

const RUNS = 400;
const collectable = without(slottedCodec, ['foreign']);
const same = (value) => value;
const filled = (description, slot) => description.build({ ...eg, slot });
const outcome = ({ success, value }) => ({ success, value });
const places = ({ issues = [] }) => issues.map(({ code, path }) => ({ code, path }));

/** Runs the cases one after another, and names the one that fails. */
async function assertForInputsAsync(codecs, check): Promise<void> {
  const cases = [];
  const collect = (description) => {
    const checkInput = check(description);
    return (input) => cases.push([description.source, input, checkInput]);
  };
  assertForInputs(codecs, HOSTILE_KEYS, collect, RUNS);
  for (const [source, input, checkInput] of cases) {
    await checkInput(input).catch((error) => {
      throw new Error(`${error.message}\nfor ${source}\nand ${inspect(input, { depth: null })}`);
    });
  }
}

test.each(['transform', 'normalize'])('a %s that changes nothing changes no result', (method) => {
  const check = (description) => {
    const [plain, codec] = [same, (inner) => inner[method](same)].map((slot) =>
      filled(description, slot),
    );
    return (input) =>
      assert.deepEqual(outcome(codec.safeDecode(input)), outcome(plain.safeDecode(input)));
  };
  // `deepPartial` leaves whole what a function is given.
  assertForInputs(without(slottedCodec, ['deepPartial']), HOSTILE_KEYS, check, RUNS);
});

test('mapMessages changes only messages', () => {
  const check = (description) => {
    const plain = filled(description, (inner) => inner.withLimits({}));
    const codec = filled(description, (inner) => inner.mapMessages(() => 'inner')).mapMessages(
      ({ path }) => path.join(),
    );
    return (input) => {
      const [result, expected] = [codec.safeDecode(input), plain.safeDecode(input)];
      assert.deepEqual([outcome(result), places(result)], [outcome(expected), places(expected)]);
      for (const { path, message } of result.issues ?? []) assert.equal(message, path.join());
    };
  };
  assertForInputs(slottedCodec, HOSTILE_KEYS, check, RUNS);
});

test('asynchronous checks that pass change no result, and get what synchronous ones get', async () => {
  let compared = 0;
  await assertForInputsAsync(collectable, (description) => {
    const [seen, asked] = [[], []];
    const plain = filled(description, (inner) => inner.check((value) => void seen.push(value)));
    const codec = filled(description, (inner) =>
      inner.checkAsync(async (value) => void asked.push(value)),
    );
    // In these, a synchronous check also sees values that are then given up or tested again.
    const retries = /union|lenientArray|normalize|intersection|Record/i.test(description.source);
    return async (input) => {
      seen.length = asked.length = 0;
      const [result, expected] = [await codec.safeDecodeAsync(input), plain.safeDecode(input)];
      assert.deepEqual([outcome(result), places(result)], [outcome(expected), places(expected)]);
      assert.ok(asked.length <= seen.length, 'a check ran too often');
      if (retries || !result.success) return;
      assert.deepEqual(asked, seen);
      compared += asked.length;
    };
  });
  assert.ok(compared > RUNS);
});

test('asynchronous checks that fail add their issues to those of the synchronous rules', async () => {
  await assertForInputsAsync(without(collectable, ['withLimits']), (description) => {
    let calls = 0;
    const plain = filled(description, (inner) => inner.check(() => undefined));
    const codec = filled(description, (inner) =>
      inner.checkAsync(async () => ({ code: `asked ${calls++}` })),
    );
    return async (input) => {
      calls = 0;
      const found = places(await codec.safeDecodeAsync(input));
      const expected = places(plain.safeDecode(input));
      assert.deepEqual(found.slice(0, expected.length), expected);
      assert.deepEqual(
        found.slice(expected.length).map(({ code }) => code),
        Array.from({ length: calls }, (_, index) => `asked ${index}`),
      );
    };
  });
});

test('a synchronous decode never accepts a value that an asynchronous check would see', async () => {
  await assertForInputsAsync(collectable, (description) => {
    const codec = filled(description, (inner) => inner.checkAsync(async () => ({ code: 'asked' })));
    return async (input) => {
      if (places(await codec.safeDecodeAsync(input)).some(({ code }) => code === 'asked'))
        assert.throws(() => codec.safeDecode(input), /safeDecodeAsync/);
    };
  });
});
