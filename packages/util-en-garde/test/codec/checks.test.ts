import { NumberFromString } from 'io-ts-types';
import { Codec, eg, ObjectCodec, t } from 'util-en-garde';
import { describe, expect, it, vi } from 'vitest';
import { always, codesOf, issuesOf, messagesOf } from '../issues/failures.js';

const even = (n) => (n % 2 === 0 ? undefined : { code: 'odd' });

describe('check', () => {
  it('accepts when a check returns nothing or an empty list', () => {
    expect(
      eg.number
        .check(
          even,
          () => [],
          () => [undefined],
        )
        .assertDecode(2),
    ).toBe(2);
  });

  it('turns a problem into an issue', () => {
    const problem = { message: 'needs an @', details: { domainHint: 'example.com' } };
    const Form = eg.object({ email: eg.string.check(always('no_at_sign', problem)) });
    expect(issuesOf(Form, { email: 'ada' })).toEqual([
      { code: 'no_at_sign', path: ['email'], expected: 'string', received: 'string', ...problem },
    ]);
  });

  it('names the code when the problem has no message', () => {
    expect(messagesOf(eg.number.check(even), 1)[0]).toContain('odd');
  });

  it('runs every check in order, across lists, chained calls and notes between them', () => {
    const Text = eg.string
      .check(always('a'), () => [{ code: 'b' }, { code: 'c' }])
      .describe('text')
      .check(always('d'))
      .optional.check(always('e'));
    expect(codesOf(Text, '').flat()).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('does not run on a value of the wrong type', () => {
    const check = vi.fn<() => void>();
    expect(codesOf(eg.array(eg.string).check(check), [1])).toEqual([['type', 0]]);
    expect(check).not.toHaveBeenCalled();
  });

  it('runs once on the decoded value, with no other argument, and not when encoding', () => {
    const check = vi.fn<() => void>();
    const Count = new Codec(NumberFromString).check(check);
    expect(Count.encode(eg.array(Count).assertDecode(['2'])[0])).toBe('2');
    expect(check.mock.calls).toEqual([[2]]);
  });

  it('is honoured by is, and inside plain io-ts', () => {
    const Even = eg.number.check(even);
    expect([1, 2, '2'].filter(Even.is)).toEqual([2]);
    expect(t.array(Even).is([2, 3])).toBe(false);
    expect(codesOf(t.array(Even), [2, 3])).toEqual([['odd', 1]]);
  });

  it('leaves the original codec as it was, and an object codec an object codec', () => {
    const Pair = eg.object({ a: eg.number });
    const Checked = Pair.check(({ a }) => even(a));
    expect(Pair.is({ a: 1 })).toBe(true);
    expect(Checked).toBeInstanceOf(ObjectCodec);
    expect(Checked.props).toEqual(Pair.props);
    expect(() => Checked.create({ a: 1 })).toThrow('odd');
  });

  it.each([
    [eg.array(eg.object({ b: eg.number })), [{ b: 7 }], [0, 'b']],
    [eg.object({ b: eg.number }).optional, { b: 7 }, ['b']],
    [eg.tuple([eg.string, eg.number]), ['x', 7], [1]],
    [eg.record(eg.string, eg.number), { b: 7 }, ['b']],
    [eg.intersection([eg.object({}), eg.object({ b: eg.number })]), { b: 7 }, ['b']],
  ])("describes the value that a problem's path leads to (%#)", (codec, a, path) => {
    const [issue] = issuesOf(eg.object({ a: codec.check(always('x', { path })) }), { a });
    expect(issue).toMatchObject({ path: ['a', ...path], expected: 'number', value: 7 });
  });

  it('stops at the limit on issues', () => {
    const List = eg
      .array(eg.number)
      .check((list) => list.map(even))
      .withLimits({ maxIssues: 2 });
    expect(codesOf(List, [1, 3, 5]).flat()).toEqual(['odd', 'odd', 'too_many_issues']);
  });

  it('passes on what a check throws, and works afterwards', () => {
    const Json = eg.string.check((text) => void JSON.parse(text));
    expect(() => eg.array(Json).safeDecode(['{'])).toThrow(SyntaxError);
    expect(codesOf(eg.array(Json), ['1', 1])).toEqual([['type', 1]]);
  });

  it.each([
    [false, /\.refine/],
    [true, /\.refine/],
    ['too short', /code/],
    [{ message: 'too short' }, /code/],
    [{ code: 'x', path: 'confirm' }, /path/],
    [{ code: 'x', message: { text: 'too short' } }, /message/],
  ])('throws a TypeError when a check returns %j', (result, advice) => {
    const decode = () => eg.string.check(() => result).safeDecode('');
    expect(decode).toThrow(TypeError);
    expect(decode).toThrow(advice);
  });
});

describe('refine', () => {
  const Even = eg.number.refine((n) => n % 2 === 0, 'must be even');

  it('gives a custom issue with the message, and is honoured by is', () => {
    expect(issuesOf(Even, 1)).toMatchObject([{ code: 'custom', message: 'must be even' }]);
    expect([1, 2, '2'].filter(Even.is)).toEqual([2]);
  });

  it('places its issue, with or without a message', () => {
    const Range = eg.object({ from: eg.int, to: eg.int });
    const isOrdered = ({ from, to }) => from <= to;
    const issuesOf = (issue) =>
      eg.array(Range.refine(isOrdered, issue)).safeDecode([{ from: 2, to: 1 }]).issues;
    expect(issuesOf({ message: 'is too early', path: ['to'] })).toMatchObject([
      { code: 'custom', path: [0, 'to'], message: 'is too early', value: 1 },
    ]);
    expect(issuesOf({ path: ['to'] })).toMatchObject([{ message: 'failed a refinement' }]);
    expect(issuesOf({ message: 'no' })).toEqual(issuesOf('no'));
    expect(() => Range.refine(isOrdered, { path: 'to' })).toThrow(/path/);
  });

  it('runs after a failed check, and keeps later rules from a value that it refused', () => {
    const Text = eg.string
      .check(always('a'))
      .refine(() => false)
      .check(always('b'));
    expect(codesOf(Text, '').flat()).toEqual(['a', 'custom']);
  });
});

describe('withMessage', () => {
  it('replaces the message and keeps the code', () => {
    const Form = eg.object({ age: eg.number.check(even).withMessage('an even age') });
    for (const [code, form] of Object.entries({
      missing: {},
      type: { age: '' },
      odd: { age: 1 },
    })) {
      expect(issuesOf(Form, form)).toMatchObject([{ code, path: ['age'], message: 'an even age' }]);
    }
  });

  it('leaves the messages of fields, and of later checks, alone', () => {
    const Form = eg.object({ a: eg.number }).withMessage('a form');
    expect(messagesOf(Form, {})).toEqual(['missing, expected number']);
    const Age = eg.number.withMessage('a number').check(always('x', { message: 'too young' }));
    expect(messagesOf(Age, 1)).toEqual(['too young']);
  });

  it('words each rule apart when it follows each', () => {
    const Even = eg.number.withMessage('a number').check(even).withMessage('an even one');
    expect([messagesOf(Even, ''), messagesOf(Even, 1)]).toEqual([['a number'], ['an even one']]);
  });

  it.each([
    ['an earlier message', eg.string.withMessage('old').withMessage('new')],
    ['a union', eg.union([eg.string, eg.boolean]).withMessage('new')],
    ['a set of literals', eg.literals('a', 'b').withMessage('new')],
    ['a wrapped io-ts union', new Codec(t.union([t.string, t.boolean])).withMessage('new')],
    ['limits before it', eg.string.withLimits({ maxIssues: 5 }).withMessage('new')],
    ['limits after it', eg.string.withMessage('new').withLimits({ maxIssues: 5 })],
  ])('holds with %s', (_, codec) => {
    expect(messagesOf(codec, 1)).toEqual(['new']);
    expect(messagesOf(t.array(codec), [1])).toEqual(['new']);
  });

  it('refuses a message that is not text, as refine does', () => {
    expect(() => eg.string.withMessage(() => 'text')).toThrow(/message/);
    expect(() => eg.string.refine(() => true, { message: 1 })).toThrow(/message/);
  });
});

describe('checkFields', () => {
  const Fields = eg.object({ name: eg.string, password: eg.string, confirm: eg.string });
  const Form = Fields.checkFields(['password', 'confirm'], ({ password, confirm }) =>
    password === confirm ? undefined : { code: 'mismatch', path: ['confirm'] },
  );
  const differing = { password: 'a', confirm: 'b' };

  it('runs as soon as its fields are valid, whatever the others are', () => {
    expect(codesOf(Form, { name: '', ...differing })).toEqual([['mismatch', 'confirm']]);
    expect(codesOf(eg.array(Form), [differing])).toEqual([
      ['missing', 0, 'name'],
      ['mismatch', 0, 'confirm'],
    ]);
  });

  it('does not run while one of its fields is wrong, or on what is no object', () => {
    expect(codesOf(Form, { name: '', password: 'a', confirm: 1 })).toEqual([['type', 'confirm']]);
    expect(codesOf(Form, null)).toEqual([['type']]);
  });

  it('is honoured by is, and does not hide the other fields when it passes', () => {
    expect(Form.is({ name: '', ...differing })).toBe(false);
    expect(Form.is({ name: '', password: 'a', confirm: 'a' })).toBe(true);
    expect(codesOf(Form, { password: 'a', confirm: 'a' })).toEqual([['missing', 'name']]);
  });

  it('gets decoded fields, once, when another field is wrong', () => {
    const check = vi.fn<() => void>();
    const Order = eg.object({ count: NumberFromString, note: eg.string });
    Order.checkFields(['count'], check).decode({ count: '2' });
    expect(check.mock.calls).toMatchObject([[{ count: 2 }]]);
  });

  it('runs chained rules alike, whether an unrelated field is valid or not', () => {
    const Twice = Form.checkFields(['confirm'], always('second'));
    const both = [['mismatch', 'confirm'], ['second']];
    expect(codesOf(Twice, { name: '', ...differing })).toEqual(both);
    expect(codesOf(Twice, differing)).toEqual([['missing', 'name'], ...both]);
  });

  it('keeps a later check on the whole from an object with a wrong field', () => {
    expect(codesOf(Form.check(always('whole')), differing).flat()).not.toContain('whole');
  });

  it('holds through exactStrict and extend', () => {
    for (const Wider of [eg.exactStrict(Form), eg.extend(Form, { age: eg.number })]) {
      expect(codesOf(Wider, differing)).toContainEqual(['mismatch', 'confirm']);
    }
  });

  it('refuses a key that the codec lacks, when it is declared', () => {
    expect(() => Fields.checkFields(['pasword'], () => {})).toThrow(/"pasword"/);
  });
});

describe.each([
  ['a check', eg.object({}).check(async () => {})],
  ['a check that rejects', eg.object({}).check(() => Promise.reject(new Error('offline')))],
  ['a list from a check', eg.object({}).check(() => [Promise.resolve()])],
  ['checkFields', eg.object({}).checkFields([], async () => {})],
  ['refine', eg.object({}).refine(async () => true)],
  ['a brand', eg.brand('Free', eg.object({}), async () => true)],
])('a promise from %s', (_, codec) => {
  it('throws a TypeError that says so, which no union or fallback hides', () => {
    const union = eg.union([codec, eg.unknown]);
    for (const run of [codec.is, codec.safeDecode, union.decode, codec.withFallback({}).decode]) {
      expect(() => run({})).toThrow(TypeError);
      expect(() => run({})).toThrow(/promise/);
    }
  });
});
