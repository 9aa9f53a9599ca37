import { inspect } from 'node:util';
import * as types from 'io-ts-types';
import { eg, t, toIssues } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, codesOf, errorsOf, issuesOf, messagesOf } from './failures.js';

describe('an issue', () => {
  const Login = eg.object({ pin: eg.number });

  it('has five enumerable fields', () => {
    expect(issuesOf(Login, { pin: 'hunter2' }).map((issue) => ({ ...issue }))).toStrictEqual([
      {
        code: 'type',
        path: ['pin'],
        expected: 'number',
        received: 'string',
        message: 'expected number, received string',
      },
    ]);
  });

  it('holds the value and the codec, and shows neither', () => {
    const [issue] = issuesOf(Login, { pin: 'hunter2' });
    expect(issue.value).toBe('hunter2');
    expect(issue.codec).toBe(eg.number);
    expect(JSON.stringify(issue) + inspect(issue, { depth: null })).not.toMatch(/hunter2|codec/);
  });

  it.each([
    ['null', null],
    ['undefined', undefined],
    ['array', []],
    ['object', Object.create(null)],
    ['object', new (class Secret {})()],
    ['NaN', NaN],
    ['bigint', 1n],
    ['symbol', Symbol('secret')],
    ['function', () => {}],
    ['Date', new Date(0)],
    ['invalid Date', new Date(NaN)],
    ['Map', new Map()],
  ])('gives the kind %s as received', (kind, value) => {
    expect(issuesOf(eg.string, value)[0].received).toBe(kind);
  });

  it('asks after a forgotten await or .json()', () => {
    expect(messagesOf(Login, Promise.resolve())[0]).toMatch(/received Promise.*await/);
    expect(messagesOf(Login, new Response())[0]).toMatch(/received Response.*\.json\(\)/);
  });

  it('is the same from safeDecode, assertDecode and toIssues', () => {
    const issues = issuesOf(Login, {});
    expect(Login.safeDecode({})).toEqual({ success: false, issues });
    expect(() => Login.assertDecode({})).toThrow(expect.objectContaining({ issues }));
  });
});

describe.each([
  ['our codecs', eg],
  ['plain io-ts', { ...t, object: t.type }],
])('toIssues on %s', (_, { object, partial, array, tuple, record, intersection, ...lib }) => {
  const { string, number } = lib;

  it('gives numbers for indices and strings for keys, even numeric ones', () => {
    const Data = object({ 0: array(record(string, tuple([string, number]))) });
    expect(codesOf(Data, { 0: [{}, { 7: ['a', 'b'] }] })).toEqual([['type', '0', 1, '7', 1]]);
  });

  it('keeps an empty key, and one with a dot, as one step', () => {
    const Data = object({ '': object({ 'a.b': string }) });
    expect(codesOf(Data, { '': {} })).toEqual([['missing', '', 'a.b']]);
  });

  it('tells an absent key from one that is undefined', () => {
    expect(codesOf(object({ a: string, b: string }), { b: undefined })).toEqual([
      ['missing', 'a'],
      ['type', 'b'],
    ]);
    expect(codesOf(tuple([string, number]), ['a'])).toEqual([['missing', 1]]);
  });

  it('leaves the positions of an intersection out of the path', () => {
    const Data = array(intersection([object({ a: string }), partial({ b: number })]));
    expect(codesOf(Data, [{ b: 'x' }])).toEqual([
      ['missing', 0, 'a'],
      ['type', 0, 'b'],
    ]);
  });

  it('gives one issue for a mistake that several parts of an intersection see', () => {
    const Data = intersection([object({ a: string }), object({ a: string })]);
    expect(codesOf(Data, {})).toEqual([['missing', 'a']]);
    expect(codesOf(Data, 1)).toEqual([['type']]);
  });

  it('follows recursion', () => {
    const Tree = lib.recursion('Tree', (self) => object({ children: array(self) }));
    expect(codesOf(Tree, { children: [{ children: [1] }] })).toEqual([
      ['type', 'children', 0, 'children', 0],
    ]);
  });

  it('passes on the message of t.failure', () => {
    const fail = (value, context) => t.failure(value, context, 'not on a Sunday');
    const Day = new t.Type('Day', t.string.is, fail, t.identity);
    expect(issuesOf(object({ day: Day }), { day: 'x' })).toMatchObject([
      { code: 'custom', path: ['day'], expected: 'Day', message: 'not on a Sunday' },
    ]);
  });

  it("passes on the message of io-ts-types' withMessage, which covers the whole codec", () => {
    const Address = types.withMessage(object({ zip: number, city: string }), () => 'bad address');
    expect(issuesOf(object({ home: Address }), { home: {} })).toMatchObject([
      { code: 'custom', path: ['home'], message: 'bad address' },
    ]);
  });

  it.each([
    ['DateFromISOString', types.DateFromISOString, 'x', ['type', 'a']],
    ['nonEmptyArray', types.nonEmptyArray(string), ['a', 1], ['type', 'a', 1]],
    ['option', types.option(string), { _tag: 'Some', value: 1 }, ['type', 'a', 'value']],
    ['either', types.either(string, number), { _tag: 'Up' }, ['literal', 'a', '_tag']],
    [
      'optionFromNullable',
      types.optionFromNullable(object({ b: string })),
      {},
      ['missing', 'a', 'b'],
    ],
    ['a pipe', string.pipe(types.JsonFromString).pipe(array(string)), '[1]', ['type', 'a', 0]],
  ])('finds the path through %s of io-ts-types', (_name, codec, a, issue) => {
    expect(codesOf(object({ a: codec }), { a })).toEqual([issue]);
  });

  it('keeps the code and details of a check inside', () => {
    const Name = eg.string.check(always('taken', { details: { by: 7 } }));
    expect(issuesOf(array(object({ name: Name })), [{ name: 'x' }])).toMatchObject([
      { code: 'taken', path: [0, 'name'], details: { by: 7 } },
    ]);
  });
});

describe('toIssues', () => {
  it('gives one issue for each unknown key', () => {
    expect(codesOf(eg.exactStrict(eg.object({})), { p: 1, q: 2 })).toEqual([
      ['unknown_key', 'p'],
      ['unknown_key', 'q'],
    ]);
  });

  it("keeps codes and paths when a custom codec returns another's decode", () => {
    const Inner = eg.exactStrict(eg.object({}));
    const Via = new t.Type('Via', Inner.is, (value) => Inner.decode(value), t.identity);
    expect(codesOf(eg.object({ a: Via }), { a: { z: 1 } })).toEqual([['unknown_key', 'a', 'z']]);
  });

  it('ends a list that was cut with too_many_issues', () => {
    const issues = issuesOf(eg.array(eg.string), Array(5000).fill(0));
    expect(issues).toHaveLength(1001);
    expect(issues[1000]).toMatchObject({ code: 'too_many_issues', details: { maxIssues: 1000 } });
  });

  it('gives the same answer twice, and leaves the errors as they were', () => {
    const errors = errorsOf(t.type({ a: eg.object({ b: eg.string }) }), { a: {} });
    const keys = () => errors.map(({ context }) => context.map(({ key }) => key));
    expect(toIssues(errors)).toEqual(toIssues(errors));
    expect(keys()).toEqual([['', 'a', 'b']]);
  });

  it('takes no errors, and an error without a context', () => {
    expect(toIssues([])).toEqual([]);
    expect(toIssues([{ value: 1, context: [], message: 'no' }])).toMatchObject([
      { code: 'custom', path: [], message: 'no' },
    ]);
  });
});

it('reads a union that a custom io-ts type hides, by the members in its contexts', () => {
  const Inner = t.union([t.type({ a: t.string }), t.type({ b: t.number }), t.null]);
  const Hidden = new t.Type('Hidden', Inner.is, Inner.validate, t.identity);
  expect(codesOf(Hidden, { b: 'x' })).toEqual([['type', 'b']]);
  expect(codesOf(Hidden, 1)).toEqual([['union']]);
});

it("gives an unknown tag's issue a codec that accepts the valid tags", () => {
  const tagged = (kind: string) => eg.object({ kind: eg.literal(kind) });
  const [{ codec }] = issuesOf(eg.union([tagged('a'), tagged('b')]), { kind: 'c' });
  expect(codec.name).toBe('("a" | "b")');
  expect(['a', 'b', 'c'].map((tag) => codec.decode(tag)._tag)).toEqual(['Right', 'Right', 'Left']);
});

it("follows a problem's path beyond what the codec declares", () => {
  const Loose = eg.unknown.check(always('odd', { path: ['a', 0] }));
  expect(issuesOf(Loose, { a: [true] })).toMatchObject([
    { path: ['a', 0], expected: 'unknown', received: 'boolean' },
  ]);
});
