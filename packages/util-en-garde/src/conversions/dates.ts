import type * as t from 'io-ts';
import { date, finite, int, string } from '../builders/primitives.js';
import type { Codec } from '../codec/codec.js';
import { dateAt, readIsoString } from './iso-reader.js';
import { timeOf, writeIsoString } from './iso-writer.js';
import { builtIn } from './built-in.js';

/**
 * A Date from an ISO 8601 timestamp with a zone, or from a date alone, as midnight UTC.
 * It encodes as `toISOString` does. The offset and digits beyond milliseconds are lost.
 *
 * @example
 * DateFromISOString.assertDecode('2024-01-31T10:30:00+01:00'); // new Date('2024-01-31T09:30:00Z')
 */
export const DateFromISOString: Codec<t.Type<Date, string>> = /* @__PURE__ */ builtIn(
  'DateFromISOString',
  string,
  date,
  { decode: readIsoString, encode: writeIsoString, keywords: { format: 'date-time' } },
);

/**
 * A Date from seconds since 1970, which may have a fraction. It is lossy:
 * it encodes whole seconds, rounded down.
 *
 * @example
 * DateFromUnixTime.assertDecode(1706693400); // new Date('2024-01-31T09:30:00Z')
 */
export const DateFromUnixTime: Codec<t.Type<Date, number>> = /* @__PURE__ */ builtIn(
  'DateFromUnixTime',
  finite,
  date,
  {
    decode: (seconds, fail) => dateAt(Math.round(seconds * 1000), fail),
    encode: (value) => Math.floor(timeOf(value) / 1000),
    keywords: { minimum: -8.64e12, maximum: 8.64e12 },
  },
);

/**
 * A Date from whole milliseconds since 1970, as `Date.now()` gives them.
 *
 * @example
 * DateFromEpochMillis.assertDecode(1706693400000); // new Date('2024-01-31T09:30:00Z')
 */
export const DateFromEpochMillis: Codec<t.Type<Date, number>> = /* @__PURE__ */ builtIn(
  'DateFromEpochMillis',
  int,
  date,
  {
    decode: (time, fail) => dateAt(time, fail),
    encode: timeOf,
    keywords: { minimum: -8.64e15, maximum: 8.64e15 },
  },
);
