import { parseJson, stringifyJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { expectVerdicts, issuesOf, object, rootOf } from '../fixtures/modules.js';

const at = { type: 'string', format: 'date-time' };
const id = { type: 'integer', format: 'int64' };
const [UTC, PARIS] = ['2024-05-01T12:00:00Z', '2024-05-01T14:00:00+02:00'];

test('a date-time is a Date, unless it is asked to stay a string', () => {
  expect(rootOf(at).codec.assertDecode(PARIS)).toEqual(new Date(UTC));
  expect(rootOf(at, { dates: 'string' }).codec.assertDecode('soon')).toBe('soon');
});

test.each([
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
  ['1998-12-31t15:59:60.123456789012-08:00', '1998-12-31T23:59:59.999Z'],
  ['2024-05-01T12:00:00.1239999999Z', '2024-05-01T12:00:00.123Z'],
])('%s is a valid date-time, though a Date cannot hold it', (text, nearest) => {
  for (const formats of [false, true]) {
    const { codec } = rootOf(at, { formats });
    expect(codec.encode(codec.assertDecode(text))).toBe(nearest);
    expectVerdicts(codec, [], ['2016-12-31T23:59:61Z', '2016-12-31T23:59:605Z', 'soon', 1]);
  }
});

test.each([
  [{ ...at, pattern: 'Z$' }, [UTC], [PARIS]],
  [{ ...at, not: { const: UTC } }, [PARIS], [UTC]],
  [{ type: 'array', items: at, uniqueItems: true }, [[UTC, PARIS]], [[UTC, UTC], 1]],
  [{ type: 'array', items: at, contains: { ...at, const: UTC } }, [[UTC]], [[PARIS]]],
  [
    object({ at }, { if: object({ at: { pattern: 'Z' } }), else: { required: ['zone'] } }),
    [{ at: UTC }],
    [{ at: PARIS }],
  ],
  [{ oneOf: [object({ at }), object({ at: { maxLength: 20 } })] }, [{ at: PARIS }], [{ at: UTC }]],
  [
    object({ at }, { anyOf: [object({ at: { const: UTC } }), { required: ['b'] }] }),
    [{ at: UTC }],
    [{ at: PARIS }],
  ],
])('the checks of %j see the wire value', (schema, valid, invalid) => {
  const { codec } = rootOf(schema);
  expectVerdicts(codec, valid, invalid);
  expect(codec.assertDecode(valid[0])).not.toEqual(valid[0]);
});

test('a field that one parent calls a date and another a string is a Date', () => {
  const { codec } = rootOf({ allOf: [object({ at: { type: 'string' } }), object({ at })] });
  expect(codec.assertDecode({ at: UTC })).toEqual({ at: new Date(UTC) });
});

test('an int64 is exact from text, also beside a check, and is never silently rounded', () => {
  const schema = object({ id: { ...id, minimum: 1, maximum: 2 ** 63 } });
  const { codec } = rootOf({ ...schema, dependentSchemas: { id: schema } }, { int64: 'bigint' });
  const text = '{"id":9223372036854775807}';
  expect(stringifyJson(codec, parseJson(codec, text))).toBe(text);
  expect(() => parseJson(codec, '{"id":9223372036854775808}')).toThrow('at most');
  expect(codec.assertDecode({ id: 7 })).toEqual({ id: 7n });
  expectVerdicts(codec, [], [{ id: 0 }, { id: 2 ** 60 }]);
  expect(rootOf(id).codec.assertDecode(2 ** 60)).toBe(2 ** 60);
});

test('uniqueItems tells apart integers that a double does not', () => {
  const { codec } = rootOf({ type: 'array', items: id, uniqueItems: true }, { int64: 'bigint' });
  expect(parseJson(codec, '[9007199254740992, 9007199254740993]')).toEqual([
    2n ** 53n,
    2n ** 53n + 1n,
  ]);
  expect(() => parseJson(codec, '[9007199254740993, 9007199254740993]')).toThrow('[1]');
});

test('a bound that parsing may have rounded is not held against a bigint', () => {
  const { codec, warnings } = rootOf({ ...id, maximum: 2 ** 60 }, { int64: 'bigint' });
  expect(warnings[0].message).toContain('too large to be read exactly');
  expect(codec.is(2n ** 60n + 1n)).toBe(true);
});

test.each([
  ['date', ['2024-02-29'], ['2023-02-29']],
  ['date-time', [UTC], ['2024-05-01']],
  ['time', ['23:59:60.5+01:00'], ['24:00:00Z', '12:00:00']],
  ['duration', ['P1Y2DT3S', 'P2W'], ['P', 'P1DT', '1D']],
  ['email', ['a@b.co', '"a b"@c.co', 'a@[192.0.2.1]', 'root@localhost'], ['a', 'a..b@c.co', 'a@']],
  ['hostname', ['a-b.example.com'], ['-a.com', 'a..b', '']],
  ['ipv4', ['192.0.2.1'], ['192.0.2']],
  ['ipv6', ['::1'], ['1']],
  ['uri', ['urn:a:b', 'https://a.test/%20?b#c'], ['/a', 'http://a b']],
  ['uri-reference', ['../a', ''], ['a b', '%']],
  ['uuid', ['f81d4fae-7dec-11d0-a765-00a0c91e6bf6'], ['f81d4fae']],
  ['json-pointer', ['', '/a~0/'], ['a', '/~']],
  ['byte', ['aGk='], ['a=b']],
  ['int32', [2 ** 31 - 1], [2 ** 31]],
])('formats checks %s', (format, valid, invalid) => {
  const type = typeof valid[0];
  const { codec, warnings } = rootOf({ type, format }, { formats: true });
  expect(warnings).toEqual([]);
  expectVerdicts(codec, valid, invalid);
  expectVerdicts(rootOf({ type, format }, { dates: 'string' }).codec, invalid, []);
});

test('formats warns of one that it cannot check', () => {
  const { warnings } = rootOf({ type: 'string', format: 'iban' }, { formats: true });
  expect(warnings).toEqual([{ pointer: '#', message: 'the format "iban" is not checked' }]);
});

test('a check on the wire reports at the path of the mistake, once', () => {
  const event = object({ at }, { dependentSchemas: { at: object({ zone: { type: 'string' } }) } });
  const { codec } = rootOf({ type: 'array', items: event });
  expect(issuesOf(codec, [{ at: UTC, zone: 1 }])).toEqual([
    '0.zone: expected string, received number',
  ]);
});
