import assert from 'node:assert/strict';
import { eg } from 'util-en-garde';
import { compile } from 'util-en-garde/compile';
import { expect, test } from 'vitest';
import { nodeOf } from '../../../src/engine/node-of.js';
import { anyCodec, HOSTILE_KEYS } from '../../arbitraries/codecs.js';
import { assertForInputs, isPlain } from '../../arbitraries/inputs.js';
import { watched, workOf } from '../../arbitraries/work.js';
import { callsGeneratedCode, generated, watchGeneratedCode } from './generated-code.js';

watchGeneratedCode();

// Generated code may read a property to find that it has to hand over, or that a copy has it.
const SPARE_READS = 2;

/** A value with its key order, and with the parts that it shares with the input marked. */
function portrait(value, input): unknown {
  if (Object.is(value, input)) return 'the input';
  if (value instanceof Map || value instanceof Set)
    return [value.constructor.name, portrait([...value], Array.from(input ?? []))];
  if (!isPlain(value) && !Array.isArray(value)) return value;
  const parts = Object.keys(value).map((key) => [key, portrait(value[key], input?.[key])]);
  return [Array.isArray(value), parts];
}

/** All that a codec makes of one input, and the callbacks that it calls on the way, in order. */
function observe(codec, input): unknown {
  const { result, calls } = workOf(() => answers(codec, input));
  return [result, calls.map(({ name, value }) => [name, name === 'onDrop' ? plain(value) : value])];
}

const plain = (issues) => issues.map((issue) => ({ ...issue, value: issue.value }));

function answers(codec, input): unknown {
  const result = codec.safeDecode(input);
  const is = codec.is(input);
  if (result.success) {
    const { value } = result;
    return { is, decoded: portrait(value, input), encoded: portrait(codec.encode(value), value) };
  }
  return {
    is,
    issues: plain(result.issues),
    contexts: result.errors.map(({ context }) => context.map(({ key, type }) => [key, type.name])),
  };
}

test('compiled code gives the values, key order, references, issues and callbacks of the interpreter', () => {
  assertForInputs(anyCodec, HOSTILE_KEYS, (description) => {
    // Leaves such as `eg.string` are shared, but no container is.
    const [interpreted, compiled] = [description.build(eg), compile(description.build(eg))];
    return (input) => assert.deepEqual(observe(compiled, input), observe(interpreted, input));
  });
  expect(generated.calls).toBeGreaterThan(10_000);
});

test('compiled code reads the input about as often as the interpreter does', () => {
  const check = (description) => {
    const codecs = [description.build(eg), compile(description.build(eg))];
    return (given) => {
      const input = watched(given);
      const { success, value } = codecs[0].safeDecode(given);
      const uses = { decode: input, is: input, ...(success && { encode: watched(value) }) };
      for (const [method, argument] of Object.entries(uses)) {
        const [cold, hot] = codecs.map((codec) => workOf(() => codec[method](argument)));
        for (const [path, count] of hot.reads) {
          // It is how generated code tells a plain object from an instance.
          if (path.endsWith('/constructor')) continue;
          const most = (cold.reads.get(path) ?? 0) + SPARE_READS;
          assert.ok(
            count <= most,
            `${method} read ${path} ${count} times, against ${most - SPARE_READS}`,
          );
        }
      }
    };
  };
  assertForInputs(anyCodec, HOSTILE_KEYS, check, 400);
});

test('the interpreter gives the same at its first run, before it has planned anything', () => {
  assertForInputs(
    anyCodec,
    HOSTILE_KEYS,
    (description) => {
      const used = description.build(eg);
      return (input) =>
        assert.deepEqual(observe(description.build(eg), input), observe(used, input));
    },
    300,
  );
});

test('generated code answers for an object, whatever its field is', () => {
  assertForInputs(
    anyCodec,
    HOSTILE_KEYS,
    (description) => {
      const codec = compile(eg.object({ field: description.build(eg) }));
      return (field) => {
        assert(callsGeneratedCode(() => codec.decode({ field })));
        assert(callsGeneratedCode(() => codec.is({ field })));
      };
    },
    300,
  );
});

const Item = () => eg.object({ kind: eg.literal('item'), id: eg.int, note: eg.string.optional });
const item = { kind: 'item', id: 1 };
const Text = () => eg.convert(eg.string, eg.number, { decode: Number, encode: String });
const nestOf = (leaf) => eg.recursion('Nest', (self) => eg.array(eg.union([Text(), leaf, self])));

test.each<[string, () => any, unknown]>([
  ['an array', () => eg.array(Item()), [item]],
  ['a tuple', () => eg.tupleWithRest([eg.string], Item()), ['a', item]],
  ['a record', () => eg.record(eg.string, Item()), { item }],
  ['a tagged union', () => eg.union([eg.object({ kind: eg.literal('"') }), Item()]), item],
  ['a strict object', () => eg.exactStrict(Item()), item],
  ['an exact object', () => eg.exact(eg.object({ n: Text() })), { n: '1', other: 2 }],
  ['a check', () => Item().check(() => undefined), item],
  ['a conversion', () => eg.array(eg.object({ n: Text().nullable })), [{ n: '1' }, { n: null }]],
  ['recursion', () => nestOf(Item()), [['1', item]]],
])('valid input to %s never falls back to the interpreter', (_, declare, input) => {
  // The interpreter keeps a plan on each object node that it has run.
  const objects = [];
  const declareObject = eg.object;
  eg.object = (props) => objects[objects.push(declareObject(props)) - 1];
  const codec = compile(declare());
  eg.object = declareObject;

  let value;
  expect(callsGeneratedCode(() => (value = codec.assertDecode(input)))).toBe(true);
  expect(callsGeneratedCode(() => codec.is(value))).toBe(true);
  codec.encode(value);
  expect(objects).not.toEqual([]);
  expect(objects.filter((object) => nodeOf(object).plans !== undefined)).toEqual([]);
});

test.each([3, 40])('generated code finds the member for each of %i tags', (count) => {
  const texts = Array.from({ length: count }, (_, index) => `tag "${index}"`);
  const tags = [0, '0', true, 'true', '__proto__', 'shared', 'shared', ...texts];
  const declare = () =>
    eg.union(tags.map((tag, at) => eg.object({ tag: eg.literal(tag), at: eg.literal(at) })) as any);
  const [interpreted, compiled] = [declare(), compile(declare())];
  for (const [at, tag] of [...tags, -0, 1, 'other', null, undefined, {}].entries()) {
    expect(compiled.is({ tag, at })).toBe(at < tags.length);
    for (const input of [{ tag, at }, { tag }])
      expect(observe(compiled, input)).toEqual(observe(interpreted, input));
  }
});

test('an exact object keeps the key order of each input, beyond the orders that it learns', () => {
  for (const size of [4, 20]) {
    const keys = Array.from({ length: size }, (_, index) => `k${index}`);
    const codec = compile(eg.exact(eg.partial(Object.fromEntries(keys.map((k) => [k, eg.int])))));
    for (let round = 0; round < 48; round++) {
      const turned = [...keys.slice(round % 4), ...keys.slice(0, round % 4)].slice(round % 3);
      const input = Object.fromEntries(turned.map((key) => [key, round]));
      expect(codec.assertDecode(input)).toBe(input);
      expect(Object.entries(codec.assertDecode({ x: 1, ...input }))).toEqual(Object.entries(input));
    }
  }
});
