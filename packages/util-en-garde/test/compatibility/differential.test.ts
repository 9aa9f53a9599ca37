import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import * as incumbent from '@cloudflare/util-en-garde';
import { eg } from 'util-en-garde';
import { test } from 'vitest';
import { CHANGING, PLAIN_KEYS, sharedCodec, without } from '../arbitraries/codecs.js';
import { assertForInputs, isPlain } from '../arbitraries/inputs.js';

/** The incumbent fills an absent key with `undefined`, and gives a literal zero's own sign. */
function normalized(value) {
  if (Array.isArray(value)) {
    return value.slice(0, value.findLastIndex((item) => item !== undefined) + 1).map(normalized);
  }
  if (!isPlain(value)) return value === 0 ? 0 : value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, normalized(item)]));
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

// The incumbent loses a nested change when it merges the members of an intersection.
const mergedAlike = sharedCodec.filter(
  ({ uses }) => !uses.includes('intersection') || !uses.some((name) => CHANGING.includes(name)),
);

test('decode gives the same value, and is accepts the value that the incumbent decodes', () => {
  assertAlike(mergedAlike, (ours, old, input) => {
    const result = old.decode(input);
    if (result._tag === 'Left') return;
    assert.deepEqual(normalized(ours.decode(input).right), normalized(result.right));
    assert.ok(ours.is(result.right), 'is refuses it');
  });
});

test("is gives the same verdict wherever the incumbent's own decode agrees with it", () => {
  assertAlike(without(sharedCodec, ['ForeignDate']), (ours, old, input) => {
    const verdict = old.is(input);
    if (verdict === (old.decode(input)._tag === 'Right')) assert.equal(ours.is(input), verdict);
  });
});

test("encode gives the same value, wherever the incumbent's own decodes back", () => {
  assertAlike(mergedAlike, (ours, old, input) => {
    const result = old.decode(input);
    if (result._tag === 'Left' || !old.is(result.right)) return;
    // Its unions choose a member by `is`, which takes an array for an object and ignores strictness.
    const wire = old.encode(result.right);
    if (!isDeepStrictEqual(normalized(old.decode(wire).right), normalized(result.right))) return;
    assert.deepEqual(normalized(ours.encode(result.right)), normalized(wire));
  });
});
