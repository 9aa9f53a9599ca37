import assert from 'node:assert/strict';
import * as incumbent from '@cloudflare/util-en-garde';
import { eg } from 'util-en-garde';
import { test } from 'vitest';
import { PLAIN_KEYS, sharedCodec, without } from '../arbitraries/codecs.js';
import { assertForInputs, isPlain } from '../arbitraries/inputs.js';

/** The incumbent gives an absent optional key or item the value `undefined`. */
function withoutUndefined(value) {
  if (Array.isArray(value)) {
    return value.slice(0, value.findLastIndex((item) => item !== undefined) + 1).map(withoutUndefined);
  }
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutUndefined(item)]));
}

function assertAlike(codecs, compare): void {
  assertForInputs(codecs, PLAIN_KEYS, (description) => {
    const [old, ours] = [description.build(incumbent.eg), description.build(eg)];
    return (input) => compare(ours, old, input);
  });
}

test('a codec has the name that the incumbent gives it', () => {
  assertAlike(sharedCodec, (ours, old) => assert.equal(ours.name, old.name));
});

test('decode gives the same verdict', () => {
  assertAlike(sharedCodec, (ours, old, input) =>
    assert.equal(ours.decode(input)._tag, old.decode(input)._tag),
  );
});

test('decode gives the same value', () => {
  assertAlike(sharedCodec, (ours, old, input) =>
    assert.deepEqual(...[ours, old].map((codec) => withoutUndefined(codec.decode(input).right))),
  );
});

test('is gives the same verdict, but for extra keys of a strict object', () => {
  assertAlike(without(sharedCodec, ['exactStrict']), (ours, old, input) => {
    assert.equal(ours.is(input), old.is(input));
  });
});

test('encode gives the same value', () => {
  assertAlike(sharedCodec, (ours, old, input) => {
    const result = old.decode(input);
    if (result._tag === 'Left') return;
    assert.deepEqual(...[ours, old].map((codec) => withoutUndefined(codec.encode(result.right))));
  });
});
