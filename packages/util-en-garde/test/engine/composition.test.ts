// The engine takes short cuts by looking inside a container's children. It must not show.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { eg } from 'util-en-garde';
import { test } from 'vitest';
import { anyCodec, HOSTILE_KEYS } from '../arbitraries/codecs.js';
import { leaf, literal, object, union } from '../arbitraries/description.js';
import { assertForInputs } from '../arbitraries/inputs.js';

const outcome = ({ success, value }) => ({ success, value });

test('a union gives what its first accepting member gives alone', () => {
  const tag = fc.constantFrom('a', 'b', 0, false).map(literal);
  const tagged = fc.tuple(tag, anyCodec).map(([a, b]) => object(Object.entries({ a, b })));
  const wide = fc.constantFrom(leaf('string', ['x']), leaf('number', [1]), leaf('unknown', [{}]));
  const members = fc.array(fc.oneof(anyCodec, tag, tagged, wide), { minLength: 2, maxLength: 4 });
  assertForInputs(
    members.map((list) => union(list)),
    HOSTILE_KEYS,
    (description) => {
      const codec = description.build(eg);
      return (input) => {
        const alone = codec.types.map((member) => member.safeDecode(input));
        const first = alone.find(({ success }) => success) ?? alone[0];
        assert.deepEqual(outcome(codec.safeDecode(input)), outcome(first));
        assert.equal(
          codec.is(input),
          codec.types.some((member) => member.is(input)),
        );
      };
    },
  );
});

test('a codec gives the same inside an object, an array and a record as alone', () => {
  assertForInputs(anyCodec, HOSTILE_KEYS, (description) => {
    const codec = description.build(eg);
    const containers = [
      [eg.object({ 0: codec }), (value) => ({ 0: value })],
      [eg.record(eg.string, codec), (value) => ({ 0: value })],
      [eg.array(codec), (value) => [value]],
    ];
    return (input) => {
      const { success, value } = codec.safeDecode(input);
      for (const [container, wrap] of containers) {
        const inside = container.safeDecode(wrap(input));
        assert.deepEqual([inside.success, inside.value?.[0]], [success, value]);
        assert.equal(container.is(wrap(input)), codec.is(input));
        if (success) assert.deepEqual(container.encode(inside.value)[0], codec.encode(value));
      }
    };
  });
});
