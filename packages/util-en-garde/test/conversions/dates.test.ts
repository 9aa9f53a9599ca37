import fc from 'fast-check';
import { DateFromEpochMillis, DateFromISOString, DateFromUnixTime, eg } from 'util-en-garde';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { accepted, issuesFor, messagesFor } from '../checks/verdicts.js';

const LIMIT = 8.64e15;
const DAY = 86_400_000;
const between = (min, max, numRuns) =>
  fc.sample(fc.noBias(fc.integer({ min, max })), { seed: 4, numRuns });
const edges = ['0000-01-01', '0001-01-01', '1970-01-01', '2000-03-01', '+010000-01-01'].flatMap(
  (day) => [Date.parse(day) - 1, Date.parse(day)],
);
const times = [
  ...edges,
  -LIMIT,
  LIMIT,
  ...between(-LIMIT, LIMIT, 3000),
  ...between(-7e13, 2.6e14, 10_000),
];

describe('DateFromISOString', () => {
  test.each([
    ['2024-01-31T09:30:00Z', '2024-01-31T09:30:00.000Z'],
    ['2024-01-31t09:30:00z', '2024-01-31T09:30:00.000Z'],
    ['2024-01-31 09:30:00Z', '2024-01-31T09:30:00.000Z'],
    ['2024-01-31T09:30Z', '2024-01-31T09:30:00.000Z'],
    ['2024-01-31', '2024-01-31T00:00:00.000Z'],
    ['2024-01-31T09:30:00+05:45', '2024-01-31T03:45:00.000Z'],
    ['2024-01-31T21:30:00-0330', '2024-02-01T01:00:00.000Z'],
    ['2024-01-31 09:30:00.25+01', '2024-01-31T08:30:00.250Z'],
    ['2024-01-31T09:30:00.1-00:00', '2024-01-31T09:30:00.100Z'],
    ['2024-12-31T23:59:59.999999999Z', '2024-12-31T23:59:59.999Z'],
    ['0099-02-28', '0099-02-28T00:00:00.000Z'],
    ['-000004-02-29', '-000004-02-29T00:00:00.000Z'],
  ])('reads %s as %s', (text, expected) => {
    expect(DateFromISOString.assertDecode(text).toISOString()).toBe(expected);
  });

  // prettier-ignore
  test.each([
    ['must be an ISO 8601 date', [
      '', 'room 12', '12', '2024', '2024-01', '2024-1-31', '20240131', '2024/01/31', 'Jan 31 2024', ' 2024-01-31',
      '2024-01-31 ', '2024-01-31Z', '2024-01-31T09Z', '2024-01-31T09:30:0Z', '2024-01-31T09:30:00Z\n',
      '2024-01-31T09:30:00+1', '2024-01-31T09:30:00+24:00', '2024-01-31T09:30:00+01:60', '2024-01-31T09:30:00+01.00',
      '2024-01-31T09:30:00 01:00', '-000000-01-01', '+0x2024-01-01', '+2024-01-31', '٢٠٢٤-01-31',
    ]],
    ['must be a day that exists', ['2023-02-30', '2023-02-29', '2100-02-29', '2023-06-31', '2023-13-01', '2023-01-00']],
    ['the time zone is missing', ['2024-01-31T09:30:00', '2024-01-31 09:30', '2024-01-31T09:30:00.123']],
    ['must have a time from', ['2024-01-31T24:00:00Z', '2024-01-31T09:60:00Z', '2016-12-31T23:59:60Z']],
    ['must have 1 to 9 digits', ['2024-01-31T09:30:00.Z', '2024-01-31T09:30:00.1234567890Z']],
    ['must be within the range', ['+275760-09-13T00:00:00.001Z', '-271821-04-19', '+999999-01-01']],
    ['expected string', [0, null, new Date(0)]],
  ])('says "%s" where that is the cause', (cause, inputs) => {
    for (const input of inputs) {
      expect([input, messagesFor(DateFromISOString, input)]).toEqual([input, [expect.stringContaining(cause)]]);
    }
  });

  test('writes what toISOString writes and reads it back, over the whole range', () => {
    // The calendar repeats every 146,097 days.
    const cycle = Array.from({ length: 146_097 }, (_, day) => (day - 50_000) * DAY);
    const wrong = [...times, ...cycle].filter((time) => {
      const text = DateFromISOString.encode(new Date(time));
      return (
        text !== new Date(time).toISOString() || +DateFromISOString.assertDecode(text) !== time
      );
    });
    expect(wrong).toEqual([]);
  });

  test('agrees with Date on offsets and fractions', () => {
    const two = (max) => fc.nat(max).map((value) => String(value).padStart(2, '0'));
    const parts = [
      fc.constantFrom(...times.slice(-500)),
      fc.stringMatching(/^\.[0-9]{1,9}[+-]$/),
      two(23),
      two(59),
    ];
    fc.assert(
      fc.property(...parts, (time, fractionAndSign, hours, minutes) => {
        const text = [
          new Date(time).toISOString().slice(0, -5),
          fractionAndSign,
          hours,
          ':',
          minutes,
        ].join('');
        expect(DateFromISOString.assertDecode(text)).toEqual(new Date(text));
      }),
      { seed: 5, numRuns: 2000 },
    );
  });

  test('a damaged timestamp is refused, or read as Date reads it', () => {
    const good = '2024-02-29T19:30:45.678+01:30';
    const damaged = Array.from(good).flatMap((_, at) =>
      Array.from('059/:-+.TZ a', (other) => good.slice(0, at) + other + good.slice(at + 1)),
    );
    const read = accepted(DateFromISOString, damaged);
    expect(read.length).toBeGreaterThan(40);
    expect(read.map(DateFromISOString.assertDecode)).toEqual(read.map((text) => new Date(text)));
  });

  test("the machine's time zone does not matter", () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('TZ', 'Pacific/Chatham');
    expect(new Date(2024, 0, 31).getTimezoneOffset()).not.toBe(0);
    const date = DateFromISOString.assertDecode('2024-01-31');
    expect(+date).toBe(Date.UTC(2024, 0, 31));
    expect(DateFromISOString.encode(date)).toBe('2024-01-31T00:00:00.000Z');
  });

  test('an issue has the path of its field and none of its text', () => {
    const issues = issuesFor(eg.object({ at: DateFromISOString }), { at: 'room 12' });
    expect(issues).toMatchObject([{ code: 'custom', path: ['at'], received: 'string' }]);
    expect(JSON.stringify(issues)).not.toContain('room');
  });
});

describe('dates from numbers', () => {
  test('Unix time is in seconds, with a fraction read to the nearest millisecond', () => {
    expect(
      [0, -1, 1706693400, 1.005].map((seconds) => +DateFromUnixTime.assertDecode(seconds)),
    ).toEqual([0, -1000, 1706693400000, 1005]);
  });

  test('Unix time is written in whole seconds, rounded down', () => {
    expect([1999, -1].map((time) => DateFromUnixTime.encode(new Date(time)))).toEqual([1, -1]);
  });

  test('what is written is read back', () => {
    const roundTrip = (codec) =>
      times.map((time) => +codec.assertDecode(codec.encode(new Date(time))));
    expect(roundTrip(DateFromEpochMillis)).toEqual(times);
    expect(roundTrip(DateFromUnixTime)).toEqual(
      times.map((time) => Math.floor(time / 1000) * 1000),
    );
  });

  test('what no Date can hold is refused', () => {
    expect(accepted(DateFromUnixTime, [NaN, Infinity, 1e308, LIMIT / 1000 + 1, '1'])).toEqual([]);
    expect(accepted(DateFromEpochMillis, [NaN, -LIMIT - 1, 1.5, '1'])).toEqual([]);
  });
});

test.each([DateFromISOString, DateFromUnixTime, DateFromEpochMillis])(
  '$name neither guards nor encodes an invalid Date',
  (codec) => {
    expect([new Date(0), new Date(NaN), 0, '1970-01-01'].map(codec.is)).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(() => codec.encode(new Date(NaN))).toThrow('Cannot encode an invalid Date');
  },
);
