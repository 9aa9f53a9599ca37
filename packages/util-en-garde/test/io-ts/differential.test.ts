import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import * as t from 'io-ts';
import { eg, fromIoTs } from 'util-en-garde';
import { compile } from 'util-en-garde/compile';
import { describe, expect, test } from 'vitest';
import { nodeOf } from '../../src/engine/node-of.js';
import { assertForInputs, isPlain } from '../arbitraries/inputs.js';
import { anyIoTsType, IO_TS_KEYS } from '../arbitraries/io-ts.js';

const KEYS = [...IO_TS_KEYS, 'tag'];

/** Declares a type, and says whether it requires a key or an item that may be `undefined`. */
function declare(description): { theirs: any; mayBeAbsent: boolean } {
  const required = [];
  const noting =
    (builder, partsOf) =>
    (...args) => {
      required.push(...partsOf(...args));
      return Reflect.get(t, builder)(...args);
    };
  const theirs = description.build({
    ...t,
    type: noting('type', Object.values),
    strict: noting('strict', Object.values),
    tuple: noting('tuple', Object.values),
    record: noting('record', (_, item) => [item]),
    recursion(name, define) {
      const type = t.recursion(name, define);
      return type.type && type;
    },
  });
  const takesUndefined = (part) => part.is(undefined) || 'right' in part.decode(undefined);
  return { theirs, mayBeAbsent: required.some(takesUndefined) };
}

/** A value with the order of its keys, or else without the keys that io-ts adds as `undefined`. */
function portrait(value, isLoose: boolean): unknown {
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => portrait(item, isLoose));
    return isLoose ? items.slice(0, items.findLastIndex((item) => item !== undefined) + 1) : items;
  }
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, portrait(item, isLoose)]);
  return isLoose
    ? Object.fromEntries(entries.filter(([, item]) => item !== undefined))
    : { entries };
}

const countDates = (value) => fc.stringify(value).split('new Date').length;

function attempt(run: () => unknown): { value: unknown } | undefined {
  try {
    return { value: run() };
  } catch {
    return undefined;
  }
}

describe.each([
  ['as it is', (codec) => codec],
  ['compiled', compile],
])('fromIoTs, %s', (_, prepare) => {
  test('gives the name, verdict, decoded value, `is` and encoded value that io-ts gives', () => {
    const seen = { valid: 0, invalid: 0, encoded: 0, types: 0, rebuilt: 0 };
    assertForInputs(
      anyIoTsType,
      KEYS,
      (description) => {
        const { theirs, mayBeAbsent } = declare(description);
        const ours = prepare(fromIoTs(theirs));
        assert.equal(ours.name, theirs.name);
        seen.types++;
        if (nodeOf(ours).shape.type !== 'foreign') seen.rebuilt++;

        // A key that io-ts adds can decide which member of an intersection counts as a change,
        // and which member of a union encodes.
        const hangsOnAbsence = (builder) => mayBeAbsent && description.uses.includes(builder);
        const assertSame = (actual, expected) => {
          if (hangsOnAbsence('intersection')) return;
          assert.deepEqual(portrait(actual, mayBeAbsent), portrait(expected, mayBeAbsent));
        };
        const compareAsDecoded = (value, theirValue = value) => {
          const isValid = !!theirs.is(theirValue);
          if (isValid || !mayBeAbsent) assert.equal(ours.is(value), isValid, 'is');
          const expected = isValid && attempt(() => theirs.encode(theirValue));
          if (!expected || hangsOnAbsence('union')) return;
          const encoded = ours.encode(value);
          // io-ts copies a Date that passes for an object with optional keys, and so empties it.
          if (countDates(encoded) <= countDates(expected.value))
            assertSame(encoded, expected.value);
          else assert(description.uses.includes('partial'));
          seen.encoded++;
        };
        return (input) => {
          // In an intersection, io-ts takes a NaN that a member left alone for a change.
          if (description.uses.includes('intersection') && /NaN/.test(fc.stringify(input))) return;
          // An unchecked clone can hand io-ts what it then trips over.
          const expected: any = attempt(() => theirs.decode(input))?.value;
          if (!expected) return;
          const actual = ours.decode(input);
          assert.equal(actual._tag, expected._tag);
          assertSame(actual.right, expected.right);
          compareAsDecoded(input);
          if ('right' in expected) compareAsDecoded(actual.right, expected.right);
          seen['right' in expected ? 'valid' : 'invalid']++;
        };
      },
      2000,
    );
    expect(Math.min(seen.valid, seen.invalid, seen.encoded)).toBeGreaterThan(seen.types * 2);
    expect(seen.rebuilt).toBeGreaterThan(seen.types * 0.8);
  });
});

test("a union's look at its io-ts members never changes which of them matches first", () => {
  assertForInputs(anyIoTsType, KEYS, (description) => {
    const theirs = description.build(t);
    const members = theirs._tag === 'UnionType' ? theirs.types : [theirs];
    const Other = t.type({ tag: t.literal('a') });
    const ours = eg.union([...members, Other] as any);
    return (input) => {
      const results = attempt(() => [...members, Other].map((member) => member.decode(input)));
      if (!results) return;
      const first = (results.value as any[]).find((result) => 'right' in result);
      assert.deepEqual((ours.decode(input) as any).right, first?.right);
    };
  });
});
