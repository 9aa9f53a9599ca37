import * as t from 'io-ts';
import { eg, fromIoTs, mapFromObject, min, setFromArray, typedArray } from 'util-en-garde';
import { parseJson } from 'util-en-garde/json';
import { describe, expect, test } from 'vitest';
import { issuesOf } from '../outcomes.js';

const BIG = 9007199254740993n;
const ROUNDED = Number(BIG);
const O = eg.object;
const Id = O({ id: eg.bigint });

describe('a number that lands on eg.bigint', () => {
  test.each([
    ['0', 0n],
    ['-0', 0n],
    ['-0.0e-5', 0n],
    ['0e999999999', 0n],
    ['1e3', 1000n],
    ['1E+3', 1000n],
    ['1.0', 1n],
    ['-1.50e1', -15n],
    ['1200e-2', 12n],
    ['0.001e3', 1n],
    ['9007199254740993.000', BIG],
    ['-9007199254740993', -BIG],
    ['1e400', 10n ** 400n],
  ])('is read from %s', (text, expected) => {
    expect(parseJson(eg.bigint, text)).toBe(expected);
    expect(parseJson(eg.union([eg.bigint, eg.number]), text)).toBe(expected);
  });

  test.each(['1.5', '1e-1', '1.0000000000000000000001', '9007199254740993.5', '1e-999999999'])(
    'is an issue when it is %s',
    (text) => {
      expect(issuesOf(eg.bigint, text)).toMatchObject([
        { code: 'type', message: 'expected bigint, received a number with a fraction' },
      ]);
      expect(parseJson(eg.union([eg.bigint, eg.number]), text)).toBe(Number(text));
    },
  );

  const Doubled = eg.convert(Id, eg.bigint, {
    decode: ({ id }) => id * 2n,
    encode: (n) => ({ id: n / 2n }),
  });
  const Tree = eg.recursion('Tree', (self) => O({ id: eg.bigint, kids: eg.array(self) }));
  const Late = eg.lazy(() => Id);

  test.each([
    ['a record', eg.record(eg.string, eg.bigint), '{"a":#,"":1}', { a: BIG, '': 1n }],
    ['a listed record', eg.record(eg.literal('a'), eg.bigint), '{"a":#,"b":#}', { a: BIG }],
    ['a tuple', eg.tuple([eg.number, eg.bigint]), '[#,#,#]', [ROUNDED, BIG]],
    ['a rest', eg.tupleWithRest([eg.number], eg.bigint), '[#,#,1]', [ROUNDED, BIG, 1n]],
    ['a partial', eg.partial({ id: eg.bigint, no: eg.bigint }), '{"id":#}', { id: BIG }],
    ['an exact object', eg.exact(Id), '{"x":#,"id":#}', { id: BIG }],
    ['a strict object', eg.exactStrict(Id), '{"id":#}', { id: BIG }],
    ['a nullable', eg.array(eg.bigint.nullable), '[null,#]', [null, BIG]],
    [
      'a default',
      O({ a: eg.bigint.withDefault(1n), b: Id }),
      '{"b":{"id":#}}',
      { a: 1n, b: { id: BIG } },
    ],
    ['a fallback', eg.array(eg.bigint.withFallback(0n)), '[#,1.5,"x"]', [BIG, 0n, 0n]],
    ['a lenient array', eg.lenientArray(eg.bigint), '[1.5,#]', [BIG]],
    ['a brand', eg.brand('Id', eg.bigint, (id) => id % 2n === 1n), '#', BIG],
    ['a check', eg.bigint.check(min(BIG)).describe('an id'), '#', BIG],
    ['a conversion', Doubled, '{"id":#}', BIG * 2n],
    ['a Map', mapFromObject(Id), '{"k":{"id":#}}', new Map([['k', { id: BIG }]])],
    ['a Set', setFromArray(eg.bigint), `[#,${BIG - 1n}]`, new Set([BIG, BIG - 1n])],
    ['a BigInt64Array', typedArray(BigInt64Array), '[-#]', new BigInt64Array([-BIG])],
    ['a pipe from unknown', eg.unknown.pipe(Id), '{"id":#}', { id: BIG }],
    ['a lazy codec', Late, '{"id":#}', { id: BIG }],
    [
      'recursion',
      Tree,
      '{"kids":[{"id":#,"kids":[]}],"id":1}',
      { id: 1n, kids: [{ id: BIG, kids: [] }] },
    ],
    [
      'an intersection',
      eg.intersection([O({ n: eg.number }), Id]),
      '{"n":#,"id":#}',
      { n: ROUNDED, id: BIG },
    ],
    [
      'an intersection with io-ts',
      eg.intersection([Id, t.type({ n: t.number })]),
      '{"n":#,"id":#}',
      { n: ROUNDED, id: BIG },
    ],
    [
      'nested intersections',
      eg.intersection([O({ m: Id }), O({ m: O({ n: eg.number }) })]),
      '{"m":{"id":#,"n":#}}',
      { m: { id: BIG, n: ROUNDED } },
    ],
    [
      'a union with eg.int',
      eg.array(eg.union([eg.int, eg.bigint])),
      `[1,#,${BIG - 1n}]`,
      [1, BIG, BIG - 1n],
    ],
    ['an escaped key', Id, '{"\\u0069d":#}', { id: BIG }],
    [
      'a key after escapes',
      Id,
      '{"a\\"":"\\\\","b":"]}\\"{", "id" : # }',
      { 'a"': '\\', b: ']}"{', id: BIG },
    ],
  ])('is exact in %s', (_, codec, text, expected) => {
    expect(parseJson(codec, text.replaceAll('#', `${BIG}`))).toStrictEqual(expected);
  });

  test('is range-checked in a 64-bit typed array', () => {
    const Unsigned = typedArray(BigUint64Array);
    expect(parseJson(Unsigned, '[18446744073709551615]')[0]).toBe(2n ** 64n - 1n);
    expect(issuesOf(Unsigned, '[0,18446744073709551616]')).toMatchObject([{ path: [1] }]);
  });

  test('is exact in a codec that makes a new codec at every level', () => {
    const nested = (item) => eg.lazy(() => O({ item, next: nested(eg.array(item)).optional }));
    expect(parseJson(nested(eg.bigint), `{"item":1,"next":{"item":[${BIG}]}}`)).toEqual({
      item: 1n,
      next: { item: [BIG] },
    });
  });

  test('is refused, never rounded, inside a plain io-ts type or after a conversion', () => {
    const Copied = eg.convert(eg.unknown, eg.unknown, { decode: (x) => x, encode: (x) => x });
    for (const codec of [t.type({ id: eg.bigint }), Copied.pipe(Id)]) {
      expect(issuesOf(codec, `{"id":${BIG}}`)).toMatchObject([
        { code: 'type', path: ['id'], message: expect.stringContaining('only eg.bigint reads') },
      ]);
    }
  });
});

describe('a union whose members disagree about a number', () => {
  const member = (kind, props) => O({ kind: eg.literal(kind), ...props });
  const Event = eg.union([
    member('big', { id: eg.bigint }),
    member('double', { id: eg.number }),
    member('unknown', { id: eg.unknown }),
    member('foreign', { id: t.number }),
    member('undeclared', {}),
    member('text', { id: eg.string }),
  ]);

  test.each([
    ['big', BIG],
    ['double', ROUNDED],
    ['unknown', ROUNDED],
    ['foreign', ROUNDED],
    ['undeclared', ROUNDED],
  ])('goes by a tag, %s, that comes after the number', (kind, id) => {
    expect(parseJson(Event, `{"id":${BIG},"kind":"${kind}"}`)).toStrictEqual({ id, kind });
  });

  test('reports a number as a number to the member that refuses it', () => {
    expect(issuesOf(Event, '{"id":1,"kind":"text"}')).toMatchObject([
      { path: ['id'], received: 'number' },
    ]);
  });

  test('lets the first matching member win', () => {
    expect(parseJson(eg.union([eg.number, eg.bigint]), `${BIG}`)).toBe(ROUNDED);
    expect(parseJson(eg.array(eg.union([eg.literal(0), eg.bigint])), '[0,1]')).toEqual([0, 1n]);
  });

  test('shows each callback its own form of the value, once', () => {
    const seen: unknown[] = [];
    const note = (value) => void seen.push(value);
    const Watched = eg.union([
      O({ id: eg.bigint.check(note), more: eg.string }),
      O({}).check(note),
    ]);
    parseJson(eg.array(Watched), `[{"id":${BIG}}]`);
    expect(seen).toEqual([BIG, { id: ROUNDED }]);
  });

  test('hands a dropped row to onDrop once', () => {
    const dropped: unknown[] = [];
    const Rows = eg.lenientArray(Event, (issues) => dropped.push(issues[0].path));
    const text = `[{"id":1.5,"kind":"big"},{"id":${BIG},"kind":"big"}]`;
    expect(parseJson(Rows, text)).toEqual([{ id: BIG, kind: 'big' }]);
    expect(dropped).toEqual([[0, 'id']]);
  });

  test('gives checkFields the exact value while another field is wrong', () => {
    const seen: unknown[] = [];
    const Form = O({ id: eg.union([eg.int, eg.bigint]), name: eg.string }).checkFields(
      ['id'],
      ({ id }) => void seen.push(id),
    );
    expect(issuesOf(Form, `{"id":${BIG}}`)).toMatchObject([{ code: 'missing' }]);
    expect(seen).toEqual([BIG]);
  });
});

describe('keys', () => {
  const Mixed = O({ id: eg.union([eg.literal(7), eg.bigint]) });

  test.each([
    [`{"id":1,"id":${BIG}}`, { id: BIG }],
    [`{"id":{"id":1},"id":${BIG}}`, { id: BIG }],
    [`{"id":1.5,"id":2}`, { id: 2n }],
  ])('take the last of duplicates, as in %s', (text, expected) => {
    expect(parseJson(Id, text)).toEqual(expected);
    expect(parseJson(Mixed, text)).toEqual(expected);
  });

  test.each(['{"id":1,"id":1.5}', '{"id":1,"id":"1"}'])('refuse %s by its last key', (text) => {
    expect(issuesOf(Id, text)).toHaveLength(1);
    expect(issuesOf(Mixed, text)).toHaveLength(1);
  });

  test('include __proto__, which changes no prototype', () => {
    for (const item of [eg.bigint, eg.union([eg.int, eg.bigint])]) {
      const result = parseJson(eg.record(eg.string, item), `{"__proto__":${BIG}}`);
      expect(Object.entries(result)).toEqual([['__proto__', BIG]]);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
  });
});

test('stays exact where the members of an io-ts intersection share a key', () => {
  const rowsOf = (props) => t.type({ rows: t.array(t.type(props)) });
  const members = [{ a: t.bigint }, { b: t.bigint }, { c: eg.string.normalize((c) => c.trim()) }];
  const text = `{"rows":[{"a":${BIG},"b":${BIG},"c":" x","d":${BIG}}]}`;
  expect(parseJson(fromIoTs(t.intersection(members.map(rowsOf))), text)).toEqual({
    rows: [{ a: BIG, b: BIG, c: 'x', d: ROUNDED }],
  });
  expect(parseJson(fromIoTs(t.intersection([t.bigint, t.unknown])), `${BIG}`)).toBe(BIG);
});

// There are 2 ** 24 ways down to the object.
test('a codec that the members of nested unions share is planned once', () => {
  let codec = eg.object({ id: eg.bigint });
  for (let level = 0; level < 24; level++) {
    codec = eg.union([codec.refine(() => true), codec.refine(() => false)]);
  }
  expect(parseJson(codec, '{"id":9007199254740993}')).toEqual({ id: 9007199254740993n });
});
