// The rules that hold for every codec, on random ones. Those of depth and cost are in
// `depth.test.ts`, and those of loading in `../node.test.ts` and `../bundle.test.ts`.
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { eg } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import {
  anyCodec,
  CHANGING,
  HOSTILE_KEYS,
  RENAMING,
  slottedCodec,
  without,
} from '../arbitraries/codecs.js';
import { assertForInputs, isPlain, pathsIn, replaced } from '../arbitraries/inputs.js';
import { spy, workOf } from '../arbitraries/work.js';
import { refusals } from '../codec/verdicts.js';

const RUNS = 400;
const RECOVERING = ['Recovered', 'Cloned', 'lenientArray'];
const MOVING = ['IntFromString', 'LowerCase', ...RENAMING];

const outcome = (codec, input) => [codec.safeDecode(input).value, refusals(codec, input)];

function assertForAll(codecs, check, builders = eg): void {
  const checkCodec = (description) => {
    const codec = description.build(builders);
    return (input) => check(codec, input, codec.safeDecode(input), description);
  };
  assertForInputs(codecs, HOSTILE_KEYS, checkCodec, RUNS);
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

describe('input is left alone', () => {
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

  test('only what changed is copied', () => {
    const visit = (result, input) => {
      if (result === input || !(isPlain(result) || Array.isArray(result))) return;
      assert.ok(!isDeepStrictEqual(result, input), 'it is a copy with no change');
      for (const [key, value] of Object.entries(result)) visit(value, input?.[key]);
    };
    // The first makes its own copies, and the others move values to other keys.
    const codecs = without(anyCodec, ['fromStandard', 'lenientArray', ...MOVING]);
    assertForDecoded(codecs, (_, input, value) => visit(value, input));
  });
});

describe('no type lies', () => {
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
});

test('methods work detached, whatever else their caller passes', () => {
  assertForAll(anyCodec, (codec, input, { success, value }) => {
    const detached = (method, argument) => [argument].map(codec[method])[0];
    assert.equal(detached('is', input), codec.is(input));
    assert.equal(detached('decode', input)._tag, success ? 'Right' : 'Left');
    assert.deepEqual(
      refusals({ safeDecode: (given) => detached('safeDecode', given) }, input),
      refusals(codec, input),
    );
    if (!success) return;
    assert.deepEqual(detached('assertDecode', input), value);
    assert.deepEqual(detached('encode', value), codec.encode(value));
  });
});

describe('keys', () => {
  test('no result has a prototype that came from the data', () => {
    const prototypes = [Object, Array, Map, Set, Date, RegExp].map(({ prototype }) => prototype);
    assertForCopies(anyCodec, (copy) =>
      assert.ok(prototypes.includes(Object.getPrototypeOf(copy))),
    );
  });

  test('without defaults or fallbacks, an absent key stays absent', () => {
    assertForCopies(without(anyCodec, ['Defaulted', ...RECOVERING, ...MOVING]), (copy, given) => {
      if (!isPlain(copy)) return;
      for (const key of Object.keys(copy)) assert.ok(Object.hasOwn(given, key), `${key} is new`);
    });
  });

  test('a key that Object.prototype has gained counts as absent', () => {
    assertForAll(
      without(anyCodec, ['fromStandard', 'fromIoTs', 'foreign', 'ioTsIntersection', 'ioTsTagged']),
      (codec, input) => {
        const expected = [outcome(codec, input), codec.is(input)];
        let polluted;
        try {
          Object.assign(Object.prototype, { a: 'x', b: 1 });
          polluted = [outcome(codec, input), codec.is(input)];
        } finally {
          for (const key of ['a', 'b']) delete Object.prototype[key];
        }
        assert.deepEqual(polluted, expected);
      },
    );
  });

  test("a class's getters count as present", () => {
    const asInstance = (object) => {
      const prototype = class {}.prototype;
      for (const [key, value] of Object.entries(object))
        Object.defineProperty(prototype, key, { get: () => value });
      return Object.create(prototype);
    };
    assertForAll(anyCodec, (codec, input, { success, value }) => {
      if (!isPlain(input) || Object.hasOwn(input, 'constructor') || !success) return;
      const result = codec.safeDecode(asInstance(input));
      assert.deepEqual(result.issues, undefined);
      for (const [key, given] of Object.entries(input))
        if (given !== undefined && Object.hasOwn(codec.props ?? {}, key))
          assert.deepEqual(result.value[key], value[key]);
    });
  });

  test('a container whose data is not in its properties never passes as an empty object', () => {
    const containers = [
      Promise.resolve({}),
      new Response('{}'),
      new Request('http://localhost/'),
      new FormData(),
      new URLSearchParams('a=x'),
      new Headers({ a: 'x' }),
    ];
    const codecs = without(anyCodec, ['any', 'unknown', 'function', 'ioTsRecord', ...RECOVERING]);
    assertForAll(codecs, (codec) => {
      for (const value of containers)
        assert.ok(!codec.is(value) && !codec.safeDecode(value).success, `${inspect(value)} passes`);
    });
  });
});

describe('a callback', () => {
  const spying = { ...eg, slot: (inner) => inner.check(Object.assign(spy('slot'), { inner })) };

  test('runs once for a value of valid input, and at most twice for one of invalid input', () => {
    const check = (codec, input, { success }, { uses }) => {
      const most = success && !uses.includes('lenientArray') ? 1 : 2;
      const { calls } = workOf(() => codec.safeDecode(input));
      // Only an object can be told from another that is equal.
      for (const { name, callback, value } of calls.filter((call) => isPlain(call.value))) {
        const { length } = calls.filter(
          (call) => call.callback === callback && call.value === value,
        );
        assert.ok(length <= most, `${name} ran ${length} times for ${inspect(value)}`);
      }
    };
    // What `normalize` returns is another value, which has to pass the rules before it.
    assertForAll(without(slottedCodec, ['normalize']), check, spying);
  });

  test('gets only values that passed the rules before it', () => {
    const check = (codec, input) => {
      const { calls } = workOf(() => [codec.safeDecode(input), codec.is(input)]);
      for (const { name, callback, value } of calls)
        if (name === 'slot') assert.ok(callback.inner.is(value), `it got ${inspect(value)}`);
    };
    // A failed check does not stop later ones, so that all are reported together.
    const checking = ['check', 'checkFields', 'setFromArray', 'nonEmptyArray'];
    assertForAll(without(slottedCodec, checking), check, spying);
  });

  test('may decode something else, and the run is not disturbed', () => {
    const Nest = eg.recursion('Nest', (self) => eg.lenientArray(self, () => {}));
    const Other = eg.array(Nest.withLimits({ maxDepth: 2 })).withLimits({ maxIssues: 1 });
    const disturb = () => {
      Other.decode([[1], 2, 3]);
      Other.is([[[[]]]]);
      Nest.decode([[1]]);
    };
    const check = (description) => {
      const [quiet, busy] = [() => undefined, disturb].map((callback) =>
        description.build({ ...eg, slot: (inner) => inner.check(callback) }),
      );
      return (input) => assert.deepEqual(outcome(busy, input), outcome(quiet, input));
    };
    assertForInputs(slottedCodec, HOSTILE_KEYS, check, RUNS);
  });
});

describe('issues', () => {
  test('a limit cuts the list, and changes nothing else', () => {
    const limited = new WeakMap();
    assertForAll(without(anyCodec, ['withLimits']), (codec, input, { value }, { uses }) => {
      if (!limited.has(codec)) limited.set(codec, codec.withLimits({ maxIssues: 1 }));
      const [result, listed] = outcome(limited.get(codec), input);
      assert.deepEqual(result, value);
      assert.ok(
        listed.slice(1).every((code) => code === 'too_many_issues'),
        inspect(listed),
      );
      // A cut list may make another member the closest, and a mistake that two parts find counts twice.
      if (uses.some((name) => /union|intersection/i.test(name))) return;
      const all = refusals(codec, input);
      assert.deepEqual(listed, all.length > 1 ? [all[0], 'too_many_issues'] : all);
    });
  });

  test('one mistake gives one issue, at the path that it has in the input', () => {
    const mistake = Symbol('mistake');
    assertForAll(without(anyCodec, RECOVERING), (codec, input, { success }, { uses }) => {
      for (const path of success ? pathsIn(input) : []) {
        const { issues } = codec.safeDecode(replaced(input, path, mistake));
        if (!issues) continue;
        const found = `${inspect(issues.map((issue) => [issue.code, issue.path]))} for ${inspect(path)}`;
        // With the mistake, the input may come closer to another member of a union.
        if (uses.includes('union'))
          assert.equal(new Set(issues.map((issue) => inspect(issue))).size, issues.length, found);
        else
          assert.deepEqual(
            issues.map((issue) => issue.path.map(String)),
            [path],
            found,
          );
      }
    });
  });

  test('an error shows no input value in its message, its JSON or a log', () => {
    assertForAll(anyCodec, (codec, input) => {
      const path = pathsIn(input).at(-1);
      for (const secret of ['s3cret', 31_337, { a: 's3cret' }]) {
        try {
          codec.assertDecode(replaced(input, path, secret));
        } catch (error) {
          const shown = [
            error.message,
            JSON.stringify(error),
            inspect(error.issues, { depth: null }),
          ];
          assert.doesNotMatch(shown.join(), /s3cret|31337/);
          assert.doesNotMatch(inspect(error, { depth: null }), /s3cret|31337/);
        }
      }
    });
  });
});
