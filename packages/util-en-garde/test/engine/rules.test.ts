import assert from 'node:assert/strict';
import { eg } from 'util-en-garde';
import { expect, test } from 'vitest';
import { anyCodec, CHANGING, HOSTILE_KEYS, RENAMING, without } from '../arbitraries/codecs.js';
import { assertForInputs, isPlain } from '../arbitraries/inputs.js';

function assertForAll(codecs, check): void {
  assertForInputs(codecs, HOSTILE_KEYS, (description) => {
    const codec = description.build(eg);
    return (input) => check(codec, input, codec.safeDecode(input));
  });
}

function assertForDecoded(codecs, check): void {
  assertForAll(codecs, (codec, input, { success, value }) => success && check(codec, input, value));
}

/** Checks each object that decoding or encoding made, with the one the input has in its place. */
function assertForCopies(codecs, check): void {
  const visit = (result, input) => {
    if (typeof result !== 'object' || result === null || result === input) return;
    check(result, input);
    for (const [key, value] of Object.entries(result)) visit(value, input?.[key]);
  };
  assertForDecoded(codecs, (codec, input, value) => {
    visit(value, input);
    visit(codec.encode(value), input);
  });
}

test('the random codecs use the builders, and meet both verdicts often', () => {
  const used = new Set();
  const verdicts = [];
  assertForInputs(anyCodec, HOSTILE_KEYS, (description) => {
    for (const name of description.uses) used.add(name);
    const codec = description.build(eg);
    return (input) => verdicts.push(codec.safeDecode(input).success);
  });
  expect(Object.keys(eg).filter((name) => !used.has(name))).toEqual([]);
  const accepted = verdicts.filter(Boolean).length / verdicts.length;
  expect(Math.min(accepted, 1 - accepted)).toBeGreaterThan(0.3);
});

test('decode, safeDecode and is answer frozen input without throwing', () => {
  assertForAll(anyCodec, (codec, input, result) => {
    const either = codec.decode(input);
    assert.equal(typeof codec.is(input), 'boolean');
    assert.equal(either._tag === 'Right', result.success);
    if (result.success) return assert.deepEqual(either.right, result.value);
    assert.ok(either.left.length > 0 && result.issues.length > 0, 'no issue is reported');
    // A write to frozen input, or any other fault inside the engine, would end up as this.
    for (const { message } of result.issues) assert.doesNotMatch(message, /could not be read/);
  });
});

test('a decoded value passes is', () => {
  assertForDecoded(anyCodec, (codec, _, value) => assert.ok(codec.is(value), 'is refuses it'));
});

test('without conversions or stripping, is and decode agree, and the input comes back', () => {
  assertForAll(without(anyCodec, CHANGING), (codec, input, result) => {
    assert.equal(codec.is(input), result.success);
    if (result.success) assert.equal(result.value, input);
  });
});

test('decoding an encoded value gives an equal value', () => {
  assertForDecoded(anyCodec, (codec, _, value) =>
    assert.deepEqual(codec.safeDecode(codec.encode(value)).value, value),
  );
});

test('no result has a prototype that came from the data', () => {
  const prototypes = [Object, Array, Map, Set, Date, RegExp].map(({ prototype }) => prototype);
  assertForCopies(anyCodec, (copy) => assert.ok(prototypes.includes(Object.getPrototypeOf(copy))));
});

test('without defaults or fallbacks, an absent key stays absent', () => {
  assertForCopies(
    without(anyCodec, [
      'Defaulted',
      'Recovered',
      'Cloned',
      'lenientArray',
      'IntFromString',
      'LowerCase',
      ...RENAMING,
    ]),
    (copy, given) => {
      if (!isPlain(copy)) return;
      for (const key of Object.keys(copy)) assert.ok(Object.hasOwn(given, key), `${key} is new`);
    },
  );
});
