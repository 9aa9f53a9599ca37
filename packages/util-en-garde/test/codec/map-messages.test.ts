import * as t from 'io-ts';
import { PathReporter } from 'io-ts/PathReporter';
import { Codec, eg, minLength, reportFields, toIssues } from 'util-en-garde';
import { safeParseJson } from 'util-en-garde/json';
import { expect, test, vi } from 'vitest';
import { Instant } from './verdicts.js';

const word = ({ code, path }) => `${code} at ${path.join('.')}`;
const messages = (result) => result.issues.map(({ message }) => message);
const Tagged = eg.union(['a', 'b'].map((tag) => eg.object({ tag: eg.literal(tag) })));
const Nest = eg.recursion('Nest', (self) => eg.union([eg.array(self), eg.tuple([self, self])]));

test.each<[string, any, unknown]>([
  ['a leaf', eg.string, 1],
  ['a missing key', eg.object({ a: eg.object({ b: eg.int, c: eg.literal(1) }) }), { a: {} }],
  ['an unknown key', eg.exactStrict(eg.object({})), { a: 1 }],
  ['a check', eg.array(eg.string.check(minLength(2), minLength(3, 'mine'))), ['a']],
  ['withMessage', eg.string.withMessage('mine'), 1],
  ['a conversion', eg.record(eg.string, Instant), { a: 'x' }],
  ['a tag', Tagged, { tag: 'c' }],
  ['a union', eg.union([eg.string, eg.int]), null],
  ['unions in unions', Nest, [[[[1, 2]]]]],
  ['an intersection', eg.intersection([eg.object({ a: eg.int }), t.type({ b: t.string })]), {}],
  ['io-ts', new Codec(t.type({ a: t.union([t.string, t.number]) })), { a: null }],
  ['a cut list', eg.array(eg.int).withLimits({ maxIssues: 1 }), ['a', 'b']],
  ['data that is too deep', Nest.withLimits({ maxDepth: 1 }), [[[]]]],
])("it words the issues of %s as a reporter's message option does", (_, codec, input) => {
  const inside = (inner) => eg.object({ in: inner }).safeDecode({ in: input });
  const [plain, mapped] = [inside(codec), inside(codec.mapMessages(word))];
  expect(mapped.issues).toEqual(plain.issues.map((issue) => ({ ...issue, message: word(issue) })));
  expect(toIssues(mapped.errors)).toEqual(mapped.issues);
  expect(reportFields(mapped)).toEqual(reportFields(plain, { message: word }));
});

test('it gets the whole issue, and undefined leaves the message', () => {
  const map = vi.fn<(value: any) => any>();
  const result = eg.array(eg.string.check(minLength(2)).mapMessages(map)).safeDecode(['a']);
  expect(messages(result)).toEqual(['must have at least 2 characters']);
  expect(map.mock.calls).toEqual([[result.issues[0]]]);
  expect(map.mock.calls[0][0].value).toBe('a');
});

test('it knows that its key is missing, and leaves its siblings alone', () => {
  const Form = eg.object({
    a: eg.int.mapMessages(word),
    b: eg.string.mapMessages(word).optional,
    c: eg.null,
  });
  expect(reportFields(Form.safeDecode({ b: 1 }))).toEqual({
    a: ['missing at a'],
    b: ['type at b'],
    c: ['missing, expected null'],
  });
});

test('an outer one gets the words of an inner one', () => {
  const tag = (name) => (issue) => `${name}(${issue.message})`;
  const Inner = eg.string
    .withMessage('no')
    .mapMessages(tag('a'))
    .describe('x')
    .mapMessages(tag('b'));
  expect(messages(eg.array(Inner).mapMessages(tag('c')).safeDecode([1]))).toEqual(['c(b(a(no)))']);
  expect(messages(eg.string.mapMessages(word).withMessage('no').safeDecode(1))).toEqual(['no']);
});

test('it is not called for valid input, or for a member that lost', () => {
  const map = vi.fn<(value: any) => any>();
  const Row = eg.object({ a: eg.int }).mapMessages(map);
  eg.array(eg.union([Row, eg.object({})])).assertDecode([{ a: 1 }, {}]);
  Row.withFallback({ a: 1 }).assertDecode({});
  expect([Row.is({}), map.mock.calls]).toEqual([false, []]);
});

test('it reaches thrown errors, create, onDrop and plain io-ts', () => {
  const Row = eg.object({ a: eg.int }).mapMessages(word);
  expect(() => Row.assertDecode({})).toThrow('a: missing at a');
  expect(() => Row.create({})).toThrow('a: missing at a');
  expect(PathReporter.report(Row.decode({}))).toEqual(['missing at a']);
  const onDrop = vi.fn<(value: any) => any>();
  eg.lenientArray(eg.int, onDrop).mapMessages(word).assertDecode(['a']);
  expect(onDrop.mock.calls).toMatchObject([[[{ message: 'type at 0' }]]]);
  const [issue] = toIssues(t.array(Row).decode([{}]).left);
  expect(issue).toMatchObject({ code: 'missing', path: [0, 'a'] });
  expect(issue.message).toMatch(/^missing at/);
  expect(messages(new Codec(t.array(Row)).safeDecode([{}]))).toEqual(['missing at 0.a']);
});

test('objects that are derived from it keep it', () => {
  const Row = eg.object({ a: eg.int, b: eg.int.optional }).mapMessages(word);
  const derived = [
    eg.extend(Row, {}),
    eg.pick(Row, ['a']),
    eg.omit(Row, ['b']),
    eg.partial(Row),
    eg.required(Row),
    eg.exact(Row),
    eg.exactStrict(Row),
  ];
  for (const codec of derived)
    expect(messages(codec.safeDecode({ a: 'x', b: 1 }))).toEqual(['type at a']);
});

test('in JSON text it gets positions, and words a syntax error too', () => {
  const Row = eg.object({ id: eg.bigint }).mapMessages(({ code, column }) => `${code} ${column}`);
  expect(messages(safeParseJson(Row, '{"id":1.5}'))).toEqual(['type 7']);
  expect(messages(safeParseJson(Row.describe('A row'), '{"id":}'))).toEqual(['syntax 7']);
  const Kept = eg.bigint.mapMessages(() => undefined);
  expect(safeParseJson(Kept, '1.5').issues).toEqual(safeParseJson(eg.bigint, '1.5').issues);
});

test('what it throws is passed on, and a wrong argument or result is a TypeError', () => {
  const codec = eg.string.mapMessages(() => JSON.parse('{'));
  expect(() => codec.safeDecode(1)).toThrow(SyntaxError);
  expect(() => eg.string.mapMessages({ missing: 'Required' })).toThrow(TypeError);
  for (const map of [() => false, () => ({ text: 'no' }), async () => 'no'])
    expect(() => eg.string.mapMessages(map).safeDecode(1)).toThrow(TypeError);
});
