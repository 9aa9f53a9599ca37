import { runInNewContext } from 'node:vm';
import { typedArray } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted, issuesFor } from '../checks/verdicts.js';

test.each([
  [Int8Array, -128, 127, 1],
  [Uint8Array, 0, 255, 1],
  [Uint8ClampedArray, 0, 255, 1],
  [Int16Array, -32_768, 32_767, 1],
  [Uint16Array, 0, 65_535, 1],
  [Int32Array, -2_147_483_648, 2_147_483_647, 1],
  [Uint32Array, 0, 4_294_967_295, 1],
  [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n, 1n],
  [BigUint64Array, 0n, 2n ** 64n - 1n, 1n],
])('$0.name takes its whole range and nothing beyond', (View, lowest, highest, one) => {
  const codec = typedArray(View);
  const view = codec.assertDecode([lowest, highest]);
  expect(view).toBeInstanceOf(View);
  expect(codec.encode(view)).toStrictEqual([lowest, highest]);
  expect(issuesFor(codec, [lowest - one, one, highest + one, 1.5, NaN, '1'])).toMatchObject([
    { code: 'min', path: [0], details: { min: lowest } },
    { code: 'max', path: [2], details: { max: highest } },
    ...[3, 4, 5].map((index) => ({ code: 'type', path: [index] })),
  ]);
});

test.each([Float32Array, Float64Array])('$name reads back every kind of value it holds', (View) => {
  const codec = typedArray(View);
  const view = new View([0.1, -0, NaN, Infinity, -Infinity, 3.4028235e38]);
  expect(codec.assertDecode(codec.encode(view))).toEqual(view);
});

test('Float32Array rounds, but never to Infinity', () => {
  const Floats = typedArray(Float32Array);
  expect(Floats.assertDecode([0.1])[0]).toBe(Math.fround(0.1));
  const inputs = [3.4028235e38, 3.4028235677973362e38, 3.4028235677973366e38, 1e39].flatMap(
    (value) => [[value], [-value]],
  );
  expect(accepted(Floats, inputs)).toEqual(
    inputs.filter(([value]) => Number.isFinite(Math.fround(value))),
  );
});

test("is knows its class, another realm's too, and no look-alike", () => {
  const values = [
    new Int8Array(1),
    runInNewContext('new Int8Array(1)'),
    new Uint8Array(1),
    [0],
    { [Symbol.toStringTag]: 'Int8Array' },
  ];
  expect(values.map(typedArray(Int8Array).is)).toEqual([true, true, false, false, false]);
});

test.each([Array, DataView, Buffer, undefined])('$name throws when declared', (other) => {
  expect(() => typedArray(other)).toThrow('Expected the class of a typed array');
});
